import { LIMITS } from "../../jury/jury.ts";
import { Problem } from "../../jury/problem.ts";
import { categoryColumn, remarkOnCohort, rowContests } from "../categories.ts";
import { all, most, repeatsIn } from "../counting.ts";
import type { Answer, Fit, Notebook } from "../fit.ts";
import { type Column, type Frame, isEntryCorner, withRole } from "../frame.ts";
import {
  bundlesOf,
  lookAt,
  markColumns,
  named,
  refuseSecondTable,
  remarkOnStrays,
  withoutComputed,
  withoutTotals,
} from "../grid.ts";
import { marksOf } from "../numbers.ts";
import { identityOf, joinedName, nameColumns, skipOthers, weightAt } from "../respondents.ts";
import type { Entry } from "../roll.ts";
import { rowOf } from "../table.ts";
import { timeColumn } from "../times.ts";
import { isFootnote, namesCategory } from "../titles.ts";
import { BLANK, isFigure, type Value } from "../values.ts";
import { hasRole, isKeyword, mentions } from "../vocabulary.ts";

/** A row per candidate and a column per judge, with ranks or scores where they cross. */
export function fitGridColumns(frame: Frame): Fit | undefined {
  const own = frame.columns.find(({ head }) => isEntryCorner(head));
  const labels = own ? [own] : candidateColumns(frame);
  const [label] = labels;
  if (!label) return undefined;
  const marks = own ? entryColumns(frame, own) : markColumns(frame, labels);
  if (!marks.length && !own) return undefined;

  const look = lookAt(frame, label, marks);
  const identity = identityOf(frame);
  const said = label.role === "candidate";
  const worded = !most(look.names, isFigure);
  const bare = !worded && !label.role && label.head !== BLANK;
  const judgesBeside =
    identity.names.some((column) => !labels.includes(column) && !marks.includes(column)) || identity.email;
  const oneWord = !label.role && label.head.kind === "text" && !label.head.text.includes(" ") && look.numeric;
  return {
    frame,
    lists: false,
    judges: "columns",
    clues: own
      ? { entrySheet: true, candidateColumn: true }
      : {
          candidateColumn: said,
          numbersByNames: worded && look.numeric,
          numberedCandidates: !worded && !look.unlikelyHeader && (!bare || look.names.length > 4),
          judgeNames: named(look.heads, "aJudge"),
          candidateNames: !said && named(look.names, "aCandidate"),
          rowsDescribed:
            !said &&
            !bare &&
            !look.unlikelyHeader &&
            (oneWord ||
              label.role === "author" ||
              withRole(frame, "category", "cohort", "detail").length > 0 ||
              !frame.header),
          totals: !said && look.totalColumn,
          bareNumbers: bare && look.names.length < 5,
          otherWayRound: (look.rankedAcross && !look.rankedDown) || look.criteria || named(look.names, "aJudge"),
          unlikelyHeader: look.unlikelyHeader,
          strayColumn: said ? judgesBeside && (identity.certain || repeatsIn(look.names) > 0) : identity.certain,
          notNames: look.echoes || (!label.role && marks[0].index < label.index),
          unexplained: look.placeHeads || marks.some(({ asked }) => asked && timeColumn(frame) !== undefined),
        },
    empty: !look.judged,
    examples: look.heads,
    numbers: look.down,
    read: (notebook) => answersOf(frame, labels, marks, !!own, notebook),
  };
}

