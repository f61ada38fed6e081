import { expect, test } from "vitest";
import { ballotOf } from "../../src/jury/jury.ts";
import { safetyWords } from "../../src/report/safety-words.ts";
import { CATALOGUES } from "../../src/text/catalogue.ts";

const jury = { category: "", candidates: ["Bees", "Kite"], ballots: [ballotOf("Kim", [[0], [1]])], unseenLast: false };

function firstPlace(lead, everyJudgeChecked) {
  const consensus = { blocks: [{ rank: 1, candidates: [0] }] };
  const safety = {
    places: [{ rank: 1, lead: { ...lead, rivals: [1] }, hingesOn: [] }],
    judges: [null],
    everyJudgeChecked,
  };
  const [{ firm, sentences }] = safetyWords(jury, consensus, safety, CATALOGUES.en.results);
  return [firm, sentences.join(" ")];
}

test.each([
  [{ margin: 2, atLeast: 2, exact: true }, true, true, /^Lead of 2: .*Kite.* stays the same/],
  [{ margin: 2, atLeast: 2, exact: true }, false, false, /check is not complete/],
  [{ margin: 0, atLeast: 0, exact: true }, true, false, /^No lead/],
  [{ margin: 3, atLeast: 0, exact: false }, true, false, /^Not proven: the lead is between 0 and 3/],
  [{ margin: 0, atLeast: 0, exact: false }, true, false, /^Not proven: no lead was found/],
])("a place is called safe only on proof (%#)", (lead, everyJudgeChecked, firm, words) => {
  expect(firstPlace(lead, everyJudgeChecked)).toEqual([firm, expect.stringMatching(words)]);
});
