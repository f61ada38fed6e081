import { expect, test } from "vitest";
import { openSpreadsheet } from "../../tools/stand-in/vm.ts";
import { grid, RESULT_SHEETS, tablesIn } from "./samples.ts";

const DATA = grid("Kim|Lee", "Bees|Bees", "Kite|Kite", "Moss|Moss");
const rank = (sheets, name = "Data") => {
  sheets.activate(name);
  sheets.click("Rank this sheet");
};
const winnerOn = (sheets, name) => tablesIn(sheets.values(name), "Rank")[0][0][1];

/** Ranked once, with the data then changed so that a second run has something new to write. */
function rankedThenChanged() {
  const sheets = openSpreadsheet({ sheets: { Data: DATA } });
  rank(sheets);
  sheets.type("Data!A2:B2", "Robot");
  return sheets;
}

test("a new run writes over untouched results in place, so that formulas pointing at them survive", () => {
  const sheets = rankedThenChanged();
  const ids = sheets.file.sheets.map(({ id }) => id);
  rank(sheets);
  expect(sheets.file.sheets.map(({ id }) => id)).toEqual(ids);
  expect(winnerOn(sheets, "Ranking")).toBe("Robot");
});

test("a shorter result leaves nothing of the longer one", () => {
  const sheets = rankedThenChanged();
  sheets.type("Data!A4:B4", "");
  rank(sheets);
  expect(RESULT_SHEETS.flatMap((name) => sheets.values(name).flat()).join()).not.toMatch(/Moss|Bees/);
});

test.each([
  ["a changed value", (sheets) => sheets.type("Ranking!B6", "Kite")],
  ["a remark far away", (sheets) => sheets.type("Ranking!M200", "ribbons in the car")],
  ["a formula", (sheets) => sheets.edit("Ranking!A1", { formula: '="Ranking"' })],
  ["a note", (sheets) => sheets.edit("Ranking!B6", { note: "call the parents" })],
  ["a note beside the table", (sheets) => sheets.edit("Ranking!G6", { note: "call the parents" })],
  ["a colour", (sheets) => sheets.edit("Ranking!B6", { background: "#00ff00" })],
  ["a chart", (sheets) => Object.assign(sheets.sheet("Ranking").floating, { charts: 1 })],
  ["a protection", (sheets) => sheets.protect("Ranking")],
])("a result sheet with %s is kept, and the new one written beside it", (_, edit) => {
  const sheets = rankedThenChanged();
  edit(sheets);
  const before = sheets.snapshot()[1];
  rank(sheets);
  expect(sheets.snapshot()[1]).toEqual(before);
  expect(sheets.screen.toasts.at(-1).message).toMatch(/“Ranking 2”.*out of date: Ranking\./);
  rank(sheets);
  expect(sheets.sheetNames()).toEqual(["Data", ...RESULT_SHEETS, "Ranking 2"]);
  expect(winnerOn(sheets, "Ranking 2")).toBe("Robot");
});

test("a note or a colour far from the results outlives a new run", () => {
  const sheets = rankedThenChanged();
  sheets.edit("Ranking!M200", { note: "call the parents", background: "#00ff00" });
  rank(sheets);
  expect(sheets.cell("Ranking!M200")).toMatchObject({ note: "call the parents", background: "#00ff00" });
});

test("a renamed result sheet is kept", () => {
  const sheets = rankedThenChanged();
  sheets.sheet("Ranking").name = "Morning";
  rank(sheets);
  expect([winnerOn(sheets, "Morning"), winnerOn(sheets, "Ranking")]).toEqual(["Bees", "Robot"]);
});

test("the user's own sheet is never taken over, whatever its name", () => {
  const sheets = openSpreadsheet({ sheets: { JUDGES: DATA, ranking: [["mine"]] } });
  rank(sheets, "JUDGES");
  expect([sheets.values("JUDGES"), sheets.values("ranking")]).toEqual([DATA, [["mine"]]]);
  expect(sheets.sheetNames()).toEqual(expect.arrayContaining(["Ranking 2", "Judges 2"]));
});

test("another sheet's results stay, but the example's make way", () => {
  const sheets = openSpreadsheet({ sheets: { Data: DATA, Seniors: grid("Kim|Lee", "Sun|Sun", "Tide|Tide") } });
  sheets.click("Insert an example");
  rank(sheets, "Example");
  rank(sheets);
  rank(sheets, "Seniors");
  expect([winnerOn(sheets, "Ranking"), winnerOn(sheets, "Ranking 2")]).toEqual(["Bees", "Sun"]);
});

function callsOfSecondRun() {
  const sheets = rankedThenChanged();
  rank(sheets);
  return sheets.calls;
}

test("whichever write fails, the previous results are left whole, or the new ones are complete", () => {
  const writes = [...callsOfSecondRun().entries()].filter(([, call]) => /\.(set|insert|clear|delete|flush)/.test(call));
  const outcomes = new Set();
  for (const [index] of writes.filter((_, k) => k % 3 === 0 || k > writes.length - 25)) {
    const sheets = rankedThenChanged();
    const before = sheets.snapshot();
    sheets.obstacles.fails = (_, n) => n === index + 1;
    rank(sheets);
    const failed = sheets.screen.alerts.length > 0;
    outcomes.add(failed);
    if (failed) expect(sheets.snapshot(), `call ${index + 1}`).toEqual(before);
    else expect(RESULT_SHEETS.flatMap((name) => sheets.values(name).flat()).join()).not.toContain("Bees");
  }
  expect(outcomes.size).toBe(2);
});

test("when Sheets stops answering part-way, the previous results survive in a copy, and the message says so", () => {
  const stopsAt = callsOfSecondRun().indexOf("Range.setValues") + 1;
  const sheets = rankedThenChanged();
  const previous = sheets.values("Ranking");
  sheets.obstacles.fails = (call, n) => n >= stopsAt && /^(Range|Sheet|Spreadsheet)\./.test(call);
  rank(sheets);
  expect(sheets.values("Ranking (previous)")).toEqual(previous);
  expect(sheets.screen.alerts[0].message).toContain("marked “previous”");
});

test.each([
  ["lockedByAnother", /Someone else/],
  ["viewOnly", /edit access/],
])("%s: a clear message, and nothing changes", (obstacle, message) => {
  const sheets = rankedThenChanged();
  const before = sheets.snapshot();
  sheets.obstacles[obstacle] = true;
  rank(sheets);
  expect(sheets.screen.alerts[0].message).toMatch(message);
  expect(sheets.snapshot()).toEqual(before);
});
