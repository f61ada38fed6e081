// The add-on's custom functions in Univer. Its public `registerFunction` turns blanks into 0 and text into dates.
import type { StandIn } from "../../../stand-in/index.ts";
import type { CustomFunction } from "../project.ts";
import { numberOrDate } from "./cells.ts";
import {
  ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  type Injector,
  NumberValueObject,
  StringValueObject,
} from "./univer.ts";

/** Where a formula stands: Univer's sheet ID, and a row and a column counted from 0. */
export type OnError = (sheetId: string, row: number, column: number, message: string) => void;

function toArgument(object: BaseValueObject | null | undefined): unknown {
  if (!object || object.isNull()) return "";
  if (object instanceof ArrayValueObject) {
    const row = (down: number) =>
      Array.from({ length: object.getColumnCount() }, (_, across) => toArgument(object.get(down, across) ?? null));
    return Array.from({ length: object.getRowCount() }, (_, down) => row(down));
  }
  return object.isNumber() ? numberOrDate(Number(object.getValue()), object.getPattern()) : object.getValue();
}

function toValueObject(value: unknown): BaseValueObject {
  if (typeof value === "boolean") return BooleanValueObject.create(value);
  if (typeof value !== "number") return StringValueObject.create(String(value ?? ""));
  return Number.isFinite(value) ? NumberValueObject.create(value) : ErrorValueObject.create(ErrorType.NUM);
}

function toResult(result: unknown): BaseValueObject {
  if (!Array.isArray(result)) return toValueObject(result);
  const rows: unknown[][] = result.map((row) => (Array.isArray(row) ? row : [row]));
  const columnCount = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (columnCount === 0) return ErrorValueObject.create(ErrorType.REF);
  const calculateValueList = rows.map((row) => Array.from({ length: columnCount }, (_, i) => toValueObject(row[i])));
  const nowhere = { unitId: "", sheetId: "", row: -1, column: -1 };
  return ArrayValueObject.create({ calculateValueList, rowCount: rows.length, columnCount, ...nowhere });
}

export function registerFunctions(
  injector: Injector,
  standIn: StandIn,
  functions: readonly CustomFunction[],
  onError: OnError,
): void {
  class Executor extends BaseFunction {
    override calculate(...args: BaseValueObject[]): BaseValueObject {
      try {
        return toResult(standIn.formula(String(this.name), ...args.map(toArgument)));
      } catch (error) {
        onError(this.subUnitId ?? "", this.row, this.column, (error as Error).message);
        return ErrorValueObject.create(ErrorType.ERROR);
      }
    }
  }
  injector.get(IFunctionService).registerExecutors(...functions.map(({ name }) => new Executor(name)));
  injector.get(IDescriptionService).registerDescriptions(
    functions.map(({ name, description, parameters }) => ({
      functionName: name,
      functionType: FunctionType.User,
      description,
      abstract: description,
      functionParameter: parameters.map((parameter) => ({ ...parameter, example: "", require: 1, repeat: 0 })),
    })),
  );
}
