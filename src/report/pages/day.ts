import { indexes } from "../../jury/jury.ts";
import type { Catalogue } from "../../text/catalogue.ts";
import { categoryOf, type Day, stopsOf } from "../day.ts";
import { roundsTable } from "../plan-tables.ts";
import { nameValue } from "../table.ts";
import { centred, GAP, left, type Page, prose, type Role, row, section, widthFor } from "./page.ts";

const workingJudges = (day: Day): number[] =>
  indexes(day.judges.length).filter((judge) => stopsOf(day, judge).length > 0);

export function planPage(day: Day, warnings: readonly string[], { results, sheets }: Catalogue): Page {
  const tables = [...new Set(day.categories)].flatMap((category) => {
    const judges = workingJudges(day).filter((judge) => categoryOf(day, judge) === category);
    const [header, ...rounds] = roundsTable(
      day.candidates,
      judges.map((j) => day.judges[j]),
      judges.map((j) => day.visits[j]),
      results,
    );
    const roles = header.map((_, column): Role => (column === 0 ? "heading" : "plain"));
    return [...section(category), row(header, "heading"), ...rounds.map((round) => row(round, roles))];
  });
  return {
    kind: "plan",
    columns: [centred(60), centred(widthFor([...day.candidates, ...day.judges], 80, 160))],
    rows: [
      ...prose(sheets.plan.title, "title"),
      ...prose(sheets.plan.legend),
      ...warnings.flatMap((warning) => prose(warning, "warning")),
      ...tables,
    ],
  };
}

/** A slip for each judge, to print and cut apart. */
export function slipsPage(day: Day, { results, sheets }: Catalogue): Page {
  const text = sheets.slips;
  const slips = workingJudges(day).flatMap((judge) => [
    GAP,
    ...prose(`✂${" -".repeat(48)}`),
    ...prose([day.judges[judge], categoryOf(day, judge)].filter(Boolean).join(" · "), "section"),
    ...prose(text.instructions(stopsOf(day, judge).length)),
    row([results.columns.round, results.columns.candidate, text.rank, text.remarks], "heading"),
    ...day.visits[judge].map((stop, round) =>
      stop === null
        ? row([round + 1, text.freeRound], "muted")
        : row([round + 1, nameValue(day.candidates[stop]), "", ""], ["plain", "plain", "visit", "plain"]),
    ),
  ]);
  return {
    kind: "slips",
    columns: [centred(60), left(widthFor(day.candidates, 160, 280)), centred(110), left(220)],
    rows: [...prose(text.title, "title"), ...slips],
  };
}

/** A bare grid of ranks, whose corner tells the reader so. The visits are marked on it once it is a sheet. */
export function entryPage({ candidates, categories, judges }: Day, { results, sheets }: Catalogue): Page {
  const categorised = categories.some(Boolean);
  const labels = <Label>(category: Label, candidate: Label): Label[] =>
    categorised ? [category, candidate] : [candidate];
  return {
    kind: "entry",
    columns: [
      ...labels(left(widthFor(categories, 90, 160)), left(widthFor(candidates, 200, 280))),
      centred(widthFor(judges, 70, 120)),
    ],
    frozenRows: 1,
    frozenColumns: labels(0, 0).length,
    rows: [
      row([...labels(results.columns.category, sheets.entry.corner), ...judges.map(nameValue)], "heading"),
      ...candidates.map((name, c) => row(labels(categories[c], name).map(nameValue))),
    ],
  };
}
