import { type Area, contains, mapArea, toA1 } from "../area.ts";
import { canEdit, checkSheet, type Execution, handles, type Methods, service } from "../execution.ts";
import {
  BLANK,
  type Cell,
  cellAt,
  cellsIn,
  changeCell,
  hasContent,
  type Sheet,
  setMerges,
  withinGrid,
} from "../sheet.ts";
import { withDatesOf } from "../transfer.ts";
import { displayed, entered } from "../typing.ts";
import { FORMATS, formatted, refuses, validations } from "./formats.ts";
import { sheetService } from "./sheet.ts";

interface Place {
  readonly sheet: Sheet;
  readonly area: Area;
}

/** Something that Range gets and sets, as `getValue`, `getValues`, `setValue` and `setValues`. */
interface Property {
  readonly name: string;
  get(cell: Cell): unknown;
  set?(input: unknown, cell: Cell): Partial<Cell>;
}

const ranges = handles<Place>("Range");

function properties({ file, realm }: Execution): Property[] {
  const enter = (input: unknown, cell: Cell) => {
    const change = entered(input, cell, file.locale);
    if (refuses({ ...cell, ...change })) throw new Error("The data you entered violates the cell's validation rules.");
    return change;
  };
  return [
    { name: "Value", get: (cell) => withDatesOf(realm.Date, cell.value), set: enter },
    { name: "DisplayValue", get: (cell) => displayed(cell.value, cell.numberFormat, file.locale) },
    {
      name: "Formula",
      get: (cell) => cell.formula,
      set: (input, cell) => enter(input && String(input).replace(/^=?/, "="), cell),
    },
    {
      name: "DataValidation",
      get: (cell) => cell.validation && validations.give({}, cell.validation),
      set: (input) => ({ validation: input === null ? null : validations.take(input as object) }),
    },
    ...FORMATS.map((format) => ({
      name: format[0].toUpperCase() + format.slice(1),
      get: (cell: Cell) => cell[format],
      set: (input: unknown) => formatted(format, input),
    })),
  ];
}

function checkSize(grid: unknown[][], area: Area): void {
  if (!Array.isArray(grid) || !grid.every(Array.isArray)) throw new Error("The data must be an array of rows.");
  const mismatch = (lines: string, given: number, wanted: number) =>
    new Error(`The number of ${lines} in the data (${given}) does not match the number in the range (${wanted}).`);
  if (grid.length !== area.rows) throw mismatch("rows", grid.length, area.rows);
  for (const row of grid) if (row?.length !== area.columns) throw mismatch("columns", row?.length, area.columns);
}

/** Works out every change before making any, so that a refused call changes nothing. */
function change({ sheet, area }: Place, to: (cell: Cell, down: number, across: number) => Partial<Cell>): void {
  const changes = mapArea(area, (row, column) => to(cellAt(sheet, row, column), row - area.row, column - area.column));
  mapArea(area, (row, column) => changeCell(sheet, row, column, changes[row - area.row][column - area.column]));
}

function accessors(execution: Execution, place: Place): { getters: Methods; setters: Methods } {
  const { sheet, area } = place;
  const getters: Methods = {};
  const setters: Methods = {};
  for (const { name, get, set } of properties(execution)) {
    const plural = `${name.replace(/y$/, "ie")}s`;
    getters[`get${name}`] = () => get(cellAt(sheet, area.row, area.column));
    getters[`get${plural}`] = () => mapArea(area, (row, column) => get(cellAt(sheet, row, column)));
    if (!set) continue;
    setters[`set${name}`] = (input: unknown) => change(place, (cell) => set(input, cell));
    setters[`set${plural}`] = (grid: unknown[][]) => {
      checkSize(grid, area);
      change(place, (cell, down, across) => set(grid[down][across], cell));
    };
  }
  return { getters, setters };
}

/** Formulas are copied as they are: their references do not shift. */
function copy(from: Place, { sheet, area: corner }: Place, pasteType: string): void {
  const area = withinGrid(sheet, { ...from.area, row: corner.row, column: corner.column });
  const [down, across] = [area.row - from.area.row, area.column - from.area.column];
  if (pasteType === "PASTE_COLUMN_WIDTHS") {
    const widths = from.sheet.widths.slice();
    for (let i = area.column - 1; i < area.column - 1 + area.columns; i++) sheet.widths[i] = widths[i - across];
    return;
  }
  if (pasteType !== "PASTE_NORMAL") throw new Error(`Unknown paste type: ${pasteType}.`);
  const cells = cellsIn(from.sheet, from.area);
  const merges = from.sheet.merges
    .filter((merge) => contains(from.area, merge))
    .map((merge) => ({ ...merge, row: merge.row + down, column: merge.column + across }));
  setMerges(sheet, area, merges);
  change({ sheet, area }, (_, row, column) => cells[row][column]);
}

export function rangeService(execution: Execution, sheet: Sheet, area: Area): object {
  const place = { sheet, area: withinGrid(sheet, area) };
  const { getters, setters } = accessors(execution, place);
  const eachRow = () => mapArea({ ...area, columns: 1 }, (row) => ({ ...area, row, rows: 1 })).flat();
  const read = {
    ...getters,
    getRow: () => area.row,
    getColumn: () => area.column,
    getNumRows: () => area.rows,
    getNumColumns: () => area.columns,
    getA1Notation: () => toA1(area),
    getSheet: () => sheetService(execution, sheet),
    canEdit: () => canEdit(execution, sheet),
    isBlank: () => !cellsIn(sheet, area).some((row) => row.some(hasContent)),
  };
  const show = {
    activate() {
      execution.file.activeId = sheet.id;
      sheet.selection = area;
    },
    // Not among the writes, as it is the destination that must be open to editing.
    copyTo(destination: object, pasteType = "PASTE_NORMAL", transposed = false) {
      if (transposed) throw new Error("The stand-in does not transpose.");
      const to = ranges.take(destination);
      checkSheet(execution, to.sheet, true);
      copy(place, to, pasteType);
    },
  };
  const write = {
    ...setters,
    setWrap: (wrap: boolean) => change(place, () => ({ wrapStrategy: wrap ? "WRAP" : "OVERFLOW" })),
    clear: () => change(place, ({ note, validation }) => ({ ...BLANK, note, validation })),
    clearDataValidations: () => change(place, () => ({ validation: null })),
    merge: () => setMerges(sheet, area, [area]),
    mergeAcross: () => setMerges(sheet, area, eachRow()),
    breakApart: () => setMerges(sheet, area, []),
  };
  return ranges.give(service(execution, "Range", { read, show, write }, sheet), place);
}
