import { type Ballot, ballotOf, indexes, type Jury } from "../../src/jury/jury.ts";
import { normal, type Random, seeded, shuffled } from "../../src/jury/random.ts";

export type FairShape = {
  readonly candidates: number;
  readonly perJudge: number;
  /** How many judges see each candidate. */
  readonly views: number;
  /** The spread of a judge's error, where merit has a spread of 1. */
  readonly noise: number;
  readonly seed: number;
};

export const projectNames = (count: number): string[] => indexes(count).map((c) => `P${c + 1}`);

/** The list of a judge who sees each candidate's merit through noise. */
export function judged(
  judge: string,
  visits: readonly number[],
  merit: readonly number[],
  noise: number,
  random: Random,
): Ballot {
  const impressions = visits.map((candidate) => ({ candidate, worth: merit[candidate] + noise * normal(random) }));
  impressions.sort((a, b) => b.worth - a.worth);
  return ballotOf(
    judge,
    impressions.map(({ candidate }) => [candidate]),
  );
}

/** A fair whose true order is known. Each judge visits the candidates least seen so far. */
export function simulatedFair({ candidates, perJudge, views, noise, seed }: FairShape): Jury & { merit: number[] } {
  const random = seeded(seed);
  const merit = indexes(candidates).map(() => normal(random));
  const visited = merit.map(() => 0);
  const ballots: Ballot[] = [];
  while (ballots.length * perJudge < candidates * views) {
    const queue = shuffled(indexes(candidates), random).sort((a, b) => visited[a] - visited[b]);
    const visits = queue.slice(0, perJudge);
    for (const candidate of visits) visited[candidate]++;
    ballots.push(judged(`Judge ${ballots.length + 1}`, visits, merit, noise, random));
  }
  return { category: "", candidates: projectNames(candidates), ballots, unseenLast: false, merit };
}

/** A jury without ties as cells: a column per judge, best first. */
export function listCells({ candidates, ballots }: Jury): string[][] {
  const height = Math.max(...ballots.map(({ seen }) => seen.length));
  const rows = indexes(height).map((place) => ballots.map(({ seen }) => candidates[seen[place]] ?? ""));
  return [ballots.map(({ judge }) => judge), ...rows];
}
