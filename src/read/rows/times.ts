import { type Frame, withRole } from "../cells/frame.ts";
import type { Value } from "../cells/values.ts";

const STAMP = /^(\d+)[-/.](\d+)[-/.](\d+)(?:[ t,]+(\d+)[:h](\d+)(?::(\d+(?:\.\d+)?))? ?(?:([ap])\.?m)?)?/;

function timeOf({ cell, key, number }: Value, dayFirst: boolean): number {
  if (cell && typeof cell === "object") return cell.getTime?.();
  const match = STAMP.exec(key);
  if (!match) return number;
  const [a, b, c, hours, minutes, seconds] = match.slice(1, 7).map((digits) => Number(digits ?? 0));
  const [year, month, day] = a > 31 ? [a, b, c] : dayFirst ? [c, b, a] : [c, a, b];
  const hour = match[7] ? (hours % 12) + (match[7] === "p" ? 12 : 0) : hours;
  return month > 12 ? Number.NaN : Date.UTC(year % 100, month - 1, day, hour, minutes) + 1000 * seconds;
}

/** The column that says when each row was handed in. Of a start and an end, it is the end. */
export function timeColumn(frame: Frame): number | undefined {
  const named = withRole(frame, "time").filter(({ sample, figures }) => !figures || sample[0].number > 30_000);
  const filled = named.filter(({ sample }) => sample.length);
  const [first] = frame.columns;
  const stamped = first.sample.length > 0 && first.sample.every(({ kind }) => kind === "date");
  return (filled[filled.length - 1] ?? named[0])?.index ?? (stamped && !first.role ? 0 : undefined);
}

/** Gives the time of a row, or NaN. Text such as 3/4/2026 is read the way that keeps the answers closest together. */
export function rowTimes(frame: Frame): (row: number) => number {
  const column = timeColumn(frame);
  if (column === undefined) return () => Number.NaN;
  const stamps = frame.columns[column].sample.filter(({ kind }) => kind === "date");
  const span = (dayFirst: boolean): number => {
    const times = stamps.map((stamp) => timeOf(stamp, dayFirst));
    return times.some(Number.isNaN) ? Number.POSITIVE_INFINITY : Math.max(...times) - Math.min(...times);
  };
  const dayFirst = span(true) < span(false);
  return (row) => timeOf(frame.table.at(row, column), dayFirst);
}
