import { type Column, type Frame, headName, isEntryCorner, skipOthers } from "../cells/frame.ts";
import { BLANK, isFigure } from "../cells/values.ts";
import { hasRole, isKeyword } from "../cells/vocabulary.ts";
import type { Fit } from "../fit.ts";
import { enrol } from "../grids/candidates.ts";
import { marksOf } from "../grids/numbers.ts";
import { categoryColumn, rowContests } from "../rows/categories.ts";

/** The sheet that the add-on writes for judges' ranks. Its corner says all, so names there can be anything. */
export function fitEntrySheet(frame: Frame): Fit | undefined {
  const { table, first } = frame;
  const label = frame.columns.find(({ head }) => isEntryCorner(head));
  if (!label) return undefined;
  const judges = frame.columns.filter((column) => column.index > label.index && !isAddition(column));
  const isMarked = (row: number): boolean => judges.some(({ index }) => isFigure(table.at(row, index)));
  return {
    frame,
    lists: false,
    judges: "columns",
    clues: { entrySheet: true },
    empty: !judges.some(({ sample }) => sample.length),
    examples: judges.map(({ head }) => head),
    read: (notebook) => {
      skipOthers(frame, [label, ...judges, categoryColumn(frame)], notebook);
      notebook.headings.push(label.head);
      const rows = frame.rows.filter((row) => {
        const name = table.at(row, label.index);
        const total = row >= table.height - 2 && hasRole(name, "total") && isMarked(row);
        if (total) notebook.skipped.push(name);
        return name === BLANK ? isMarked(row) : !total;
      });
      const entries = enrol(frame, [label], rows, rowContests(frame, notebook), notebook);
      return judges.map((column) => ({
        judge: headName(frame, column),
        row: first,
        column: column.index,
        read: (judge) => marksOf(table, notebook, judge, entries, [{ rows, columns: [column.index] }]),
      }));
    },
  };
}

/** Whether the organiser added this column for something other than a judge. */
function isAddition({ head, sample, texts }: Column): boolean {
  if (hasRole(head, "total", "place", "detail", "cohort")) return sample.length > 0;
  return hasRole(head, "comment") || (texts > 0 && (head === BLANK || isKeyword(head)));
}
