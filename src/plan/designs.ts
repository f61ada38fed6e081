import { indexes } from "../jury/jury.ts";
import { shuffled } from "../jury/random.ts";
import { addVisit, type Draft, NEW, OPEN } from "./draft.ts";

const RELABELLINGS = 200;

/**
 * Fills an empty draft with a perfect design, if one can be had by shifting a few base lists. Candidates stand on a
 * grid that wraps round, and each judge takes a base list shifted by one candidate's position. Where every step
 * across the grid occurs equally often within the base lists, every pair meets equally often. Annealing alone finds
 * the larger of these designs only by luck.
 */
export function regularDesign(draft: Draft, perJudge: number): void {
  const { states, lists, visitors, random } = draft;
  const size = visitors.length;
  const bases = lists.length / size;
  // Those whom the judges of a perfect design skip form one too, and short lists are easier to find.
  const length = Math.min(perJudge, size - perJudge);
  const meetings = (bases * length * (length - 1)) / (size - 1);
  if (length < 2 || !Number.isInteger(bases) || !Number.isInteger(meetings) || bases * length > 200) return;
  const heights = indexes(size).filter((height) => height > 0 && size % (height * height) === 0);
  for (const height of heights.reverse()) {
    const width = size / height;
    const minus = (a: number, b: number): number =>
      ((a - b + size) % width) + width * ((Math.floor(a / width) - Math.floor(b / width) + height) % height);
    const found = baseLists(size, bases, length, meetings, minus, draft.work / 8 / heights.length);
    if (!found) continue;
    const design = found
      .map((base) => (length === perJudge ? base : indexes(size).filter((spot) => !base.includes(spot))))
      .flatMap((base) => indexes(size).map((shift) => base.map((spot) => minus(spot, shift))));
    for (let tries = Math.min(RELABELLINGS, draft.work / 8 / lists.length / perJudge); tries > 0; tries--) {
      const labels = shuffled(indexes(size), random);
      const dealt = shuffled(design, random).map((list) => list.map((spot) => labels[spot]));
      if (dealt.some((list, judge) => list.some((candidate) => states[judge][candidate] !== OPEN))) continue;
      dealt.forEach((list, judge) => {
        for (const candidate of list) addVisit(draft, judge, candidate, NEW);
      });
      return;
    }
    return;
  }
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
