import { indexes } from "../jury/jury.ts";
import { shuffled } from "../jury/random.ts";
import { addVisit, type Draft, NEW, OPEN } from "./draft.ts";

const RELABELLINGS = 200;
/** Longer base lists are out of the backtracking's reach. */
const MOST_SPOTS = 200;

/** Fills an empty draft with a perfect design, if one is found that suits the conflicts. */
export function regularDesign(draft: Draft, perJudge: number): void {
  const { states, lists, visitors, random } = draft;
  const [judges, size, work] = [lists.length, visitors.length, draft.work / 8];
  // With fewer judges than candidates, meetings are most even when every two judges share equally many candidates.
  const panels = judges < size ? perfectLists(judges, size, (judges * perJudge) / size, work) : null;
  const design = panels
    ? indexes(judges).map((judge) => indexes(size).filter((candidate) => panels[candidate].includes(judge)))
    : perfectLists(size, judges, perJudge, work);
  for (let tries = Math.min(RELABELLINGS, work / judges / perJudge); design && tries > 0; tries--) {
    const labels = shuffled(indexes(size), random);
    const dealt = shuffled(design, random).map((list) => list.map((spot) => labels[spot]));
    if (dealt.some((list, judge) => list.some((candidate) => states[judge][candidate] !== OPEN))) continue;
    dealt.forEach((list, judge) => {
      for (const candidate of list) addVisit(draft, judge, candidate, NEW);
    });
    return;
  }
}

/**
 * Lists in which every pair of spots meets equally often, made by shifting a few base lists over a grid that wraps
 * round. It is enough that every step across the grid occurs equally often within the base lists. Annealing alone
 * finds the larger of these designs only by luck.
 */
function perfectLists(size: number, count: number, perList: number, work: number): number[][] | null {
  const bases = count / size;
  // The spots that perfect lists skip form perfect lists too, and short ones are easier to find.
  const length = Math.min(perList, size - perList);
  const meetings = (bases * length * (length - 1)) / (size - 1);
  if (length < 2 || bases * length > MOST_SPOTS || ![bases, length, meetings].every(Number.isInteger)) return null;
  const heights = indexes(size).filter((height) => height > 0 && size % (height * height) === 0);
  for (const height of heights.reverse()) {
    const width = size / height;
    const minus = (a: number, b: number): number =>
      ((a - b + size) % width) + width * ((Math.floor(a / width) - Math.floor(b / width) + height) % height);
    const found = baseLists(size, bases, length, meetings, minus, work / heights.length);
    if (!found) continue;
    return found
      .map((base) => (length === perList ? base : indexes(size).filter((spot) => !base.includes(spot))))
      .flatMap((base) => indexes(size).map((shift) => base.map((spot) => minus(spot, shift))));
  }
  return null;
}

/** Backtracks for lists in which no step occurs more than `meetings` times, and so, by their total, none less. */
function baseLists(
  size: number,
  bases: number,
  length: number,
  meetings: number,
  minus: (a: number, b: number) => number,
  work: number,
): number[][] | null {
  const steps = new Int32Array(size);
  const spots: number[] = [];
  let left = work;
  const tally = (spot: number, change: number): boolean => {
    let fits = true;
    for (let k = spots.length - (spots.length % length); k < spots.length; k++, left -= 2) {
      const step = minus(spot, spots[k]);
      steps[step] += change;
      steps[minus(spots[k], spot)] += change;
      if (steps[step] > meetings) fits = false;
    }
    return fits;
  };
  const extend = (): boolean => {
    if (spots.length === bases * length) return true;
    // A list may be shifted at will, so each starts at 0.
    const [first, last] = spots.length % length === 0 ? [0, 0] : [spots[spots.length - 1] + 1, size - 1];
    for (let spot = first; spot <= last && left > 0; spot++) {
      if (tally(spot, 1)) {
        spots.push(spot);
        if (extend()) return true;
        spots.pop();
      }
      tally(spot, -1);
    }
    return false;
  };
  return extend() ? indexes(bases).map((base) => spots.slice(base * length, (base + 1) * length)) : null;
}
