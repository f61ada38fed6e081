import { Problem } from "../jury/problem.ts";
import { finish, formulaBudget } from "../rank/budget.ts";
import { checkSafety } from "../rank/safety/check.ts";
import { consensusesOf, isJudged } from "../report/ranking.ts";
import { readSnapshot, type Snapshot, type Tab } from "../sidebar/protocol.ts";
import { CATALOGUES } from "../text/catalogue.ts";
import { fullAddress, openData, snapshotOf } from "./data.ts";
import { addExample } from "./example.ts";
import { explained, file, messages, userLanguage } from "./file.ts";
import { writeResults } from "./results.ts";

const NAME = "JuryRank";
const TOAST_SECONDS = 12;

/** Runs before authorisation too, when only the menu and the user's locale may be touched. */
export function onOpen(): void {
  const { menu } = messages();
  SpreadsheetApp.getUi()
    .createAddonMenu()
    .addItem(menu.sidebar, "openSidebar")
    .addItem(menu.rank, "rankThisSheet")
    .addSeparator()
    .addItem(menu.plan, "openPlan")
    .addItem(menu.check, "openCheck")
    .addSeparator()
    .addItem(menu.example, "insertExample")
    .addItem(menu.help, "showHelp")
    .addToUi();
}

export function onInstall(): void {
  onOpen();
}

function alert(message: string): void {
  const ui = SpreadsheetApp.getUi();
  ui.alert(NAME, message, ui.ButtonSet.OK);
}

function showSidebar(tab: Tab): void {
  const start = `<div id="start" data-tab="${tab}" data-lang="${userLanguage()}" hidden></div>`;
  SpreadsheetApp.getUi().showSidebar(HtmlService.createHtmlOutputFromFile("Sidebar").append(start).setTitle(NAME));
}

export function openSidebar(): void {
  showSidebar("rank");
}

export function openPlan(): void {
  showSidebar("plan");
}

export function openCheck(): void {
  showSidebar("check");
}

function rank(snapshot: Snapshot): void {
  if (snapshot.refusal) throw new Problem(snapshot.refusal);
  const lang = userLanguage();
  const { results } = CATALOGUES[lang];
  const { reading, options } = readSnapshot(snapshot, lang);
  if (!isJudged(reading.juries)) throw new Problem(results.notJudgedYet);
  // A formula's budget, so that the menu and =JURYRANK() give the same answer.
  const consensuses = consensusesOf(reading.juries, formulaBudget(), results);
  const safeties = finish(checkSafety(reading.juries, consensuses, options.prizes, formulaBudget()));
  const { sheets, kept } = writeResults(snapshot, { consensuses, safeties });
  const text = messages();
  const done = text.ranked(fullAddress(snapshot.sheetName, snapshot.range), sheets[0]);
  file().toast(kept.length > 0 ? `${done} ${text.kept(kept)}` : done, NAME, TOAST_SECONDS);
}

export function rankThisSheet(): void {
  let snapshot: Snapshot | undefined;
  try {
    const { sheet, pointedAt } = openData();
    snapshot = snapshotOf(sheet, { range: pointedAt });
    rank(snapshot);
  } catch (error) {
    const text = messages();
    const { range = "", options = [] } = snapshot?.settings ?? {};
    const isQuestion = error instanceof Problem && error.choices.length > 0;
    // The menu takes no options, so say which ones applied and where to change them.
    const hints = [
      range && text.rangeUsed(range),
      options.length > 0 && text.optionsUsed(options),
      isQuestion && text.answerInSidebar,
    ];
    alert([isQuestion ? error.question : explained(error), ...hints.filter(Boolean)].join("\n\n"));
    if (isQuestion) openSidebar();
  }
}

export function insertExample(): void {
  try {
    addExample();
    file().toast(messages().exampleAdded, NAME, TOAST_SECONDS);
  } catch (error) {
    alert(explained(error));
  }
}

export function showHelp(): void {
  const { help, menu } = messages();
  const sections = help.map(
    ([heading, body]) => `<h2 style="font-size:15px;margin:14px 0 2px">${heading}</h2><p style="margin:0">${body}</p>`,
  );
  const page = `<main lang="${userLanguage()}" style="font:14px/1.45 Roboto,Arial,sans-serif;color:#202124">${sections.join("")}</main>`;
  SpreadsheetApp.getUi().showModalDialog(
    HtmlService.createHtmlOutput(page).setWidth(560).setHeight(520),
    `${NAME} · ${menu.help}`,
  );
}
