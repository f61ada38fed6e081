import { indexes } from "../../jury/jury.ts";
import { blockRows, categoryColumn, remarkOnCohort, rowContests } from "../categories.ts";
import { groupBy, most, repeatsIn } from "../counting.ts";
import type { Answer, Fit, Marks, Notebook } from "../fit.ts";
import { type Column, type Frame, sampleRows, withRole } from "../frame.ts";
import { withoutComputed } from "../grid.ts";
import { marksOf, settled } from "../numbers.ts";
import { answerRows, type Identity, identityOf, judgesOf, skipOthers, weightAt } from "../respondents.ts";
import { type Entry, shownName } from "../roll.ts";
import { replaces, rowTimes, timeColumn } from "../times.ts";
import { BLANK, isFigure } from "../values.ts";
import { mentions, type Role } from "../vocabulary.ts";

type Shape = { readonly identity: Identity; readonly candidate: Column; readonly criteria: readonly Column[] };

/** A row per judge and candidate, with a rank, a score or the criteria of a rubric. With no number, rows go best first. */
export function fitEntries(frame: Frame): Fit | undefined {
  const { table } = frame;
  const time = timeColumn(frame);
  const known = identityOf(frame);
  const unknown = frame.columns.filter(
    (column) =>
      !column.role &&
      !column.asked &&
      column.index !== time &&
      column.texts > column.figures &&
      !known.names.includes(column),
  );
  const said = candidateColumn(frame, known, unknown);
  const recurring = unknown.filter((column) => column !== said && repeatsIn(column.sample));
  const guessed = known.names.length || known.email ? undefined : recurring.shift();
  const identity = guessed ? { ...known, names: [guessed] } : known;
  const judge = identity.names[0] ?? identity.email;
  const candidate = said ?? recurring[0] ?? (identity.declared ? unknown[0] : undefined);
  if (!candidate) return undefined;
  const criteria = criteriaOf(frame, [candidate, ...identity.names]);

  const rubric = most(
    criteria,
    ({ head, role }) => role === "score" || role === "place" || mentions(head, "criterion") || mentions(head, "score"),
  );
  const judgesRecur = !!judge && (repeatsIn(judge.sample) > 0 || judge.sample.length < candidate.sample.length - 1);
  const candidatesRecur = repeatsIn(candidate.sample) > 0;
  // With no judge, the rows are one judge's rubric.
  const alone =
    !judge && criteria.length > 1 && rubric && !candidatesRecur && criteria.every(({ group }) => group === BLANK);
  if (!judge && !alone && frame.rows.length && table.options.judges !== "entries") return undefined;
  const rows = sampleRows(frame);
  const byJudge = groupBy(rows, (row) => judge && table.at(row, judge.index).key);
  const numbers = [...byJudge.values()].map((own) =>
    own.map((row) => table.at(row, criteria[0]?.index ?? 0).number).filter(Number.isFinite),
  );
  return {
    frame,
    lists: !criteria.length,
    judges: "entries",
    clues: {
      judgeColumn: identity.certain,
      candidateColumn: said,
      numbersByNames: criteria.some(({ figures }) => figures),
      criteria: rubric,
      pairsRecur: judgesRecur && candidatesRecur,
      noComparison:
        judge && rows.length > 1 && time === undefined && !(judgesRecur && (identity.certain || candidatesRecur)),
      // Rows with no number may as well be a plan of visits.
      unexplained: !criteria.length || (!said && !identity.certain),
      strangers: !criteria.length && rows.length > 0,
      unlikelyHeader:
        table.options.header === undefined &&
        criteria.length &&
        frame.header === criteria.every(({ index }) => isFigure(table.at(frame.first, index))),
      strayColumn: !said && criteria.some(({ asked }) => asked) && !rubric,
    },
    empty: !rows.length,
    examples: judge?.sample ?? [],
    numbers,
    read: (notebook) => answersOf(frame, { identity, candidate, criteria }, notebook),
  };
}

