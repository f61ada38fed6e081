import { isDate } from "./typing.ts";

/** A copy of what google.script.run carries, either way. Whatever it might refuse or mangle is refused. */
export function transferred(value: unknown): unknown {
  if (value === undefined || value === null) return null;
  if (["string", "number", "boolean"].includes(typeof value)) return value;
  if (Array.isArray(value)) return Array.from(value, transferred);
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
  if (kind !== "Object") throw new TypeError(`Failed due to illegal value: google.script.run cannot carry a ${kind}.`);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, transferred(item)]));
}

/** A copy of cell values, bare or in a grid, whose dates and arrays belong to another realm. */
export function withDatesOf(RealmDate: DateConstructor, value: unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, (item) => withDatesOf(RealmDate, item));
  return isDate(value) ? new RealmDate(value.getTime()) : value;
}
