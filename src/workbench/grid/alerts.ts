import { CellAlertManagerService, type ICellAlert } from "@univerjs/preset-sheets-core";
import { CellError } from "../../core/errors";
import { override } from "../../engine/override";
import type { Grid } from "./grid";

/** Puts an error's own message into the note that Univer shows beside the selected cell. */
export function showErrorMessages(grid: Grid): void {
  override<(alert: ICellAlert) => void>(grid.injector.get(CellAlertManagerService), "showAlert", (show) => (alert) => {
    const { subUnitId, row, col: column } = alert.location;
    const cell = grid.values(subUnitId).cell({ row, column });
    if (!(cell instanceof CellError) || !alert.key.startsWith("SHEET_FORMULA_ALERT")) return show(alert);
    // Univer's action for a circular reference turns on iteration, which a saved file would not keep.
    show({ ...alert, title: cell.code, message: cell.message || alert.message, width: 300, action: undefined });
  });
}
