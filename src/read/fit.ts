import type { Frame } from "./cells/frame.ts";
import type { Value } from "./cells/values.ts";
import type { Layout, Remark } from "./reading.ts";
import type { Entry, Roll } from "./tally/roll.ts";

/** What each observation counts for a layout, or against it. The strongest for it is given as the reason. */
const CLUES = {
  entrySheet: 20,
  judgesBesideMarks: 20,
  placeLabels: 5,
  judgeColumn: 4,
  candidateColumn: 4,
  judgeNames: 4,
  candidateNames: 4,
  packedLists: 4,
  namesRecur: 3,
  numbersByNames: 3,
  criteria: 3,
  pairsRecur: 3,
  rankings: 2,
  rowsDescribed: 2,
  totals: 2,
  firstColumnApart: 2,
  countedPlaces: 2,
  neverTwice: 2,
  numberedCandidates: 1,
  usual: 1,

  unlabelled: -1,
  bareNumbers: -2,
  aRepeat: -2,
  gaps: -2,
  scattered: -2,
  otherWayRound: -3,
  strangers: -4,
  manyRepeats: -5,
  strayColumn: -5,
  noComparison: -5,
  unlikelyHeader: -8,
  notNames: -8,
  unexplained: -8,
} as const;
export type Clue = keyof typeof CLUES;

/** The clues that hold, among those looked for. */
export type Clues = { readonly [clue in Clue]?: unknown };

/** What one judge gave: in a list the position of each candidate, else the number written. */
export type Marks = { readonly entries: Entry[]; readonly values: number[]; readonly remarks: Remark[] };

/** One column, row or group of rows that a judge handed in. Its cells are read only if it counts. */
export type Answer = {
  /** Empty where the judge has no name. */
  readonly judge: string;
  readonly row: number;
  readonly column: number;
  /** What to tell the organiser if it counts. */
  readonly doubt?: Remark;
  readonly time?: () => number;
  readonly weight?: () => number | undefined;
  readonly read: (judge: string) => Marks;
};

/** What is gathered while the cells are read. */
export type Notebook = {
  readonly roll: Roll;
  readonly remarks: Remark[];
  readonly skipped: Value[];
  /** The headers over the numbers, which may tell ranks from scores. */
  readonly headings: Value[];
  /** Whether some number was written as a place ("2nd") or as a score ("17/20"). */
  readonly written: { place: boolean; score: boolean };
  /** The criteria that were added up. */
  readonly added: Value[];
};

/** One way to read the table, with the clues for and against it. */
export type Fit = {
  readonly frame: Frame;
  readonly lists: boolean;
  readonly judges: Layout["judges"];
  readonly clues: Clues;
  /** Whether this reading finds nothing judged yet. */
  readonly empty: boolean;
  /** The first few judges by this reading, to put in a question. */
  readonly examples: readonly Value[];
  /** Some judges' numbers, where it reads numbers. */
  readonly numbers?: readonly (readonly number[])[];
  readonly read: (notebook: Notebook) => Answer[];
};

export const cluesOf = (fit: Fit): Clue[] => (Object.keys(CLUES) as Clue[]).filter((clue) => fit.clues[clue]);

export const pointsOf = (fit: Fit): number => cluesOf(fit).reduce((sum, clue) => sum + CLUES[clue], 0);
