import type { Cells, Table } from "../cells/table.ts";
import type { Value } from "../cells/values.ts";
import type { Marks, Notebook } from "../fit.ts";
import { type Entry, shownName } from "../tally/roll.ts";

/** Rounds away the noise of binary fractions, so that 0.1 + 0.2 ties with 0.3. */
export const settled = (number: number): number =>
  number % 1 && number < 1e6 && number > -1e6 ? Math.round(number * 1e9) / 1e9 : number;

/** One judge's marks for these candidates: the sum of the criteria, each a line of cells with one per candidate. */
export function marksOf(
  table: Table,
  notebook: Notebook,
  judge: string,
  entries: readonly Entry[],
  criteria: readonly Cells[],
): Marks {
  const marks: Marks = { entries: [], values: [], remarks: [] };
  const lines = criteria.map((cells) => numbersOf(table, notebook, judge, entries, cells));
  const used = lines.length > 1 ? lines.filter((line) => line.some((number) => number !== undefined)) : lines;
  for (let k = 0; k < entries.length; k++) {
    let sum = 0;
    let given = 0;
    for (let line = 0; line < used.length; line++) {
      const number = used[line][k];
      if (number === undefined) continue;
      sum += number;
      given++;
    }
    if (!given) continue;
    marks.entries.push(entries[k]);
    marks.values.push(sum % 1 ? settled(sum) : sum);
    if (given < used.length && !marks.remarks.length && !entries[k].excluded) {
      const { rows, columns } = criteria[lines.findIndex((line) => used.includes(line) && line[k] === undefined)];
      const spot = table.spot(rows[k] ?? rows[0], columns[k] ?? columns[0]);
      marks.remarks.push({ text: table.words.blankCriterion(judge, shownName(entries[k])), spot });
    }
  }
  return marks;
}

function numbersOf(
  table: Table,
  { written }: Notebook,
  judge: string,
  entries: readonly Entry[],
  { rows, columns }: Cells,
): (number | undefined)[] {
  const { at, words } = table;
  const values: (Value | undefined)[] = [];
  const numbers: (number | undefined)[] = [];
  let styled = false;
  for (let k = 0; k < entries.length; k++) {
    const row = rows[rows.length > 1 ? k : 0];
    const column = columns[columns.length > 1 ? k : 0];
    const value = at(row, column);
    const { kind } = value;
    // Qualtrics writes -99 for no answer.
    const figure = (kind === "number" && value.number !== -99) || kind === "place";
    values.push(figure ? value : undefined);
    numbers.push(figure ? value.number : undefined);
    if (kind === "place") written.place = true;
    else if (kind === "number") styled ||= value.outOf > 0 || (value.cell !== value.number && value.text.includes(","));
    else if (kind !== "blank" && kind !== "absent" && !entries[k].excluded) {
      const candidate = shownName(entries[k]);
      throw table.fault(row, column, (where) => {
        if (kind === "error") return words.errorCell(where, value.text, judge, candidate);
        return kind === "date"
          ? words.dateForNumber(where, judge, candidate)
          : words.textForNumber(where, value.text, judge, candidate);
      });
    }
  }
  if (!styled) return numbers;
  written.score ||= values.some((value) => value?.outOf);
  const rescale = commonScale(values.flatMap((value) => value ?? []));
  if (rescale) return values.map((value) => value && rescale(value));
  const odd = values.findIndex((value) => value && !value.outOf);
  throw table.fault(rows[odd] ?? rows[0], columns[odd] ?? columns[0], (where) => words.mixedScales(where, judge));
}

/** Puts "17/20", "85 %" and plain numbers on one scale, unless the plain ones could be on several. */
function commonScale(values: readonly Value[]): ((value: Value) => number) | undefined {
  const tops = [...new Set(values.map(({ outOf }) => outOf))].filter((top) => top > 0 && Number.isFinite(top));
  const plain = values.filter(({ outOf }) => !outOf);
  if (!tops.length) {
    const grouped = ({ text }: Value): boolean => /^[1-9]\d{0,2},\d{3}$/.test(text);
    const others = plain.filter((value) => !grouped(value));
    const thousands = others.some(({ number }) => number > 100) && !others.some(({ text }) => /,\d\d?$/.test(text));
    return (value) => (thousands && grouped(value) ? Math.round(value.number * 1000) : value.number);
  }
  const top = Math.max(...tops);
  if (plain.length && (tops.length > 1 || plain.some(({ number }) => number > top))) return undefined;
  // A sheet keeps a typed "85%" as 0.85, but "85 %" as text.
  const fractions = top === 100 && plain.every(({ number }) => number <= 1);
  return ({ number, outOf }) => {
    if (!outOf) return fractions ? number * 100 : number;
    return outOf < top ? (number * top) / outOf : number;
  };
}
