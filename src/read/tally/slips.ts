import { indexes, type Jury, viewsOf } from "../../jury/jury.ts";
import { inNameOrder, nameKey, plainKey } from "../../jury/names.ts";
import type { Table } from "../cells/table.ts";
import type { Remark } from "../reading.ts";
import { CELLS_KEPT, type Entry } from "./roll.ts";
import type { Tally } from "./tallies.ts";

const SHORTEST = 4;
const LONGEST = 60;
/** Past this many judges, some names are bound to be alike. */
const MOST_JUDGES = 500;

/**
 * For each name that looks like a slip, the commoner one that it is a keystroke from. Two such names are the same once
 * a letter is dropped from one or both, so sorting names into those remainders finds them without trying every pair.
 */
function likelySlips(names: readonly string[], counts: readonly number[]): Map<number, number> {
  const slips = new Map<number, number>();
  const commonest = new Map<string, number>();
  for (const name of names.map((_, k) => k).sort((a, b) => counts[b] - counts[a] || a - b)) {
    // Numbers and lone letters tell names apart, as in "Table 12" or "Team B", so they have to agree.
    const words = plainKey(names[name]).match(/\d+|[^\s\d!-/:-@[-`{-~]+/g) ?? [];
    const tells = (word: string, k: number): boolean =>
      /^\d/.test(word) || (k > 0 && k === words.length - 1 && /^(.|[ivx]+)$/.test(word));
    const letters = words
      .filter((word, k) => !tells(word, k))
      .join("")
      .slice(0, LONGEST);
    if (!letters || !counts[name]) continue;
    const tag = `${words.filter(tells).join()}:`;
    const remainders = [letters];
    if (letters.length >= SHORTEST)
      for (let k = 0; k < letters.length; k++) remainders.push(letters.slice(0, k) + letters.slice(k + 1));
    for (const remainder of remainders) {
      const other = commonest.get(tag + remainder);
      if (other === undefined) commonest.set(tag + remainder, name);
      else if (other !== name && !slips.has(name)) {
        const rare = counts[name] === 1 || 2 * counts[name] <= counts[other];
        if (rare || plainKey(names[other]).replace(/[^a-z]/g, "") === letters) slips.set(name, other);
      }
    }
  }
  return slips;
}

/** For each rare name that is other candidates' names joined, or one of them with an aside in brackets: those others. */
function likelyMixtures(names: readonly string[], counts: readonly number[]): Map<number, number[]> {
  const known = new Map(names.map((name, k) => [nameKey(name), k]));
  const mixtures = new Map<number, number[]>();
  names.forEach((name, k) => {
    const parts = name.replace(/ \(\D+\)$/, "").split(/[/,&+]| (?:and|et) /i);
    if (parts[0] === name) return;
    const others = parts.map((part) => known.get(nameKey(part)) ?? k);
    if (counts[k] > 0 && others.every((other) => other !== k && counts[other] >= counts[k])) mixtures.set(k, others);
  });
  return mixtures;
}

/** Remarks on the jury's likely slips. A judge who lists both names shows that they are two candidates. */
export function candidateSlips(table: Table, jury: Jury, entries: readonly Entry[]): Remark[] {
  const views = viewsOf(jury);
  const slips = likelyMixtures(jury.candidates, views);
  for (const [slip, meant] of likelySlips(jury.candidates, views)) if (!slips.has(slip)) slips.set(slip, [meant]);
  for (const { seen } of jury.ballots) {
    if (!slips.size) break;
    const listed = new Set(seen);
    for (const candidate of seen) if (slips.get(candidate)?.some((meant) => listed.has(meant))) slips.delete(candidate);
  }
  return [...slips]
    .sort(([a], [b]) => a - b)
    .map(([slip, meant]) => {
      const [candidate, name] = [jury.candidates[slip], meant.map((c) => jury.candidates[c]).join(" = ")];
      const { cells, spellings } = entries[slip];
      const edits = indexes(cells.length / 2).map((k) => {
        const [row, column] = [cells[2 * k], cells[2 * k + 1]];
        return { spot: table.spot(row, column), text: corrected(String(table.at(row, column).cell), candidate, name) };
      });
      const correction = spellings.every(({ count }) => count <= CELLS_KEPT) ? { name, edits } : undefined;
      return {
        text: table.words.slip(candidate, name),
        category: jury.category,
        candidate,
        spot: edits[0].spot,
        correction,
      };
    });
}

/** Where judges type their name on each row, a slip splits one judge in two. */
export function judgeSlips({ words, spot }: Table, tallies: readonly Tally[]): Remark[] {
  const judges = inNameOrder(tallies.length > MOST_JUDGES ? [] : tallies, ({ name }) => name);
  const slips = likelySlips(
    judges.map(({ name }) => name),
    judges.map(({ entries }) => entries.length),
  );
  return [...slips].map(([slip, meant]) => {
    const { name, row, column } = judges[slip];
    return { text: words.slip(name, judges[meant].name), spot: spot(row, column) };
  });
}

/** The cell with one name replaced, whether it stands alone, in a tie or in a whole list. */
function corrected(cell: string, slip: string, name: string): string {
  const key = nameKey(slip);
  if (nameKey(cell) === key) return name;
  for (const separators of [/(\s*[;>\n]\s*)/, /(\s*[;>\n,=]\s*|\d+[.)] )/]) {
    const parts = cell.split(separators);
    if (parts.some((part) => nameKey(part) === key))
      return parts.map((part) => (nameKey(part) === key ? name : part)).join("");
  }
  return cell.split(slip).join(name);
}
