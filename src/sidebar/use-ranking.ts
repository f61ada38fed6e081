import { useState } from "preact/hooks";
import { Problem } from "../jury/problem.ts";
import { type Verdict, verdictsOf } from "../report/pages/verdict.ts";
import { awaitedJudges, omissionsOf } from "../report/progress.ts";
import { isJudged } from "../report/ranking.ts";
import type { Found, Snapshot, Written } from "./protocol.ts";
import type { Report } from "./search/slices.ts";
import { search } from "./search/start.ts";
import type { Desk } from "./use-desk.ts";
import { basisOf, type OpenSheet, sameData, tryReading } from "./use-sheet.ts";
import { useWords } from "./words.ts";

export type Result = {
  readonly loaded: Snapshot;
  readonly prizes: number;
  readonly omissions: readonly string[];
  readonly found: Found;
  readonly verdicts: readonly Verdict[];
  /** Null until the result sheets are written. */
  readonly written: Written | null;
};

export type Searching = { readonly category: string; readonly report: Report | null; readonly stop: () => void };

export type Ranker = {
  readonly searching: Searching | null;
  /** The last result for the open sheet, and whether its data has changed since. */
  readonly result: Result | null;
  readonly stale: boolean;
  readonly rank: () => void;
  readonly writeAgain: () => void;
  readonly print: () => void;
};

export function useRanking(sheet: OpenSheet, desk: Desk, script: string): Ranker {
  const words = useWords();
  const { text, results } = words;
  const [searching, setSearching] = useState<Searching | null>(null);
  const [last, setLast] = useState<Result | null>(null);
  const result = last?.loaded.sheetId === sheet.loaded?.sheetId ? last : null;

  async function write(unwritten: Result): Promise<string[]> {
    try {
      setLast({
        ...unwritten,
        written: await sheet.call("sidebarWrite", { ...basisOf(unwritten.loaded), ...unwritten.found }),
      });
      return [];
    } catch (error) {
      // If changed data was the cause, this marks the result on screen as out of date.
      await sheet.reload().catch(() => null);
      throw error;
    }
  }

  async function rank(nowDoing: (doing: string) => void): Promise<string[]> {
    const loaded = await sheet.reload();
    const read = tryReading(loaded, words);
    if (read instanceof Problem) throw new Problem(text.fixFirst);
    const { reading, options } = read;
    const { juries } = reading;
    if (!isJudged(juries)) throw new Problem(results.notJudgedYet);
    const stopper = new AbortController();
    const started = { category: "", report: null, stop: () => stopper.abort() };
    setSearching(started);
    const found = await search({ juries, prizes: options.prizes }, script, stopper.signal, (report) =>
      setSearching({ ...started, category: juries[report.jury].category, report }),
    ).finally(() => setSearching(null));
    const verdicts = verdictsOf(reading, found.consensuses, found.safeties, results);
    const omissions = omissionsOf(
      awaitedJudges(reading, options, loaded.day),
      loaded.cutOff ? loaded.range : null,
      words,
    );
    const unwritten = { loaded, prizes: options.prizes, omissions, found, verdicts, written: null };
    setLast(unwritten);
    nowDoing(text.writing);
    return write(unwritten);
  }

  async function print(shown: Result): Promise<string[]> {
    // The sidebar is not told of edits, and paper cannot be taken back.
    if (!sameData(shown.loaded, await sheet.reload())) throw new Problem(text.notPrinted);
    window.print();
    return [];
  }

  return {
    searching,
    result,
    stale: result !== null && sheet.loaded !== null && !sameData(result.loaded, sheet.loaded),
    rank: () => desk.run(text.reading, rank),
    print: () => result && desk.run(text.reading, () => print(result)),
    writeAgain: () => result && desk.run(text.writing, () => write(result)),
  };
}
