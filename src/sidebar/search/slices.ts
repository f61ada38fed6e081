import type { Jury } from "../../jury/jury.ts";
import { formulaBudget, openBudget, type Progress, type Search } from "../../rank/budget.ts";
import { rankJuries } from "../../rank/comparison.ts";
import { checkSafety } from "../../rank/safety/check.ts";
import type { Found } from "../protocol.ts";

export type Job = { readonly juries: readonly Jury[]; readonly prizes: number };
export type Report = Progress & { readonly stage: "ranking" | "safety" };

const SLICE_MILLISECONDS = 30;
/** After Stop, the prizes still get a short check. */
const CHECK_AFTER_STOP_MILLISECONDS = 1500;

/** Lets clicks and messages through. A timer would do, but a hidden tab gets only one a second. */
const pause = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });

async function inSlices<Result>(search: Search<Result>, report: (progress: Progress) => void): Promise<Result> {
  for (let end = Date.now() + SLICE_MILLISECONDS; ; ) {
    const step = search.next();
    if (step.done) return step.value;
    if (Date.now() < end) continue;
    report(step.value);
    await pause();
    end = Date.now() + SLICE_MILLISECONDS;
  }
}

/** Ranks until the result is exact or the user stops it, then checks the prizes. It runs alike in a worker and on the page. */
export async function runJob(
  { juries, prizes }: Job,
  stopped: () => boolean,
  report: (report: Report) => void,
): Promise<Found> {
  const consensuses = await inSlices(rankJuries(juries, openBudget(stopped)), (progress) =>
    report({ ...progress, stage: "ranking" }),
  );
  const usual = formulaBudget();
  const grace = Date.now() + CHECK_AFTER_STOP_MILLISECONDS;
  const budget = { ...usual, stopped: () => usual.stopped() || (stopped() && Date.now() > grace) };
  const safeties = await inSlices(checkSafety(juries, consensuses, prizes, budget), ({ jury }) =>
    report({ jury, stage: "safety" }),
  );
  return { consensuses, safeties };
}
