import type { Arcs } from "../split/arcs.ts";
import type { Knot } from "../split/knot.ts";
import type { Steps } from "../steps.ts";
import { bestPacking, type Packed } from "./best-packing.ts";
import type { Packing } from "./packing.ts";
import { freshPricing } from "./pricing.ts";

/** How much more than a packing proves the knot costs, in units. A sweep takes some ten times longer for each. */
export const slackOf = (knot: Knot, { total, scale }: Packing): number => (knot.cost - total / scale) / knot.unit;

/** Up to this many candidates, a sweep is quick with a unit of slack. */
const FEW = 30;

/** Packs a knot's arcs, or the same with other weights, until the slack is as small as is worth while. */
export function repack(knot: Knot, arcs: Arcs): Steps<Packed> {
  const enough = arcs.size > FEW ? 0.01 : 1;
  const pricing = knot.pricing ?? freshPricing(arcs, knot.unit);
  return bestPacking(
    arcs,
    pricing,
    () => knot.order,
    (packing) => slackOf(knot, packing) < enough,
  );
}

/** The packing that sweeps at a knot's least cost start from. A proof stops at one that is merely good enough. */
export function* tightPacking(knot: Knot): Steps<Packed> {
  knot.tight ??= yield* repack(knot, knot.arcs);
  knot.pricing = knot.tight.pricing;
  return knot.tight;
}
