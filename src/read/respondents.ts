import { LIMITS } from "../jury/jury.ts";
import { Problem } from "../jury/problem.ts";
import type { Answer, Marks, Notebook } from "./fit.ts";
import { type Column, type Frame, withRole } from "./frame.ts";
import type { Table } from "./table.ts";
import { rowTimes, timeColumn } from "./times.ts";
import { isFootnote } from "./titles.ts";
import { BLANK } from "./values.ts";
import { hasRole, mentions } from "./vocabulary.ts";

/** The columns that say who a row's judge is. */
export type Identity = {
  /** One column, or a first and a last name. */
  readonly names: readonly Column[];
  readonly email?: Column;
  /** Whether a header says "judge" or the like. */
  readonly declared: boolean;
  /** Whether the rows are somebody's answers, by that header or by a timestamp. */
  readonly certain: boolean;
};

/** "First name" and "Last name" go together. */
export function nameColumns(columns: readonly Column[]): Column[] {
  const halves = columns.filter(({ head }) => /\b(name|nom|surname)\b|pr[eé]nom/.test(head.key));
  const split = halves.length === 2 && halves.some(({ head }) => /first|given|pr[eé]nom/.test(head.key));
  return split ? halves : columns.slice(0, 1);
}

export const joinedName = (table: Table, row: number, columns: readonly Column[]): string =>
  columns.length === 1
    ? table.nameAt(row, columns[0].index)
    : columns
        .map(({ index }) => table.nameAt(row, index))
        .join(" ")
        .trim();

export function identityOf(frame: Frame): Identity {
  const form = timeColumn(frame) !== undefined;
  const asks = ({ head, role, asked, texts, figures }: Column): boolean =>
    form &&
    !role &&
    !asked &&
    texts >= figures &&
    /\b(your|votre|ton) (\S+ )?(name|nom)\b|who are you|qui êtes/.test(head.key);
  const judges = withRole(frame, "judge").filter(
    ({ head }) => !/^(judges|juges)$/.test(head.key) || head === frame.columns[0].head,
  );
  const people = frame.columns.filter(
    (column) => asks(column) || (column.role === "name" && column.texts >= column.figures),
  );
  const own = people.filter(({ head }) => /\b(your|votre|ton)\b/.test(head.key));
  const filled = (columns: readonly Column[]) => columns.filter(({ sample }) => sample.length);
  const names = [judges, own, people].map(filled).find((columns) => columns.length) ?? [];
  const [email] = withRole(frame, "email");
  const declared = judges.length > 0;
  return { names: nameColumns(names), email, declared, certain: declared || form || own.length > 0 };
}

/** The judge of each of these rows; empty where there is no name. Namesakes are told apart by their addresses. */
export function judgesOf(table: Table, rows: readonly number[], { names, email, declared }: Identity): string[] {
  const named = (text: string): string => (text.length < 10 && /^anonym(ous|e)$/i.test(text) ? "" : text);
  const addressOf = (row: number): string => (email ? named(table.at(row, email.index).key) : "");
  const addresses = new Map<string, string>();
  const namesakes = new Set<string>();
  let unnamed = 0;
  const judges = rows.map((row) => {
    const address = addressOf(row);
    const name =
      named(names.length ? joinedName(table, row, names) : "") || (address && table.at(row, email?.index ?? 0).text);
    const { key } = table.understand(name);
    const known = addresses.get(key);
    if (!key) unnamed++;
    else if (!known) addresses.set(key, address);
    else if (address && address !== known && !declared) namesakes.add(key);
    if (addresses.size + unnamed > LIMITS.judges) throw new Problem(table.words.tooManyJudges(LIMITS.judges));
    return name;
  });
  if (!namesakes.size) return judges;
  return judges.map((name, k) =>
    namesakes.has(table.understand(name).key) && addressOf(rows[k]) ? `${name} (${addressOf(rows[k])})` : name,
  );
}

export function weightAt(table: Table, row: number, column: number): number | undefined {
  const value = table.at(row, column);
  if (value === BLANK) return undefined;
  if (Number.isInteger(value.number) && value.number >= 1 && value.number <= LIMITS.weight) return value.number;
  throw table.fault(row, column, (where) => table.words.badWeight(where, LIMITS.weight));
}

/** The body of a table whose rows are answers, without its totals and footnotes. */
export function answerRows(frame: Frame, marks: readonly Column[], { skipped }: Notebook): number[] {
  const { table } = frame;
  const left = frame.columns.find((column) => !marks.includes(column))?.index ?? 0;
  const label = identityOf(frame).names[0]?.index ?? left;
  // Totals and notes are looked for at the two ends of a long table only, which keeps reading it quick.
  const inner = (k: number): boolean => k > 500 && k < frame.rows.length - 500;
  return frame.rows.filter((row, k) => {
    if (inner(k)) return true;
    const title = [table.at(row, left), table.at(row, label)].find((value) => hasRole(value, "total", "comment"));
    const first = table.at(row, 0);
    const alone = () => frame.columns.every(({ index }) => !index || table.at(row, index) === BLANK);
    const note = first.kind === "text" && table.width > 1 && isFootnote(first, table.afterGap(row)) && alone();
    const aside = title ?? (note || (mentions(first, "total") && first.text.endsWith(":")) ? first : undefined);
    if (aside) skipped.push(aside);
    return !aside;
  });
}

/** One answer for each of these rows. */
export function rowAnswers(
  frame: Frame,
  rows: readonly number[],
  identity: Identity,
  read: (judge: string, row: number) => Marks,
): Answer[] {
  const { table } = frame;
  const timeAt = rowTimes(frame);
  const [weights] = withRole(frame, "weight");
  const column = (identity.names[0] ?? identity.email)?.index ?? 0;
  return judgesOf(table, rows, identity).map((judge, k) => ({
    judge,
    row: rows[k],
    column,
    time: () => timeAt(rows[k]),
    weight: weights && (() => weightAt(table, rows[k], weights.index)),
    read: (name) => read(name, rows[k]),
  }));
}

/** Notes the headers of the columns that this reading does not use. */
export function skipOthers(frame: Frame, used: readonly (Column | undefined)[], { skipped }: Notebook): void {
  const kept = new Set(used);
  for (const column of frame.columns) {
    const [first = BLANK] = column.sample;
    if (!kept.has(column)) skipped.push(column.head === BLANK ? first : column.head);
  }
}
