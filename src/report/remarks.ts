import type { Remark } from "../read/reading.ts";
import type { Catalogue } from "../text/catalogue.ts";
import type { Ranking } from "./ranking.ts";

/** A cell holds only so much, and nobody reads a hundred remarks. */
const MOST_REMARKS = 12;

export function abridged(notes: readonly string[], text: Catalogue["results"]): readonly string[] {
  return notes.length <= MOST_REMARKS
    ? notes
    : [...notes.slice(0, MOST_REMARKS), text.moreNotes(notes.length - MOST_REMARKS)];
}

/**
 * Hands out the remarks on the data: each goes to its candidate's row or, failing that, to its category as a whole.
 * One that concerns every category is said once, with the first.
 */
export function withRemarks(
  rankings: readonly Ranking[],
  remarks: readonly Remark[],
  text: Catalogue["results"],
): Ranking[] {
  const listed = new Set(rankings.flatMap(({ jury }) => jury.candidates));
  return rankings.map((ranking, k) => {
    const own = new Map<string, string[]>();
    const general: string[] = [];
    for (const { category, candidate, text: sentence } of remarks) {
      if (category !== undefined && category !== ranking.jury.category) continue;
      if (candidate !== undefined && listed.has(candidate))
        own.set(candidate, [...(own.get(candidate) ?? []), sentence]);
      else if (category !== undefined || k === 0) general.push(sentence);
    }
    const placings = ranking.placings.map((placing) => {
      const notes = own.get(placing.name);
      return notes ? { ...placing, notes: [...placing.notes, ...abridged(notes, text)] } : placing;
    });
    return { ...ranking, placings, warnings: [...ranking.warnings, ...abridged(general, text)] };
  });
}
