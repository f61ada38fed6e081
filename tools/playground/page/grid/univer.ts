// All that the page takes from Univer, bundled apart and cached. Much of it is internal API: keep the version pinned.
import "@univerjs/preset-sheets-core/lib/index.css";

export {
  AFTER_CELL_EDIT,
  ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  FormulaCalculationSessionService,
  FormulaDataModel,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  INTERCEPTOR_POINT,
  NumberValueObject,
  SetRangeValuesMutation,
  SheetInterceptorService,
  StringValueObject,
  UniverSheetsCorePreset,
} from "@univerjs/preset-sheets-core";
export { default as english } from "@univerjs/preset-sheets-core/locales/en-US";
export { default as french } from "@univerjs/preset-sheets-core/locales/fr-FR";
export {
  CellValueType,
  createUniver,
  type ICellData,
  ICommandService,
  type Injector,
  InterceptorEffectEnum,
  type IRange,
  type IStyleData,
  type IWorkbookData,
  type IWorksheetData,
  LocaleType,
  numfmt,
} from "@univerjs/presets";
