import type { File } from "./file.ts";
import type { Sheet } from "./sheet.ts";

/** A formula, or one of Apps Script's authorisation modes. */
export type Mode = "CUSTOM_FUNCTION" | "NONE" | "LIMITED" | "FULL";

/** A fresh global scope for the script. Its own `Date` and `Error` keep `instanceof` working there. */
export interface Realm {
  readonly Date: DateConstructor;
  readonly Error: ErrorConstructor;
  /** Runs the script's top-level code with these globals, and returns its top-level function of that name. */
  load(globals: Record<string, unknown>, name: string): unknown;
}

/** The files of an Apps Script project. */
export interface Project {
  newRealm(): Realm;
  /** The text of `NAME.html`, if there is one. */
  html(name: string): string | undefined;
}

export interface Page {
  readonly title: string;
  readonly html: string;
  readonly width?: number;
  readonly height?: number;
}

/** What the add-on has shown the user. */
export interface Screen {
  /** `null` is a separator. */
  menu: ({ readonly label: string; readonly handler: string } | null)[];
  readonly alerts: { readonly title: string; readonly message: string }[];
  readonly toasts: { readonly title: string; readonly message: string }[];
  readonly dialogs: Page[];
  sidebar: Page | undefined;
}

/** What stands in the add-on's way. A test sets these as it pleases. */
export interface Obstacles {
  viewOnly: boolean;
  lockedByAnother: boolean;
  readonly protectedIds: Set<number>;
  /** Whether this service call fails. `count` starts from 1 in each execution. */
  fails: (call: string, count: number) => boolean;
}

/** One run of one top-level function. */
export interface Execution {
  readonly mode: Mode;
  readonly realm: Realm;
  readonly project: Project;
  readonly file: File;
  readonly userLocale: string;
  readonly screen: Screen;
  readonly obstacles: Obstacles;
  /** Each service call so far, as `Range.setValues`. */
  readonly calls: string[];
}

const ALLOWED = {
  always: ["CUSTOM_FUNCTION", "NONE", "LIMITED", "FULL"],
  menu: ["NONE", "LIMITED", "FULL"],
  read: ["CUSTOM_FUNCTION", "LIMITED", "FULL"],
  show: ["LIMITED", "FULL"],
  write: ["LIMITED", "FULL"],
  open: ["FULL"],
} satisfies Record<string, Mode[]>;

type Access = keyof typeof ALLOWED;
export type Methods = Record<string, (...args: never[]) => unknown>;

export const canEdit = ({ obstacles }: Execution, sheet?: Sheet): boolean =>
  !obstacles.viewOnly && !(sheet && obstacles.protectedIds.has(sheet.id));

export function checkSheet(execution: Execution, sheet: Sheet, writing: boolean): void {
  if (!execution.file.sheets.includes(sheet)) throw new Error(`Sheet ${sheet.id} not found`);
  if (writing && !canEdit(execution, sheet)) {
    throw new Error("You are trying to edit a protected cell or object. Please contact the spreadsheet owner.");
  }
}

function admit(execution: Execution, call: string, access: Access, sheet?: Sheet): void {
  if (execution.obstacles.fails(call, execution.calls.push(call))) {
    throw new Error("Service Spreadsheets failed while accessing the document.");
  }
  if (!ALLOWED[access].some((mode) => mode === execution.mode)) {
    throw new Error(`You do not have permission to call ${call}.`);
  }
  if (access === "write" && !canEdit(execution)) {
    throw new Error("You do not have permission to access the requested document.");
  }
  if (sheet) checkSheet(execution, sheet, access === "write");
}

/**
 * An Apps Script object with these methods and no other, grouped by the access they need. Each call is counted and
 * checked against the mode and the obstacles. A method that returns nothing returns the object, for chaining.
 */
export function service(
  execution: Execution,
  kind: string,
  groups: Partial<Record<Access, Methods>>,
  sheet?: Sheet,
): object {
  const self: Methods = {};
  for (const [access, methods] of Object.entries(groups)) {
    for (const [name, method] of Object.entries(methods)) {
      self[name] = (...args) => {
        try {
          admit(execution, `${kind}.${name}`, access as Access, sheet);
          const result = method(...args);
          return result === undefined ? self : result;
        } catch (error) {
          throw new execution.realm.Error((error as Error).message);
        }
      };
    }
  }
  return self;
}

/** Remembers the data behind the objects handed to the script, for when they come back as arguments. */
export function handles<T>(kind: string): { give(handle: object, data: T): object; take(handle: object): T } {
  const known = new WeakMap<object, T>();
  return {
    give(handle, data) {
      known.set(handle, data);
      return handle;
    },
    take(handle) {
      const data = known.get(handle);
      if (data === undefined) throw new Error(`The parameters don't match the method signature: expected a ${kind}.`);
      return data;
    },
  };
}
