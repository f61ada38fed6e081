import { Problem } from "../jury/problem.ts";
import { resultPages } from "../report/pages/results.ts";
import { awaitedJudges, omissionsOf } from "../report/progress.ts";
import { type Basis, type Found, readSnapshot, type Written } from "../sidebar/protocol.ts";
import { CATALOGUES } from "../text/catalogue.ts";
import { changeFile } from "./change.ts";
import { fitsJuries } from "./claims.ts";
import { fullAddress, unchanged } from "./data.ts";
import { file, fileLanguage, messages } from "./file.ts";
import { publish, showWhenDone } from "./publish.ts";

/** Writes the result sheets, for the menu and the sidebar alike. */
export function writeResults(basis: Basis, found: Found): Written {
  return changeFile((change) => {
    const { snapshot } = unchanged(basis);
    const { reading, options } = readSnapshot(snapshot, fileLanguage());
    if (!fitsJuries(found, reading.juries)) throw new Problem(messages().badRequest);
    const catalogue = CATALOGUES[options.lang];
    const range = fullAddress(snapshot.sheetName, snapshot.range);
    const provenance = {
      range,
      time: Utilities.formatDate(new Date(), file().getSpreadsheetTimeZone(), "yyyy-MM-dd HH:mm"),
      options: snapshot.settings.options,
      prizes: options.prizes,
      omissions: omissionsOf(awaitedJudges(reading, options, snapshot.day), snapshot.cutOff ? range : null, catalogue),
    };
    const pages = resultPages(reading, found, provenance, catalogue);
    const { first, ...written } = publish(pages, { sheetId: snapshot.sheetId, range: snapshot.settings.range }, change);
    showWhenDone(first, change);
    return written;
  });
}
