import { nameKey } from "../jury/names.ts";
import { Problem } from "../jury/problem.ts";
import { CATALOGUES } from "../text/catalogue.ts";
import type { Language } from "../text/language.ts";

/** The index in `names` of a name typed in an option. An unknown one is a problem that lists the valid ones. */
export function findName(
  names: readonly string[],
  typed: string,
  role: "judge" | "candidate" | "category",
  lang: Language,
): number {
  const key = nameKey(typed);
  const index = names.findIndex((name) => nameKey(name) === key);
  if (index < 0) throw new Problem(CATALOGUES[lang].reading.unknownName(role, typed, names));
  return index;
}
