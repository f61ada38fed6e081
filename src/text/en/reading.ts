import { count, figure, list } from "./grammar.ts";

/** A cell's text in a message, cut short so that the cure stays in sight. */
const quote = (text: string): string => `“${text.length > 60 ? `${text.slice(0, 57)}…` : text}”`;
const either = (names: readonly string[]): string => list(names, 20, "or");

const ROLES = { judge: "judge", candidate: "candidate", category: "category" };
const HOLDS = { lists: "lists, best first", ranks: "ranks (1 is best)", scores: "scores (highest is best)" };
const JUDGES = {
  columns: "a column per judge",
  rows: "a row per judge",
  entries: "a row per judge and candidate",
};
type Role = keyof typeof ROLES;
type Holds = keyof typeof HOLDS;
type Judges = keyof typeof JUDGES;

export const reading = {
  // Options
  notAnOption: (text: string, keys: readonly string[]) =>
    `${quote(text)} is not an option. Write key=value, where the key is ${either(keys)}.`,
  unknownOption: (key: string, keys: readonly string[]) => `Unknown option ${quote(key)}. Use ${either(keys)}.`,
  unknownValue: (key: string, value: string, valid: readonly string[]) =>
    `${key} cannot be ${quote(value)}. Use ${either(valid)}.`,
  optionTwice: (key: string, first: string, second: string) =>
    `${key} is given twice, as ${quote(first)} and ${quote(second)}. Keep one.`,
  notWhole: (key: string, value: string, least: number, most: number) =>
    `${key} cannot be ${quote(value)}. Use a whole number from ${least} to ${figure(most)}.`,
  badWeightOption: (value: string, most: number) =>
    `weight cannot be ${quote(value)}. Write weight=JUDGE:N, where N is a whole number from 1 to ${figure(most)}.`,
  badAvoid: (value: string) => `avoid cannot be ${quote(value)}. Write avoid=JUDGE:CANDIDATE.`,
  unknownName: (role: Role, name: string, names: readonly string[]) =>
    `There is no ${ROLES[role]} ${quote(name)}. ${names.length ? `Use ${either(names)}.` : "The data names none."}`,
  layout: (holds: Holds, judges: Judges) => `${HOLDS[holds]}, ${JUDGES[judges]} ${count(1,"")}`,
};
