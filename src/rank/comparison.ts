import { indexes, type Jury, judgedOf } from "../jury/jury.ts";
import { type Matrix, marginsOf, winsOf } from "../jury/matrices.ts";
import { type Arcs, arcsAmong, arcsOf, placesIn } from "./arcs.ts";
import type { Budget, Progress, Search } from "./budget.ts";
import type { Consensus } from "./consensus.ts";
import { estimate } from "./estimate.ts";
import { boundIn, costIn, groupOf, orderOf } from "./group.ts";
import { type Knot, proveLeastCost } from "./knot.ts";
import { inSeries } from "./series.ts";
import { stretchesOf } from "./split.ts";
import { inTurns, within } from "./steps.ts";
import { type Stretch, solve, stretchOf } from "./stretch.ts";

type Contest = { readonly size: number; readonly stretches: readonly Stretch[] };

const progressOf = (jury: number, knots: readonly Knot[]): Progress => ({
  jury,
  cost: costIn(knots),
  lowerBound: boundIn(knots),
});

function contestOf(size: number, judged: readonly number[], arcs: Arcs, hint?: readonly number[]): Contest {
  const stretches = stretchesOf(arcs).map((members) =>
    stretchOf(
      members.map((c) => judged[c]),
      arcsAmong(arcs, members),
      hint && placesIn(hint),
    ),
  );
  return { size, stretches };
}

function* rankContests(contests: readonly Contest[], budget: Budget): Search<Consensus[]> {
  const all = contests.flatMap(({ stretches }) => stretches);
  const progress = (): Progress => {
    const jury = Math.max(
      0,
      contests.findIndex(({ stretches }) => stretches.some(({ consensus }) => !consensus)),
    );
    return progressOf(
      jury,
      contests[jury].stretches.flatMap(({ knots }) => knots),
    );
  };
  const tasks = inTurns(
    all.map((stretch) => (room) => solve(stretch, room)),
    () => budget.megabytes * 1e6,
  );
  yield* within(budget, tasks, progress);
  for (const stretch of all) {
    const free = { work: Number.POSITIVE_INFINITY, stopped: () => false, megabytes: 0 };
    stretch.consensus ??= yield* within(
      free,
      estimate(stretch, 2e7, () => true),
      progress,
    );
  }
  return contests.map(({ size, stretches }) =>
    inSeries(
      size,
      stretches.map(({ members, consensus }) => ({ members, consensus: consensus as Consensus })),
    ),
  );
}

/** The comparison method on each jury, all within one budget. */
export function* rankJuries(juries: readonly Jury[], budget: Budget): Search<Consensus[]> {
  const contests = juries.map((jury) => {
    const judged = judgedOf(jury);
    return contestOf(jury.candidates.length, judged, arcsAmong(arcsOf(marginsOf(winsOf(jury))), judged));
  });
  return yield* rankContests(contests, budget);
}

/** The comparison method on a bare M″. `hint` is a good order of all its candidates. */
export function* rankMargins(margins: Matrix, budget: Budget, hint?: readonly number[]): Search<Consensus> {
  const contest = contestOf(margins.length, indexes(margins.length), arcsOf(margins), hint);
  return (yield* rankContests([contest], budget))[0];
}

export type LeastCost = { readonly order: readonly number[]; readonly cost: number; readonly lowerBound: number };

/** One order of least cost, without counting them. It is proven when `lowerBound` equals `cost`. */
export function* leastCost(margins: Matrix, budget: Budget, hint?: readonly number[]): Search<LeastCost> {
  const group = groupOf(indexes(margins.length), arcsOf(margins), hint && placesIn(hint));
  const { knots } = group;
  const tasks = inTurns(
    knots.map((knot) => (room) => proveLeastCost(knot, room)),
    () => budget.megabytes * 1e6,
  );
  yield* within(budget, tasks, () => progressOf(0, knots));
  return { order: orderOf(group), cost: costIn(knots), lowerBound: boundIn(knots) };
}
