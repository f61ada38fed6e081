import { categoryColumn, groupsAreCategories, rowContests } from "../categories.ts";
import { all, countOf, countsUp, keysOf, most, repeatsIn } from "../counting.ts";
import type { Answer, Clues, Fit, Notebook } from "../fit.ts";
import { type Column, type Frame, sampleColumns } from "../frame.ts";
import { listClues, namesIn, sharesNothing } from "../list-clues.ts";
import { listReader, unpack } from "../lists.ts";
import { skipOthers, weightAt } from "../respondents.ts";
import type { Contest } from "../roll.ts";
import { rowOf } from "../table.ts";
import { timeColumn } from "../times.ts";
import { isFootnote } from "../titles.ts";
import { BLANK, isFigure, type Value } from "../values.ts";
import { hasRole, isKeyword, mentions, roleOf } from "../vocabulary.ts";

/** A column per judge, under the judge's name, with the candidates from best to worst. */
export function fitListColumns(frame: Frame): Fit | undefined {
  const { table } = frame;
  const category = categoryColumn(frame);
  const others = frame.columns.filter((column) => column.role !== "category");
  const labels = others.length > 1 && labelsPlaces(others[0], !!category) ? others[0] : undefined;
  const beside = others.filter((column) => column !== labels);
  const judged = keysOf(beside.flatMap(({ role, sample }) => (role === "candidate" ? [] : sample)));
  const isRoster = ({ role, texts, sample }: Column) =>
    role === "candidate" && texts && most(sample, ({ key }) => judged.has(key));
  const isAside = (column: Column): boolean =>
    column.role === "comment" ||
    column.role === "total" ||
    mentions(column.head, "comment") ||
    /^notes?$/.test(column.head.key) ||
    !!isRoster(column);
  const judges = beside.filter((column) => !isAside(column));
  if (!judges.length) return undefined;

  const rows = frame.rows.slice(0, 1000).filter((row) => !labels || !isKeyword(table.at(row, labels.index)));
  const lines = sampleColumns(frame, judges).map(({ index }) => rows.map((row) => table.at(row, index)));
  const lists = lines.map(namesIn);
  const heads = judges.map(({ head }) => head);
  const plan = !!labels && (labels.role === "round" || all(labels.sample, (value) => mentions(value, "round")));
  const packed =
    judges.length > 1 &&
    !labels &&
    lists.every((list) => list.length < 2) &&
    most(lists.flat(), (value) => unpack(table, value).length > 1);
  const content = plan || packed ? { namesRecur: true } : listClues(category ? lines.map(namesIn) : lines);
  const titled = (column: Column): boolean =>
    column.asked ||
    (hasRole(column.head, "judge", "candidate", "time", "email", "id", "detail", "survey") &&
      judges.some(({ role }) => role !== column.role)) ||
    (column === judges[0] && hasRole(column.head, "name", "author") && sharesNothing(lists[0], lists.slice(1).flat()));
  const firstRow = judges.slice(1).map(({ index }) => table.at(frame.first, index));
  const namesDown = lists.length > 1 && sharesNothing(lists[0], lists.slice(1).flat());
  const namesAcross = !sharesNothing(
    firstRow,
    judges.slice(1).flatMap(({ sample }) => sample.slice(frame.header ? 0 : 1)),
  );
  const numbering =
    heads[0].kind === "text" &&
    roleOf(heads[0]) !== "aJudge" &&
    countsUp(lists[0]) &&
    repeatsIn(lists.slice(1).flat()) > 0;
  return {
    frame,
    lists: true,
    judges: "columns",
    clues: {
      ...content,
      ...headerClues(frame, judges, labels),
      ...(category && { aRepeat: false, manyRepeats: false }),
      usual: true,
      packedLists: packed,
      placeLabels:
        labels &&
        (plan || hasRole(labels.head, "place", "score") || most(labels.sample, ({ kind }) => kind === "place")),
      judgeNames: most(heads, (head) => roleOf(head) === "aJudge"),
      strangers: !packed && namesDown && !labels && (namesAcross || (frame.header && heads[0] === BLANK) || numbering),
      unexplained:
        judges.some(titled) ||
        (frame.header && heads[0] === BLANK && !lists.slice(1).flat().length && judges.length > 1) ||
        most(heads, ({ kind }) => kind === "place") ||
        (!labels && timeColumn(frame) !== undefined && judges.length > 1),
    },
    empty: !lists.some((list) => list.length),
    examples: heads,
    read: (notebook) => {
      if (plan) throw table.fault(frame.first, labels.index, table.words.planGiven);
      skipOthers(frame, [...judges, category], notebook);
      return answersOf(frame, judges, labels, packed, notebook);
    },
  };
}

