// Univer in the page, with the add-on's functions and one workbook at a time.
import type { Area } from "../../../stand-in/area.ts";
import type { StandIn } from "../../../stand-in/index.ts";
import { byId, showToast } from "../elements.ts";
import type { CustomFunction } from "../project.ts";
import { sleep } from "../sleep.ts";
import { language } from "../words.ts";
import { helpFor, interceptEditing } from "./editing.ts";
import { registerFunctions } from "./formulas.ts";
import { type CellMatrix, toRange } from "./sheets.ts";
import {
  createUniver,
  ErrorType,
  english,
  FormulaCalculationSessionService,
  FormulaDataModel,
  french,
  type IWorkbookData,
  LocaleType,
  UniverSheetsCorePreset,
} from "./univer.ts";

/** How long after a change Univer may start to calculate. */
const CALCULATION_DELAY_MS = 150;
/** How long Univer may take to draw a workbook or a selection. */
const DRAWING_MS = 50;

const locale = language === "fr" ? LocaleType.FR_FR : LocaleType.EN_US;

export async function startUniver(
  first: Partial<IWorkbookData>,
  standIn: StandIn,
  functions: readonly CustomFunction[],
) {
  const { univer, univerAPI: api } = createUniver({
    locale,
    locales: { [LocaleType.EN_US]: english, [LocaleType.FR_FR]: french },
    presets: [
      UniverSheetsCorePreset({
        container: "grid",
        ribbonType: "simple",
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
        disableTextFormatAlert: true,
        disableTextFormatMark: true,
      }),
    ],
  });
  const injector = univer.__getInjector();
  const errors = new Map<string, string>();
  let workbook = api.createWorkbook({ ...first, locale });
  let changedAt = 0;

  /** Shows what Sheets shows on hover: a formula's error, a note, a validation's help. */
  function showTip(): void {
    const sheet = api.getActiveWorkbook()?.getActiveSheet();
    const range = sheet?.getActiveRange()?.getRange();
    if (!sheet || !range) return;
    const { startRow: row, startColumn: column } = range;
    const cell = sheet.getSheet().getCellRaw(row, column);
    const error = cell?.v === ErrorType.ERROR && errors.get([sheet.getSheetId(), row, column].join());
    const { note, validation } = cell?.custom ?? {};
    byId("tip").textContent = [error, note, validation && helpFor(validation)].filter(Boolean).join("\n");
  }

  // The services below exist only once a workbook is drawn.
  await new Promise<void>((resolve) => {
    api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => stage === api.Enum.LifecycleStages.Rendered && resolve());
  });
  interceptEditing(injector);
  registerFunctions(injector, standIn, functions, (sheetId, row, column, message) => {
    const place = [sheetId, row, column].join();
    if (errors.get(place) !== message) showToast(ErrorType.ERROR, message);
    errors.set(place, message);
  });
  api.addEvent(api.Event.CommandExecuted, ({ id }) => {
    if (id.startsWith("sheet.mutation.")) changedAt = Date.now();
    showTip();
  });

  return {
    workbook: () => workbook,
    /** The cells that formulas have spilled into, which the sheet's own data does not hold. */
    spills: (sheetId: string) =>
      (injector.get(FormulaDataModel).getArrayFormulaCellData()[workbook.getId()]?.[sheetId] ?? {}) as CellMatrix,
    calculated: () =>
      injector
        .get(FormulaCalculationSessionService)
        .waitForLatestApplied(undefined, Math.max(0, changedAt + CALCULATION_DELAY_MS - Date.now())),
    async replaceWorkbook(data: Partial<IWorkbookData>) {
      api.disposeUnit(workbook.getId());
      workbook = api.createWorkbook({ ...data, locale });
      await sleep(DRAWING_MS);
      changedAt = Date.now();
      api.getFormula().executeCalculation();
    },
    async select(sheetId: string, area: Area) {
      const sheet = workbook.setActiveSheet(sheetId);
      const { startRow: row, startColumn: column } = toRange(area);
      sheet.getRange(row, column, area.rows, area.columns).activate();
      await sleep(DRAWING_MS);
      const seen = sheet.getVisibleRange();
      const inSight =
        seen && seen.startRow <= row && row < seen.endRow && seen.startColumn <= column && column < seen.endColumn;
      if (!inSight) sheet.scrollToCell(Math.max(0, row - 5), Math.max(0, column - 3));
    },
  };
}
