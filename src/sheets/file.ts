import { Problem } from "../jury/problem.ts";
import { CATALOGUES, type Catalogue } from "../text/catalogue.ts";
import { type Language, languageOf } from "../text/language.ts";

export type Sheet = GoogleAppsScript.Spreadsheet.Sheet;
export type Range = GoogleAppsScript.Spreadsheet.Range;

export const file = (): GoogleAppsScript.Spreadsheet.Spreadsheet => SpreadsheetApp.getActiveSpreadsheet();

/** Formulas and result sheets are read by everyone, so they follow the file. */
export const fileLanguage = (): Language => languageOf(file().getSpreadsheetLocale());

/** The menu, its messages and the sidebar follow the person using them. */
export const userLanguage = (): Language => languageOf(Session.getActiveUserLocale());

export const messages = (): Catalogue["sheets"] => CATALOGUES[userLanguage()].sheets;

export function sheetWithId(id: unknown): Sheet {
  const sheet = file()
    .getSheets()
    .find((each) => each.getSheetId() === id);
  if (!sheet) throw new Problem(messages().sheetGone);
  return sheet;
}

/** What to tell the user of any failure: our own problems as they are, Google's with what to try. */
export const explained = (error: unknown): string =>
  error instanceof Problem ? error.message : messages().failed(String((error as Error)?.message ?? error));
