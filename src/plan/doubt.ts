import { type Jury, viewsOf } from "../jury/jury.ts";
import type { Consensus } from "../rank/consensus.ts";
import { meritsOf } from "./merit.ts";

export type Doubt = {
  readonly candidate: number;
  /** Whether more judging may well move the candidate to or from a prize. */
  readonly isClose: boolean;
};

/** The widest gap that is still a close call, in standard errors. */
const CLOSE = 2;

/**
 * The judged candidates, by how much one more view may matter to the prizes. The place counts, because the comparison
 * method keeps a lucky leader high until someone beats it. So does the gap in merit to the nearest line between
 * prizes, which finds a strong candidate who met stronger ones. See docs/simulation.md for the other policies tried.
 */
export function byDoubt(jury: Jury, { blocks, order, standings }: Consensus, prizes: number): Doubt[] {
  const merits = meritsOf(jury);
  const means = order.map((c) => merits[c].mean).sort((a, b) => b - a);
  const lines = means.slice(1, prizes + 1).map((mean, above) => (mean + means[above]) / 2);
  const views = viewsOf(jury);
  const usualViews = order.map((c) => views[c]).sort((a, b) => a - b)[order.length >> 1];
  const doubts = blocks.flatMap(({ rank, candidates }) =>
    candidates.map((candidate) => {
      const { mean, spread } = merits[candidate];
      const toNearest = Math.min(...lines.map((line) => Math.abs(mean - line))) / spread;
      // Even a safe holder is worth more than a hopeless outsider: challengers must meet it.
      const gap = rank <= prizes ? Math.min(toNearest, CLOSE) : toNearest;
      const place = Math.max(prizes, standings[candidate]?.mean ?? rank);
      const isClose = gap < CLOSE;
      // Contenders already called back stay together: a newcomer could pass them all on one lucky list.
      const recalled = isClose ? Math.max(1, views[candidate] / usualViews) : 1;
      // Rounded, so that candidates with the same results stay in name order.
      return { candidate, isClose, remoteness: Math.round(1e6 * (Math.log(place / recalled) + gap)) };
    }),
  );
  return doubts.sort((a, b) => a.remoteness - b.remoteness);
}
