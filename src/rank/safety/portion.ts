import type { Budget, Search } from "../budget.ts";

/** No one check may take more, so that even with no limit on the whole, a hopeless one cannot hold up the others. */
const MOST_WORK = 2_000_000_000;

export const isSpent = (budget: Budget): boolean => budget.work <= 0 || budget.stopped();

/** Runs part of a jury's checks on some of the budget. The costs it meets are not the ranking's, so none is shown. */
export function* onPortion<Result>(
  budget: Budget,
  work: number,
  jury: number,
  run: (portion: Budget) => Search<Result>,
): Search<Result> {
  const allowed = Math.min(work, budget.work);
  // An endless budget cannot tell what was spent.
  const start = Math.min(allowed, Number.MAX_SAFE_INTEGER);
  const portion = { ...budget, work: start };
  for (const search = run(portion); ; yield { jury }) {
    const step = search.next();
    if (!step.done) continue;
    budget.work -= start - portion.work;
    return step.value;
  }
}

/** Runs one search on up to `work`, then pauses. */
export function* oneSearch<Result>(
  budget: Budget,
  work: number,
  run: (portion: Budget) => Search<Result>,
): Search<Result> {
  const result = yield* onPortion(budget, Math.min(work, MOST_WORK), 0, run);
  yield { jury: 0 };
  return result;
}
