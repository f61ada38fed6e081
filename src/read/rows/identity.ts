import { LIMITS } from "../../jury/jury.ts";
import { Problem } from "../../jury/problem.ts";
import { type Column, type Frame, withRole } from "../cells/frame.ts";
import type { Table } from "../cells/table.ts";
import { isOwn } from "../cells/vocabulary.ts";
import { categoryColumn } from "./categories.ts";
import { timeColumn } from "./times.ts";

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
  const own = people.filter(({ head }) => isOwn(head));
  const filled = (columns: readonly Column[]) => columns.filter(({ sample }) => sample.length);
  const names = [judges, own, people].map(filled).find((columns) => columns.length) ?? [];
  const [email] = withRole(frame, "email");
  const declared = judges.length > 0;
  return { names: nameColumns(names), email, declared, certain: declared || form || own.length > 0 };
}

/** Where each row is a whole answer to a form, "Student" or a code after the timestamp is who gave it. */
export function voterIdentityOf(frame: Frame): Identity {
  const known = identityOf(frame);
  const time = timeColumn(frame);
  if (known.names.length || known.email || time === undefined) return known;
  const names = withRole(frame, "author", "id").filter(({ index, sample }) => index > time && sample.length);
  return { ...known, names: names.slice(0, 1) };
}

/** The columns that say whose a row is, in which category, and what it weighs. */
export const columnsOfAnswers = (frame: Frame, { names, email }: Identity): (Column | undefined)[] => [
  ...(names.length ? names : [email]),
  categoryColumn(frame),
  withRole(frame, "weight")[0],
];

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
