import { indexes, LIMITS } from "../../jury/jury.ts";
import { type Column, type Frame, headName, skipOthers, withRole } from "../cells/frame.ts";
import { BLANK, isFigure } from "../cells/values.ts";
import { hasRole, isOwn, named } from "../cells/vocabulary.ts";
import { countsUp, most, repeatsIn } from "../counting.ts";
import type { Answer, Fit, Marks, Notebook } from "../fit.ts";
import { type Bundle, bundlesOf } from "../grids/bundles.ts";
import { markColumns, refuseSecondTable, remarkOnStrays } from "../grids/columns.ts";
import { lookAt } from "../grids/look.ts";
import { marksOf } from "../grids/numbers.ts";
import { columnLines, rowLines, withoutComputed, withoutTotals } from "../grids/totals.ts";
import { answerRows, rowAnswers } from "../rows/answers.ts";
import { categoryColumn, groupsAreCategories, rowContests } from "../rows/categories.ts";
import { columnsOfAnswers, type Identity, voterIdentityOf } from "../rows/identity.ts";
import { timeColumn } from "../rows/times.ts";
import type { Contest, Entry } from "../tally/roll.ts";

/** A row per judge and a column per candidate, with ranks or scores where they cross. Forms' grids give this. */
export function fitGridRows(frame: Frame): Fit | undefined {
  if (!frame.header) return undefined;
  const identity = labelledIdentity(frame);
  const [label] = identity.names;
  const marks = markColumns(frame, identity.names);
  if (marks.length < (marks[0]?.asked ? 1 : 2)) return undefined;

  const look = lookAt(frame, label, marks);
  const worded = !!label && !most(look.names, isFigure);
  const answers = identity.certain || marks.every(({ asked }) => asked);
  const candidates = withRole(frame, "candidate").filter(({ head }) => !isOwn(head));
  const rubric = look.criteria || most(marks, ({ role }) => role === "score") || repeatsIn(look.names) > 0;
  const anonymous = !label && !answers;
  return {
    frame,
    lists: false,
    judges: "rows",
    clues: {
      judgeColumn: answers,
      numbersByNames: look.numeric && (worded || answers),
      judgeNames: !identity.certain && named(look.names, "aJudge"),
      candidateNames: named(look.heads, "aCandidate"),
      rowsDescribed: withRole(frame, "weight").length > 0,
      totals: look.totalRow,
      rankings: !label && look.rankedAcross && marks.length + frame.rows.length > 4,
      unlabelled: anonymous || candidates.length > 0,
      bareNumbers: anonymous && !look.rankedAcross,
      otherWayRound: (look.rankedDown && !look.rankedAcross && !identity.certain) || named(look.heads, "aJudge"),
      unlikelyHeader: look.unlikelyHeader,
      strayColumn: candidates.length > 0 && (rubric || candidates[0] === label || (!label && !marks[0].asked)),
      notNames: look.echoes,
      unexplained: look.placeHeads || (anonymous && !look.rankedAcross && countsUp(marks[0].sample)),
    },
    empty: !look.judged,
    examples: look.names,
    numbers: look.across,
    read: (notebook) => answersOf(frame, identity, marks, notebook),
  };
}

/** Where no header says who the judges are, the first column does, unless it holds marks or details. */
function labelledIdentity(frame: Frame): Identity {
  const known = voterIdentityOf(frame);
  const left = frame.columns.find(({ role }) => role !== "category");
  if (!left || left.asked || known.names.length || known.email || timeColumn(frame) !== undefined) return known;
  const labels =
    left.texts > left.figures
      ? !hasRole(left.head, "comment", "detail", "cohort", "survey")
      : left.head === BLANK || hasRole(left.head, "id", "candidate");
  return labels ? { ...known, names: [left] } : known;
}

function answersOf(frame: Frame, identity: Identity, marks: readonly Column[], notebook: Notebook): Answer[] {
  const { table, first } = frame;
  const [label] = identity.names;
  // A form writes no totals of its own.
  const form = timeColumn(frame) !== undefined || marks[0].asked;
  refuseSecondTable(frame, label, marks);
  remarkOnStrays(frame, marks, form ? "between" : "anywhere", notebook);
  skipOthers(frame, [...marks, ...columnsOfAnswers(frame, identity)], notebook);

  const body = answerRows(frame, marks, notebook);
  const checked =
    label && !form && body.length <= LIMITS.judges
      ? withoutComputed(table, rowLines(frame, body, marks, label), notebook)
      : undefined;
  const rows = checked?.kept ?? body;
  const crossed = bundlesOf(frame, marks, notebook);
  const columns = form || crossed ? marks : withoutTotals(table, columnLines(frame, marks, rows), notebook);
  const nameOf = (column: Column): string => (column.asked ? column.member.text : headName(frame, column));
  const bundles = crossed ?? columns.map((column) => ({ name: nameOf(column), columns: [column] }));
  notebook.headings.push(...new Set(columns.map(({ group }) => group)), label?.head ?? BLANK);

  const depth = Math.max(...bundles.map((bundle) => bundle.columns.length));
  const short = bundles.find((bundle) => bundle.columns.length < depth);
  if (short) throw table.fault(first, short.columns[0].index, (where) => table.words.fewerCriteria(where, short.name));
  const criteria = indexes(depth).map((k) => bundles.map((bundle) => bundle.columns[k].index));
  const entriesAt = candidatesByRow(frame, bundles, !crossed && groupsAreCategories(frame, columns), notebook);
  const read = (judge: string, row: number): Marks =>
    marksOf(
      table,
      notebook,
      judge,
      entriesAt(row),
      criteria.map((cells) => ({ rows: [row], columns: cells })),
    );
  return rowAnswers(frame, rows, identity, read, checked?.doubts);
}

/** Gives the candidates across a row. They are the same on every row, unless each row names its category. */
function candidatesByRow(
  frame: Frame,
  bundles: readonly Bundle[],
  grouped: boolean,
  notebook: Notebook,
): (row: number) => Entry[] {
  const { table, first } = frame;
  const { roll } = notebook;
  const entriesIn = (contestOf: (column: Column) => Contest): Entry[] => {
    const met = new Set<Entry>();
    return bundles.map(({ name, columns: [column] }) => {
      if (!name) throw table.fault(first, column.index, table.words.noCandidate);
      const entry = roll.entry(contestOf(column), name, first, column.index);
      if (met.has(entry) && !entry.excluded)
        throw table.fault(first, column.index, (where) => table.words.twiceInGrid(where, name));
      met.add(entry);
      return entry;
    });
  };
  if (grouped || !categoryColumn(frame)) {
    const entries = entriesIn(({ group }) => roll.contest(grouped ? group.text : ""));
    for (const entry of entries) entry.listed = true;
    return () => entries;
  }
  // A candidate then belongs to the categories in which somebody marked it.
  const contestAt = rowContests(frame, notebook);
  const known = new Map<Contest, Entry[]>();
  return (row) => {
    const contest = contestAt(row);
    const entries = known.get(contest) ?? entriesIn(() => contest);
    known.set(contest, entries);
    return entries;
  };
}
