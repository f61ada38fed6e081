import { computedLines } from "./computed.ts";
import { all, countOf, groupBy, keysOf, most } from "./counting.ts";
import type { Notebook } from "./fit.ts";
import { type Column, type Frame, sampleColumns, sampleRows, withRole } from "./frame.ts";
import type { Remark } from "./reading.ts";
import { isRanking } from "./scale.ts";
import { timeColumn } from "./times.ts";
import { BLANK, isFigure, type Value } from "./values.ts";
import { hasRole, isKeyword, mentions, type Role, roleOf } from "./vocabulary.ts";

/** Headers that may as well stand over a judge's or a candidate's numbers. */
const OPEN_ROLES: readonly (Role | undefined)[] = [undefined, "aJudge", "aCandidate", "criterion"];
const PEOPLE: readonly (Role | undefined)[] = ["judge", "author", "name"];

/** The columns of ranks or scores, among those that `labels` leave. Some may be empty still. */
export function markColumns(frame: Frame, labels: readonly Column[]): Column[] {
  const time = timeColumn(frame);
  const free = frame.columns.filter((column) => column.index !== time && !labels.includes(column));
  const holdsMarks = ({ role, asked, head, sample, texts }: Column): boolean => {
    if (texts === sample.length && mentions(head, "comment")) return false;
    if (PEOPLE.includes(role)) return !texts && sample.length > 0 && !mentions(head, "id");
    const graded = all(sample, ({ text }) => /^[a-f][-+]?$/i.test(text)) && keysOf(sample).size > 1;
    return OPEN_ROLES.includes(role) && (asked || role === "aJudge" || graded || 4 * texts <= 3 * sample.length);
  };
  const numeric = (role: Role) => free.filter((column) => column.role === role && column.texts <= column.figures);
  const open = free.filter(holdsMarks);
  const [places, scores] = [numeric("place"), numeric("score")];
  const ranksFirst = frame.table.options.layout === "ranks" && places.length;
  // Under judges' names, "Score" and "Rank" are their marks. Beside them, they are results.
  const named = ranksFirst || !scores.length ? places : scores;
  let marks = open.some(({ sample }) => sample.length) || !named.some(({ figures }) => figures) ? open : named;
  if (!marks.length) marks = named;

  const right = labels.length ? marks.filter(({ index }) => index > labels[0].index) : marks;
  if (right.length) marks = right;
  if (marks.some(({ asked }) => asked) && time !== undefined) marks = marks.filter(({ asked }) => asked);
  const own = (column: Column, role: Role): boolean =>
    !column.asked && column.group !== BLANK && hasRole(column.member, role);
  const unwanted = frame.table.options.layout === "ranks" ? "score" : "place";
  const wanted = marks.filter((column) => !own(column, "total") && !own(column, unwanted));
  return wanted.length ? wanted : marks;
}

/** What detection sees of a grid, the same whichever way its judges run. */
export function lookAt(frame: Frame, label: Column | undefined, marks: readonly Column[]) {
  const { table } = frame;
  const isTotal = (row: number): boolean => !!label && hasRole(table.at(row, label.index), "total", "weight");
  const figuresOf = (values: Value[]): number[] => values.filter(isFigure).map(({ number }) => number);
  const rows = sampleRows(frame).filter((row) => !isTotal(row));
  const tall = frame.rows.slice(0, 2000).filter((row, k, rows) => k < rows.length - 20 || !isTotal(row));
  const across = rows.map((row) => figuresOf(marks.map(({ index }) => table.at(row, index))));
  const down = sampleColumns(frame, marks).map(({ index }) => figuresOf(tall.map((row) => table.at(row, index))));
  const ranked = (lines: readonly number[][]): boolean =>
    all(
      lines.filter((line) => line.length > 1),
      isRanking,
    ) && lines.every((line) => line.length !== 1 || line[0] === 1);
  const heads = marks.map(({ asked, member, head }) => (asked ? member : head));
  const names = label?.sample.filter((value) => !isKeyword(value)) ?? [];
  const worded = keysOf(names.filter((value) => !isFigure(value)));
  const totalRow = frame.rows.slice(-5).some(isTotal);
  const totalColumn = withRole(frame, "total").length > 0;
  const firstRow = marks.map(({ index }) => table.at(frame.first, index)).filter((value) => value !== BLANK);
  const corner = label ? table.at(frame.first, label.index) : BLANK;
  // A first row of numbers is a header only beside a blank or a keyword, or if it counts up.
  const numbersOnTop = all(firstRow, (value) => isFigure(value) || value.kind === "absent") && firstRow.some(isFigure);
  const headerless = numbersOnTop && corner !== BLANK && !isKeyword(corner) && !marks.some(({ asked }) => asked);
  const counted = firstRow.length > 2 && firstRow.every(({ number }, k) => number === k + 1);
  return {
    across,
    down,
    heads,
    names,
    judged: marks.some(({ sample }) => sample.length),
    numeric: marks.some(({ figures }) => figures),
    rankedAcross: ranked(across),
    rankedDown: ranked(down),
    totalRow: totalRow && !totalColumn,
    totalColumn: totalColumn && !totalRow,
    placeHeads: most(heads, ({ kind }) => kind === "place"),
    criteria: heads.length > 1 && most(marks, ({ head, group }) => mentions(head, "criterion") && group === BLANK),
    /** Whether the supposed numbers are the names at the left again, as in lists. */
    echoes: marks.some(({ sample }) => sample.some(({ key }) => worded.has(key))),
    unlikelyHeader: table.options.header === undefined && frame.header === headerless && !(headerless && counted),
  };
}

