import { type Arcs, forbidding } from "./arcs.ts";
import { bestPacking, type Packed } from "./best-packing.ts";
import type { Choice } from "./choices.ts";
import { contestedArcs } from "./contested.ts";
import type { Knot } from "./knot.ts";
import { contestedByMerged } from "./merged.ts";
import type { Packing } from "./packing.ts";
import { freshPricing, type Pricing } from "./pricing.ts";
import { firstOf, type Room, type Steps } from "./steps.ts";
import { sweep } from "./sweep.ts";
import { elderTwins } from "./twins.ts";

type Choices = Steps<readonly Choice[] | undefined>;

/** How much more than a packing proves the knot costs, in units. A sweep takes some ten times longer for each. */
const slackOf = (knot: Knot, { total, scale }: Packing): number => (knot.cost - total / scale) / knot.unit;

/** Up to this many candidates, a sweep is quick whatever its slack. */
const FEW = 30;

function repack(knot: Knot, arcs: Arcs, pricing: Pricing): Steps<Packed> {
  const enough = arcs.size > FEW ? 0.01 : 1;
  return bestPacking(
    arcs,
    pricing,
    () => knot.order,
    (packing) => slackOf(knot, packing) < enough,
  );
}

function* sweepAll(knot: Knot, arcs: Arcs, packing: Packing, room: Room): Choices {
  return (yield* sweep(arcs, packing, { limit: knot.cost, elders: elderTwins(knot.twins) }, room))?.found?.choices;
}

/** No optimal order contradicts an uncontested arc, so more weight on it loses none, and leaves room for more cycles. */
function* sweepContested(knot: Knot, isContested: Uint8Array | undefined, pricing: Pricing, room: Room): Choices {
  if (!isContested) return undefined;
  const weight = knot.arcs.weight.map((one, arc) => (isContested[arc] ? one : forbidding(one, knot.cost)));
  const arcs = { ...knot.arcs, weight };
  yield 12 * weight.length;
  return yield* sweepAll(knot, arcs, (yield* repack(knot, arcs, pricing)).packing, room);
}

export function* choicesByTree(knot: Knot, pricing: Pricing, room: Room): Choices {
  return yield* sweepContested(knot, yield* contestedArcs(knot, pricing, room), pricing, room);
}

/** Every way to pay a knot's least cost, which must be proven; undefined for want of room. */
export function* allChoices(knot: Knot, room: Room): Choices {
  const { arcs, unit, packed, merged } = knot;
  const start = packed?.pricing ?? freshPricing(arcs, unit);
  if (merged) {
    merged.choices = yield* allChoices(merged, room);
    return yield* sweepContested(knot, contestedByMerged(knot, merged), start, room);
  }
  const { pricing, packing } = yield* repack(knot, arcs, start);
  const share = Math.max(1 / 16, 4 ** (1 - slackOf(knot, packing)));
  const half = (): number => room() / 2;
  return yield* firstOf([
    { steps: sweepAll(knot, arcs, packing, half), share: () => share },
    { steps: choicesByTree(knot, pricing, half), share: () => 1 },
  ]);
}
