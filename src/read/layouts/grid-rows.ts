import { categoryColumn, groupsAreCategories, rowContests } from "../categories.ts";
import { most, repeatsIn } from "../counting.ts";
import type { Answer, Fit, Notebook } from "../fit.ts";
import { type Column, type Frame, withRole } from "../frame.ts";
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
import { answerRows, type Identity, identityOf, rowAnswers, skipOthers } from "../respondents.ts";
import type { Contest, Entry } from "../roll.ts";
import { timeColumn } from "../times.ts";
import { BLANK, isFigure, type Value } from "../values.ts";
import { hasRole } from "../vocabulary.ts";

/** A row per judge and a column per candidate, with ranks or scores where they cross. Forms' grids give this. */
export function fitGridRows(frame: Frame): Fit | undefined {
  if (!frame.header) return undefined;
  const known = identityOf(frame);
  const left = frame.columns.find(
    ({ index, role, asked }) => index !== timeColumn(frame) && role !== "category" && !asked,
  );
  const labelled =
    left &&
    !known.names.length &&
    !known.email &&
    left.index < 2 &&
    (left.texts > left.figures
      ? !hasRole(left.head, "comment", "detail", "cohort", "survey")
      : !left.index && (left.head === BLANK || hasRole(left.head, "id", "candidate")));
  const identity = labelled ? { ...known, names: [left] } : known;
  const [label] = identity.names;
  const marks = markColumns(frame, identity.names);
  if (marks.length < (marks[0]?.asked ? 1 : 2)) return undefined;

  const look = lookAt(frame, label, marks);
  const worded = !!label && !most(look.names, isFigure);
  const candidates = withRole(frame, "candidate").filter(({ sample }) => sample.length || !frame.rows.length);
  const asked = marks.every((column) => column.asked);
  const rubric = look.criteria || most(marks, ({ head }) => hasRole(head, "score")) || repeatsIn(look.names) > 0;
  return {
    frame,
    lists: false,
    judges: "rows",
    clues: {
      judgeColumn: identity.certain || asked,
      numbersByNames: look.numeric && (worded || identity.certain || asked),
      judgeNames: !identity.certain && named(look.names, "aJudge"),
      candidateNames: named(look.heads, "aCandidate"),
      rowsDescribed: withRole(frame, "weight").length > 0,
      totals: look.totalRow,
      rankings: !label && look.rankedAcross && marks.length + frame.rows.length > 4,
      bareNumbers: !label && !identity.certain && !asked && !look.rankedAcross,
      unlabelled: (!label && !identity.certain && !asked) || candidates.length > 0,
      otherWayRound: (look.rankedDown && !look.rankedAcross && !identity.certain) || named(look.heads, "aJudge"),
      unlikelyHeader: look.unlikelyHeader,
      strayColumn: candidates.length > 0 && (rubric || candidates[0] === label),
      notNames: look.echoes,
      unexplained: look.placeHeads,
    },
    empty: !look.judged,
    examples: look.names,
    numbers: look.across,
    read: (notebook) => answersOf(frame, identity, marks, notebook),
  };
}

function answersOf(frame: Frame, identity: Identity, marks: readonly Column[], notebook: Notebook): Answer[] {
  const { table, first } = frame;
  const { roll } = notebook;
  const [label] = identity.names;
  refuseSecondTable(frame, label, marks);
  remarkOnStrays(frame, marks, notebook);
  const category = categoryColumn(frame);
  skipOthers(
    frame,
    [...marks, ...identity.names, category, ...withRole(frame, "weight"), label ? undefined : identity.email],
    notebook,
  );

  const form = timeColumn(frame) !== undefined || marks[0].asked;
  const body = answerRows(frame, marks, notebook);
  const nameAt = (row: number): Value => (label ? table.at(row, label.index) : BLANK);
  const inRow = (row: number, k: number): Value => table.at(row, marks[k].index);
  const { kept, doubts } = withoutComputed(frame, form || !label ? [] : body, marks.length, inRow, nameAt, notebook);
  const rows = form || !label ? body : kept;

  const crossed = bundlesOf(frame, marks, notebook);
  const inColumn = ({ index }: Column, k: number): Value => table.at(rows[k], index);
  const columns =
    form || crossed ? marks : withoutTotals(frame, marks, rows.length, inColumn, ({ head }) => head, notebook);
  const grouped = !crossed && groupsAreCategories(frame, columns);
  const nameOf = ({ index, asked, member, head }: Column): string =>
    asked ? member.text : table.at(first, index) === BLANK ? head.text : table.nameAt(first, index);
  const bundles = crossed ?? columns.map((column) => ({ name: nameOf(column), columns: [column] }));
  notebook.headings.push(...new Set(columns.map(({ group }) => group)), label?.head ?? BLANK);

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
  // Where each row names its category, a candidate belongs to those in which somebody marked it.
  const contestAt = rowContests(frame, rows, notebook);
  const shared = category && !grouped ? undefined : entriesIn(({ group }) => roll.contest(grouped ? group.text : ""));
  for (const entry of shared ?? []) entry.listed = true;
  const depth = Math.max(...bundles.map((bundle) => bundle.columns.length));
  const short = bundles.find((bundle) => bundle.columns.length < depth);
  if (short) throw table.fault(first, short.columns[0].index, (where) => table.words.fewerCriteria(where, short.name));
  const criteria = bundles[0].columns.map((_, k) => bundles.map((bundle) => bundle.columns[k].index));
  const byContest = new Map<Contest, Entry[]>();
  const entriesAt = (row: number): Entry[] => {
    const contest = contestAt(row);
    if (!byContest.has(contest))
      byContest.set(
        contest,
        entriesIn(() => contest),
      );
    return byContest.get(contest) ?? [];
  };
  return rowAnswers(frame, rows, identity, (judge, row) => {
    const result = marksOf(
      table,
      notebook,
      judge,
      shared ?? entriesAt(row),
      criteria.map((columns) => ({ rows: [row], columns })),
    );
    const doubt = doubts.get(row);
    if (doubt) result.remarks.push(doubt);
    return result;
  });
}
