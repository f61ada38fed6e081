import type { Ballot } from "../../jury/jury.ts";
import type { Layout } from "../reading.ts";
import type { Contest } from "./roll.ts";
import type { Tally } from "./tallies.ts";

/** The judge's ballot in each category where they marked a candidate who is still in the running. */
export function ballotsOf({ name, weight, entries, values }: Tally, holds: Layout["holds"]): Map<Contest, Ballot> {
  const positions = new Map<Contest, number[]>();
  let contest: Contest | undefined;
  let own: number[] = [];
  for (let k = 0; k < entries.length; k++) {
    const entry = entries[k];
    if (entry.index < 0) continue;
    if (entry.contest !== contest) {
      contest = entry.contest;
      own = positions.get(contest) ?? [];
      positions.set(contest, own);
    }
    own.push(k);
  }
  const sign = holds === "scores" ? -1 : 1;
  const ballots = new Map<Contest, Ballot>();
  for (const [each, order] of positions) {
    // Tied candidates go in name order, so that the order of the rows leaves no trace.
    order.sort((a, b) => sign * (values[a] - values[b]) || entries[a].index - entries[b].index);
    const seen = order.map((k) => entries[k].index);
    const places = order.map(() => 1);
    for (let k = 1; k < order.length; k++)
      places[k] = values[order[k]] === values[order[k - 1]] ? places[k - 1] : k + 1;
    const ballot = { judge: name, weight, seen, places };
    ballots.set(each, holds === "scores" ? { ...ballot, scores: order.map((k) => values[k]) } : ballot);
  }
  return ballots;
}
