import type { Column, Frame } from "../cells/frame.ts";
import { BLANK } from "../cells/values.ts";
import { hasRole, mentions, type Role } from "../cells/vocabulary.ts";
import { all, keysOf } from "../counting.ts";
import type { Notebook } from "../fit.ts";
import { sharesNothing } from "../lists/clues.ts";
import { timeColumn } from "../rows/times.ts";

/** Headers that may as well stand over a judge's or a candidate's numbers. */
const OPEN_ROLES: readonly (Role | undefined)[] = [undefined, "aJudge", "aCandidate", "criterion"];
/** "Teacher" or "Student" over numbers is a judge. */
const PEOPLE: readonly (Role | undefined)[] = ["judge", "author", "name"];

/** The columns of ranks or scores, among those that `labels` leave. Some may be empty still. */
export function markColumns(frame: Frame, labels: readonly Column[]): Column[] {
  const time = timeColumn(frame);
  const free = frame.columns.filter((column) => column.index !== time && !labels.includes(column));
  const holdsMarks = ({ role, asked, head, sample, texts }: Column): boolean => {
    if (texts === sample.length && mentions(head, "comment")) return false;
    if (PEOPLE.includes(role))
      return !texts && sample.length > 0 && !mentions(head, "id") && !/^jud?ges$/.test(head.key);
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

/** Remarks on each skipped column that might have been a judge's or a candidate's. */
export function remarkOnStrays(
  frame: Frame,
  marks: readonly Column[],
  where: "between" | "anywhere" | "rubric",
  { remarks }: Notebook,
): void {
  if (marks[0].asked) return;
  const { words, spot } = frame.table;
  const used = new Set(marks);
  const [from, to] = [marks[0].index, marks[marks.length - 1].index];
  for (const column of frame.columns) {
    const { index, role, head, member, sample, figures, texts } = column;
    if (used.has(column) || head === BLANK || mentions(head, "comment")) continue;
    const among = where === "anywhere" ? index > 0 : index > from && index < to;
    const keywordOverNumbers =
      role &&
      figures &&
      among &&
      !hasRole(member, "total", "place", "score", "weight", "id", "category", "judge", "candidate");
    const nameOverWords =
      !role && texts && index > from && where !== "rubric" && sample.every(({ text }) => text.length < 12);
    const nameOverNumbers =
      !role && figures > texts && marks[0].role === "aJudge" && index > 0 && index < from && !/\W/.test(head.key);
    if (keywordOverNumbers || nameOverWords || nameOverNumbers)
      remarks.push({ text: words.columnSkipped(head.text), spot: spot(frame.first, index) });
  }
}

/** Two tables side by side show in a second column of names, with more numbers after it. */
export function refuseSecondTable(frame: Frame, label: Column | undefined, marks: readonly Column[]): void {
  if (!label || !frame.header) return;
  const { table } = frame;
  const labelsAgain = ({ index, head, role, sample, texts, figures }: Column): boolean => {
    if (role && head.key === label.head.key) return true;
    return (
      texts > figures && !mentions(head, "comment") && (table.gapBefore(index) || !sharesNothing(sample, label.sample))
    );
  };
  const again = frame.columns.slice(marks[0].index + 1, marks[marks.length - 1].index).find(labelsAgain);
  if (again) throw table.fault(frame.first, again.index, table.words.secondTable);
}
