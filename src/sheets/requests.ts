// The shape of each request from the sidebar. What a request means is checked where it is carried out.
import type { Calls, Request } from "../sidebar/protocol.ts";

type Check = (value: unknown) => boolean;

const text: Check = (value) => typeof value === "string";
const whole: Check = (value) => Number.isInteger(value) && (value as number) >= 0;
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const listOf =
  (item: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(item);
const record =
  (fields: Readonly<Record<string, Check>>): Check =>
  (value) =>
    typeof value === "object" &&
    value !== null &&
    Object.entries(fields).every(([key, check]) => check((value as Record<string, unknown>)[key]));

const settings = record({ range: text, options: listOf(text) });
const basis = { sheetId: whole, settings, stamp: text };

const SHAPES: Readonly<Record<keyof Calls, Check>> = {
  sidebarLoad: record({
    unsaved: optional(record({ sheetId: whole, range: optional(text), options: optional(listOf(text)) })),
  }),
  sidebarSave: record({ sheetId: whole, from: settings, to: settings }),
  sidebarSelect: record({ sheetId: whole, row: whole, column: whole }),
  sidebarSelection: record({}),
  sidebarCorrect: record({ ...basis, remark: whole }),
  sidebarWrite: record(basis),
  sidebarFormula: record(basis),
  sidebarExample: record({}),
  sidebarPlan: record({
    candidates: listOf(text),
    categories: listOf(text),
    judges: listOf(text),
    judgeCategories: listOf(text),
    perJudge: whole,
    avoid: listOf(record({ judge: text, candidate: text })),
  }),
  sidebarPlanAgain: record({
    ...basis,
    leaver: optional(record({ role: (value) => value === "judge" || value === "candidate", name: text })),
  }),
  sidebarAddJudge: record({ ...basis, name: text, candidates: listOf(text) }),
};

export const isRequest = <Name extends keyof Calls>(name: Name, value: unknown): value is Request<Name> =>
  SHAPES[name](value);
