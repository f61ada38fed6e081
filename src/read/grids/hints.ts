import { plainKey } from "../../jury/names.ts";
import type { Value } from "../cells/values.ts";
import { mentions } from "../cells/vocabulary.ts";
import type { Notebook } from "../fit.ts";

export type Scale = "ranks" | "scores";

/** What the sheet's own words say of its numbers. */
export type Hints = {
  /** By the way they are written ("2nd", "17/20"), or by a statement such as "1 = best". */
  readonly certain?: Scale;
  /** By a word such as "rank" or "points" in the headers, or in the titles. */
  readonly headed?: Scale;
  readonly titled?: Scale;
  /** Whether they are times or faults, of which less is better. */
  readonly timed: boolean;
};

const IS = " ?(=|:|-|\\(|is|being|means|for|est|etant|pour) ?(the |le |la |your |votre )?";
const BEST = "(best|top|first|favou?rite|highest|most|excellent|meilleur|premier|prefere)";
const WORST = "(worst|last|least|poor|pire|dernier|moins|faible)";
const MORE = "\\b([2-9]|\\d\\d+)";
const WINS = "( \\S+){0,3} (best|better|wins|meilleur|gagne|l'emporte)";
const OUT_OF = "\\b(scor|point|note|mark|rat[ei])\\S* .{0,12}(out of|sur|/) ?\\d";
const STATEMENTS: Record<Scale, RegExp> = {
  ranks: new RegExp(`\\b1(st|er)?${IS}${BEST}|${MORE}${IS}${WORST}|(lowe(r|st)|plus (bas|petit))${WINS}`),
  scores: new RegExp(
    `${OUT_OF}|${MORE}${IS}${BEST}|\\b[01]${IS}(${WORST}|lowest)|(highe(r|st)|plus (haut|grand|eleve))${WINS}`,
  ),
};
const LESS_IS_BETTER = /\b(seconds|secondes|minutes|faults|fautes|strokes|errors|erreurs|penalt(y|ies)|pénalités?)\b/;

/** The one that passes the test, unless both or neither do. */
const oneOf = (test: (scale: Scale) => boolean): Scale | undefined =>
  test("ranks") === test("scores") ? undefined : test("ranks") ? "ranks" : "scores";

const stated = (texts: readonly Value[]): Scale | undefined =>
  oneOf((scale) => texts.some(({ text }) => STATEMENTS[scale].test(plainKey(text.slice(0, 500)))));

const worded = (texts: readonly Value[]): Scale | undefined =>
  oneOf((scale) => texts.some((text) => mentions(text, scale === "ranks" ? "place" : "score")));

export function hintsOf(titles: readonly Value[], { headings, skipped, written, added }: Notebook): Hints {
  const form = oneOf((scale) => written[scale === "ranks" ? "place" : "score"]);
  const statement = stated(headings) ?? stated([...titles.slice(0, 50), ...skipped.slice(0, 50)]);
  const timed = !added.length && [...headings, ...titles].some(({ key }) => LESS_IS_BETTER.test(key));
  return {
    certain: form === "ranks" ? form : (statement ?? form),
    headed: timed ? undefined : worded(headings),
    titled: worded(titles),
    timed,
  };
}
