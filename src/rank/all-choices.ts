import { type Arcs, forbidding } from "./arcs.ts";
import { bestPacking, type Packed } from "./best-packing.ts";
import type { Choice } from "./choices.ts";
import { markContested } from "./contested.ts";
import type { Knot } from "./knot.ts";
import { contestedByMerged } from "./merged.ts";
import type { Packing } from "./packing.ts";
import { freshPricing } from "./pricing.ts";
import { firstOf, type Room, type Steps } from "./steps.ts";
import { sweep } from "./sweep.ts";
import { elderTwins } from "./twins.ts";

type Choices = Steps<readonly Choice[] | undefined>;

/** How much more than a packing proves the knot costs, in units. A sweep takes some ten times longer for each. */
const slackOf = (knot: Knot, { total, scale }: Packing): number => (knot.cost - total / scale) / knot.unit;

/** Up to this many candidates, a sweep is quick with a unit of slack. */
const FEW = 30;

function repack(knot: Knot, arcs: Arcs): Steps<Packed> {
  const enough = arcs.size > FEW ? 0.01 : 1;
  const pricing = knot.packed?.pricing ?? freshPricing(arcs, knot.unit);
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

/** The ways to pay that contradict only contested arcs. With more weight on the others, more cycles fit. */
export function* sweepContested(knot: Knot, room: Room): Choices {
  const weight = knot.arcs.weight.map((one, arc) => (knot.contested?.[arc] ? one : forbidding(one, knot.cost)));
  const arcs = { ...knot.arcs, weight };
  yield 12 * weight.length;
  return yield* sweepAll(knot, arcs, (yield* repack(knot, arcs)).packing, room);
}

export function* choicesByTree(knot: Knot, packed: Packed, room: Room): Choices {
  return (yield* markContested(knot, packed, room)) && (yield* sweepContested(knot, room));
}

/** Every way to pay a knot's least cost, which must be proven; undefined for want of room. */
export function* allChoices(knot: Knot, room: Room): Choices {
  const { arcs, merged } = knot;
  if (merged) {
    merged.choices = yield* allChoices(merged, room);
    knot.contested = contestedByMerged(knot, merged);
    return knot.contested && (yield* sweepContested(knot, room));
  }
  const packed = yield* repack(knot, arcs);
  knot.packed = packed;
  const share = Math.max(1 / 16, 4 ** (1 - slackOf(knot, packed.packing)));
  const half = (): number => room() / 2;
  return yield* firstOf([
    { steps: sweepAll(knot, arcs, packed.packing, half), share: () => share },
    { steps: choicesByTree(knot, packed, half), share: () => 1 },
  ]);
}
