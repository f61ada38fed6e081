import { expect, test } from "vitest";
import { indexes } from "../../src/jury/jury.ts";
import { CLASSICAL_METHODS, scoreJury } from "../../src/rank/classical.ts";

/** A row of scores per judge, with null for unseen. */
function juryOf(rows, weights = []) {
  const ballots = rows.map((row, judge) => {
    const seen = indexes(row.length)
      .filter((c) => row[c] !== null)
      .sort((a, b) => row[b] - row[a]);
    const scores = seen.map((c) => row[c]);
    return {
      judge: `J${judge + 1}`,
      weight: weights[judge] ?? 1,
      seen,
      scores,
      places: scores.map((score) => scores.indexOf(score) + 1),
    };
  });
  return { category: "", candidates: rows[0].map((_, c) => `P${c + 1}`), ballots, unseenLast: false };
}

const FULL = [
  [9, 6, 3],
  [5, 5, 8],
  [1, 3, 2],
];
const PARTIAL = [
  [9, 6, null],
  [null, 4, 8],
  [7, 5, 3],
];
const root = Math.sqrt;

test.each([
  ["sum", FULL, [15, 14, 13], [1, 2, 3]],
  ["mean", FULL, [5, 14 / 3, 13 / 3], [1, 2, 3]],
  ["zscore", FULL, [-root(0.5), root(1.5) - root(0.5), root(2) - root(1.5)], [3, 1, 2]],
  ["borda", FULL, [2.5, 3.5, 3], [3, 1, 2]],
  ["median", FULL, [2.5, 2, 2], [3, 1, 1]],
  ["sum", PARTIAL, [16, 15, 11], [1, 2, 3]],
  ["mean", PARTIAL, [8, 5, 5.5], [1, 3, 2]],
  ["zscore", PARTIAL, [(1 + root(1.5)) / 2, -2 / 3, (1 - root(1.5)) / 2], [1, 3, 2]],
  ["borda", PARTIAL, [1.5, 1 / 3, 0.5], [1, 3, 2]],
  ["median", PARTIAL, [1, 2, 2], [1, 2, 2]],
])("%s of %j", (method, rows, scores, ranks) => {
  const scoring = scoreJury(juryOf(rows), method);
  expect(scoring.scores).toEqual(scores.map((score) => expect.closeTo(score, 9)));
  expect(scoring.ranks).toEqual(ranks);
  expect([scoring.partial, scoring.uneven]).toEqual([rows === PARTIAL, rows === PARTIAL]);
});

test.each(CLASSICAL_METHODS)("%s counts a judge of weight 3 as three judges", (method) => {
  const thrice = scoreJury(juryOf([PARTIAL[0], PARTIAL[0], ...PARTIAL]), method);
  expect(scoreJury(juryOf(PARTIAL, [3]), method).scores).toEqual(
    thrice.scores.map((score) => expect.closeTo(score, 9)),
  );
});

test("sums that differ only by rounding are a tie", () => {
  expect(
    scoreJury(
      juryOf([
        [0.1, 0.3],
        [0.2, 0],
      ]),
      "sum",
    ).ranks,
  ).toEqual([1, 1]);
});

test("z-scores skip a judge with no spread, and leave unranked whom only that judge saw", () => {
  expect(
    scoreJury(
      juryOf([
        [7, 7, 7],
        [2, 4, null],
      ]),
      "zscore",
    ),
  ).toMatchObject({ ranks: [2, 1, null], flatJudges: ["J1"] });
});

test("where unseen means last, the unlisted share the last positions", () => {
  const jury = {
    ...juryOf([
      [1, null, null],
      [null, 2, 1],
    ]),
    unseenLast: true,
  };
  expect(scoreJury(jury, "borda")).toMatchObject({ scores: [2, 2.5, 1.5], partial: false });
});