function labelsPlaces({ head, role, sample }: Column, restarts: boolean): boolean {
  const labels = sample.filter((value) => !isKeyword(value) && !isFootnote(value, true));
  if (role === "round" || all(sample, (value) => mentions(value, "round"))) return true;
  if (role === "place" || (role === "score" && all(labels, isFigure))) return !sample.length || most(labels, isFigure);
  if (2 * countOf(labels, ({ kind }) => kind === "place") >= Math.max(2, labels.length)) return true;
  const unnamed =
    head === BLANK || hasRole(head, "id", "detail") || /^(choice|choix|pr[eé]f[eé]rence)s?$/.test(head.key);
  return unnamed && labels.length > 1 && (countsUp(labels) || (restarts && all(labels, isFigure)));
}

/** Judges' names do not come again in the lists, unless the judges are also the candidates. */
function headerClues(frame: Frame, judges: readonly Column[], labels: Column | undefined): Clues {
  const { table } = frame;
  if (table.options.header !== undefined) return {};
  const verdict = (header: boolean): Clues => ({ unlikelyHeader: header !== frame.header });
  const corner = labels && table.at(frame.first, labels.index);
  if (corner) return verdict(!isFigure(corner));
  const cells = judges.map(({ index }) => table.at(frame.first, index));
  const under = judges.map(({ sample }, k) => sample.slice(frame.header || cells[k] === BLANK ? 0 : 1));
  const first = cells.filter((cell) => cell !== BLANK);
  const body = under.flat();
  const again = keysOf(body);
  const recurring = countOf(first, ({ key }) => again.has(key));
  const inOwnList = countOf(
    judges.map((_, k) => under[k].some(({ key }) => key === cells[k].key)),
    Boolean,
  );
  if (cells[0] === BLANK) return verdict(true);
  if (all(first, isFigure) && most(body, isFigure)) {
    const counted = first.length > 1 && countsUp(first);
    return counted && !inOwnList && first.length > 2 ? {} : verdict(counted && inOwnList > 0);
  }
  if (!recurring) return verdict(first.length < 2 || keysOf(first).size > 1 || isKeyword(first[0]));
  if (repeatsIn(first)) return verdict(4 * recurring <= first.length && 4 * repeatsIn(first) <= first.length);
  if (4 * recurring <= first.length || 2 * inOwnList > recurring) return verdict(true);
  return first.length <= 3 && recurring < 3 && 2 * recurring >= first.length ? verdict(false) : {};
}