export const named = (values: readonly Value[], role: Role): boolean => most(values, (value) => roleOf(value) === role);

/** The columns that make one judge's or one candidate's mark. */
export type Bundle = { readonly name: string; readonly columns: readonly Column[] };

/** Where "Kim" and "Lee" each stand over "Method" and "Clarity", or the reverse, the criteria go together. */
export function bundlesOf(frame: Frame, marks: readonly Column[], notebook: Notebook): Bundle[] | undefined {
  const members = groupBy(marks, ({ member }) => member.key);
  const groups = groupBy(marks, ({ group }) => group.key);
  if (groups.size < 2 || groups.has("") || 2 * members.size > marks.length) return undefined;
  const isPart = (value: Value) =>
    hasRole(value, "score", "place") || mentions(value, "criterion") || mentions(value, "round");
  const partsBelow = most(marks, ({ member }) => isPart(member));
  if (marks[0].asked && !partsBelow) return undefined;
  const byMember =
    !partsBelow &&
    (most(marks, ({ group }) => isPart(group)) ||
      named(
        marks.map(({ member }) => member),
        "aJudge",
      ));
  const parts = [...(byMember ? groups : members).values()].map(([{ group, member }]) => (byMember ? group : member));
  notebook.headings.push(...parts);
  if (parts.length > 1) notebook.added.push(...parts);
  if (parts.length > 1 && !partsBelow && !byMember)
    notebook.remarks.push({ text: frame.table.words.guessedParts(parts.map(({ text }) => text)) });
  return [...(byMember ? members : groups).values()].map((columns) => ({
    name: (byMember ? columns[0].member : columns[0].group).text,
    columns,
  }));
}

/** Leaves out the lines that are totals under another name, and remarks on those that might be. */
export function withoutComputed<Line>(
  { table }: Frame,
  lines: readonly Line[],
  length: number,
  valueAt: (line: Line, position: number) => Value,
  nameOf: (line: Line) => Value,
  notebook: Notebook,
): { kept: Line[]; doubts: Map<Line, Remark> } {
  const found = computedLines(lines.length, length, (line, position) => valueAt(lines[line], position).number);
  const doubts = new Map<Line, Remark>();
  const kept = lines.filter((line, k) => {
    const verdict = found.get(k);
    const name = verdict && nameOf(line);
    if (!name || hasRole(name, "aJudge", "aCandidate")) return true;
    if (verdict === "perhaps" && name !== BLANK) return doubts.set(line, { text: table.words.maybeTotal(name.text) });
    if (name !== BLANK) notebook.remarks.push({ text: table.words.totalSkipped(name.text) });
    notebook.skipped.push(name === BLANK ? table.understand(table.words.unnamedTotal) : name);
    return false;
  });
  return { kept, doubts };
}

/** The same for candidates. One may well score the sum or the mean of the others, so only a nameless line goes. */
export function withoutTotals<Line>(
  { table }: Frame,
  lines: readonly Line[],
  length: number,
  valueAt: (line: Line, position: number) => Value,
  nameOf: (line: Line) => Value,
  notebook: Notebook,
): Line[] {
  const found = computedLines(lines.length, length, (line, position) => valueAt(lines[line], position).number);
  return lines.filter((line, k) => {
    const name = found.has(k) && nameOf(line);
    if (name === BLANK) return !notebook.skipped.push(table.understand(table.words.unnamedTotal));
    if (name && found.get(k) === "sure") notebook.remarks.push({ text: table.words.maybeTotalCandidate(name.text) });
    return true;
  });
}

/** Remarks on each skipped column that sits among the marks, where a judge or a candidate would. */
export function remarkOnStrays(frame: Frame, marks: readonly Column[], { remarks }: Notebook): void {
  const used = new Set(marks);
  const [from, to] = [marks[0].index, marks[marks.length - 1].index];
  for (const column of frame.columns) {
    const { index, role, head, figures, texts } = column;
    if (index < from || used.has(column) || head === BLANK || mentions(head, "comment") || marks[0].asked) continue;
    const short = countOf(column.sample, ({ text }) => text.length < 12) === texts;
    const suspect = role ? figures && index < to && !hasRole(column.member, "total", "place", "score") : texts && short;
    if (suspect)
      remarks.push({ text: frame.table.words.columnSkipped(head.text), spot: frame.table.spot(frame.first, index) });
  }
}

/** Two tables side by side show in a second column of candidates or judges, with more numbers after it. */
export function refuseSecondTable(frame: Frame, label: Column | undefined, marks: readonly Column[]): void {
  const [from, to] = [marks[0].index, marks[marks.length - 1].index];
  const again = frame.columns.find(
    ({ index, head, role, texts, figures }) =>
      label &&
      index > from &&
      index < to &&
      frame.header &&
      ((role && head.key === label.head.key) ||
        (texts > figures &&
          !mentions(head, "comment") &&
          frame.table.spot(0, index).column > frame.table.spot(0, index - 1).column + 1)),
  );
  if (again) throw frame.table.fault(frame.first, again.index, frame.table.words.secondTable);
}
