import { indexes, type Jury, judgedOf } from "../jury/jury.ts";
import { LONG_LIST, type Matrix, marginsOf, winsOf } from "../jury/matrices.ts";
import { arcsAmong, arcsOf, placesIn } from "./split/arcs.ts";
import { stretchesOf } from "./split/parts.ts";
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

/** Reading a cell before the search, and reporting on it after, come out of the same time. */
const CELL_WORK = 200;

function matrixWork({ candidates, ballots, unseenLast }: Jury): number {
  const size = candidates.length;
  const isByRows = (length: number): boolean => unseenLast || length >= LONG_LIST;
  const each = (length: number): number => CELL_WORK + (isByRows(length) ? 15 + size / 40 : 2 * length);
  const lists = ballots.reduce((sum, { seen }) => sum + seen.length * each(seen.length), 0);
  return 3000 + lists + (ballots.some(({ seen }) => isByRows(seen.length)) ? 9 : 2) * size ** 2;
}

/** The most that a jury can take with no search at all: its matrices, its stretches, and a first order. */
export function leastWork(jury: Jury): number {
  const size = jury.candidates.length;
  const pairs = jury.ballots.reduce(
    (sum, { seen }) => sum + seen.length * (jury.unseenLast ? size : seen.length / 2),
    0,
  );
  return matrixWork(jury) + 3 * size ** 2 + 36 * Math.min(pairs, size ** 2 / 2) + 1500 * size;
}

export function* juryContest(jury: Jury): Steps<Contest> {
  const margins = marginsOf(winsOf(jury));
  yield matrixWork(jury);
  return yield* contestOf(margins, judgedOf(jury));
}
