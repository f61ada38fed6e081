import { LIMITS } from "../../jury/jury.ts";
import { type Column, type Frame, withRole } from "../cells/frame.ts";
import type { Table } from "../cells/table.ts";
import { isFootnote } from "../cells/titles.ts";
import { BLANK } from "../cells/values.ts";
import { hasRole, mentions } from "../cells/vocabulary.ts";
import type { Answer, Marks, Notebook } from "../fit.ts";
import type { Remark } from "../reading.ts";
import { type Identity, identityOf, judgesOf } from "./identity.ts";
import { rowTimes } from "./times.ts";

/** The weight in a cell, or undefined for a blank. */
export function weightAt(table: Table, row: number, column: number): number | undefined {
  const value = table.at(row, column);
  if (value === BLANK) return undefined;
  if (Number.isInteger(value.number) && value.number >= 1 && value.number <= LIMITS.weight) return value.number;
  throw table.fault(row, column, (where) => table.words.badWeight(where, LIMITS.weight));
}

/** The body of a table whose rows are answers, without its totals and footnotes. */
export function answerRows(frame: Frame, marks: readonly Column[], { skipped }: Notebook): number[] {
  const { table } = frame;
  const left = frame.columns.find((column) => !marks.includes(column))?.index ?? 0;
  const label = identityOf(frame).names[0]?.index ?? left;
  // Totals and notes are looked for at the two ends of a long table only, which keeps reading it quick.
  const inner = (k: number): boolean => k > 500 && k < frame.rows.length - 500;
  return frame.rows.filter((row, k) => {
    if (inner(k)) return true;
    const title = [table.at(row, left), table.at(row, label)].find((value) => hasRole(value, "total", "comment"));
    const first = table.at(row, 0);
    const alone = () => frame.columns.every(({ index }) => !index || table.at(row, index) === BLANK);
    const note = first.kind === "text" && table.width > 1 && isFootnote(first, table.afterGap(row)) && alone();
    const aside = title ?? (note || (mentions(first, "total") && first.text.endsWith(":")) ? first : undefined);
    if (aside) skipped.push(aside);
    return !aside;
  });
}

/** One answer for each of these rows. */
export function rowAnswers(
  frame: Frame,
  rows: readonly number[],
  identity: Identity,
  read: (judge: string, row: number) => Marks,
  doubts?: ReadonlyMap<number, Remark>,
): Answer[] {
  const { table } = frame;
  const timeAt = rowTimes(frame);
  const [weights] = withRole(frame, "weight");
  const column = (identity.names[0] ?? identity.email)?.index ?? 0;
  return judgesOf(table, rows, identity).map((judge, k) => ({
    judge,
    row: rows[k],
    column,
    doubt: doubts?.get(rows[k]),
    time: () => timeAt(rows[k]),
    weight: weights && (() => weightAt(table, rows[k], weights.index)),
    read: (name) => read(name, rows[k]),
  }));
}