/** A number names a candidate more safely than a title, which two may share. */
function candidateColumn(frame: Frame, { names, declared }: Identity, unknown: readonly Column[]): Column | undefined {
  const usable = (column: Column): boolean =>
    !names.includes(column) && (column.sample.length > 0 || !frame.rows.length);
  const said = withRole(frame, "candidate").filter(usable);
  const asked = frame.columns.filter(
    (column) =>
      !column.role &&
      !column.asked &&
      usable(column) &&
      mentions(column.head, "candidate") &&
      !mentions(column.head, "score") &&
      !mentions(column.head, "criterion") &&
      !mentions(column.head, "comment") &&
      (unknown.includes(column) || /\b(which|quel|quelle|number|numéro)\b/.test(column.head.key)),
  );
  const people = withRole(frame, "author", ...(declared ? (["name"] as const) : [])).filter(usable);
  return said.find(({ head }) => mentions(head, "id")) ?? said[0] ?? asked[0] ?? people[0];
}

function criteriaOf(frame: Frame, labels: readonly Column[]): Column[] {
  const time = timeColumn(frame);
  const free = frame.columns.filter((column) => !labels.includes(column) && column.index !== time);
  const among = (...roles: (Role | undefined)[]): Column[] =>
    free.filter(({ role, head, asked, sample, texts }) => {
      const numeric =
        asked ||
        role === "criterion" ||
        (role === "score" && !/^notes?$/.test(head.key)) ||
        4 * texts <= 3 * sample.length;
      return (
        roles.includes(role) &&
        numeric &&
        (asked || role || !(mentions(head, "id") || (mentions(head, "comment") && texts)))
      );
    });
  const places = among("place");
  const scores = among(undefined, "criterion", "score", "aCandidate");
  const choices = [
    ...(frame.table.options.layout === "ranks" ? [places, scores] : [scores, places]),
    among("total").slice(0, 1),
    among("cohort").filter(({ head }) => head.key === "grade"),
  ];
  const filled = (columns: readonly Column[]): boolean => columns.some(({ sample }) => sample.length);
  return choices.find(filled) ?? choices.find((columns) => columns.length) ?? [];
}

