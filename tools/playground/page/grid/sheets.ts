// A sheet of the stand-in as Univer holds it, and back.
import { type Area, lastColumn, lastRow } from "../../../stand-in/area.ts";
import { BLANK, type Cell, cellAt, DEFAULT_WIDTH, eachCell, type Sheet } from "../../../stand-in/sheet.ts";
import { fromUniver, toUniver, withEdits } from "./cells.ts";
import { DEFAULT_HEIGHT, rowHeights } from "./heights.ts";
import type { ICellData, IRange, IStyleData, IWorksheetData } from "./univer.ts";

/** Sparse, by row and column counted from 0. */
export type CellMatrix = Record<number, Record<number, ICellData>>;

export const toRange = (area: Area): IRange => ({
  startRow: area.row - 1,
  startColumn: area.column - 1,
  endRow: lastRow(area) - 1,
  endColumn: lastColumn(area) - 1,
});

export const toArea = ({ startRow, startColumn, endRow, endColumn }: IRange): Area => ({
  row: startRow + 1,
  column: startColumn + 1,
  rows: endRow - startRow + 1,
  columns: endColumn - startColumn + 1,
});

/** `kept` gives the data to leave in place of a cell's translation, if any. */
export function toWorksheet(
  sheet: Sheet,
  kept: (cell: Cell, row: number, column: number) => ICellData | undefined,
): Partial<IWorksheetData> {
  const cellData: CellMatrix = {};
  eachCell(sheet, (cell, row, column) => {
    cellData[row - 1] ??= {};
    cellData[row - 1][column - 1] = kept(cell, row, column) ?? toUniver(cell);
  });
  const { frozenRows, frozenColumns } = sheet;
  return {
    name: sheet.name,
    rowCount: sheet.rows,
    columnCount: sheet.columns,
    cellData,
    defaultStyle: { ff: "Arial", fs: BLANK.fontSize, cl: { rgb: BLANK.fontColor } },
    defaultColumnWidth: DEFAULT_WIDTH,
    defaultRowHeight: DEFAULT_HEIGHT,
    columnData: Object.fromEntries(sheet.widths.flatMap((w, column) => (w ? [[column, { w }]] : []))),
    rowData: rowHeights(sheet),
    mergeData: sheet.merges.map(toRange),
    freeze: { ySplit: frozenRows, xSplit: frozenColumns, startRow: frozenRows || -1, startColumn: frozenColumns || -1 },
    showGridlines: sheet.hiddenGridlines ? 0 : 1,
  };
}

export function eachIn(matrix: CellMatrix, visit: (data: ICellData, row: number, column: number) => void): void {
  for (const [row, line] of Object.entries(matrix)) {
    for (const [column, data] of Object.entries(line ?? {})) if (data) visit(data, +row + 1, +column + 1);
  }
}

/** Brings into the sheet what the user changed in the grid. `shown` completes a cell's data. */
export function takeEdits(
  sheet: Sheet,
  worksheet: IWorksheetData,
  spills: CellMatrix,
  shown: (data: ICellData, row: number, column: number) => [ICellData, IStyleData],
): void {
  const cells: Sheet["cells"] = [];
  const take = (data: ICellData, row: number, column: number) => {
    const cell = withEdits(cellAt(sheet, row, column), fromUniver(...shown(data, row, column)));
    cells[row - 1] ??= [];
    if (cell !== BLANK) cells[row - 1][column - 1] = cell;
  };
  const own = worksheet.cellData as CellMatrix;
  eachIn(own, take);
  eachIn(spills, ({ v, t }, row, column) => {
    const data = own[row - 1]?.[column - 1];
    if ((data?.v ?? "") === "") take({ ...data, v, t }, row, column);
  });
  const widths: Sheet["widths"] = [];
  for (const [column, data] of Object.entries(worksheet.columnData)) if (data?.w) widths[+column] = data.w;
  Object.assign(sheet, {
    name: worksheet.name,
    rows: worksheet.rowCount,
    columns: worksheet.columnCount,
    cells,
    widths,
    merges: worksheet.mergeData.map(toArea),
    frozenRows: worksheet.freeze.ySplit,
    frozenColumns: worksheet.freeze.xSplit,
    hiddenGridlines: !worksheet.showGridlines,
  } satisfies Partial<Sheet>);
}

/** Whether the grid shows these two states of a sheet alike. Cells are never changed in place. */
export function looksAlike(a: Sheet, b: Sheet): boolean {
  const frame = ({ cells: _cells, selection: _selection, metadata: _metadata, ...rest }: Sheet) => JSON.stringify(rest);
  let alike = frame(a) === frame(b);
  for (const [one, other] of [
    [a, b],
    [b, a],
  ]) {
    eachCell(one, (cell, row, column) => {
      alike &&= cell === cellAt(other, row, column);
    });
  }
  return alike;
}
