import type { Marks, Notebook } from "./fit.ts";
import { isFiller } from "./list-clues.ts";
import type { Contest, Entry } from "./roll.ts";
import type { Table } from "./table.ts";
import type { Value } from "./values.ts";

/** Where lists are: in each of `rows` of one column, or in each of `columns` of one row. */
export type Cells = { readonly rows: readonly number[]; readonly columns: readonly number[] };

/** The names in a cell that holds a whole list. */
export function unpack(table: Table, { cell, text }: Value): Value[] {
  const raw = typeof cell === "string" ? cell.trim() : text;
  const separator = [";", ">", "\n", ","].find((each) => raw.includes(each));
  const parts = (separator ? raw.split(separator) : [raw]).map((part) => part.trim()).filter(Boolean);
  const numbered =
    parts.length > 1 && parts.every((part, k) => /^\d+[.)] ./.test(part) && Number.parseInt(part, 10) === k + 1);
  return parts
    .map((part) => table.understand(numbered ? part.replace(/^\S+ /, "") : part))
    .filter((part) => !isFiller(part));
}

/** Works something out from every distinct value of the lists, if it is ever needed. */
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
      const value = table.at(row, column);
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
