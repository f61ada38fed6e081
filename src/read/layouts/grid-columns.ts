import { type Column, type Frame, headName, skipOthers, withRole } from "../cells/frame.ts";
import { BLANK, isFigure } from "../cells/values.ts";
import { hasRole, headingOf, mentions, named } from "../cells/vocabulary.ts";
import { most, repeatsIn } from "../counting.ts";
import type { Answer, Fit, Notebook } from "../fit.ts";
import { bundlesOf } from "../grids/bundles.ts";
import { candidateColumns, candidateRows } from "../grids/candidates.ts";
import { markColumns, refuseSecondTable, remarkOnStrays } from "../grids/columns.ts";
import { lookAt } from "../grids/look.ts";
import { marksOf } from "../grids/numbers.ts";
import { columnLines, withoutComputed } from "../grids/totals.ts";
import { weightAt } from "../rows/answers.ts";
import { categoryColumn, remarkOnCohort } from "../rows/categories.ts";
import { identityOf } from "../rows/identity.ts";
import { timeColumn } from "../rows/times.ts";

const MONEY = /\b(amount|montant|budget|costs?|co[uû]ts?|funding|requested)\b|[$€£]/;

/** A row per candidate and a column per judge, with ranks or scores where they cross. */
export function fitGridColumns(frame: Frame): Fit | undefined {
  const labels = candidateColumns(frame);
  const [label] = labels;
  if (!label) return undefined;
  const marks = judgesAmong(markColumns(frame, labels));
  if (!marks.length) return undefined;

  const look = lookAt(frame, label, marks);
  const identity = identityOf(frame);
  const said = label.role === "candidate";
  const worded = !most(look.names, isFigure);
  // Numbers under an unknown word, which could be a judge's name over a list.
  const bare = !worded && !label.role && label.head !== BLANK;
  const judgeBeside =
    identity.email || identity.names.some((column) => !labels.includes(column) && !marks.includes(column));
  const noun = !label.role && label.head.kind === "text" && !label.head.text.includes(" ") && look.numeric;
  const described =
    noun || !frame.header || label.role === "author" || withRole(frame, "category", "cohort", "detail").length;
  const repeats = categoryColumn(frame) ? 0 : repeatsIn(look.names);
  const mostlyRepeats = !said && repeats > 1 && 2 * repeats >= look.names.length;
  // Names to the right of the numbers must be headed as candidates, and be part of the same table.
  const cutOff = frame.columns.some(({ index }) => index <= label.index && frame.table.gapBefore(index));
  const misplaced = marks[0].index < label.index && (!said || cutOff);
  return {
    frame,
    lists: false,
    judges: "columns",
    clues: {
      candidateColumn: said,
      numbersByNames: worded && look.numeric,
      numberedCandidates: !worded && !look.unlikelyHeader && (!bare || look.names.length > 4),
      judgeNames: named(look.heads, "aJudge"),
      candidateNames: !said && named(look.names, "aCandidate"),
      rowsDescribed: described && !said && !bare && !look.unlikelyHeader,
      totals: !said && look.totalColumn,
      bareNumbers: bare && look.names.length < 5,
      otherWayRound: (look.rankedAcross && !look.rankedDown) || look.criteria || named(look.names, "aJudge"),
      unlikelyHeader: look.unlikelyHeader,
      manyRepeats: mostlyRepeats,
      strayColumn: said ? judgeBeside && (identity.declared || repeats) : identity.certain,
      notNames: look.echoes || mostlyRepeats || misplaced,
      unexplained: look.placeHeads || (timeColumn(frame) !== undefined && marks.some(({ asked }) => asked)),
    },
    empty: !look.judged,
    examples: look.heads,
    numbers: look.down,
    read: (notebook) => answersOf(frame, labels, marks, notebook),
  };
}

/** "Total so far" or "Amount requested" could be a project's title, but neither is a judge's name. */
function judgesAmong(marks: readonly Column[]): Column[] {
  const series = marks.filter(({ head, role }) => role === "aJudge" && /\d$/.test(head.key));
  const from = series.length > 1 ? series[0].index : 0;
  const isFact = ({ head, role }: Column): boolean =>
    !role && (headingOf(head).opening === "total" || MONEY.test(head.key));
  // What comes before "Judge 1" describes the candidate.
  return marks.filter((column) => (column.index >= from || column.role === "aJudge") && !isFact(column));
}

function answersOf(frame: Frame, labels: readonly Column[], marks: readonly Column[], notebook: Notebook): Answer[] {
  const { table, first } = frame;
  const [label] = labels;
  refuseSecondTable(frame, label, marks);
  remarkOnStrays(frame, marks, "between", notebook);
  remarkOnCohort(frame, marks, notebook);
  skipOthers(frame, [...labels, ...marks, categoryColumn(frame)], notebook);
  const { rows, entries } = candidateRows(frame, labels, marks, notebook);
  const weights = frame.rows.find((row) => hasRole(table.at(row, label.index), "weight"));

  notebook.headings.push(label.head);
  // One judge named "Place" or "Points" says nothing of the others' numbers.
  for (const role of ["place", "score"] as const) {
    const telling = marks.filter(({ head }) => mentions(head, role));
    if (2 * telling.length > marks.length) notebook.headings.push(telling[0].head);
  }
  const crossed = bundlesOf(frame, marks, notebook);
  const { kept, doubts } = withoutComputed(table, columnLines(frame, crossed ? [] : marks, rows), notebook);
  const bundles = crossed ?? kept.map((column) => ({ name: headName(frame, column), columns: [column] }));
  return bundles.map(({ name, columns }) => ({
    judge: name,
    row: first,
    column: columns[0].index,
    doubt: doubts.get(columns[0]),
    weight: weights === undefined ? undefined : () => weightAt(table, weights, columns[0].index),
    read: (judge) =>
      marksOf(
        table,
        notebook,
        judge,
        entries,
        columns.map(({ index }) => ({ rows, columns: [index] })),
      ),
  }));
}
