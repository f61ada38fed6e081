import { type Ballot, type Jury, LIMITS } from "../jury/jury.ts";
import { inNameOrder } from "../jury/names.ts";
import { Problem } from "../jury/problem.ts";
import { type Tally, tallyAnswers } from "./answers.ts";
import { ballotsOf } from "./ballots.ts";
import { categoryColumn } from "./categories.ts";
import { detect } from "./detect.ts";
import { CLUES, cluesOf, type Fit, type Notebook } from "./fit.ts";
import { findName } from "./lookup.ts";
import type { Options } from "./options.ts";
import type { Cell, Layout, Reading, Remark, Source } from "./reading.ts";
import { type Contest, type Entry, emptyRoll, shownName } from "./roll.ts";
import { scaleOf } from "./scale.ts";
import { likelySlips, slipRemarks } from "./slips.ts";
import { type Table, tableOf } from "./table.ts";
import { namesCategory } from "./titles.ts";
import type { Value } from "./values.ts";
import { checkWithdrawals } from "./withdrawals.ts";

export { findName } from "./lookup.ts";

/** Remarks on the whole result share one cell, so only so many are of use. */
const MOST_REMARKS = 12;

/** A formula gets one cell as a bare value, and a range as rows. */
export const sourceOf = (argument: unknown): Source => ({
  cells: (Array.isArray(argument) ? argument : [argument]).map((row): Cell[] => (Array.isArray(row) ? row : [row])),
});

/** Reads the cells as one jury per category. What cannot be read safely is a `Problem`. */
export function readJuries(source: Source, options: Options): Reading {
  const table = tableOf(source, options);
  const { words } = table;
  const fit = detect(table);
  const roll = emptyRoll(table);
  const notebook: Notebook = {
    roll,
    remarks: [],
    skipped: [],
    headings: [],
    added: [],
    written: { place: false, score: false },
  };
  const { names, tallies } = tallyAnswers(table, fit.read(notebook), notebook);
  const holds: Layout["holds"] = fit.lists ? "lists" : scaleOf(fit.frame, tallies, notebook);

  for (const { entries } of tallies) for (let k = 0; k < entries.length; k++) entries[k].listed = true;
  if (!roll.contests.size) roll.contest("");
  const contests = inNameOrder([...roll.contests.values()], shownName);
  const listed = contests.map((contest) =>
    inNameOrder(
      [...contest.entries.values()].filter((entry) => entry.listed),
      shownName,
    ),
  );
  const awards =
    fit.judges === "rows" &&
    !categoryColumn(fit.frame) &&
    !contests.some((contest) => namesCategory(table.understand(shownName(contest))));
  const roster = {
    categories: contests.map(shownName).filter(Boolean),
    candidates: checkWithdrawals(table, listed.flat(), awards),
    judges: names,
  };
  const only =
    options.category && roster.categories[findName(roster.categories, options.category, "category", options.lang)];
  const running = new Map<Contest, Entry[]>();
  contests.forEach((contest, k) => {
    if (!only || shownName(contest) === only)
      running.set(
        contest,
        listed[k].filter((entry) => !entry.excluded),
      );
  });

  const juries = juriesOf(table, running, tallies, holds);
  const general: Remark[] = notebook.remarks;
  if (table.besideResults) general.unshift({ text: words.resultsSkipped });
  if (fit.judges === "entries") {
    const judges = inNameOrder(tallies, ({ name }) => name);
    const slips = likelySlips(
      judges.map(({ name }) => name),
      judges.map(({ entries }) => entries.length),
    );
    for (const [slip, meant] of slips)
      general.push({
        text: words.slip(judges[slip].name, judges[meant].name),
        spot: table.spot(judges[slip].row, judges[slip].column),
      });
  }
  if (general.length > MOST_REMARKS)
    general.splice(MOST_REMARKS, general.length, { text: words.moreRemarks(general.length - MOST_REMARKS) });
  // In a grid each name is typed once, so there is no slip to find.
  const typedOften = fit.lists || fit.judges === "entries";
  const slips = typedOften ? [...running.values()].flatMap((entries, k) => slipRemarks(table, juries[k], entries)) : [];
  const layout: Layout = { holds, judges: fit.judges, description: describe(fit, holds, notebook) };
  return { juries, layout, remarks: [...general, ...slips], roster };
}

function juriesOf(
  table: Table,
  running: ReadonlyMap<Contest, readonly Entry[]>,
  tallies: readonly Tally[],
  holds: Layout["holds"],
): Jury[] {
  const ballots = new Map<Contest, Ballot[]>();
  for (const [contest, entries] of running) {
    if (entries.length > LIMITS.candidates) throw new Problem(table.words.tooManyCandidates(LIMITS.candidates));
    ballots.set(contest, []);
    entries.forEach((entry, index) => {
      entry.index = index;
    });
  }
  const blankOf = ({ name, weight }: Tally): Ballot => ({
    judge: name,
    weight,
    seen: [],
    places: [],
    ...(holds === "scores" && { scores: [] }),
  });
  const [first] = running.keys();
  const everyone = !shownName(first) || tallies.every(({ entries }) => !entries.length);
  for (const tally of tallies) {
    const own = ballotsOf(tally, holds);
    if (everyone && !own.size) own.set(first, blankOf(tally));
    for (const [contest, ballot] of own) ballots.get(contest)?.push(ballot);
  }
  return [...running].map(([contest, entries]) => ({
    category: shownName(contest),
    candidates: entries.map(shownName),
    ballots: ballots.get(everyone ? first : contest) ?? [],
    unseenLast: table.options.unseen === "last",
  }));
}

function describe(fit: Fit, holds: Layout["holds"], { skipped, added }: Notebook): string {
  const { table, titles, header } = fit.frame;
  const { words, options } = table;
  const used = new Set([...added, ...fit.frame.columns.map(({ group }) => group)]);
  const texts = (values: readonly Value[]): string[] => [
    ...new Set(values.filter(({ kind }) => kind !== "blank" && kind !== "date").map(({ text }) => text)),
  ];
  const [clue] = cluesOf(fit).filter((each) => CLUES[each] > 0);
  const reason = options.layout || options.judges ? undefined : words.reasons[clue as keyof typeof words.reasons];
  return words.layout({
    holds,
    judges: fit.judges,
    header,
    reason,
    added: texts(added),
    skipped: texts([...titles.filter((title) => !used.has(title)), ...skipped]),
  });
}
