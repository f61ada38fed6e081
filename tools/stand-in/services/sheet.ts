import { type Execution, handles, service } from "../execution.ts";
import { checkName, checkRoom, locate } from "../file.ts";
import { BLANK, changeCell, contentArea, eachCell, freeze, insertLines, type Sheet, withinGrid } from "../sheet.ts";
import { addMetadata, metadataService } from "./metadata.ts";
import { rangeService } from "./range.ts";

export const sheets = handles<Sheet>("Sheet");

function setWidths(sheet: Sheet, column: number, columns: number, pixels: number): void {
  withinGrid(sheet, { row: 1, column, rows: 1, columns });
  if (!Number.isInteger(pixels) || pixels < 1) throw new Error(`Invalid column width: ${pixels}.`);
  for (let i = 0; i < columns; i++) sheet.widths[column - 1 + i] = pixels;
}

export function sheetService(execution: Execution, sheet: Sheet): object {
  const { file } = execution;
  const several = (count: number) => Array.from({ length: count }, () => ({}));
  const read = {
    getName: () => sheet.name,
    getSheetId: () => sheet.id,
    getIndex: () => file.sheets.indexOf(sheet) + 1,
    getRange(row: number | string, column: number, rows = 1, columns = 1) {
      if (typeof row !== "string") return rangeService(execution, sheet, { row, column, rows, columns });
      const place = locate(file, row, sheet);
      return rangeService(execution, place.sheet, place.area);
    },
    getDataRange() {
      const { rows, columns } = contentArea(sheet);
      return rangeService(execution, sheet, { row: 1, column: 1, rows: rows || 1, columns: columns || 1 });
    },
    getActiveRange: () => rangeService(execution, sheet, sheet.selection),
    getLastRow: () => contentArea(sheet).rows,
    getLastColumn: () => contentArea(sheet).columns,
    getMaxRows: () => sheet.rows,
    getMaxColumns: () => sheet.columns,
    getFrozenRows: () => sheet.frozenRows,
    getFrozenColumns: () => sheet.frozenColumns,
    getCharts: () => several(sheet.floating.charts),
    getImages: () => several(sheet.floating.images),
    getDrawings: () => several(sheet.floating.drawings),
    getDeveloperMetadata: () => sheet.metadata.map((entry) => metadataService(execution, sheet, entry)),
  };
  const show = {
    activate() {
      file.activeId = sheet.id;
    },
  };
  const write = {
    setName(name: string) {
      checkName(file, name, sheet);
      sheet.name = name;
    },
    insertRowsAfter(row: number, count: number) {
      checkRoom(file, sheet.rows + count, sheet.columns, sheet);
      insertLines(sheet, "row", row, count);
    },
    insertColumnsAfter(column: number, count: number) {
      checkRoom(file, sheet.rows, sheet.columns + count, sheet);
      insertLines(sheet, "column", column, count);
    },
    // Notes, validations and merges stay, which is the harder case for an add-on.
    clear: () =>
      eachCell(sheet, ({ note, validation }, row, column) =>
        changeCell(sheet, row, column, { ...BLANK, note, validation }),
      ),
    clearNotes: () => eachCell(sheet, (_, row, column) => changeCell(sheet, row, column, { note: "" })),
    setFrozenRows: (rows: number) => freeze(sheet, rows, sheet.frozenColumns),
    setFrozenColumns: (columns: number) => freeze(sheet, sheet.frozenRows, columns),
    setColumnWidth: (column: number, pixels: number) => setWidths(sheet, column, 1, pixels),
    setColumnWidths: (column: number, count: number, pixels: number) => setWidths(sheet, column, count, pixels),
    setHiddenGridlines(hidden: boolean) {
      sheet.hiddenGridlines = hidden;
    },
    addDeveloperMetadata: (key: string, value?: string) => addMetadata(sheet, key, value),
  };
  return sheets.give(service(execution, "Sheet", { read, show, write }, sheet), sheet);
}
