import { type Column, type Frame, headName, sampleColumns, skipOthers, withRole } from "../cells/frame.ts";
import { isFootnote } from "../cells/titles.ts";
import { BLANK, isFigure, isPlace, type Value } from "../cells/values.ts";
import { hasRole, isKeyword, mentions, named } from "../cells/vocabulary.ts";
import { all, countOf, countsUp, most, repeatsIn } from "../counting.ts";
import type { Answer, Fit, Notebook } from "../fit.ts";
import { listRows } from "../lists/body.ts";
import { listClues, namesIn, sharesNothing } from "../lists/clues.ts";
import { firstRowIsHeader, remarkOnFirstRow } from "../lists/first-row.ts";
import { listReader, unpack } from "../lists/reader.ts";
import { weightAt } from "../rows/answers.ts";
import { categoryColumn, groupsAreCategories, rowContests } from "../rows/categories.ts";
import { timeColumn } from "../rows/times.ts";
import type { Contest } from "../tally/roll.ts";

type Shape = {
  readonly judges: readonly Column[];
  /** The column of "1st", "2nd"… at the left, if there is one. */
  readonly labels: Column | undefined;
  readonly packed: boolean;
};

/** A column per judge, under the judge's name, with the candidates from best to worst. */
export function fitListColumns(frame: Frame): Fit | undefined {
  const { table } = frame;
  const category = categoryColumn(frame);
  const others = frame.columns.filter(({ role }) => role !== "category");
  const labels = others.length > 1 && labelsPlaces(others[0], !!category) ? others[0] : undefined;
  const judges = judgesAmong(frame, labels ? others.slice(1) : others);
  if (!judges.length) return undefined;

  const rows = frame.rows.slice(0, 1000).filter((row) => !labels || !isKeyword(table.at(row, labels.index)));
  const sampled = sampleColumns(frame, judges);
  const lines = sampled.map(({ index }) => rows.map((row) => table.at(row, index)));
  const lists = lines.map(namesIn);
  const heads = sampled.map(({ head }) => head);
  const plan = labels && (labels.role === "round" || all(labels.sample, (label) => mentions(label, "round")));
  const single = judges.length > 1 && !labels && lists.every((list) => list.length < 2);
  const packed = single && most(lists.flat(), (value) => unpack(table, value).length > 1);
  const placed = labels && (hasRole(labels.head, "place", "score") || most(labels.sample, isPlace));
  return {
    frame,
    lists: true,
    judges: "columns",
    clues: {
      ...(plan || packed ? { namesRecur: true } : listClues(category ? lists : lines)),
      // The same number may come back in the next category.
      ...(category && { aRepeat: false, manyRepeats: false }),
      usual: true,
      packedLists: packed,
      placeLabels: plan || placed,
      judgeNames: named(heads, "aJudge"),
      unlikelyHeader: table.options.header === undefined && firstRowIsHeader(frame, sampled, labels) === !frame.header,
      strangers: !packed && !labels && firstColumnLabelsRows(frame, sampled, lists),
      unexplained: headersOfAnotherLayout(frame, judges, lists) || (!labels && timeColumn(frame) !== undefined),
    },
    empty: !lists.some((list) => list.length),
    examples: heads,
    read: (notebook) => {
      if (plan) throw table.fault(frame.first, labels.index, table.words.planGiven);
      skipOthers(frame, [...judges, category], notebook);
      return answersOf(frame, { judges, labels, packed }, notebook);
    },
  };
}

function labelsPlaces({ head, role, sample }: Column, restarts: boolean): boolean {
  const labels = sample.filter((value) => !isKeyword(value) && !isFootnote(value, true));
  if (role === "round" || all(sample, (value) => mentions(value, "round"))) return true;
  if (role === "place" || (role === "score" && all(labels, isFigure))) return !sample.length || most(labels, isFigure);
  if (2 * countOf(labels, isPlace) >= Math.max(2, labels.length)) return true;
  const unnamed =
    head === BLANK || hasRole(head, "id", "detail") || /^(choice|choix|pr[eé]f[eé]rence)s?$|:$/.test(head.key);
  return unnamed && labels.length > 1 && (countsUp(labels) || (restarts && all(labels, isFigure)));
}

