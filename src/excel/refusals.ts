import { SheetRefusal } from "../sheet/sheet";

const NO_CELL = "No cell is selected. Click a cell and try again.";

/** What Excel's error codes mean for the user. */
const REASONS = new Map([
  ["InvalidOperationInCellEditMode", "A cell is being edited. Press Enter or Esc in the sheet, then try again."],
  ["AccessDenied", "Excel denied the change: the sheet or the workbook is protected or read-only."],
  ["InvalidSelection", NO_CELL],
  ["ItemNotFound", "The sheet is no longer there. Select a cell and try again."],
  ["InactiveWorkbook", "Another workbook is active. Click a cell in this one and try again."],
]);

/** Runs a batch, and turns a refusal by Excel into a SheetRefusal that says why. */
export async function run<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  try {
    return await Excel.run(batch);
  } catch (error) {
    if (!(error instanceof OfficeExtension.Error)) throw error;
    throw new SheetRefusal(REASONS.get(error.code) ?? `Excel refused: ${error.message}`, { cause: error });
  }
}
