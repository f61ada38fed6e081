import type { Steps } from "../steps.ts";
import { type Branch, narrowed, type Quest, repacked } from "./branch.ts";

/** By arc: how often it was tried, and how much following it and contradicting it raised the bound, per unit of price. */
export type Experience = Map<number, { tries: number; readonly gains: [number, number] }>;

/** How many arcs never tried yet get a trial: more for the first decisions, which matter most. */
const FIRST_TRIALS = 8;
const TRIALS = 1;

const ROUNDS = 3;

/** The undecided arcs whose price says neither "follow" nor "contradict", the most doubtful first. */
export function doubtfulArcs({ decisions, pricing: { prices } }: Branch): number[] {
  const decided = new Set(decisions.map(({ arc }) => arc));
  const arcs: number[] = [];
  for (let arc = 0; arc < prices.length; arc++) {
    if (prices[arc] > 0.1 && prices[arc] < 0.9 && !decided.has(arc)) arcs.push(arc);
  }
  return arcs.sort((a, b) => Math.abs(prices[a] - 0.5) - Math.abs(prices[b] - 0.5) || a - b);
}

/** Splits a branch in two, on the doubtful arc that promises to raise both bounds most. */
export function* fork(quest: Quest, branch: Branch, doubtful: readonly number[], known: Experience): Steps<Branch[]> {
  const { prices } = branch.pricing;
  const distances = (arc: number): number[] => [prices[arc], 1 - prices[arc]];
  function* split(arc: number, rounds: number): Steps<Branch[]> {
    const record = known.get(arc) ?? { tries: 0, gains: [0, 0] };
    const halves: Branch[] = [];
    for (const side of [0, 1]) {
      halves.push(yield* repacked(quest, narrowed(branch, { arc, isContradicted: side === 1 }), rounds));
      record.gains[side] += (halves[side].bound - branch.bound) / distances(arc)[side];
    }
    record.tries++;
    known.set(arc, record);
    return halves;
  }
  const untried = doubtful.filter((arc) => !known.has(arc));
  for (const arc of untried.slice(0, branch.decisions.length < 2 ? FIRST_TRIALS : TRIALS)) yield* split(arc, 1);
  const promises = doubtful.map((arc) => {
    const record = known.get(arc);
    if (!record) return 0;
    const [one, other] = distances(arc).map((distance, side) => (distance * record.gains[side]) / record.tries);
    return (one + quest.unit / 50) * (other + quest.unit / 50);
  });
  yield 80 * doubtful.length + 3 * prices.length;
  const best = promises.reduce((pick, promise, k) => (promise > promises[pick] ? k : pick), 0);
  return yield* split(doubtful[best], ROUNDS);
}
