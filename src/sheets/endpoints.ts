// What the sidebar calls through google.script.run. Each takes and returns JSON text.
import { Problem } from "../jury/problem.ts";
import type { Calls, Reply, Request } from "../sidebar/protocol.ts";
import { changeFile } from "./change.ts";
import { correctSlip } from "./corrections.ts";
import { filledPart, openData, snapshotOf } from "./data.ts";
import { addJudge, planAgain, planDay } from "./day.ts";
import { addExample } from "./example.ts";
import { explained, file, messages, sheetWithId } from "./file.ts";
import { addLiveFormula } from "./live-formula.ts";
import { isRequest } from "./requests.ts";
import { writeResults } from "./results.ts";
import { saveSettings } from "./settings.ts";

function answer<Name extends keyof Calls>(
  name: Name,
  json: string,
  handle: (request: Request<Name>) => ReturnType<Calls[Name]>,
): string {
  let reply: Reply<ReturnType<Calls[Name]>>;
  try {
    const request: unknown = JSON.parse(json);
    if (!isRequest(name, request)) throw new Problem(messages().badRequest);
    reply = { value: handle(request) };
  } catch (error) {
    reply = { problem: explained(error) };
  }
  return JSON.stringify(reply);
}

export function sidebarLoad(json: string): string {
  return answer("sidebarLoad", json, ({ selection, unsaved }) => {
    const { sheet, pointedAt } = openData();
    const settings = unsaved?.sheetId === sheet.getSheetId() ? unsaved : undefined;
    return snapshotOf(sheet, { ...settings, range: (selection && pointedAt) || settings?.range });
  });
}

export function sidebarSave(json: string): string {
  return answer("sidebarSave", json, ({ sheetId, from, to }) => {
    changeFile((change) => saveSettings(sheetWithId(sheetId), from, to, change));
    return null;
  });
}

export function sidebarSelect(json: string): string {
  return answer("sidebarSelect", json, ({ sheetId, row, column }) => {
    sheetWithId(sheetId).getRange(row, column).activate();
    return null;
  });
}

export function sidebarSelection(json: string): string {
  return answer("sidebarSelection", json, () => {
    const range = file().getActiveRange();
    return range ? filledPart(range.getSheet(), range).getDisplayValues() : [];
  });
}

export function sidebarCorrect(json: string): string {
  return answer("sidebarCorrect", json, (request) => {
    correctSlip(request);
    return null;
  });
}

export function sidebarWrite(json: string): string {
  return answer("sidebarWrite", json, (request) => writeResults(request, request));
}

export function sidebarFormula(json: string): string {
  return answer("sidebarFormula", json, addLiveFormula);
}

export function sidebarExample(json: string): string {
  return answer("sidebarExample", json, addExample);
}

export function sidebarPlan(json: string): string {
  return answer("sidebarPlan", json, planDay);
}

export function sidebarPlanAgain(json: string): string {
  return answer("sidebarPlanAgain", json, planAgain);
}

export function sidebarAddJudge(json: string): string {
  return answer("sidebarAddJudge", json, addJudge);
}