/** The column that names the candidates, or the two of a first and a last name. */
function candidateColumns(frame: Frame): Column[] {
  const worded = ({ texts, figures }: Column): boolean => texts >= figures;
  const said = withRole(frame, "candidate").filter((column) => column.sample.length || !frame.rows.length);
  const fullest = Math.max(0, ...said.map(({ sample }) => sample.length));
  const flaws = ({ head, sample }: Column): number =>
    2 * Number(repeatsIn(sample) > 0) + 2 * Number(sample.length < fullest - 1) + Number(mentions(head, "id"));
  if (said.length) return [said.reduce((best, next) => (flaws(next) < flaws(best) ? next : best))];
  const people = ["author", "name"] as const;
  const time = timeColumn(frame);
  const open = frame.columns.filter(
    ({ role, index, sample }) =>
      (!role || role === "aCandidate" || role === "score" || role === "place") && index !== time && sample.length,
  );
  const text = open.find((column) => column.texts > column.figures);
  const [person] = people
    .map((role) => nameColumns(withRole(frame, role).filter(worded)))
    .filter((columns) => columns.length);
  if (person && !(text && text.index < person[0].index && !repeatsIn(text.sample))) return person;
  if (text) return [text];
  const [left] = frame.columns.filter(({ role }) => role !== "category");
  if (
    !left ||
    left.role === "aJudge" ||
    (isKeyword(left.head) && !hasRole(left.head, "id", "detail", "author", "name"))
  )
    return [];
  // Numbers under an unknown header are candidates only in order, since a judge's list looks the same.
  const numbers = left.sample.filter(isFigure);
  const ascending = numbers.length > 1 && numbers.every(({ number }, k) => !k || number > numbers[k - 1].number);
  const told = frame.table.options.layout && frame.table.options.layout !== "lists";
  return ascending || told || left.role || (frame.header && left.head === BLANK) ? [left] : [];
}

/** On the entry sheet a judge may have any name, so only a keyword over cells that are filled is something else. */
const entryColumns = (frame: Frame, label: Column): Column[] =>
  frame.columns.filter(({ index, head, sample, texts }) => {
    const aside = hasRole(head, "total", "place", "detail", "cohort") ? sample.length : isKeyword(head) && texts;
    return index > label.index && !aside && !hasRole(head, "comment") && !(head === BLANK && texts);
  });

function answersOf(
  frame: Frame,
  labels: readonly Column[],
  all: readonly Column[],
  own: boolean,
  notebook: Notebook,
): Answer[] {
  const { table, first } = frame;
  const [label] = labels;
  if (all.length && !own) {
    refuseSecondTable(frame, label, all);
    remarkOnStrays(frame, all, notebook);
  }
  skipOthers(frame, [...labels, ...all, categoryColumn(frame)], notebook);
  remarkOnCohort(frame, all, notebook);
  const { rows, entries } = candidatesOf(frame, labels, all, own, notebook);
  const weights = own ? undefined : frame.rows.find((row) => hasRole(table.at(row, label.index), "weight"));

  const crossed = own ? undefined : bundlesOf(frame, all, notebook);
  const valueAt = ({ index }: Column, k: number): Value => table.at(rows[k], index);
  const { kept, doubts } = withoutComputed(
    frame,
    own || crossed ? [] : all,
    rows.length,
    valueAt,
    ({ head }) => head,
    notebook,
  );
  const nameOf = ({ index, head }: Column): string =>
    frame.header && table.at(first, index) !== BLANK ? table.nameAt(first, index) : head.text;
  const bundles = crossed ?? (own ? all : kept).map((column) => ({ name: nameOf(column), columns: [column] }));
  notebook.headings.push(label.head);
  for (const role of ["place", "score"] as const)
    if (most(all, ({ head }) => mentions(head, role))) notebook.headings.push(all[0].head, all[all.length - 1].head);
  return bundles.map(({ name, columns }) => ({
    judge: name,
    row: first,
    column: columns[0].index,
    weight: weights === undefined ? undefined : () => weightAt(table, weights, columns[0].index),
    read: (judge) => {
      const marks = marksOf(
        table,
        notebook,
        judge,
        entries,
        columns.map(({ index }) => ({ rows, columns: [index] })),
      );
      const doubt = doubts.get(columns[0]);
      if (doubt) marks.remarks.push(doubt);
      return marks;
    },
  }));
}

