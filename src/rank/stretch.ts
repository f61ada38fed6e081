import { type Arcs, arcsAmong } from "./arcs.ts";
import type { Consensus } from "./consensus.ts";
import { exactConsensus } from "./exact.ts";
import { type Group, groupOf } from "./group.ts";
import { findChoices, type Knot, proveLeastCost } from "./knot.ts";
import { optimalOrders } from "./optimal-orders.ts";
import type { OrderGraph } from "./order-graph.ts";
import { separateGroups } from "./split.ts";
import { inTurns, type Room, type Steps } from "./steps.ts";

/** Candidates who fill the same run of places in every optimal order, and what is known of them so far. */
export type Stretch = {
  /** Who they are in the jury. Inside, they are numbered by their place in this list. */
  readonly members: readonly number[];
  readonly arcs: Arcs;
  readonly groups: readonly Group[];
  readonly knots: readonly Knot[];
  /** Those proven to come before all the others, though the stretch as a whole is not solved. */
  leaders: readonly number[];
  consensus?: Consensus;
};

/** `hint` gives, by candidate of the jury, its place in a good order. */
export function stretchOf(members: readonly number[], arcs: Arcs, hint?: readonly number[]): Stretch {
  const places = hint && members.map((c) => hint[c]);
  const groups = separateGroups(arcs).map((group) => groupOf(group, arcsAmong(arcs, group), places));
  return { members, arcs, groups, knots: groups.flatMap(({ knots }) => knots), leaders: [] };
}

/** Ranks a stretch exactly, unless its tables outgrow the room. */
export function* solve(stretch: Stretch, room: Room): Steps {
  const { knots, groups } = stretch;
  yield* inTurns(
    knots.map((knot) => (share) => proveLeastCost(knot, share)),
    room,
  );
  for (const knot of knots) {
    yield* findChoices(knot, room);
    if (!knot.choices) return;
  }
  const graphs: OrderGraph[] = [];
  for (const group of groups) {
    const graph = yield* optimalOrders(
      group.arcs,
      group.knots,
      () => room() / groups.length,
      (leaders) => {
        if (groups.length === 1) stretch.leaders = leaders;
      },
    );
    if (!graph) return;
    graphs.push(graph);
  }
  stretch.consensus = yield* exactConsensus(groups, graphs, room);
}
