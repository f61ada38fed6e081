import type { Jury } from "../../src/jury/jury.ts";
import { finish, formulaBudget } from "../../src/rank/budget.ts";
import { checkSafety } from "../../src/rank/safety/check.ts";
import { type FairShape, simulatedFair } from "./fair.ts";
import { consensusOf } from "./policies.ts";

function flagsOf(jury: Jury): number[] {
  const [{ judges }] = finish(checkSafety([jury], [consensusOf(jury)], 1, formulaBudget()));
  return judges.map((check) => Number(check?.upsideDown ?? false));
}

/** The share of honest judges accused, then whether a list is caught once it is entered worst first. */
export function upsideDownRates(shape: FairShape): { accused: number; caught: number } {
  const jury = simulatedFair(shape);
  const honest = flagsOf(jury);
  const [first, ...others] = jury.ballots;
  const [caught] = flagsOf({ ...jury, ballots: [{ ...first, seen: [...first.seen].reverse() }, ...others] });
  return { accused: honest.reduce((sum, flag) => sum + flag, 0) / honest.length, caught };
}
