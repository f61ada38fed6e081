import { expect, test } from "vitest";
import { indexes } from "../../src/jury/jury.ts";
import { seeded, shuffled } from "../../src/jury/random.ts";
import { planVisits } from "../../src/plan/plan.ts";
import { areLinked, avoiding, crowdsAt, listsOf, request, spreadOf, viewsIn } from "./plans.ts";

const fair = request(12, 6, 8);
const first = planVisits(fair);
const planned = first.visits;
const after = (rounds) => planned.map((row) => row.slice(0, rounds));
const added = (plan, before) => listsOf(plan).flatMap((list, j) => list.filter((c) => !before[j].includes(c)));

test("with no drop-out the plan stands, in whatever order the marks are given", () => {
  expect(planVisits({ ...fair, planned, done: after(3).map((list) => list.reverse()), seed: 9 })).toEqual(first);
});

test("a withdrawal changes only the visits to that candidate", () => {
  for (const gone of indexes(12)) {
    const plan = planVisits({ ...fair, planned, withdrawn: [gone] });
    const present = indexes(12).filter((c) => c !== gone);
    expect(plan.visits.flat()).not.toContain(gone);
    expect(added(plan, planned)).toHaveLength(4);
    expect(spreadOf(viewsIn(listsOf(plan), present))).toBe(1);
    for (const c of present) expect(Math.max(...crowdsAt(plan, c))).toBe(1);
  }
});

test("a departed judge keeps what is marked, and the others stay as they were", () => {
  const plan = planVisits({ ...fair, planned, done: after(2), departed: [4] });
  expect(plan.visits).toEqual(planned.map((row, j) => (j === 4 ? row.map((c, round) => (round < 2 ? c : null)) : row)));
});

test("when two judges leave, the fewest visits move to even out the views", () => {
  const plan = planVisits({ ...fair, planned, departed: [0, 1] });
  const left = viewsIn(planned.slice(2), indexes(12));
  expect(spreadOf(viewsIn(listsOf(plan), indexes(12)))).toBe(1);
  expect(added(plan, planned)).toHaveLength(left.filter((views) => views === 4).length);
});

test("a judge who arrives late gets a full list", () => {
  const plan = planVisits({ ...request(12, 7, 8), planned, done: after(4) });
  expect(new Set(listsOf(plan)[6]).size).toBe(8);
  expect(added({ visits: plan.visits.slice(0, 6) }, planned)).toEqual([]);
});

test("links again what a departure cut in two", () => {
  const chain = [
    [0, 1, 2],
    [0, 1, 2],
    [2, 3, 4],
    [3, 4, 5],
    [3, 4, 5],
  ];
  const plan = planVisits(request(6, 5, 3, { planned: chain, done: chain.map((list) => [list[0]]), departed: [2] }));
  expect(areLinked(listsOf(plan), indexes(6))).toBe(true);
  expect(added(plan, chain)).toHaveLength(2);
});

test("warns rather than refuses when too few judges remain", () => {
  const { warnings } = planVisits({ ...fair, planned, departed: [0, 1, 2, 3, 4] });
  expect(warnings).toEqual([expect.stringContaining("No judge is free to see")]);
  expect(planVisits({ ...fair, planned, departed: indexes(6), withdrawn: indexes(12) }).visits.flat()).toEqual(
    Array(48).fill(null),
  );
});

test("whatever happens, marks are kept and nobody is sent where they must not go", () => {
  const random = seeded(2);
  const some = (count, share) => indexes(count).filter(() => random() < share);
  for (const seed of indexes(60)) {
    const [candidates, judges, perJudge] = [8 + (seed % 9), 6 + (seed % 5), 4 + (seed % 4)];
    const base = request(candidates, judges, perJudge, { seed });
    const before = planVisits(base).visits;
    const done = before.map((row) =>
      (random() < 0.2 ? shuffled(indexes(candidates), random) : row).slice(0, random() * 9),
    );
    const [withdrawn, departed] = [some(candidates, 0.15), some(judges, 0.2)];
    const conflicts = some(judges, 0.3).map((j) => [j, (j * seed) % candidates]);
    const plan = planVisits({ ...base, ...avoiding(conflicts), planned: before, done, withdrawn, departed });
    plan.visits.forEach((row, j) => {
      expect(row).toHaveLength(Math.max(perJudge, ...done.map((list) => list.length)));
      expect(new Set(row.slice(0, done[j].length))).toEqual(new Set(done[j]));
      const barred = [...done[j], ...withdrawn, ...conflicts.flatMap(([judge, c]) => (judge === j ? [c] : []))];
      const open = indexes(candidates).filter((c) => !barred.includes(c));
      const toMake = row.slice(done[j].length).filter((c) => c !== null);
      expect(open).toEqual(expect.arrayContaining(toMake));
      expect(new Set(toMake).size).toBe(
        departed.includes(j) ? 0 : Math.max(0, Math.min(open.length, perJudge - done[j].length)),
      );
    });
    const present = indexes(candidates).filter((c) => !withdrawn.includes(c));
    const isSound = spreadOf(viewsIn(listsOf(plan), present)) <= 1 && areLinked(listsOf(plan), present);
    expect(plan.warnings.some((warning) => !/same table|every round/.test(warning))).toBe(!isSound);
  }
});
