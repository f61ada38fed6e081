import type { Cells, Table } from "../cells/table.ts";
import type { Value } from "../cells/values.ts";
import { all } from "../counting.ts";
import type { Marks, Notebook } from "../fit.ts";
import type { Contest, Entry } from "../tally/roll.ts";
import { isFiller } from "./clues.ts";

const COUNT = /^\d+[.)] /;
const isCounted = (text: string, position: number): boolean =>
  COUNT.test(text) && Number.parseInt(text, 10) === position + 1;

/** Whether the names come after their places, as in "1. Owl", in cells that run down or across. */
function countsItsNames(table: Table, { rows, columns }: Cells): boolean {
  const corner = rows
    .slice(0, 30)
    .flatMap((row, down) =>
      columns.slice(0, 30).map((column, across) => ({ text: table.at(row, column).text, down, across })),
    );
  const filled = corner.filter(({ text }) => text);
  return (
    all(filled, ({ text, down }) => isCounted(text, down)) || all(filled, ({ text, across }) => isCounted(text, across))
  );
}

/** The names in a cell that holds a whole list. */
export function unpack(table: Table, { cell, text }: Value): Value[] {
  const raw = typeof cell === "string" ? cell.trim() : text;
  const separator = [";", ">", "\n", ","].find((each) => raw.includes(each));
  const parts = (separator ? raw.split(separator) : [raw]).map((part) => part.trim()).filter(Boolean);
  const numbered = parts.length > 1 && parts.every((part, k) => isCounted(part, k));
  return parts
    .map((part) => table.understand(numbered ? part.replace(COUNT, "") : part))
    .filter((part) => !isFiller(part));
}

/** Puts off a pass over all the lists, which most sheets never need. */
function whenNeeded<Result>(make: () => Result): () => Result {
  let result: Result | undefined;
  return () => {
    result ??= make();
    return result;
  };
}

/** A reader of one judge's list among `everyone`'s. `placeOf` and `contestOf` take a cell's position in the list. */
export function listReader(table: Table, { roll }: Notebook, everyone: Cells, packed: boolean) {
  const distinct = whenNeeded(() => {
    const values = new Set<Value>();
    for (const row of everyone.rows) for (const column of everyone.columns) values.add(table.at(row, column));
    return [...values];
  });
  const packedNames = whenNeeded(() => {
    const lists = distinct().map((value) => unpack(table, value));
    return new Set(lists.flatMap((list) => (list.length > 1 ? list.map(({ key }) => key) : [])));
  });
  // A cell that other lists hold as one name, such as "Salt, Sugar", is a list of one.
  const namesOf = (value: Value): Value[] =>
    !/[;>]/.test(value.text) && packedNames().has(value.key) ? [value] : unpack(table, value);
  const counting = !packed && countsItsNames(table, everyone);
  const tiedIn = tieReader(table, () => (packed ? distinct().flatMap(namesOf) : distinct()));

  return (judge: string, cells: Cells, placeOf: (k: number) => number, contestOf: (k: number) => Contest): Marks => {
    const marks: Marks = { entries: [], values: [], remarks: [] };
    const met = new Set<Entry>();
    const add = (name: string, place: number, contest: Contest, row: number, column: number): void => {
      const entry = roll.entry(contest, name, row, column);
      if (met.has(entry)) {
        if (entry.excluded) return;
        throw table.fault(row, column, (where) => table.words.twiceInList(where, judge, name));
      }
      met.add(entry);
      marks.entries.push(entry);
      marks.values.push(place);
    };
    const down = cells.columns.length === 1;
    const length = down ? cells.rows.length : cells.columns.length;
    for (let k = 0; k < length; k++) {
      const row = cells.rows[down ? k : 0];
      const column = cells.columns[down ? 0 : k];
      const cell = table.at(row, column);
      const value = counting ? table.understand(cell.text.replace(COUNT, "")) : cell;
      const { kind } = value;
      if (kind === "blank" || (kind === "absent" && isFiller(value))) continue;
      if (kind === "error" || kind === "date") {
        const name = table.nameAt(row, column, judge);
        add(name, placeOf(k), contestOf(k), row, column);
      } else if (packed) {
        // The sheet turns "3,1" or "101,102" into one number.
        const fused = typeof value.cell === "number" && (value.number % 1 || value.number > 9999);
        if (fused && !packedNames().has(value.key)) {
          throw table.fault(row, column, (where) => table.words.fusedList(where, judge, value.text));
        }
        const contest = contestOf(k);
        namesOf(value).forEach((part, place) => {
          for (const name of tiedIn(part)) add(name, place + 1, contest, row, column);
        });
      } else if (kind === "number" || !value.text.includes("=")) add(value.text, placeOf(k), contestOf(k), row, column);
      else for (const name of tiedIn(value)) add(name, placeOf(k), contestOf(k), row, column);
    }
    return marks;
  };
}

/** "Kite = Moss" is a tie where one of its parts also appears apart from the other. Otherwise it is a name. */
function tieReader(table: Table, everyName: () => readonly Value[]): (value: Value) => string[] {
  const partsOf = ({ text }: Value): Value[] => text.split("=").map(table.understand);
  const apart = whenNeeded(() => {
    const companyOf = new Map<string, string>();
    const keys = new Set<string>();
    for (const name of new Set(everyName())) {
      const parts = partsOf(name).map(({ key }) => key);
      if (parts.includes("")) continue;
      const company = parts.join("=");
      for (const key of parts) {
        if ((companyOf.get(key) ?? company) !== company) keys.add(key);
        companyOf.set(key, company);
      }
    }
    return keys;
  });
  return (value) => {
    if (!value.text.includes("=")) return [value.text];
    const parts = partsOf(value);
    const tie = parts.every(({ text }) => text) && parts.some(({ key }) => apart().has(key));
    return tie ? parts.map(({ text }) => text) : [value.text];
  };
}
