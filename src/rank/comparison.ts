import { indexes, type Jury } from "../jury/jury.ts";
import type { Matrix } from "../jury/matrices.ts";
import { arcsOf, placesIn } from "./arcs.ts";
import type { Budget, Progress, Search } from "./budget.ts";
import type { Consensus } from "./consensus.ts";
import { type Contest, contestOf, juryContest } from "./contest.ts";
import { estimate } from "./estimate.ts";
import { groupOf, orderOf } from "./group.ts";
import { boundIn, costIn, type Knot } from "./knot.ts";
import { withProvenLeaders } from "./leaders.ts";
import { proveLeastCost } from "./least-cost.ts";
import { likelyConsensus } from "./likely.ts";
import { inSeries, type Piece } from "./series.ts";
import { inTurns, type Room, regardless, type Steps, until, within } from "./steps.ts";
import { type Stretch, solve } from "./stretch.ts";

/** The share of a budget kept back to sample whatever is not solved. */
const SAMPLING_SHARE = 0.15;

/** After Stop, sampling takes its usual share of the work done so far, but no more than this: a fraction of a second. */
const SAMPLING_AFTER_STOP = 120_000_000;

/** Of that, the share that may go to counting the orders met so far. */
const TRYING_SHARE = 0.75;

const roomIn =
  (budget: Budget): Room =>
  () =>
    budget.megabytes * 1e6;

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

/** The best that can be said of a stretch that is not solved, until `isEnough` of the work done. */
function* makeDo(stretch: Stretch, isEnough: (work: number) => boolean, room: Room): Steps<Consensus> {
  let tried = 0;
  const isEnoughTrying = (work: number): boolean => {
    tried = work;
    return isEnough(work / TRYING_SHARE);
  };
  const likely = yield* until(isEnoughTrying, likelyConsensus(stretch, room));
  const sampled = likely ?? (yield* estimate(stretch, (work) => isEnough(tried + work)));
  return yield* withProvenLeaders(stretch, sampled, room);
}

/** Gives each stretch a consensus: by search as far as the budget allows, then by sampling. */
function* settle(stretches: readonly Stretch[], budget: Budget, progress: () => Progress): Search<void> {
  const room = roomIn(budget);
  const most = (1 - SAMPLING_SHARE) * budget.work;
  let searched = 0;
  const isEnoughSearching = (work: number): boolean => {
    searched = work;
    return work >= most;
  };
  yield* within(budget, until(isEnoughSearching, inTurns(stretches, solve, room)), progress);

  const unsolved = stretches.filter(({ consensus }) => !consensus);
  const afterStop = Math.min(SAMPLING_SHARE * searched, SAMPLING_AFTER_STOP);
  const sizes = unsolved.reduce((sum, { arcs }) => sum + arcs.size, 0);
  let waiting = sizes;
  for (const stretch of unsolved) {
    const { size } = stretch.arcs;
    const [usual, brief] = [(budget.work * size) / waiting, (afterStop * size) / sizes];
    const isEnough = (work: number): boolean => work >= usual || (work >= brief && budget.stopped());
    stretch.consensus = yield* regardless(budget, makeDo(stretch, isEnough, room), progress);
    waiting -= size;
  }
}

function* rankContests(contests: readonly Contest[], budget: Budget): Search<Consensus[]> {
  const open = contests.flatMap(({ stretches }) => stretches.filter(({ consensus }) => !consensus));
  if (open.length > 0) yield* settle(open, budget, follower(contests));
  return contests.map(({ size, stretches }) => inSeries(size, stretches as readonly Piece[]));
}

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

export type LeastCost = { readonly order: readonly number[]; readonly cost: number; readonly lowerBound: number };

/** One order of least cost, without counting them. It is proven when `lowerBound` equals `cost`. */
export function* leastCost(margins: Matrix, budget: Budget, hint?: readonly number[]): Search<LeastCost> {
  const arcs = arcsOf(margins);
  const group = groupOf(indexes(arcs.size), arcs, hint && placesIn(hint));
  const { knots } = group;
  budget.work -= arcs.size ** 2 + 16 * arcs.head.length + 300 * arcs.size;
  yield* within(budget, inTurns(knots, proveLeastCost, roomIn(budget)), () => progressOf(0, knots));
  return { order: orderOf(group), cost: costIn(knots), lowerBound: boundIn(knots) };
}
