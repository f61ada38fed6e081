import { LIMITS } from "../../jury/jury.ts";
import { Problem } from "../../jury/problem.ts";
import { type Column, type Frame, withRole } from "../cells/frame.ts";
import { filledIn } from "../cells/table.ts";
import { isFootnote, namesCategory } from "../cells/titles.ts";
import { BLANK, isFigure } from "../cells/values.ts";
import { hasRole, mentions } from "../cells/vocabulary.ts";
import { repeatsIn } from "../counting.ts";
import type { Notebook } from "../fit.ts";
import { categoryColumn, rowContests } from "../rows/categories.ts";
import { joinedName, nameColumns } from "../rows/identity.ts";
import { timeColumn } from "../rows/times.ts";
import type { Contest, Entry } from "../tally/roll.ts";
import { rowLines, withoutTotals } from "./totals.ts";

const isWorded = ({ texts, figures }: Column): boolean => texts >= figures;

/** The column that names the candidates of a grid's rows, or the two of a first and a last name. */
export function candidateColumns(frame: Frame): Column[] {
  const said = withRole(frame, "candidate");
  const fullest = said.reduce((size, { sample }) => Math.max(size, sample.length), 0);
  const flaws = ({ head, sample }: Column): number =>
    2 * Number(repeatsIn(sample) > 0) +
    3 * Number(2 * sample.length <= fullest) +
    Number(sample.length < fullest - 1) * 2 +
    Number(mentions(head, "id"));
  if (fullest || (said.length && !frame.rows.length))
    return [said.reduce((best, next) => (flaws(next) < flaws(best) ? next : best))];

  const time = timeColumn(frame);
  const text = frame.columns.find(
    ({ head, role, index, texts, figures }) =>
      (!role || hasRole(head, "aCandidate", "score", "place")) && index !== time && texts > figures,
  );
  const [authors, names] = [withRole(frame, "author").filter(isWorded), withRole(frame, "name").filter(isWorded)];
  const person = nameColumns(authors.length ? authors : names);
  if (person.length && !(text && text.index < person[0].index && !repeatsIn(text.sample))) return person;
  if (text) return [text];
  return said.length ? [said[0]] : numberColumn(frame);
}

function numberColumn(frame: Frame): Column[] {
  const left = frame.columns.find(({ role }) => role !== "category");
  if (!left) return [];
  if (left.role) return hasRole(left.head, "id", "detail", "author", "name", "aCandidate") ? [left] : [];
  // Numbers under an unknown header are candidates only in order, since a judge's list looks the same.
  const numbers = left.sample.filter(isFigure);
  const ascending = numbers.length > 1 && numbers.every(({ number }, k) => !k || number > numbers[k - 1].number);
  const { layout } = frame.table.options;
  return ascending || layout === "ranks" || layout === "scores" || (frame.header && left.head === BLANK) ? [left] : [];
}

/** The candidate of each of these rows. */
export function enrol(
  { table }: Frame,
  labels: readonly Column[],
  rows: readonly number[],
  contestAt: (row: number) => Contest,
  { roll }: Notebook,
): Entry[] {
  const column = labels[0].index;
  return rows.map((row) => {
    const name = joinedName(table, row, labels);
    if (!name) throw table.fault(row, column, table.words.noCandidate);
    const entry = roll.entry(contestAt(row), name, row, column);
    if (entry.listed && !entry.excluded)
      throw table.fault(row, column, (where) => table.words.twiceInGrid(where, name));
    entry.listed = true;
    return entry;
  });
}

/** The candidates and their rows, without the totals, notes and headings among them. */
export function candidateRows(
  frame: Frame,
  labels: readonly Column[],
  marks: readonly Column[],
  notebook: Notebook,
): { rows: number[]; entries: Entry[] } {
  const { table } = frame;
  const [label] = labels;
  const { body, headings } = bodyOf(frame, label, marks, notebook);
  const headed = marks.filter(({ head }) => head !== BLANK || !frame.header);
  const rows = withoutTotals(table, rowLines(frame, body, headed, label), notebook);
  const underHeading = (row: number): Contest => {
    const heading = headings.get(row);
    if (!heading) throw table.fault(row, label.index, table.words.noCategory);
    return notebook.roll.contest(heading);
  };
  return {
    rows,
    entries: enrol(frame, labels, rows, headings.size ? underHeading : rowContests(frame, notebook), notebook),
  };
}

/** Words that nobody would take for a candidate's name, as they might "Final" or "Prize". */
const PLAINLY_NO_NAME =
  /tot|av[eg]|moy|mean|sum|somme|m[eé]dian|weight|poids|out of|m(ax|in)|dev|cart|judges|juges|comment/;

/** The rows that name a candidate and, where categories head their blocks, the heading over each. */
function bodyOf(frame: Frame, label: Column, marks: readonly Column[], { skipped, remarks }: Notebook) {
  const { table } = frame;
  const { words } = table;
  const isMarked = (row: number): boolean => marks.some(({ index }) => isFigure(table.at(row, index)));
  const category = categoryColumn(frame);
  const isHeading = (row: number): boolean =>
    !category &&
    namesCategory(table.at(row, label.index)) &&
    marks.every(({ index }) => table.at(row, index) === BLANK);
  const isHeader = (row: number): boolean =>
    label.head !== BLANK &&
    table.at(row, label.index).key === label.head.key &&
    !isMarked(row) &&
    marks.some(({ index }) => table.at(row, index).kind === "text");
  const blocks = frame.rows.slice(0, 2 * LIMITS.candidates).some(isHeading);
  const [title = BLANK] = frame.titles.slice(-1);

  const body: number[] = [];
  const headings = new Map<number, string>();
  let heading = blocks && namesCategory(title) ? title.text : "";
  let inNotes = false;
  for (const row of frame.rows) {
    const name = table.at(row, label.index);
    const text = name === BLANK ? (filledIn(table, row).find(({ kind }) => kind === "text") ?? BLANK) : name;
    inNotes = (inNotes || isFootnote(text, row > frame.rows[0] && table.afterGap(row))) && !isMarked(row);
    if (blocks && isHeading(row)) heading = name.text;
    else if (isHeader(row)) {
      const same = marks.every(({ index, head }) => table.at(row, index).key === head.key);
      if (!same || (table.afterGap(row) && !blocks && !category))
        throw table.fault(row, label.index, words.secondTable);
    } else if (hasRole(text, "total", "comment", "weight")) {
      skipped.push(text);
      if (isMarked(row) && !PLAINLY_NO_NAME.test(text.key))
        remarks.push({ text: words.rowSkipped(text.text), spot: table.spot(row, label.index) });
    } else if (inNotes || (name === BLANK && !isMarked(row))) skipped.push(text);
    else {
      if (heading) headings.set(row, heading);
      // Past twice the limit, no totals or withdrawals will bring it back under.
      if (body.push(row) > 2 * LIMITS.candidates && !blocks && !category)
        throw new Problem(words.tooManyCandidates(LIMITS.candidates));
    }
  }
  return { body, headings };
}
