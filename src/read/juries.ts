import { ballotOf } from "../jury/jury.ts";
import { inNameOrder } from "../jury/names.ts";
import type { Options } from "./options.ts";
import type { Cell, Grid, Reading, Source } from "./reading.ts";

export { findName } from "./lookup.ts";

/** A formula gets one cell as a bare value, and a range as rows. */
export const sourceOf = (argument: unknown): Source => ({
  cells: Array.isArray(argument) ? (argument as Grid) : [[argument as Cell]],
});

export function readJuries({ cells: [header, ...rows] }: Source, options: Options): Reading {
  const grid = options.layout === "ranks" || options.layout === "scores";
  const sign = options.layout === "scores" ? -1 : 1;
  const names = (
    grid ? rows.map((row) => row[0]) : rows.flatMap((row) => row.flatMap((c) => String(c ?? "").split(" = ")))
  ).map(String);
  const everyone = inNameOrder([...new Set(names.filter(Boolean))], (name) => name);
  const candidates = everyone.filter((name) => !options.exclude.includes(name));
  const ballots = header
    .map((judge, column) => {
      const filled = rows.filter((row) => (row[column] ?? "") !== "");
      const values = [...new Set(filled.map((row) => Number(row[column])))].sort((a, b) => sign * (a - b));
      const tiers = grid
        ? values.map((value) => filled.filter((row) => Number(row[column]) === value).map((row) => String(row[0])))
        : filled.map((row) => String(row[column]).split(" = "));
      return ballotOf(
        String(judge),
        tiers.map((tier) => tier.map((name) => candidates.indexOf(name)).filter((c) => c >= 0)),
      );
    })
    .slice(grid ? 1 : 0);
  return {
    juries: [{ category: "", candidates, ballots, unseenLast: options.unseen === "last" }],
    layout: { holds: options.layout ?? "lists", judges: "columns", description: "Lists, a column per judge." },
    remarks: [],
    roster: { categories: [], candidates: everyone, judges: ballots.map(({ judge }) => judge) },
  };
}