function answersOf(frame: Frame, { identity, candidate, criteria: all }: Shape, notebook: Notebook): Answer[] {
  const { table } = frame;
  const { words } = table;
  const [weights] = withRole(frame, "weight");
  const [part] = withRole(frame, "part");
  const judge = identity.names[0] ?? identity.email;
  skipOthers(frame, [...identity.names, judge, candidate, ...all, weights, part, categoryColumn(frame)], notebook);
  const rows = answerRows(frame, all, notebook);
  const valueAt = ({ index }: Column, k: number) => table.at(rows[k], index);
  const { kept: criteria, doubts } = withoutComputed(frame, all, rows.length, valueAt, ({ head }) => head, notebook);
  notebook.remarks.push(...doubts.values());
  notebook.headings.push(...criteria.map(({ head }) => head));
  if (criteria.length > 1) notebook.added.push(...criteria.map(({ member }) => member));
  if (criteria.length > 1 || criteria[0]?.head.key === "mark")
    notebook.written.score ||= !criteria.some(({ head }) => mentions(head, "place"));
  remarkOnTotal(frame, criteria, notebook);
  remarkOnCohort(frame, criteria, notebook);

  const typed = timeColumn(frame) === undefined;
  const writtenOn = (column: Column | undefined) =>
    typed && column ? blockRows(frame, column.index, rows) : (row: number) => row;
  const [judgeRow, candidateRow] = [writtenOn(judge), writtenOn(candidate)];
  const judges = judge ? judgesOf(table, rows.map(judgeRow), identity) : rows.map(() => "");
  const contestAt = rowContests(frame, rows, notebook);
  const timeAt = rowTimes(frame);
  const isMarked = (row: number): boolean => criteria.some(({ index }) => table.at(row, index) !== BLANK);

  const read = (name: string, own: readonly number[]): Marks => {
    const remarks: Marks["remarks"] = [];
    const latest = new Map<string, Map<Entry, number>>();
    for (const row of own) {
      const text = table.nameAt(candidateRow(row), candidate.index, name);
      if (!text && isMarked(row)) throw table.fault(row, candidate.index, words.noCandidate);
      if (!text) continue;
      const entry = notebook.roll.entry(contestAt(row), text, candidateRow(row), candidate.index);
      entry.listed = true;
      const key = part ? table.at(row, part.index).key : "";
      const rowOf = latest.get(key) ?? new Map<Entry, number>();
      latest.set(key, rowOf);
      const before = rowOf.get(entry);
      if (before !== undefined && !criteria.length)
        throw table.fault(row, candidate.index, (where) => words.twiceInList(where, name, text));
      if (before === undefined || !isMarked(before)) rowOf.set(entry, row);
      else if (isMarked(row)) {
        if (replaces(timeAt(row), timeAt(before))) rowOf.set(entry, row);
        if (!entry.excluded)
          remarks.push({
            text: words.markedTwice(name, shownName(entry)),
            spot: table.spot(rowOf.get(entry) ?? row, candidate.index),
          });
      }
    }
    const sums = new Map<Entry, number>();
    for (const rowOf of latest.values()) {
      const entries = [...rowOf.keys()];
      const cells = criteria.map(({ index }) => ({ rows: [...rowOf.values()], columns: [index] }));
      const marks = cells.length
        ? marksOf(table, notebook, name, entries, cells)
        : { entries, values: entries.map((_, k) => k), remarks: [] };
      remarks.push(...marks.remarks);
      if (latest.size === 1) return { ...marks, remarks };
      marks.entries.forEach((entry, k) => {
        sums.set(entry, settled((sums.get(entry) ?? 0) + marks.values[k]));
      });
    }
    return { entries: [...sums.keys()], values: [...sums.values()], remarks };
  };

  const positions = groupBy(indexes(rows.length), (k) => table.understand(judges[k]).key);
  const nameless = judge && positions.get("")?.find((k) => isMarked(rows[k]));
  if (judge && nameless !== undefined) throw table.fault(rows[nameless], judge.index, words.noJudge);
  if (judge) positions.delete("");
  return [...positions.values()].map((own) => {
    const ownRows = own.map((k) => rows[k]);
    const spellings = [...groupBy(own, (k) => judges[k])].map(([text, each]) => ({ text, count: each.length }));
    return {
      judge: shownName({ spellings }),
      row: ownRows[0],
      column: judge?.index ?? 0,
      weight: weights && (() => soleWeight(frame, ownRows, weights.index)),
      read: (name) => read(name, ownRows),
    };
  });
}

function soleWeight({ table }: Frame, rows: readonly number[], column: number): number | undefined {
  const given = rows.filter((row) => table.at(row, column) !== BLANK);
  const other = given.find((row) => weightAt(table, row, column) !== weightAt(table, given[0], column));
  if (other !== undefined) throw table.fault(other, column, table.words.weightsDiffer);
  return given.length ? weightAt(table, given[0], column) : undefined;
}

/** A total that orders the rows otherwise than the plain sum hides weights, or is one more criterion. */
function remarkOnTotal(frame: Frame, criteria: readonly Column[], { remarks }: Notebook): void {
  const { table } = frame;
  const total = withRole(frame, "total").find((column) => column.figures && !criteria.includes(column));
  if (!total || !criteria.length) return;
  const pairs = sampleRows(frame)
    .map((row) => ({
      sum: settled(criteria.reduce((sum, { index }) => sum + (table.at(row, index).number || 0), 0)),
      total: table.at(row, total.index).number,
    }))
    .filter((pair) => !Number.isNaN(pair.total))
    .sort((a, b) => a.sum - b.sum);
  const agrees = pairs.every(
    (pair, k) => !k || Math.sign(settled(pair.total - pairs[k - 1].total)) === Math.sign(pair.sum - pairs[k - 1].sum),
  );
  if (!agrees)
    remarks.push({ text: table.words.totalDiffers(total.head.text), spot: table.spot(frame.first, total.index) });
}
