import type { Jury } from "../jury/jury.ts";
import type { Spot } from "../jury/problem.ts";
import type { Catalogue } from "../text/catalogue.ts";

/** The sentences about reading, in one language. */
export type Words = Catalogue["reading"];

/** A blank is "", null or undefined. */
export type Cell = string | number | boolean | Date | null | undefined;
/** Rows may differ in length. */
export type Grid = readonly (readonly Cell[])[];

export type Source = {
  readonly cells: Grid;
  /** The sheet row and column of the first cell, from 1. With it messages say "C7"; without, "row 7, column 3". */
  readonly origin?: { readonly row: number; readonly column: number };
  /** How a cell looks on the sheet, where that is known: the name "1-2" may be stored as a date. */
  readonly shown?: (spot: Spot) => string;
};

export type Layout = {
  readonly holds: "lists" | "ranks" | "scores";
  readonly judges: "columns" | "rows" | "entries";
  /** What was read and what was skipped, in the user's language. */
  readonly description: string;
  /** The description's sentence on what was skipped, or "". */
  readonly skipped: string;
};

/** Something the organiser should know about the data, which does not stop the ranking. */
export type Remark = {
  readonly text: string;
  /** The category it concerns. Left out, it concerns them all. */
  readonly category?: string;
  /** The candidate on whose row it belongs. Left out, it concerns the whole result. */
  readonly candidate?: string;
  readonly spot?: Spot;
  /** For a likely slip: the name probably meant, and the whole new text of each cell that would change. */
  readonly correction?: {
    readonly name: string;
    readonly edits: readonly { readonly spot: Spot; readonly text: string }[];
  };
};

export type Reading = {
  /** One per category in name order, and always at least one. Options such as `exclude` are already applied. */
  readonly juries: readonly Jury[];
  readonly layout: Layout;
  readonly remarks: readonly Remark[];
  /** Every name in the data, before options left any out. */
  readonly roster: {
    readonly categories: readonly string[];
    readonly candidates: readonly string[];
    readonly judges: readonly string[];
  };
};
