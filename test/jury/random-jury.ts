import { ballotOf, indexes } from "../../src/jury/jury.ts";
import { seeded, shuffled } from "../../src/jury/random.ts";
import { projectNames } from "../../tools/simulate/fair.ts";

/** A jury with ties, weights, empty ballots and lists of every length. */
export function randomJury(seed, size = 2 + (seed % 8)) {
  const random = seeded(seed);
  const upTo = (most) => Math.floor(random() * (most + 1));
  const ballots = indexes(1 + upTo(5)).map((judge) => {
    const tiers = [];
    for (const candidate of shuffled(indexes(size), random).slice(0, upTo(size))) {
      if (tiers.length > 0 && random() < 0.3) tiers.at(-1).push(candidate);
      else tiers.push([candidate]);
    }
    return ballotOf(`J${judge}`, tiers, random() < 0.2 ? 1 + upTo(9999) : 1);
  });
  return { category: "", candidates: projectNames(size), ballots, unseenLast: seed % 3 === 0 };
}

/** Every pair that a ballot puts in order, straight from the definition. */
export function pairsOf(jury, { seen, places }) {
  const judged = [...new Set(jury.ballots.flatMap((ballot) => ballot.seen))];
  const placeOf = (c) => places[seen.indexOf(c)] ?? (jury.unseenLast ? Number.POSITIVE_INFINITY : Number.NaN);
  return judged.flatMap((c) => judged.filter((d) => placeOf(c) < placeOf(d)).map((d) => [c, d]));
}
