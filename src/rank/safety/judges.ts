import { agreementWith } from "../../jury/agreement.ts";
import { handedIn } from "../../jury/jury.ts";
import type { Budget, Search } from "../budget.ts";
import type { Block } from "../consensus.ts";
import { isSpent, oneSearch } from "./portion.ts";
import type { JudgeCheck, Lead, PlaceSafety, Safety } from "./safety.ts";
import { looksUpsideDown } from "./upside-down.ts";
import { ranksIn, rankWithout, type Whole } from "./without.ts";

/** Judges with identical ballots: leaving out one is like leaving out any other. */
type Alike = {
  readonly judges: number[];
  readonly key: string;
  /** Whether the leads prove that no prize depends on such a judge. */
  readonly harmless: boolean;
  /** From −1 to 1: how far the ballot follows the ranking. */
  readonly accord: number;
};

/** The most work to spend on rankings that cannot move a prize, or cannot be proven. */
const OPTIONAL_WORK = 150_000_000;

/** Leaves out each judge in turn. `leads` are those of `blocks`, the blocks within the prizes. */
export function* checkJudges(
  whole: Whole,
  blocks: readonly Block[],
  leads: readonly (Lead | null)[],
  budget: Budget,
): Search<Safety> {
  const { jury, consensus } = whole;
  const checks: (JudgeCheck | null)[] = jury.ballots.map(() => null);
  const hinges = blocks.map((): PlaceSafety["hingesOn"][number][] => []);
  // Between two judges who disagree, nothing tells which is upside down.
  const canAccuse = handedIn(jury).length > 2;
  const prizePlaces = blocks.reduce((sum, { candidates }) => sum + candidates.length, 0);
  const isProven = consensus.provenPlaces >= prizePlaces;
  let everyJudgeChecked = isProven || blocks.length === 0;
  let optional = OPTIONAL_WORK;

  const queue = yield* queueOf(whole, blocks, leads, budget);
  for (const [turn, { judges, harmless }] of queue.entries()) {
    const isNeeded = isProven && !harmless;
    if (isSpent(budget) || (!isNeeded && optional <= 0)) {
      everyJudgeChecked &&= harmless;
      continue;
    }
    // A ranking that can be exact gets the work to be so, even if that leaves later judges unchecked.
    const available = isNeeded ? budget.work : Math.min(budget.work, optional);
    const waiting = Math.min(queue.length - turn, consensus.status === "exact" ? 3 : 30);
    const before = budget.work;
    const without = yield* oneSearch(budget, available / waiting, (portion) => rankWithout(whole, judges[0], portion));
    if (!isNeeded) optional -= before - budget.work;

    const { agreed, opposed, exact } = without;
    // A search cut short stays near the order it started from, which this judge helped to make.
    if (!exact && consensus.status === "exact" && isSpent(budget)) {
      everyJudgeChecked &&= harmless;
      continue;
    }
    const upsideDown = canAccuse && looksUpsideDown(jury.ballots[judges[0]].seen.length, agreed, opposed);
    for (const judge of judges) checks[judge] = { agreed, opposed, upsideDown, exact };
    if (harmless) continue;
    blocks.forEach(({ rank, candidates }, k) => {
      const block = without.blocks.find((other) => other.rank + other.candidates.length > rank);
      const holders = block?.candidates ?? [];
      const isSure = exact || (block !== undefined && without.provenPlaces >= block.rank + holders.length - 1);
      everyJudgeChecked &&= isSure;
      // Short of proof, other holders may be only the luck of the search, and no judge should be named for that.
      if (isSure && holders.join() !== candidates.join())
        hinges[k].push(...judges.map((judge) => ({ judge, holders })));
    });
  }
  const places = blocks.map(({ rank }, k) => ({
    rank,
    lead: leads[k],
    hingesOn: hinges[k].sort((a, b) => a.judge - b.judge),
  }));
  return { places, judges: checks, everyJudgeChecked };
}

/** In case the budget runs out: first those who might move a prize, and among them the most at odds with the rest. */
function* queueOf(
  { jury, views, consensus }: Whole,
  blocks: readonly Block[],
  leads: readonly (Lead | null)[],
  budget: Budget,
): Search<Alike[]> {
  const agreementOf = agreementWith(jury, ranksIn(jury, consensus.blocks));
  const narrowest = Math.min(
    ...blocks.map(({ candidates }, k) => (candidates.length > 1 ? 0 : (leads[k]?.atLeast ?? 0))),
  );
  const byKey = new Map<string, Alike>();
  for (const [judge, ballot] of jury.ballots.entries()) {
    if (ballot.seen.length === 0) continue;
    const key = `${ballot.seen.join()} ${ballot.places.join()} ${ballot.weight}`;
    if (byKey.get(key)?.judges.push(judge)) continue;
    const { comparisons, agreed, opposed } = agreementOf(ballot);
    // Without this judge, another order gains on the consensus at most the comparisons that the consensus keeps.
    const gain = ballot.weight * (comparisons - opposed);
    const harmless = gain < narrowest && ballot.seen.every((candidate) => views[candidate] > 1);
    byKey.set(key, { judges: [judge], key, harmless, accord: (agreed - opposed) / Math.max(1, comparisons) });
    budget.work -= 60 * ballot.seen.length;
    if (byKey.size % 100 === 0) yield { jury: 0 };
  }
  return [...byKey.values()].sort(
    (a, b) => Number(a.harmless) - Number(b.harmless) || a.accord - b.accord || (a.key < b.key ? -1 : 1),
  );
}
