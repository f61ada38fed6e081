import { plainKey } from "../../jury/names.ts";
import { categoryColumn, groupsAreCategories, rowContests } from "../categories.ts";
import { all, countOf, countsUp, groupBy, most, repeatsIn } from "../counting.ts";
import type { Fit, Marks } from "../fit.ts";
import { type Column, type Frame, sampleRows, withRole } from "../frame.ts";
import { listClues, namesIn, sharesNothing } from "../list-clues.ts";
import { listReader, unpack } from "../lists.ts";
import { answerRows, identityOf, rowAnswers, skipOthers } from "../respondents.ts";
import { timeColumn } from "../times.ts";
import { BLANK, isFigure } from "../values.ts";
import { isKeyword, mentions, roleOf } from "../vocabulary.ts";

/** A row per judge, with the candidates under "1st", "2nd"… or all in one cell. Forms that ask for names give this. */
export function fitListRows(frame: Frame): Fit | undefined {
  const { table, header } = frame;
  const known = identityOf(frame);
  const time = timeColumn(frame);
  const open = frame.columns.filter(
    (column) =>
      column.index !== time &&
      !known.names.includes(column) &&
      (!isKeyword(column.head) || column.role === "place" || /^(order|ordre)/.test(column.head.key)),
  );
  const numbered = open.filter(({ member }) => member.kind === "number");
  const counted = countsUp(numbered.map(({ member }) => member));
  const placed = open.filter((column) => placeOf(frame, column) && (counted || !numbered.includes(column)));
  const packed = placed.length > 1 ? [] : packedAmong(frame, open, known.certain || known.names.length > 0);
  const chosen = packed.length ? packed : placed;

  // With no header to say so, a first column names the judges if its names are in nobody's list.
  const [left] = frame.columns;
  const after = (chosen.length ? chosen : open).filter((column) => column !== left);
  const apart =
    !known.names.length &&
    !known.email &&
    left.index !== time &&
    left.role !== "category" &&
    !(left.role === "id" && time !== undefined) &&
    left.role !== "weight" &&
    !chosen.includes(left) &&
    after.length > 0 &&
    (chosen.length > 0 ||
      sharesNothing(
        left.sample,
        after.flatMap(({ sample }) => sample),
      )) &&
    (header || 2 * repeatsIn(left.sample) < left.sample.length - 1);
  const identity = apart ? { ...known, names: [left] } : known;
  const columns = chosen.length ? chosen : apart ? after : open;
  if (!columns.length) return undefined;

  const grouped = packed.length > 1 || groupsAreCategories(frame, columns);
  const questions = [
    ...groupBy(columns, (column) => (packed.length ? column.index : grouped && column.group.key)).values(),
  ];
  const lines = sampleRows(frame).flatMap((row) =>
    questions.map((question) =>
      question.flatMap(({ index }) => (packed.length ? unpack(table, table.at(row, index)) : table.at(row, index))),
    ),
  );
  const heads = columns.map(({ member }) => member);
  const plan = all(heads, (head) => mentions(head, "round"));
  const merged = all(heads.slice(1), (head) => head === BLANK) && (heads[0] !== BLANK || identity.certain);
  const content = listClues(lines);
  const [firstList = [], ...otherLists] = lines.map(namesIn);
  const rest = otherLists.flat();
  const firstApart = otherLists.length > 0 && sharesNothing(firstList, rest);
  const listInHeader =
    header &&
    packed.length > 0 &&
    heads.some((head) => unpack(table, head).length > 1 && !sharesNothing(unpack(table, head), lines.flat()));
  const labels = identity.names[0]?.sample ?? [];
  return {
    frame,
    lists: true,
    judges: "rows",
    clues: {
      ...content,
      placeLabels: (placed.length > 0 && !packed.length && !counted) || (plan && content.namesRecur),
      countedPlaces: counted,
      packedLists: packed.length === 1 || (packed.length > 1 && known.certain),
      judgeColumn: identity.certain,
      judgeNames: !identity.certain && most(labels, (label) => roleOf(label) === "aJudge"),
      firstColumnApart: apart && !header && !firstApart && repeatsIn(lines.flat()) > 0,
      unlabelled: !header,
      unlikelyHeader: header ? listInHeader : firstApart,
      unexplained: header && !chosen.length && !plan && !merged && (frame.rows.length > 0 || columns.length > 1),
      notNames: content.notNames || (!content.namesRecur && withRole(frame, "candidate").length > 0),
    },
    empty: !firstList.length && !rest.length,
    examples: labels,
    read: (notebook) => {
      if (plan) throw table.fault(frame.first, columns[0].index, table.words.planGiven);
      skipOthers(
        frame,
        [
          ...columns,
          ...identity.names,
          categoryColumn(frame),
          ...withRole(frame, "weight"),
          identity.names.length ? undefined : identity.email,
        ],
        notebook,
      );
      const rows = answerRows(frame, columns, notebook);
      const contestAt = rowContests(frame, rows, notebook);
      const read = listReader(table, notebook, { rows, columns: columns.map(({ index }) => index) }, packed.length > 0);
      const cells = columns.map(({ index }) => index);
      const places = columns.map((column, k) => (chosen === placed && placeOf(frame, column)) || k);
      const own = grouped
        ? columns.map(({ head, group }) => notebook.roll.contest((packed.length ? head : group).text))
        : [];
      return rowAnswers(frame, rows, identity, (judge, row): Marks => {
        let contest: ReturnType<typeof contestAt> | undefined;
        const contestOf = (k: number) => {
          contest = own[k] ?? contest ?? contestAt(row);
          return contest;
        };
        return read(judge, { rows: [row], columns: cells }, (k) => places[k], contestOf);
      });
    },
  };
}

/** The place that a column's header asks for, as in "2nd" or "Who is your second choice?"; else 0. */
function placeOf({ table }: Frame, { member, head }: Column): number {
  if (isFigure(member)) return member.number;
  if (mentions(head, "comment")) return 0;
  const [phrase = ""] =
    /(\S+ (choice|choix|place|pick|favou?rite))\b|\b(choice|choix|place|rank|rang) (#|n° ?)?\d+/.exec(
      plainKey(member.text),
    ) ?? [];
  const place = table.understand(phrase.replace(/favou?rite/, ""));
  return place.kind === "place" ? place.number : 0;
}

/** The columns whose cells are whole lists: their parts come back in other company, which "Roy, Ann" does not. */
function packedAmong({ table }: Frame, columns: readonly Column[], answers: boolean): Column[] {
  const split = columns.slice(0, 200).flatMap((column) => {
    const cells = [...new Set(column.sample.slice(0, 100))];
    const lists = cells.map((cell) => unpack(table, cell));
    const decimals = all(cells, isFigure) && !mentions(column.head, "place");
    if (decimals || 2 * countOf(lists, (list) => list.length > 1) < Math.max(1, lists.length)) return [];
    const recur = 4 * repeatsIn(lists.flat()) >= lists.flat().length;
    return [{ column, sure: recur || mentions(column.head, "place") || most(cells, ({ text }) => /[;>]/.test(text)) }];
  });
  const sure = split.filter((each) => each.sure);
  return (sure.length || !answers || columns.length > 1 ? sure : split).map(({ column }) => column);
}
