import { cpus } from "node:os";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { indexes, type Jury } from "../../src/jury/jury.ts";
import { simulatedFair } from "../simulate/fair.ts";
import { juriesIn } from "./inputs.ts";
import { LIMIT_SHEETS } from "./limits.ts";
import { contradict, geometricMean, isSolved, type Outcome } from "./outcome.ts";
import { measureSampling } from "./sampling.ts";
import { buildWorker, outcomesOf, SOLVERS, type Solver, withoutJit } from "./solvers.ts";
import { duration, printHeader, printRow, summary, times } from "./table.ts";

const HELP = `npm run bench -- [FILE...] [FLAG...]

Runs the solvers on simulated fairs, or on the files given: PrefLib orders, or anything that the command reads.

  --sizes 12,30,50,70,100,150,300   candidates in a fair
  --views 4,8  --noise 0.5,1        how often each is seen, and how far judges err (default past 100: 4 and 0.5)
  --seeds 3                         fairs of each kind
  --solvers formula,jitless,article,highs   also: long, the command with 60 s
  --seconds 5                       the limit for HiGHS and the article's search
  --limits                          instead: the hardest sheets within the limits, with no JIT and a 256 MB heap
  --sampling                        instead: the error of estimated results`;

const text = (fallback?: string) => ({ type: "string", default: fallback }) as const;
const flag = { type: "boolean" } as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sizes: text(),
    views: text(),
    noise: text(),
    seeds: text("3"),
    solvers: text("formula,jitless,article,highs"),
    seconds: text("5"),
    limits: flag,
    sampling: flag,
    help: flag,
  },
});

function numbers(list: string): number[] {
  const parsed = list.split(",").map(Number);
  if (!parsed.every((one) => one > 0)) throw new Error(`"${list}" is not a list of numbers above 0. Try --help.`);
  return parsed;
}

/** The article's search is hopeless past this size. */
const MOST_FOR_ARTICLE = 36;
const FORMULA_SECONDS = 20;

const seeds = indexes(numbers(values.seeds as string)[0]).map((k) => k + 1);

type Row = { readonly name: string; readonly size: number; readonly juries: readonly Jury[] };

async function rows(): Promise<Row[]> {
  const found: Row[] = [];
  for (const path of positionals) {
    for (const jury of await juriesIn(path)) {
      found.push({ name: `${basename(path)} ${jury.category}`.trim(), size: jury.candidates.length, juries: [jury] });
    }
  }
  for (const size of values.sizes || found.length === 0 ? numbers(values.sizes ?? "12,30,50,70,100,150,300") : []) {
    for (const views of numbers(values.views ?? (size > 100 ? "4" : "4,8"))) {
      for (const noise of numbers(values.noise ?? (size > 100 ? "0.5" : "0.5,1"))) {
        const juries = seeds.map((seed) => simulatedFair({ candidates: size, perJudge: 8, views, noise, seed }));
        found.push({ name: `${views} views, noise ${noise}`, size, juries });
      }
    }
  }
  return found;
}

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

async function compare(): Promise<void> {
  const solvers = (values.solvers as string).split(",") as Solver[];
  if (!solvers.every((solver) => Object.hasOwn(SOLVERS, solver)))
    throw new Error(`The solvers are ${Object.keys(SOLVERS).join(", ")}.`);
  const ratios = { highs: [] as number[], article: [] as number[] };
  const all = await rows();
  printHeader(["Candidates", "Jury", ...solvers.map((solver) => SOLVERS[solver])]);
  for (const { name, size, juries } of all) {
    const results = new Map<Solver, Outcome[][]>();
    for (const solver of solvers.filter((one) => one !== "article" || size <= MOST_FOR_ARTICLE)) {
      results.set(solver, outcomesOf(solver, juries, numbers(values.seconds as string)[0]));
    }
    const counted = (solver: Solver): Outcome[] => results.get(solver)?.map(([outcome]) => outcome) ?? [];
    printRow([size, name, ...solvers.map((solver) => (results.has(solver) ? summary(counted(solver)) : ""))]);
    juries.forEach((_, k) => {
      const answers = [...results.values()].flatMap((outcomes) => outcomes[k]);
      if (contradict(answers) || answers.some(({ status }) => status.startsWith("refused"))) {
        fail(`The solvers disagree on jury ${k + 1} of that row: ${JSON.stringify(answers)}`);
      }
      const ours = counted("formula")[k];
      for (const [peer, most] of [
        ["highs", 70],
        ["article", 30],
      ] as const) {
        const theirs = counted(peer)[k];
        if (ours && theirs && size >= 30 && size <= most && isSolved(ours))
          ratios[peer].push(theirs.seconds / ours.seconds);
      }
    });
  }
  for (const [peer, sizes] of [
    ["highs", "30 to 70"],
    ["article", "30"],
  ] as const) {
    if (ratios[peer].length === 0) continue;
    const speed = `at least ${times(geometricMean(ratios[peer]))} times as fast`;
    console.log(
      `\n${SOLVERS[peer]}, ${sizes} candidates: the formula is ${speed}, on the ${ratios[peer].length} juries it ranks exactly.`,
    );
  }
}

function measureLimits(): void {
  printHeader(["Sheet", "Time", "Memory", "Status", "Bound to cost"]);
  for (const [name, sheet] of Object.entries(LIMIT_SHEETS)) {
    const [{ seconds, megabytes, status, lowerBound, cost }] = withoutJit([sheet()]);
    printRow([
      name,
      duration(seconds),
      `${Math.round(megabytes)} MB`,
      status,
      cost === undefined ? "" : `${lowerBound} to ${cost}`,
    ]);
    if (seconds > FORMULA_SECONDS) fail(`That is over ${FORMULA_SECONDS} s.`);
  }
}

if (values.help) console.log(HELP);
else {
  console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores\n`);
  buildWorker();
  if (values.limits) measureLimits();
  else if (values.sampling) measureSampling(seeds);
  else await compare();
}
