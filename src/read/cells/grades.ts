import { LIMITS } from "../../jury/jury.ts";
import type { Frame } from "./frame.ts";
import { BLANK } from "./values.ts";
import { isKeyword, isOwn } from "./vocabulary.ts";

/** A fair ranks its grades apart. So with no category column, "Grade" is one, where each grade has a contest to run. */
export function withGradesAsCategories(frame: Frame): Frame {
  const { table, columns } = frame;
  const grade = columns.find(({ role, head }) => role === "cohort" && /grade|ann[eé]e/.test(head.key));
  const candidate = columns.find(({ role, head }) => (role === "candidate" || role === "author") && !isOwn(head));
  if (!grade || !candidate || columns.some(({ role }) => role === "category")) return frame;
  // With no numbers after it, "Grade" is the mark itself.
  if (
    !columns.some(
      ({ index, role, figures, sample }) => index > grade.index && (figures || (!sample.length && role !== "comment")),
    )
  )
    return frame;

  const members = new Map<string, Set<string>>();
  let key = "";
  for (const row of frame.rows.slice(0, 5 * LIMITS.candidates)) {
    const name = table.at(row, candidate.index);
    key = table.at(row, grade.index).key || key;
    if (name !== BLANK && !isKeyword(name)) members.set(key, (members.get(key) ?? new Set<string>()).add(name.key));
  }
  if (members.size < 2 || members.has("") || [...members.values()].some(({ size }) => size < 2)) return frame;
  return { ...frame, columns: columns.map((column) => (column === grade ? { ...grade, role: "category" } : column)) };
}
