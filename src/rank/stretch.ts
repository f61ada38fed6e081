import type { Consensus } from "./consensus.ts";
import { exactConsensus } from "./count/exact.ts";
import { tiedConsensus } from "./count/tied.ts";
import { allChoices } from "./prove/all-choices.ts";
import { proveLeastCost } from "./prove/least-cost.ts";
import { type Arcs, arcsAmong } from "./split/arcs.ts";
import { type Group, groupOf } from "./split/group.ts";
import type { Knot } from "./split/knot.ts";
import { separateGroups } from "./split/parts.ts";
import { inTurns, type Room, type Steps } from "./steps.ts";

/** Candidates who fill the same run of places in every optimal order, and what is known of them so far. */
export type Stretch = {
  /** Who they are in the jury. Inside, they are numbered by their place in this list. */
  readonly members: readonly number[];
  readonly arcs: Arcs;
  readonly groups: readonly Group[];
  readonly knots: readonly Knot[];
  consensus?: Consensus;
};

/** `hint` gives, by candidate of the jury, its place in a good order. */
export function stretchOf(members: readonly number[], arcs: Arcs, hint?: readonly number[]): Stretch {
  if (arcs.head.length === 0) return { members, arcs, groups: [], knots: [], consensus: tiedConsensus(arcs.size) };
  const places = hint && members.map((c) => hint[c]);
  const groups = separateGroups(arcs).map((group) => groupOf(group, arcsAmong(arcs, group), places));
  return { members, arcs, groups, knots: groups.flatMap(({ knots }) => knots) };
}

function* solveKnot(knot: Knot, room: Room): Steps {
  if (knot.choices) return;
  yield* proveLeastCost(knot, room);
  knot.choices = yield* allChoices(knot, room);
}

/** Ranks a stretch exactly, unless its tables outgrow the room. */
export function* solve(stretch: Stretch, room: Room): Steps {
  const { knots, groups } = stretch;
  if (stretch.consensus) return;
  yield* inTurns(knots, solveKnot, room);
  if (!knots.every(({ choices }) => choices)) return;
  stretch.consensus = yield* exactConsensus(groups, room);
}
