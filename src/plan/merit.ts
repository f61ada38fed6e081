import type { Jury } from "../jury/jury.ts";
import { winsOf } from "../jury/matrices.ts";

/** An estimate of a candidate's merit, and its standard error. */
export type Merit = { readonly mean: number; readonly spread: number };

/** Before any judging, merits are taken to spread this much, in log-odds of winning a comparison. */
const PRIOR_SPREAD = 2.5;
const MOST_SWEEPS = 60;
/** Pairs read in all, so that the largest jury takes a few sweeps. */
const WORK = 6_000_000;

/**
 * Fits a Bradley–Terry model to M′. It serves only to choose visits, never to rank: unlike the comparison method, it
 * can tell an unbeaten candidate who met weak rivals from one who met strong ones, and say how unsure it is.
 */
export function meritsOf(jury: Jury): Merit[] {
  const wins = winsOf(jury);
  const rivals = wins.map((row, c) => wins.flatMap((other, d) => (row[d] + other[c] > 0 ? [d] : [])));
  const worth = worthOfComparison(jury);
  const means = wins.map(() => 0);
  const odds = wins.map(() => 1);
  const precisions = wins.map(() => 0);
  const sweeps = Math.min(MOST_SWEEPS, WORK / rivals.reduce((sum, list) => sum + list.length, 1));
  for (let sweep = 0; sweep < sweeps; sweep++) {
    // All move at once, so that candidates with the same results get the same merit whatever their names.
    rivals.forEach((list, c) => {
      let surprise = 0;
      let information = 0;
      for (const d of list) {
        const meetings = wins[c][d] + wins[d][c];
        const chance = odds[c] / (odds[c] + odds[d]);
        surprise += wins[c][d] - meetings * chance;
        information += meetings * chance * (1 - chance);
      }
      precisions[c] = worth * information + PRIOR_SPREAD ** -2;
      const step = (worth * surprise - means[c] * PRIOR_SPREAD ** -2) / precisions[c];
      // A full Newton step overshoots, since the rivals move too.
      means[c] += Math.max(-1, Math.min(1, 0.7 * step));
    });
    means.forEach((mean, c) => {
      odds[c] = Math.exp(mean);
    });
  }
  return means.map((mean, c) => ({ mean, spread: precisions[c] ** -0.5 }));
}

/** The comparisons of one list are not independent: each of k candidates is seen once, yet compared k − 1 times. */
function worthOfComparison({ ballots }: Jury): number {
  let visits = 0;
  let squares = 0;
  for (const { seen } of ballots) {
    visits += seen.length;
    squares += seen.length ** 2;
  }
  return 3 / (squares / Math.max(1, visits) + 1);
}
