import { indexes, type Jury, judgedOf } from "../jury/jury.ts";
import { type Matrix, marginsOf, winsOf } from "../jury/matrices.ts";
import { arcsAmong, arcsOf, placesIn } from "./arcs.ts";
import { stretchesOf } from "./split.ts";
import type { Steps } from "./steps.ts";
import { type Stretch, stretchOf } from "./stretch.ts";

/** A jury made ready for the search: its judged candidates, cut into stretches that are ranked alone. */
export type Contest = { readonly size: number; readonly stretches: readonly Stretch[] };

/** `hint` is a good order of all the candidates. */
export function* contestOf(
  margins: Matrix,
  judged = indexes(margins.length),
  hint?: readonly number[],
): Steps<Contest> {
  const size = margins.length;
  const arcs = arcsAmong(arcsOf(margins), judged);
  const work = size ** 2 + 6 * arcs.head.length + 200 * size;
  yield work;
  const runs = stretchesOf(arcs);
  yield work;
  const places = hint && placesIn(hint);
  const stretches: Stretch[] = [];
  for (const run of runs) {
    const own = arcsAmong(arcs, run);
    stretches.push(
      stretchOf(
        run.map((c) => judged[c]),
        own,
        places,
      ),
    );
    yield 16 * own.head.length + (size + 500) * run.length;
  }
  return { size, stretches };
}

/** The work of counting a jury's comparisons. Long lists are added by whole rows, so their work stops growing. */
export function matrixWork({ candidates, ballots, unseenLast }: Jury): number {
  const size = candidates.length;
  const rows = ballots.reduce((sum, { seen }) => sum + seen.length * (20 + Math.min(seen.length, 48) + size / 25), 0);
  const isByRows = unseenLast || ballots.some(({ seen }) => seen.length >= 48);
  return rows + (isByRows ? 9 : 2) * size ** 2;
}

export function* juryContest(jury: Jury): Steps<Contest> {
  const margins = marginsOf(winsOf(jury));
  yield matrixWork(jury);
  return yield* contestOf(margins, judgedOf(jury));
}
