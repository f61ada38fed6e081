import { type Execution, service } from "../execution.ts";
import { isDate } from "../typing.ts";
import { validationBuilder } from "./formats.ts";
import { htmlService } from "./html.ts";
import { spreadsheetService } from "./spreadsheet.ts";
import { uiService } from "./ui.ts";

const enumOf = (...names: string[]) => Object.fromEntries(names.map((name) => [name, name]));

/** Executions run one at a time, so a lock that ends with its own is only ever held by the other user. */
function lockService(execution: Execution): object {
  let held = false;
  const tryLock = () => {
    held = !execution.obstacles.lockedByAnother;
    return held;
  };
  return service(execution, "Lock", {
    read: {
      tryLock,
      waitLock() {
        if (!tryLock()) throw new Error("Lock timeout: another process was holding the lock for too long.");
      },
      hasLock: () => held,
      releaseLock() {
        held = false;
      },
    },
  });
}

/** Knows the numeric fields of Java's date patterns, and quoted text. */
function formatDate(date: Date, timeZone: string, pattern: string): string {
  if (!isDate(date) || typeof timeZone !== "string") throw new Error("formatDate needs a date and a time zone.");
  // Swedish writes dates as 2026-03-09 14:05:00.
  const [y, M, d, H, m, s] = date.toLocaleString("sv-SE", { timeZone }).split(/\D/);
  const fields: Record<string, string> = { y, M, d, H, m, s };
  return pattern.replace(/'([^']*)'|([a-z])\2*/gi, (field, quoted?: string, letter = "") => {
    if (quoted !== undefined) return quoted || "'";
    if (!/^(yyyy|MM?|dd?|HH?|mm?|ss?)$/.test(field)) throw new Error(`The stand-in has no date field "${field}".`);
    return String(+fields[letter]).padStart(field.length, "0");
  });
}

/** The services that a script sees. */
export function globalsFor(execution: Execution): Record<string, unknown> {
  const getActive = () => spreadsheetService(execution);
  const app = service(execution, "SpreadsheetApp", {
    menu: { getUi: () => uiService(execution) },
    read: {
      getActive,
      getActiveSpreadsheet: getActive,
      newDataValidation: () => validationBuilder(execution),
      flush: () => null,
    },
  });
  return {
    SpreadsheetApp: Object.assign(app, {
      CopyPasteType: enumOf("PASTE_NORMAL", "PASTE_COLUMN_WIDTHS"),
      WrapStrategy: enumOf("OVERFLOW", "WRAP", "CLIP"),
    }),
    HtmlService: htmlService(execution),
    LockService: service(execution, "LockService", { read: { getDocumentLock: () => lockService(execution) } }),
    Session: service(execution, "Session", {
      always: { getActiveUserLocale: () => execution.userLocale },
      read: { getScriptTimeZone: () => "Etc/UTC" },
    }),
    Utilities: service(execution, "Utilities", { read: { formatDate } }),
  };
}