function answersOf(
  frame: Frame,
  judges: readonly Column[],
  labels: Column | undefined,
  packed: boolean,
  notebook: Notebook,
): Answer[] {
  const { table, first } = frame;
  const labelAt = (row: number): Value => (labels ? table.at(row, labels.index) : BLANK);
  const weights = labels && frame.rows.find((row) => hasRole(labelAt(row), "weight"));
  const rows = listRows(frame, judges, labelAt, notebook);
  const figures = rows.every((row) => isFigure(labelAt(row)));
  const places = rows.map((row, k) => (figures ? labelAt(row).number * (labels?.role === "score" ? -1 : 1) : k));

  const grouped = groupsAreCategories(frame, judges);
  const contestAt = rowContests(frame, rows, notebook);
  const contests: Contest[] = [];
  const contestOfRow = (k: number): Contest => {
    contests[k] ??= contestAt(rows[k]);
    return contests[k];
  };
  const read = listReader(table, notebook, { rows, columns: judges.map(({ index }) => index) }, packed);
  if (!labels) remarkOnFirstRow(frame, judges, notebook);
  return judges.map(({ index, head, group }) => ({
    judge: !frame.header ? "" : table.at(first, index) === BLANK ? head.text : table.nameAt(first, index),
    row: first,
    column: index,
    weight: weights === undefined ? undefined : () => weightAt(table, weights, index),
    read: (judge) => {
      const own = grouped && notebook.roll.contest(group.text);
      return read(judge, { rows, columns: [index] }, (k) => places[k], own ? () => own : contestOfRow);
    },
  }));
}

/** The rows of the lists, without the notes under them. A second table under the first is refused. */
function listRows(
  frame: Frame,
  judges: readonly Column[],
  labelAt: (row: number) => Value,
  { skipped }: Notebook,
): number[] {
  const { table } = frame;
  const met = new Map<string, number>();
  for (const { sample } of judges) for (const { key } of sample) met.set(key, (met.get(key) ?? 0) + 1);
  const isNew = ({ key }: Value): boolean => (met.get(key) ?? 0) < 2;
  const shared = most(
    judges.flatMap(({ sample }) => sample),
    (value) => !isNew(value),
  );
  let below = false;
  let underTitle = false;
  return frame.rows.filter((row, k) => {
    const label = labelAt(row);
    if (isKeyword(label) || isFootnote(label, false)) return !skipped.push(label);
    const gap = k > 0 && (table.afterGap(row) || underTitle);
    underTitle = false;
    const last = k === frame.rows.length - 1;
    const headsAgain =
      frame.header && judges.length > 1 && judges.every(({ index, head }) => table.at(row, index).key === head.key);
    if (headsAgain && !judges.every(({ head }) => isFigure(head)))
      throw table.fault(row, judges[0].index, table.words.secondTable);
    if (!gap && !below && !last) return true;
    const cells = rowOf(table, row).filter((value) => value !== BLANK);
    const fresh = label === BLANK && cells.every(isNew);
    const notName = cells.length === 1 && (cells[0].kind === "text" || cells[0].kind === "date");
    below = fresh && (below || ((notName || cells[0].text.endsWith(":")) && isFootnote(cells[0], gap)));
    if (below && cells.length < 3) return !skipped.push(...cells);
    underTitle = fresh && table.afterGap(row) && cells.length === 1;
    if (fresh && cells.length > 1 && (gap || below) && !last && shared && !cells.some(isFigure))
      throw table.fault(row, judges[0].index, table.words.secondTable);
    return true;
  });
}

/** Says so where the first row was a close call that the organiser can check at a glance. */
function remarkOnFirstRow(
  { table, header, first, rows }: Frame,
  judges: readonly Column[],
  { remarks }: Notebook,
): void {
  const tops = judges.flatMap(({ sample }) => sample.slice(0, 1));
  const rest = judges.flatMap(({ sample }) => sample.slice(1));
  if (tops.length < 2 || repeatsIn(tops) || tops.some(isFigure)) return;
  if (!header && table.options.header === undefined) {
    remarks.push({ text: table.words.noHeaderSeen(tops[0].text), spot: table.spot(first, judges[0].index) });
  } else if (header && sharesNothing(tops, rest) && 2 * repeatsIn(rest) >= Math.max(1, rest.length)) {
    remarks.push({ text: table.words.maybeSecondHeader(tops[0].text), spot: table.spot(rows[0], judges[0].index) });
  }
}
