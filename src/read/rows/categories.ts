import { type Column, type Frame, withRole } from "../cells/frame.ts";
import { namesCategory } from "../cells/titles.ts";
import { BLANK } from "../cells/values.ts";
import { hasRole } from "../cells/vocabulary.ts";
import { keysOf } from "../counting.ts";
import type { Fit, Notebook } from "../fit.ts";
import type { Contest } from "../tally/roll.ts";
import { timeColumn } from "./times.ts";

/** The column that gives each row's category, if one does. */
export const categoryColumn = (frame: Frame): Column | undefined => {
  const filled = withRole(frame, "category").filter(({ sample }) => sample.length);
  return filled.find(({ head }) => head.key.startsWith("cat")) ?? filled[0];
};

/** For each row, the row that holds its cell of this column: outside a form, a name may be written once for a block. */
export function writtenOn(frame: Frame, { index }: Column): (row: number) => number {
  const own = (row: number): number => row;
  if (timeColumn(frame) !== undefined) return own;
  const blocks = new Map<number, number>();
  let written = -1;
  let above = BLANK;
  for (const row of frame.rows) {
    const value = frame.table.at(row, index);
    // Whoever writes a name twice running writes it on every row, so a blank is an oversight.
    if (value !== BLANK && value.key === above.key) return own;
    if (value !== BLANK) written = row;
    else if (written >= 0) blocks.set(row, written);
    above = value;
  }
  return blocks.size ? (row) => blocks.get(row) ?? row : own;
}

/** Gives the category of each row. */
export function rowContests(frame: Frame, notebook: Notebook): (row: number) => Contest {
  const { table } = frame;
  const column = categoryColumn(frame);
  if (!column) {
    let only: Contest | undefined;
    return () => {
      only ??= notebook.roll.contest("");
      return only;
    };
  }
  if (hasRole(column.head, "cohort")) {
    notebook.remarks.push({
      text: table.words.gradesApart(column.head.text),
      spot: table.spot(frame.first, column.index),
    });
  }
  const rowWith = writtenOn(frame, column);
  return (row) => {
    const name = table.nameAt(rowWith(row), column.index);
    if (!name) throw table.fault(row, column.index, table.words.noCategory);
    return notebook.roll.contest(name);
  };
}

/** A column such as "Grade" may describe the candidates or divide them, and only the organiser knows which. */
export function remarkOnCohort(frame: Frame, marks: readonly Column[], { remarks }: Notebook): void {
  const cohort = withRole(frame, "cohort").find((column) => !marks.includes(column) && keysOf(column.sample).size > 1);
  if (!cohort || categoryColumn(frame)) return;
  const { words, spot } = frame.table;
  remarks.push({ text: words.maybeCategory(cohort.head.text), spot: spot(frame.first, cohort.index) });
}

/** Whether the headers' upper parts are categories: a form's several questions, or "Juniors" over some columns. */
export function groupsAreCategories(frame: Frame, columns: readonly Column[]): boolean {
  if (new Set(columns.map(({ group }) => group.key)).size < 2 || columns.some(({ group }) => group === BLANK))
    return false;
  const labelled = /^cat[eé]gor/.test(frame.columns[0].group.key);
  return labelled || columns.every(({ asked, group }) => asked || namesCategory(group));
}

/** Whether the categories are a form's questions, such as "Best design", for which the same candidates run. */
export const areAwards = ({ judges, frame }: Fit, categories: readonly string[]): boolean =>
  judges === "rows" && !categoryColumn(frame) && !categories.map(frame.table.understand).some(namesCategory);
