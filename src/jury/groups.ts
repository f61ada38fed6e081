import { indexes, type Jury, judgedOf } from "./jury.ts";

/** The judged candidates, split into groups with no comparison between one group and another. */
export function groupsOf(jury: Jury): number[][] {
  const judged = judgedOf(jury);
  const leaders = indexes(jury.candidates.length);
  const leaderOf = (candidate: number): number => {
    let c = candidate;
    while (leaders[c] !== c) c = leaders[c] = leaders[leaders[c]];
    return c;
  };
  let apart = judged.length;
  for (const { seen, places } of jury.ballots) {
    if (apart <= 1) break;
    const beatsUnseen = jury.unseenLast && seen.length > 0 && seen.length < judged.length;
    // A judge who ties everyone makes no comparison, and so links nobody.
    if (!beatsUnseen && places[0] === places[places.length - 1]) continue;
    const leader = leaderOf(seen[0]);
    for (const candidate of beatsUnseen ? judged : seen) {
      const other = leaderOf(candidate);
      if (other !== leader) apart--;
      leaders[other] = leader;
    }
  }
  const groups = new Map<number, number[]>();
  for (const candidate of judged) {
    const group = groups.get(leaderOf(candidate));
    if (group) group.push(candidate);
    else groups.set(leaderOf(candidate), [candidate]);
  }
  return [...groups.values()];
}
