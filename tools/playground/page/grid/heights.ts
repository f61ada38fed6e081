// Univer fits a row to its text only after an edit. Sheets also does so for what a script writes.
import { type Cell, DEFAULT_WIDTH, eachCell, type Sheet } from "../../../stand-in/sheet.ts";

export const DEFAULT_HEIGHT = 22;
const PADDING = 6;
const LINE_PX_PER_POINT = 1.55;

const ruler = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;

function lineCount(cell: Cell, width: number): number {
  const paragraphs = String(cell.value).split("\n");
  if (cell.wrapStrategy !== "WRAP" || typeof cell.value !== "string") return paragraphs.length;
  ruler.font = `${cell.fontWeight} ${cell.fontSize}pt Arial`;
  let lines = 0;
  for (const paragraph of paragraphs) {
    let line = "";
    for (const word of paragraph.split(" ")) {
      const fits = line !== "" && ruler.measureText(`${line} ${word}`).width <= width;
      if (!fits) lines += Math.max(1, Math.ceil(ruler.measureText(word).width / width));
      line = fits ? `${line} ${word}` : word;
    }
  }
  return lines;
}

/** The rows taller than usual, counted from 0, as Univer's `rowData`. */
export function rowHeights(sheet: Sheet): Record<number, { ah: number }> {
  const rows: Record<number, { ah: number }> = {};
  eachCell(sheet, (cell, row, column) => {
    const span = sheet.merges.find((merge) => merge.row === row && merge.column === column)?.columns ?? 1;
    let width = -PADDING;
    for (let i = 0; i < span; i++) width += sheet.widths[column - 1 + i] ?? DEFAULT_WIDTH;
    const height = Math.ceil(lineCount(cell, Math.max(width, 1)) * cell.fontSize * LINE_PX_PER_POINT) + PADDING;
    if (height > (rows[row - 1]?.ah ?? DEFAULT_HEIGHT)) rows[row - 1] = { ah: height };
  });
  return rows;
}
