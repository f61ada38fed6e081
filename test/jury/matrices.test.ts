import { expect, test } from "vitest";
import { agreementWith } from "../../src/jury/agreement.ts";
import { groupsOf } from "../../src/jury/groups.ts";
import { indexes, judgedOf } from "../../src/jury/jury.ts";
import { winsOf } from "../../src/jury/matrices.ts";
import { seeded } from "../../src/jury/random.ts";
import { pairsOf, randomJury } from "./random-jury.ts";

const juries = [...indexes(150).map((seed) => randomJury(seed)), ...indexes(9).map((seed) => randomJury(seed, 90))];

test("M′ counts each judge's pairs, for short lists and for long ones", () => {
  for (const jury of juries) {
    const expected = jury.candidates.map(() => jury.candidates.map(() => 0));
    for (const ballot of jury.ballots) for (const [c, d] of pairsOf(jury, ballot)) expected[c][d] += ballot.weight;
    expect(winsOf(jury).map((row) => [...row])).toEqual(expected);
  }
});

test("agreement counts the pairs that a ranking follows and reverses, ties aside", () => {
  const random = seeded(1);
  for (const jury of juries) {
    const ranks = jury.candidates.map(() => 1 + Math.floor(random() * jury.candidates.length));
    const agreementOf = agreementWith(jury, ranks);
    for (const ballot of jury.ballots) {
      const pairs = pairsOf(jury, ballot);
      expect(agreementOf(ballot)).toEqual({
        comparisons: pairs.length,
        agreed: pairs.filter(([c, d]) => ranks[c] < ranks[d]).length,
        opposed: pairs.filter(([c, d]) => ranks[c] > ranks[d]).length,
      });
    }
  }
});

test("groups are what chains of comparisons link", () => {
  let split = 0;
  for (const jury of juries) {
    let groups = judgedOf(jury).map((candidate) => [candidate]);
    for (const [c, d] of jury.ballots.flatMap((ballot) => pairsOf(jury, ballot))) {
      const touched = groups.filter((group) => group.includes(c) || group.includes(d));
      groups = [...groups.filter((group) => !touched.includes(group)), touched.flat().sort((a, b) => a - b)];
    }
    expect(groupsOf(jury)).toEqual(groups.sort((a, b) => a[0] - b[0]));
    if (groups.length > 1) split++;
  }
  expect(split).toBeGreaterThan(5);
});