/** The columns that are neither comments, nor totals, nor a roster of the candidates. */
function judgesAmong({ table }: Frame, columns: readonly Column[]): Column[] {
  const afterGap = ({ index }: Column): boolean => table.gapBefore(index);
  const margin = columns.map(afterGap).lastIndexOf(true);
  const inMargin = ({ head, sample }: Column): boolean =>
    hasRole(head, "id", "candidate", "author", "detail") || (!sample.length && isFootnote(head, true));
  const main = margin > 0 && columns.slice(margin).every(inMargin) ? columns.slice(0, margin) : columns;
  const isRoster = (column: Column): boolean =>
    column.role === "candidate" &&
    column.texts > 0 &&
    !sharesNothing(
      column.sample,
      main.flatMap((other) => (other.role === "candidate" ? [] : other.sample)),
    );
  const isAside = ({ head, role }: Column): boolean =>
    role === "total" || mentions(head, "comment") || /^notes?$/.test(head.key);
  return main.filter((column) => !isAside(column) && !isRoster(column));
}

/** Whether the first column looks less like a list than like the names or numbers of the rows. */
function firstColumnLabelsRows(
  frame: Frame,
  [left, ...right]: readonly Column[],
  [own, ...lists]: readonly Value[][],
): boolean {
  const others = lists.flat();
  if (!lists.length || !sharesNothing(own, others)) return false;
  const firstRow = right.map(({ index }) => frame.table.at(frame.first, index));
  const firstRowRecurs = !sharesNothing(
    firstRow,
    lists.flatMap((list) => list.slice(frame.header ? 0 : 1)),
  );
  const numbering = left.head.kind === "text" && left.role !== "aJudge" && countsUp(own) && repeatsIn(others) > 0;
  return firstRowRecurs || numbering || (frame.header && left.head === BLANK);
}

function headersOfAnotherLayout(frame: Frame, judges: readonly Column[], [own, ...lists]: readonly Value[][]): boolean {
  const [left] = judges;
  const mixed = judges.some(({ role }) => role !== left.role);
  const isField = ({ asked, head }: Column): boolean =>
    asked || (mixed && hasRole(head, "judge", "candidate", "time", "email", "id", "detail", "survey"));
  const others = lists.flat();
  const rowNames = /^(name|nom)$/.test(left.head.key)
    ? lists.length > 0
    : hasRole(left.head, "name", "author") && sharesNothing(own, others);
  const blankGrid = frame.header && left.head === BLANK && lists.length > 0 && !others.length;
  const figuresBeside = judges.length === 1 && withRole(frame, "total").some(({ figures }) => figures);
  return judges.some(isField) || most(judges, ({ head }) => isPlace(head)) || rowNames || blankGrid || figuresBeside;
}

function answersOf(frame: Frame, { judges, labels, packed }: Shape, notebook: Notebook): Answer[] {
  const { table, first } = frame;
  const labelAt = (row: number): Value => (labels ? table.at(row, labels.index) : BLANK);
  const weights = labels && frame.rows.find((row) => hasRole(labelAt(row), "weight"));
  const rows = listRows(frame, judges, labelAt, notebook);
  const numbered = rows.every((row) => isFigure(labelAt(row)));
  const sign = labels?.role === "score" ? -1 : 1;
  const places = rows.map((row, k) => (numbered ? sign * labelAt(row).number : k));
  if (!labels) remarkOnFirstRow(frame, judges, notebook);

  const grouped = groupsAreCategories(frame, judges);
  const contestAt = rowContests(frame, notebook);
  const contests: Contest[] = [];
  const contestOfRow = (k: number): Contest => {
    contests[k] ??= contestAt(rows[k]);
    return contests[k];
  };
  const read = listReader(table, notebook, { rows, columns: judges.map(({ index }) => index) }, packed);
  return judges.map((column) => ({
    judge: headName(frame, column),
    row: first,
    column: column.index,
    weight: weights === undefined ? undefined : () => weightAt(table, weights, column.index),
    read: (judge) => {
      const own = grouped && notebook.roll.contest(column.group.text);
      return read(judge, { rows, columns: [column.index] }, (k) => places[k], own ? () => own : contestOfRow);
    },
  }));
}
