import { indexes } from "../../src/jury/jury.ts";

export const request = (candidates, judges, perJudge, more = {}) => ({
  candidates: indexes(candidates).map((c) => `P${c}`),
  judges: indexes(judges).map((j) => `J${j}`),
  perJudge,
  avoid: [],
  seed: 1,
  lang: "en",
  ...more,
});

export const avoiding = (pairs) => ({ avoid: pairs.map(([j, c]) => ({ judge: `J${j}`, candidate: `P${c}` })) });

export const listsOf = ({ visits }) => visits.map((row) => row.filter((c) => c !== null));

export const viewsIn = (lists, candidates) => candidates.map((c) => lists.filter((list) => list.includes(c)).length);

export const spreadOf = (counts) => Math.max(...counts) - Math.min(...counts);

export function squaresIn(lists) {
  const meetings = new Map();
  for (const list of lists) {
    for (const c of list)
      for (const d of list) if (c < d) meetings.set(`${c} ${d}`, (meetings.get(`${c} ${d}`) ?? 0) + 1);
  }
  return [...meetings.values()].reduce((sum, count) => sum + count ** 2, 0);
}

export function areLinked(lists, candidates) {
  const reached = new Set([candidates[0]]);
  for (const c of reached) {
    for (const list of lists) if (list.includes(c)) for (const d of list) if (candidates.includes(d)) reached.add(d);
  }
  return reached.size === candidates.length;
}

/** How many judges are at a candidate's table in each round. */
export const crowdsAt = ({ visits }, candidate) =>
  visits[0].map((_, round) => visits.filter((row) => row[round] === candidate).length);
