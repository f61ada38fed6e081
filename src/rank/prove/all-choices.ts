import type { Packing } from "../bound/packing.ts";
import { repack, slackOf, tightPacking } from "../bound/slack.ts";
import { type Arcs, forbidding } from "../split/arcs.ts";
import type { Knot } from "../split/knot.ts";
import { contestedByMerged } from "../split/merged.ts";
import { elderTwins } from "../split/twins.ts";
import { firstOf, type Room, type Steps } from "../steps.ts";
import type { Choice } from "../sweep/choices.ts";
import { sweep } from "../sweep/sweep.ts";
import { markContested } from "./contested.ts";

type Choices = Steps<readonly Choice[] | undefined>;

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

export function* choicesByTree(knot: Knot, room: Room): Choices {
  return (yield* markContested(knot, room)) && (yield* sweepContested(knot, room));
}

/** Every way to pay a knot's least cost, which must be proven; undefined for want of room. */
export function* allChoices(knot: Knot, room: Room): Choices {
  const { arcs, merged } = knot;
  if (merged) {
    merged.choices = yield* allChoices(merged, room);
    knot.contested = contestedByMerged(knot, merged);
    return knot.contested && (yield* sweepContested(knot, room));
  }
  const { packing } = yield* tightPacking(knot);
  const share = Math.max(1 / 16, 4 ** (1 - slackOf(knot, packing)));
  const half = (): number => room() / 2;
  return yield* firstOf([
    { steps: sweepAll(knot, arcs, packing, half), share: () => share },
    { steps: choicesByTree(knot, half), share: () => 1 },
  ]);
}
