import { existsSync } from "node:fs";
import { type Budget, finish, formulaBudget, openBudget } from "../rank/budget.ts";
import { checkSafety } from "../rank/safety/check.ts";
import { readJuries } from "../read/juries.ts";
import type { Reading } from "../read/reading.ts";
import { matrixTable } from "../report/matrix-table.ts";
import { neededFigure, nextTable, planTable } from "../report/plan-tables.ts";
import { rankTable } from "../report/rank-table.ts";
import { rankingsOf } from "../report/ranking.ts";
import { withRemarks } from "../report/remarks.ts";
import { safetyWords, upsideDownWords } from "../report/safety-words.ts";
import { summaryTable } from "../report/summary-table.ts";
import type { Table } from "../report/table.ts";
import { CATALOGUES } from "../text/catalogue.ts";
import { type Call, COMMAND_TEXT } from "./call.ts";
import { everything } from "./everything.ts";
import { cellsOf } from "./input.ts";
import { aligned, csv, json, printable } from "./print.ts";

const printed = (table: Table, { format }: Call): string => ({ text: aligned, csv, json })[format](table);

function budgetOf({ seconds }: Call): Budget {
  if (seconds === undefined) return formulaBudget();
  const deadline = Date.now() + 1000 * seconds;
  return openBudget(() => Date.now() > deadline);
}

async function readingOf({ file, given, options }: Call): Promise<Reading> {
  const cells = await cellsOf(file, given.get("sheet"), options.lang);
  return readJuries({ cells, origin: { row: 1, column: 1 } }, options);
}

async function rank(call: Call): Promise<string> {
  const { options, format, given } = call;
  const text = CATALOGUES[options.lang].results;
  const reading = await readingOf(call);
  if (given.has("matrix") || given.has("judge")) return printed(matrixTable(reading, options), call);
  const rankings = rankingsOf(reading, options, budgetOf(call));
  if (format === "csv") return csv(rankTable(reading, rankings, options));
  const consensuses = rankings.flatMap(({ consensus }) => consensus ?? []);
  const safeties =
    options.method === "comparison"
      ? finish(checkSafety(reading.juries, consensuses, options.prizes, formulaBudget()))
      : [];
  if (format === "json")
    return json(everything(reading, options.method, withRemarks(rankings, reading.remarks, text), safeties));
  const prizes = safeties.map((safety, k) => {
    const jury = reading.juries[k];
    const places = safetyWords(jury, consensuses[k], safety, text).flatMap(({ heading, sentences }) => [
      heading,
      ...sentences.map((sentence) => `  ${sentence}`),
    ]);
    return printable([jury.category, ...places, ...upsideDownWords(jury, safety, text)].filter(Boolean).join("\n"));
  });
  const title = call.file === undefined ? COMMAND_TEXT[options.lang].example : "";
  return [
    title,
    aligned(rankTable(reading, rankings, options)),
    aligned(summaryTable(reading, rankings, options)),
    ...prizes,
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** A count, a file of names, or names parted by commas. */
async function namesOf(key: string, { given, options }: Call): Promise<unknown> {
  const typed = given.get(key) ?? "";
  const isFile = !/^\d+$/.test(typed) && (existsSync(typed) || /\.(csv|tsv|txt|xlsx)$/i.test(typed));
  return isFile ? cellsOf(typed, undefined, options.lang) : [typed.split(",")];
}

async function plan(call: Call): Promise<string> {
  const { table, warnings } = planTable(
    await namesOf("candidates", call),
    await namesOf("judges", call),
    call.given.get("per-judge"),
    call.options,
  );
  for (const warning of warnings) console.error(printable(warning));
  return printed(table, call);
}

/** Carries out a call, and returns what to print. */
export async function carryOut(call: Call): Promise<string> {
  const { task, given, options } = call;
  if (task === "rank") return rank(call);
  if (task === "plan") return plan(call);
  if (task === "next")
    return printed(nextTable(await readingOf(call), given.get("count"), options, budgetOf(call)), call);
  return String(neededFigure(given.get("candidates"), given.get("per-judge"), given.get("full-judges"), options.lang));
}
