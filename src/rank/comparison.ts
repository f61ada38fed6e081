import { indexes, type Jury } from "../jury/jury.ts";
import type { Matrix } from "../jury/matrices.ts";
import type { Budget, Progress, Search } from "./budget.ts";
import type { Consensus } from "./consensus.ts";
import { type Contest, contestOf, juryContest, leastWork } from "./contest.ts";
import { inSeries, type Piece } from "./count/series.ts";
import { proveLeastCost } from "./prove/least-cost.ts";
import { settle } from "./settle.ts";
import { arcsOf, placesIn } from "./split/arcs.ts";
import { groupOf, orderOf } from "./split/group.ts";
import { boundIn, costIn, type Knot } from "./split/knot.ts";
import { inTurns, regardless, roomIn, type Steps, within } from "./steps.ts";

const progressOf = (jury: number, knots: readonly Knot[]): Progress => ({
  jury,
  cost: costIn(knots),
  lowerBound: boundIn(knots),
});

/** Follows the first jury that is not solved yet. */
function follower(contests: readonly Contest[]): () => Progress {
  const knots = contests.map(({ stretches }) => stretches.flatMap((stretch) => stretch.knots));
  let jury = 0;
  return () => {
    while (jury < contests.length - 1 && contests[jury].stretches.every(({ consensus }) => consensus)) jury++;
    return progressOf(jury, knots[jury]);
  };
}

function* rankContests(contests: readonly Contest[], budget: Budget): Search<Consensus[]> {
  const open = contests.flatMap(({ stretches }) => stretches.filter(({ consensus }) => !consensus));
  if (open.length > 0) yield* settle(open, budget, follower(contests));
  return contests.map(({ size, stretches }) => inSeries(size, stretches as readonly Piece[]));
}

/** Whether the budget covers at least a first order for each jury. If not, `rankJuries` would overrun it. */
export const canAfford = (juries: readonly Jury[], budget: Budget): boolean =>
  juries.reduce((sum, jury) => sum + leastWork(jury), 0) <= budget.work;

/** The comparison method on each jury, all within one budget. */
export function* rankJuries(juries: readonly Jury[], budget: Budget): Search<Consensus[]> {
  const contests: Contest[] = [];
  function* prepare(): Steps {
    for (const jury of juries) contests.push(yield* juryContest(jury));
  }
  yield* regardless(budget, prepare(), () => ({ jury: Math.min(contests.length, juries.length - 1) }));
  return yield* rankContests(contests, budget);
}

/** The comparison method on a bare M″. `hint` is a good order of all its candidates. */
export function* rankMargins(margins: Matrix, budget: Budget, hint?: readonly number[]): Search<Consensus> {
  const contest = yield* regardless(budget, contestOf(margins, undefined, hint), () => ({ jury: 0 }));
  return (yield* rankContests([contest], budget))[0];
}

type LeastCost = { readonly order: readonly number[]; readonly cost: number; readonly lowerBound: number };

/** One order of least cost, without counting them. It is proven when `lowerBound` equals `cost`. */
export function* leastCost(margins: Matrix, budget: Budget, hint?: readonly number[]): Search<LeastCost> {
  const arcs = arcsOf(margins);
  const group = groupOf(indexes(arcs.size), arcs, hint && placesIn(hint));
  const { knots } = group;
  budget.work -= arcs.size ** 2 + 16 * arcs.head.length + 300 * arcs.size;
  yield* within(budget, inTurns(knots, proveLeastCost, roomIn(budget)), () => progressOf(0, knots));
  return { order: orderOf(group), cost: costIn(knots), lowerBound: boundIn(knots) };
}
