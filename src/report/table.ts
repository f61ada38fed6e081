export type Value = string | number;

/** What a formula returns: a rectangle of text and finite numbers. */
export type Table = readonly (readonly Value[])[];

/** A name that is a whole number goes back as a number, so that it can be looked up in the organiser's own lists. */
export const nameValue = (name: string): Value => (/^(0|[1-9]\d{0,14})$/.test(name) ? Number(name) : name);

/** A spreadsheet keeps 15 digits of a number, so a longer count is text. An unknown one is blank. */
export const countValue = (digits: string | null | undefined): Value => (digits ? nameValue(digits) : "");

/** Adding 0 turns −0 into 0. */
export const rounded = (figure: number, decimals: number): number => Number(figure.toFixed(decimals)) + 0;

export function rectangle(rows: Table): Value[][] {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  return rows.map((row) => row.concat(new Array(width - row.length).fill("")));
}
