import { indexes } from "../jury/jury.ts";
import { plainKey } from "../jury/names.ts";
import { Problem } from "../jury/problem.ts";
import type { Tally } from "./answers.ts";
import { countOf, groupBy, most } from "./counting.ts";
import type { Notebook } from "./fit.ts";
import type { Frame } from "./frame.ts";
import type { Value } from "./values.ts";
import { mentions } from "./vocabulary.ts";

type Scale = "ranks" | "scores";

/** Whether the numbers are a ranking from 1, with ties written 1, 2, 2, 4 or 1, 2.5, 2.5, 4. */
export function isRanking(numbers: readonly number[]): boolean {
  const sorted = Float64Array.from(numbers).sort();
  for (let from = 0, to = 0; from < sorted.length; from = to) {
    while (sorted[to] === sorted[from]) to++;
    if (sorted[from] !== from + 1 && sorted[from] !== (from + 1 + to) / 2) return false;
  }
  return true;
}

const IS = " ?(=|:|-|\\(|is|being|means|for|est|etant|pour) ?(the |le |la |your |votre )?";
const BEST = "(best|top|first|favou?rite|highest|most|excellent|meilleur|premier|prefere)";
const WORST = "(worst|last|least|lowest|poor|pire|dernier|moins|faible)";
const ONE = "\\b1(st|er)?";
const MORE = "\\b([2-9]|\\d\\d+)";
const WINS = ".{0,12}(best|better|wins|meilleur|gagne|emporte)";
const STATEMENTS: Record<Scale, RegExp> = {
  ranks: new RegExp(`${ONE}${IS}${BEST}|${MORE}${IS}${WORST}|(lowe(r|st)|plus (bas|petit))${WINS}`),
  scores: new RegExp(`${MORE}${IS}${BEST}|\\b[01]${IS}${WORST}|(highe(r|st)|plus (haut|grand|eleve))${WINS}`),
};

const oneOf = (test: (scale: Scale) => boolean): Scale | undefined =>
  test("ranks") === test("scores") ? undefined : test("ranks") ? "ranks" : "scores";
const stated = (texts: readonly Value[]) =>
  oneOf((scale) => texts.some(({ text }) => STATEMENTS[scale].test(plainKey(text.slice(0, 500)))));
const worded = (texts: readonly Value[]) =>
  oneOf((scale) => texts.some((text) => mentions(text, scale === "ranks" ? "place" : "score")));

/** Tells ranks from scores: by how they are written, then by the headers, then by the numbers. Else it asks. */
export function scaleOf({ table, titles }: Frame, tallies: readonly Tally[], notebook: Notebook): Scale {
  const { words, options } = table;
  const judges = tallies.filter(({ values }) => values.length).map(profileOf);
  const ask = (judge: { readonly tally: Tally }): Problem => {
    const choices = (["ranks", "scores"] as const).map((scale) => ({
      label: words.cellsHold[scale],
      options: [`layout=${scale}`],
    }));
    const { name, row, column } = judge.tally;
    return new Problem(words.ranksOrScores(name, choices), { choices, spot: table.spot(row, column) });
  };
  const remark = (text: string, { row, column }: Tally) =>
    notebook.remarks.push({ text, spot: table.spot(row, column) });
  const underOne = judges.find(({ lowest }) => lowest < 1);
  if (options.layout === "ranks" && underOne) remark(words.rankUnderOne(underOne.tally.name), underOne.tally);
  if (options.layout === "ranks" || options.layout === "scores") return options.layout;

  const { headings, skipped, written } = notebook;
  const form = oneOf((scale) => written[scale === "ranks" ? "place" : "score"]);
  const statement = stated(headings) ?? stated([...titles, ...skipped.slice(0, 50)]);
  const said = form === "ranks" ? form : (statement ?? form ?? worded(headings));
  if (said === "ranks") {
    // Ranks may run past the number of candidates once withdrawn ones are deleted, but not far.
    const tooHigh = ({ excess }: Profile): boolean => form !== "ranks" && excess > (statement ? 3 : 1);
    const odd = underOne ?? (most(judges, tooHigh) ? judges.find(tooHigh) : undefined);
    if (odd) throw ask(odd);
  }
  if (said || !judges.length) return said ?? "ranks";

  const misfit = judges.find(({ ranking }) => !ranking);
  const titled = worded(titles);
  if (!misfit) {
    if (titled === "scores") throw ask(judges[0]);
    return "ranks";
  }
  const notRanks = ({ lowest, excess, ranking }: Profile): boolean => excess > 1 || (lowest !== 1 && !ranking);
  const timed = [...headings, ...titles].some(({ key }) =>
    /\b(seconds|secondes|minutes|faults|fautes|strokes|penalt(y|ies))\b/.test(key),
  );
  const rankedByTitle = titled === "ranks" && !underOne && judges.every(({ excess }) => excess <= 1);
  if (
    timed ||
    rankedByTitle ||
    !(most(judges, notRanks) || (titled === "scores" && !judges.some(({ ranking }) => ranking)))
  )
    throw ask(misfit);
  const ranker = judges.find(
    ({ tally, lowest, highest, ranking }) => lowest === 1 && highest > 1 && tally.values.length > 1 && ranking,
  );
  if (ranker && 2 * countOf(judges, ({ lowest }) => lowest > ranker.highest) >= judges.length)
    remark(words.ranksAmongScores(ranker.tally.name), ranker.tally);
  return "scores";
}

type Profile = ReturnType<typeof profileOf>;

/** `excess` is the judge's highest number over the number of candidates. */
function profileOf(tally: Tally) {
  const { entries, values } = tally;
  const sorted = Float64Array.from(values).sort();
  const [lowest, highest] = [sorted[0], sorted[sorted.length - 1]];
  const contests = [...groupBy(indexes(values.length), (k) => entries[k].contest)];
  const candidates = Math.max(...contests.map(([contest]) => contest.entries.size));
  const each = (): boolean => contests.every(([, own]) => isRanking(own.map((k) => values[k])));
  const ranking = each() || (contests.length > 1 && isRanking(values));
  return { tally, lowest, highest, excess: ranking ? 0 : highest / candidates, ranking };
}
