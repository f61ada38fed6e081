import { CLASSICAL_METHODS, type ClassicalMethod, needsScores } from "../../rank/classical.ts";
import type { Layout } from "../../read/reading.ts";
import type { Catalogue } from "../../text/catalogue.ts";
import { classicalRanking, sharersOf } from "../ranking.ts";
import { nameValue, rounded } from "../table.ts";
import { centred, left, type Page, prose, type Role, type Row, row, section, widthFor } from "./page.ts";
import { candidateNames, type Verdict } from "./verdict.ts";

function methodRows(
  { jury, placings }: Verdict,
  methods: readonly ClassicalMethod[],
  { results, sheets }: Catalogue,
): Row[] {
  const ranked = placings.filter(({ rank }) => rank !== null);
  if (ranked.length === 0) return [];
  const text = sheets.methods;
  const others = methods.map((method) => classicalRanking(jury, method, results));
  const byCandidate = others.map((other) => new Map(other.placings.map((placing) => [placing.candidate, placing])));
  const winners = JSON.stringify(sharersOf(placings).get(1));
  const dissents = others.flatMap((other, k) => {
    const theirs = sharersOf(other.placings).get(1);
    return theirs && JSON.stringify(theirs) !== winners ? [text.otherWinner(text.names[methods[k]], theirs)] : [];
  });
  const warnings = new Set(others.flatMap((other) => other.warnings));
  const header = methods.flatMap((method) => [text.names[method], results.columns.score]);
  return [
    ...section(jury.category),
    ...(dissents.length > 0 ? dissents : [text.sameWinner]).flatMap((sentence) => prose(sentence, "strong")),
    ...[...warnings].flatMap((warning) => prose(warning, "warning")),
    row([results.columns.candidate, text.names.comparison, ...header], "heading"),
    ...ranked.map(({ candidate, name, rank }) => {
      const theirs = byCandidate.map((found) => found.get(candidate));
      const values = theirs.flatMap((placing) => [
        placing?.rank ?? "",
        typeof placing?.figure === "number" ? rounded(placing.figure, 2) : "",
      ]);
      const roles = theirs.flatMap((placing): Role[] => [placing?.rank === rank ? "plain" : "flagged", "muted"]);
      return row([nameValue(name), rank ?? "", ...values], ["plain", "heading", ...roles]);
    }),
  ];
}

/** Every method that applies, beside the comparison method. */
export function methodsPage(verdicts: readonly Verdict[], layout: Layout, catalogue: Catalogue): Page {
  const text = catalogue.sheets.methods;
  const methods = CLASSICAL_METHODS.filter((method) => layout.holds === "scores" || !needsScores(method));
  return {
    kind: "methods",
    columns: [left(widthFor(candidateNames(verdicts), 100, 220)), centred(105), centred(76)],
    rows: [
      ...prose(text.title, "title"),
      ...prose(layout.holds === "scores" ? text.legend : `${text.legend} ${text.noScores}`),
      ...verdicts.flatMap((verdict) => methodRows(verdict, methods, catalogue)),
    ],
  };
}
