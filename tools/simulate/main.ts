// Prints the tables of docs/simulation.md. `npm run simulate -- 200` takes 200 fairs a row rather than 2,000.
import { indexes } from "../../src/jury/jury.ts";
import { type DayShape, listsFor, podiumFound } from "./day.ts";
import { leaders, POLICIES } from "./policies.ts";
import { upsideDownRates } from "./reversed.ts";

const DAYS: readonly DayShape[] = [
  { candidates: 30, judges: 15, perJudge: 8, sent: 3, noise: 0.5 },
  { candidates: 30, judges: 15, perJudge: 8, sent: 3, noise: 1 },
  { candidates: 30, judges: 15, perJudge: 8, sent: 6, noise: 0.5 },
  { candidates: 20, judges: 16, perJudge: 4, sent: 4, noise: 0.5 },
];

const LISTS = [
  { candidates: 12, perJudge: 8, views: 4, noise: 0.5 },
  { candidates: 12, perJudge: 8, views: 4, noise: 1 },
  { candidates: 30, perJudge: 8, views: 4, noise: 0.5 },
  { candidates: 30, perJudge: 8, views: 4, noise: 1 },
  { candidates: 12, perJudge: 5, views: 4, noise: 0.5 },
  { candidates: 12, perJudge: 4, views: 4, noise: 1 },
];

/** The mean and its standard error, in percent. */
function percent(shares: readonly number[]): string {
  const mean = shares.reduce((sum, share) => sum + share, 0) / shares.length;
  const variance = shares.reduce((sum, share) => sum + (share - mean) ** 2, 0) / (shares.length - 1);
  return `${(100 * mean).toFixed(1)} ± ${(100 * Math.sqrt(variance / shares.length)).toFixed(1)}`;
}

const printRow = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);

function printHeader(title: string, ...labels: string[]): void {
  console.log(`\n${title}\n`);
  printRow(...labels);
  printRow(...labels.map(() => "---"));
}

const fairs = Number(process.argv[2] ?? 2000);
if (!Number.isInteger(fairs) || fairs < 8) {
  console.error("Give the number of fairs a row, at least 8: npm run simulate -- 200");
  process.exit(2);
}
const seeds = indexes(fairs).map((fair) => 1_000_000 + fair);

const policyNames = ["Fixed plan", ...Object.keys(POLICIES), "JURYNEXT over leaders"];
printHeader(`True podium found, in % of ${fairs} fairs`, "Candidates", "Judges", "Sent", "Noise", ...policyNames);
for (const day of DAYS) {
  const [all, first] = [listsFor(day, day.judges), listsFor(day, day.judges - day.sent)];
  const fixed = seeds.map((seed) => podiumFound(day, all, leaders, seed));
  const found = Object.values(POLICIES).map((policy) => seeds.map((seed) => podiumFound(day, first, policy, seed)));
  const gains = found[found.length - 1].map((share, fair) => share - found[0][fair]);
  printRow(
    day.candidates,
    `${day.judges} of ${day.perJudge}`,
    day.sent,
    day.noise,
    ...[fixed, ...found, gains].map(percent),
  );
}

const fewerSeeds = seeds.slice(0, fairs / 4);
const rateNames = ["Reversed lists caught", "Honest judges accused"];
printHeader(`Upside-down warnings, in % over ${fewerSeeds.length} fairs`, "Candidates", "List", "Noise", ...rateNames);
for (const shape of LISTS) {
  const rates = fewerSeeds.map((seed) => upsideDownRates({ ...shape, seed }));
  const columns = [rates.map(({ caught }) => caught), rates.map(({ accused }) => accused)];
  printRow(shape.candidates, shape.perJudge, shape.noise, ...columns.map(percent));
}