/** The candidates and their rows, without the totals, notes and headings among them. */
function candidatesOf(
  frame: Frame,
  labels: readonly Column[],
  marks: readonly Column[],
  own: boolean,
  notebook: Notebook,
) {
  const { table } = frame;
  const { words } = table;
  const column = labels[0].index;
  const nameAt = (row: number): Value => table.at(row, column);
  const isMarked = (row: number): boolean => marks.some(({ index }) => isFigure(table.at(row, index)));
  const isAlone = (row: number): boolean => marks.every(({ index }) => table.at(row, index) === BLANK);
  const headings = new Map<number, string>();
  const [title] = frame.titles.slice(-1);
  const blocks =
    !own &&
    !categoryColumn(frame) &&
    frame.rows.slice(0, 2000).some((row) => namesCategory(nameAt(row)) && isAlone(row));
  let heading = blocks && title && namesCategory(title) ? title.text : "";
  let below = false;
  const inBody = (row: number, k: number): boolean => {
    const name = nameAt(row);
    const text = name === BLANK ? (rowOf(table, row).find(({ kind }) => kind === "text") ?? BLANK) : name;
    if (blocks && namesCategory(name) && isAlone(row)) {
      heading = name.text;
      return false;
    }
    const headsAgain =
      frame.header &&
      name.key === labels[0].head.key &&
      marks.some(({ index }) => table.at(row, index).kind === "text") &&
      !isMarked(row);
    if (headsAgain && name !== BLANK) {
      const same = marks.every(({ index, head }) => table.at(row, index).key === head.key);
      if (same && (blocks || categoryColumn(frame) || !table.afterGap(row))) return false;
      throw table.fault(row, column, words.secondTable);
    }
    const last = k >= frame.rows.length - 3;
    const keyword = own ? hasRole(text, "total") && last && isMarked(row) : hasRole(text, "total", "comment", "weight");
    below = !own && (below || isFootnote(text, k > 0 && table.afterGap(row))) && !isMarked(row);
    if (keyword || below || (name === BLANK && !isMarked(row))) {
      notebook.skipped.push(text);
      if (
        keyword &&
        !last &&
        k > 0 &&
        !blocks &&
        !categoryColumn(frame) &&
        isMarked(row) &&
        !isKeyword(nameAt(frame.rows[k + 1]))
      ) {
        notebook.remarks.push({ text: words.rowSkipped(text.text), spot: table.spot(row, column) });
      }
      return false;
    }
    if (heading) headings.set(row, heading);
    return true;
  };
  if (
    !blocks &&
    !categoryColumn(frame) &&
    frame.rows.length > 2 * LIMITS.candidates &&
    all(frame.rows.slice(0, 2 * LIMITS.candidates), (row) => nameAt(row) !== BLANK) &&
    !repeatsIn(labels[0].sample)
  ) {
    throw new Problem(words.tooManyCandidates(LIMITS.candidates));
  }
  const body = frame.rows.filter(inBody);
  const headed = marks.filter(({ head }) => head !== BLANK || !frame.header);
  const valueAt = (row: number, k: number): Value => table.at(row, headed[k].index);
  const rows = own ? body : withoutTotals(frame, body, headed.length, valueAt, nameAt, notebook);

  const contestAt = rowContests(frame, rows, notebook);
  const entries = rows.map((row): Entry => {
    const name = joinedName(table, row, labels);
    if (!name) throw table.fault(row, column, words.noCandidate);
    if (blocks && !headings.has(row)) throw table.fault(row, column, words.noCategory);
    const entry = notebook.roll.entry(
      blocks ? notebook.roll.contest(headings.get(row) ?? "") : contestAt(row),
      name,
      row,
      column,
    );
    if (entry.listed && !entry.excluded) throw table.fault(row, column, (where) => words.twiceInGrid(where, name));
    entry.listed = true;
    return entry;
  });
  return { rows, entries };
}
