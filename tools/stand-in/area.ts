/** A block of cells. Rows and columns count from 1, as in Apps Script. */
export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

export const lastRow = (area: Area): number => area.row + area.rows - 1;
export const lastColumn = (area: Area): number => area.column + area.columns - 1;

export const overlap = (a: Area, b: Area): boolean =>
  a.row <= lastRow(b) && b.row <= lastRow(a) && a.column <= lastColumn(b) && b.column <= lastColumn(a);

export const contains = (outer: Area, inner: Area): boolean =>
  outer.row <= inner.row &&
  outer.column <= inner.column &&
  lastRow(inner) <= lastRow(outer) &&
  lastColumn(inner) <= lastColumn(outer);

/** One item for each cell of the area, as an array of rows. */
export function mapArea<T>(area: Area, item: (row: number, column: number) => T): T[][] {
  return Array.from({ length: area.rows }, (_, down) =>
    Array.from({ length: area.columns }, (_, across) => item(area.row + down, area.column + across)),
  );
}

const letters = (column: number): string =>
  column === 0 ? "" : letters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));

const columnNumber = (name: string): number => [...name].reduce((sum, one) => sum * 26 + one.charCodeAt(0) - 64, 0);

export function toA1(area: Area): string {
  const corner = letters(area.column) + area.row;
  return area.rows * area.columns === 1 ? corner : `${corner}:${letters(lastColumn(area))}${lastRow(area)}`;
}

/** Reads `B2`, `A1:F9` and the open-ended `A:F`, `A2:F` and `2:5`, which run to the edge of the grid. */
export function fromA1(text: string, grid: { readonly rows: number; readonly columns: number }): Area {
  const plain = text.replace(/\$/g, "").toUpperCase();
  const match = /^(?=\w)([A-Z]{0,3})(\d*):(?=\w)([A-Z]{0,3})(\d*)$/.exec(
    /^[A-Z]+\d+$/.test(plain) ? `${plain}:${plain}` : plain,
  );
  if (!match) throw new Error("Range not found");
  const rows = [Number(match[2] || 1), Number(match[4] || grid.rows)];
  const columns = [columnNumber(match[1]) || 1, columnNumber(match[3]) || grid.columns];
  const [row, column] = [Math.min(...rows), Math.min(...columns)];
  return { row, column, rows: Math.max(...rows) - row + 1, columns: Math.max(...columns) - column + 1 };
}

/** Parts `'My sheet'!A1:B2` into the sheet's name, if there is one, and the cells. */
export function splitAddress(address: string): { sheetName?: string; cells: string } {
  const mark = address.lastIndexOf("!");
  if (mark < 0) return { cells: address };
  const name = address.slice(0, mark);
  const sheetName = /^'.*'$/.test(name) ? name.slice(1, -1).replace(/''/g, "'") : name;
  return { sheetName, cells: address.slice(mark + 1) };
}
