import { execFileSync, spawnSync } from "node:child_process";
import { buildSync } from "esbuild";
import { indexes, type Jury } from "../../src/jury/jury.ts";
import { simulatedFair } from "../simulate/fair.ts";
import { marginsFor, type Sheet, sheetOf } from "./inputs.ts";
import type { Outcome } from "./outcome.ts";
import type { Job, Task } from "./worker.ts";

export const SOLVERS = {
  formula: "Formula",
  jitless: "Formula, no JIT",
  long: "Command, 60 s",
  article: "Article",
  highs: "HiGHS",
} as const;

export type Solver = keyof typeof SOLVERS;

const WORKER = "node_modules/.cache/bench/worker.mjs";
const JITLESS = ["--jitless", "--max-old-space-size=256"];
const LONG_SECONDS = 60;

/** A solver that takes this long on one jury has hung. */
const MOST_MILLISECONDS = 600_000;

/** Past this size the triangle model has hundreds of thousands of rows, and takes longer to set up than cycles to solve. */
const MOST_FOR_TRIANGLES = 70;

const WARM_UP = indexes(12).map((k) =>
  simulatedFair({ candidates: 20 + 4 * k, perJudge: 8, views: 4, noise: 0.5, seed: -k }),
);

export function buildWorker(): void {
  buildSync({
    entryPoints: ["tools/bench/worker.ts"],
    outfile: WORKER,
    bundle: true,
    platform: "node",
    format: "esm",
    packages: "external",
  });
}

function inWorker(job: Job, flags: readonly string[] = []): Outcome[] {
  const output = execFileSync(process.execPath, [...flags, WORKER], {
    input: JSON.stringify(job),
    stdio: "pipe",
    timeout: job.tasks.length * MOST_MILLISECONDS,
    killSignal: "SIGKILL",
  });
  return JSON.parse(output.toString());
}

export const withoutJit = (sheets: readonly Sheet[]): Outcome[] =>
  inWorker({ solver: "formula", tasks: sheets.map((sheet) => ({ sheet })) }, JITLESS);

/** The built command, timed from start to exit. That includes its check of the prizes, after the search. */
function byCommand({ cells, options }: Sheet): Outcome {
  const tellMemory = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  const flags = [...options, `seconds=${LONG_SECONDS}`, "format=json"].flatMap((option) => `--${option}`.split("="));
  const input = cells.map((row) => row.map((cell) => `"${String(cell).replaceAll('"', '""')}"`).join()).join("\n");
  const start = performance.now();
  const run = spawnSync(process.execPath, ["--import", tellMemory, "dist/juryrank.mjs", "-", ...flags], {
    input,
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0) throw new Error(`The command failed: ${run.stderr}`);
  const [{ status, netCost, lowerBound }] = JSON.parse(run.stdout.toString()).categories;
  return { status, cost: netCost, lowerBound, seconds, megabytes: Number(run.stderr.toString()) / 1024 };
}

function byPeer(solver: Job["solver"], juries: readonly Jury[], limits: readonly number[]): Outcome[] {
  const task = (jury: Jury, seconds: number): Task => ({ margins: marginsFor(jury), seconds });
  return inWorker({
    solver,
    warmUp: WARM_UP.map((jury) => task(jury, 0.2)),
    tasks: juries.map((jury, k) => task(jury, limits[k])),
  });
}

/** Only the faster model counts, so the triangles get no longer than the cycles took. */
function byHighs(juries: readonly Jury[], seconds: number): Outcome[][] {
  const cycles = byPeer(
    "cycles",
    juries,
    juries.map(() => seconds),
  );
  const isSmall = juries.every(({ candidates }) => candidates.length <= MOST_FOR_TRIANGLES);
  const triangles = isSmall
    ? byPeer(
        "triangles",
        juries,
        cycles.map((outcome) => outcome.seconds),
      )
    : [];
  return cycles.map((one, k) => {
    const other = triangles[k];
    if (!other) return [one];
    return other.status === "optimal" && other.seconds < one.seconds ? [other, one] : [one, other];
  });
}

/** By jury, what a solver answered: the outcome that counts, then any other. `seconds` limits the peers. */
export function outcomesOf(solver: Solver, juries: readonly Jury[], seconds: number): Outcome[][] {
  if (solver === "highs") return byHighs(juries, seconds);
  const task = (jury: Jury): Task => ({ sheet: sheetOf(jury) });
  const run = {
    formula: () => inWorker({ solver: "formula", warmUp: WARM_UP.map(task), tasks: juries.map(task) }),
    jitless: () => withoutJit(juries.map(sheetOf)),
    long: () => juries.map(sheetOf).map(byCommand),
    article: () =>
      byPeer(
        "article",
        juries,
        juries.map(() => seconds),
      ),
  };
  return run[solver]().map((outcome) => [outcome]);
}
