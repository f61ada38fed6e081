import { expect, test } from "vitest";
import { inNameOrder, nameKey } from "../../src/jury/names.ts";

test("name order is natural, and blind to case and accents", () => {
  const ordered = ["2", "007", "7", "10", "abeille", "Écho", "eclair", "Œuf", "ogre", "P2", "p10", "P10 b", "Zoo"];
  expect(inNameOrder([...ordered].reverse(), String)).toEqual(ordered);
});

test("names match across case, spaces and Unicode forms, but not across accents or zeros", () => {
  expect(nameKey("  l’E\u0301cho \u00a0du Lac\u200b")).toBe(nameKey("L'écho du lac"));
  expect(nameKey("René")).not.toBe(nameKey("Rene"));
  expect(nameKey("007")).not.toBe(nameKey("7"));
});
