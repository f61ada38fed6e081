// All that the add-on keeps in a file, as developer metadata on the sheet it concerns. docs/stored-data.md describes it.
import { Problem } from "../jury/problem.ts";
import type { PageKind } from "../report/pages/page.ts";
import type { Conflict, Settings } from "../sidebar/protocol.ts";
import type { Change } from "./change.ts";
import { messages, type Sheet } from "./file.ts";

const FORMAT_VERSION = 1;

/** Marks a sheet that the add-on wrote. */
export type Tag = {
  readonly kind: PageKind;
  /** The sheet of judging data it was made from, and the range where that was not the whole sheet. */
  readonly source?: { readonly sheetId: number; readonly range: string };
  /** Its first cell as written: once that is gone, the sheet has been put to another use. */
  readonly title?: string;
  /** Of the sheet as written. Without one, it is never replaced. */
  readonly fingerprint?: string;
};

/** What planning again needs, beyond the visits marked on the entry sheet. */
export type PlanRules = {
  readonly perJudge: number;
  readonly avoid: readonly Conflict[];
  /** Judges who dropped out. */
  readonly departed: readonly string[];
  /** Judges sent afterwards to particular candidates, whose visits stay as they are. */
  readonly extra: readonly string[];
};

type Stored = { tag: Tag; settings: Settings; plan: PlanRules };

const entryOf = (sheet: Sheet, key: keyof Stored): GoogleAppsScript.Spreadsheet.DeveloperMetadata | undefined =>
  sheet.getDeveloperMetadata().find((entry) => entry.getKey() === `juryrank.${key}`);

export function recall<Key extends keyof Stored>(sheet: Sheet, key: Key): Stored[Key] | undefined {
  const entry = entryOf(sheet, key);
  if (!entry) return undefined;
  const { version, ...content } = JSON.parse(entry.getValue() ?? "{}");
  if (version === FORMAT_VERSION) return content;
  // A sheet tagged by a later release is simply not ours to replace, but ignoring its settings could change a winner.
  if (key === "tag") return undefined;
  throw new Problem(messages().newerFormat);
}

export function store<Key extends keyof Stored>(sheet: Sheet, key: Key, content: Stored[Key], change: Change): void {
  const value = JSON.stringify({ version: FORMAT_VERSION, ...content });
  const entry = entryOf(sheet, key);
  const before = entry?.getValue();
  if (entry) entry.setValue(value);
  else sheet.addDeveloperMetadata(`juryrank.${key}`, value);
  change.onFailure(() => (before ? entry?.setValue(before) : entryOf(sheet, key)?.remove()));
}

export const savedSettings = (sheet: Sheet): Settings => recall(sheet, "settings") ?? { range: "", options: [] };
