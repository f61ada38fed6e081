import type { Column, Frame } from "../cells/frame.ts";
import type { Table } from "../cells/table.ts";
import { BLANK, type Value } from "../cells/values.ts";
import { hasRole } from "../cells/vocabulary.ts";
import { keysOf } from "../counting.ts";
import type { Notebook } from "../fit.ts";
import type { Remark } from "../reading.ts";
import { type Computed, computedLines } from "./computed.ts";

/** Rows or columns of a grid, seen alike. */
export type Lines<Line> = {
  readonly lines: readonly Line[];
  readonly length: number;
  readonly valueAt: (line: Line, position: number) => Value;
  readonly nameOf: (line: Line) => Value;
};

export const columnLines = ({ table }: Frame, columns: readonly Column[], rows: readonly number[]): Lines<Column> => ({
  lines: columns,
  length: rows.length,
  valueAt: ({ index }, k) => table.at(rows[k], index),
  nameOf: ({ head }) => head,
});

export const rowLines = (
  { table }: Frame,
  rows: readonly number[],
  columns: readonly Column[],
  label: Column,
): Lines<number> => ({
  lines: rows,
  length: columns.length,
  valueAt: (row, k) => table.at(row, columns[k].index),
  nameOf: (row) => table.at(row, label.index),
});

/** Max is somebody's name, unless Min is there too. */
function withoutExtremes<Line>({ lines, nameOf }: Lines<Line>, { skipped }: Notebook): readonly Line[] {
  const extremes = lines.filter((line) => /^m(ax|in)\.?$/.test(nameOf(line).key));
  if (keysOf(extremes.map(nameOf)).size < 2) return lines;
  skipped.push(...extremes.map(nameOf));
  return lines.filter((line) => !extremes.includes(line));
}

function verdictsOn<Line>(grid: Lines<Line>, notebook: Notebook): { line: Line; verdict?: Computed }[] {
  const lines = withoutExtremes(grid, notebook);
  const found = computedLines(lines.length, grid.length, (k, position) => grid.valueAt(lines[k], position).number);
  return lines.map((line, k) => ({ line, verdict: found.get(k) }));
}

/** Leaves out the judges or criteria that are totals under another name, and has a doubt for those that might be. */
export function withoutComputed<Line>(
  { words, understand }: Table,
  grid: Lines<Line>,
  notebook: Notebook,
): { kept: Line[]; doubts: Map<Line, Remark> } {
  const kept: Line[] = [];
  const doubts = new Map<Line, Remark>();
  for (const { line, verdict } of verdictsOn(grid, notebook)) {
    const name = grid.nameOf(line);
    if (!verdict || hasRole(name, "aJudge")) kept.push(line);
    else if (name === BLANK && (verdict === "sure" || grid.lines.some((other) => grid.nameOf(other) !== BLANK)))
      notebook.skipped.push(understand(words.unnamedTotal));
    else if (hasRole(name, "score")) notebook.skipped.push(name);
    else if (verdict === "sure") {
      notebook.skipped.push(name);
      notebook.remarks.push({ text: words.totalSkipped(name.text) });
    } else {
      kept.push(line);
      if (name !== BLANK) doubts.set(line, { text: words.maybeTotal(name.text) });
    }
  }
  return { kept, doubts };
}

/** The same for candidates. One may well score the sum or the mean of the others, so only a nameless line goes. */
export function withoutTotals<Line>({ words, understand }: Table, grid: Lines<Line>, notebook: Notebook): Line[] {
  const kept: Line[] = [];
  for (const { line, verdict } of verdictsOn(grid, notebook)) {
    const name = grid.nameOf(line);
    if (verdict && name === BLANK) notebook.skipped.push(understand(words.unnamedTotal));
    else kept.push(line);
    if (verdict === "sure" && name !== BLANK) notebook.remarks.push({ text: words.maybeTotalCandidate(name.text) });
  }
  return kept;
}
