import { Rectangle, type Worksheet } from "@univerjs/core";
import { ISuperTableService } from "@univerjs/engine-formula";
import { SetRangeValuesCommand, SheetsSelectionsService } from "@univerjs/sheets";
import type { Observable } from "rxjs";
import { cellData, CLEARED, mapArea, toArea, toRange } from "../../engine/cells";
import type { Area, Position } from "../../sheet/address";
import { fitsSheet } from "../../sheet/areas";
import { type Place, type Sheet, SheetRefusal } from "../../sheet/sheet";
import { fromLayout } from "../convert/from-layout";
import type { Grid } from "./grid";

/** The block of filled cells around a cell: it grows while any cell beside it, corners included, is filled. */
export function regionAround({ row, column }: Position, isFilled: (at: Position) => boolean): Area {
  let [top, bottom, left, right] = [row, row, column, column];
  const inRow = (at: number) => {
    for (let column = left - 1; column <= right + 1; column++) if (isFilled({ row: at, column })) return true;
    return false;
  };
  const inColumn = (at: number) => {
    for (let row = top - 1; row <= bottom + 1; row++) if (isFilled({ row, column: at })) return true;
    return false;
  };
  for (let size = -1; size !== bottom - top + right - left;) {
    size = bottom - top + right - left;
    while (inRow(top - 1)) top--;
    while (inRow(bottom + 1)) bottom++;
    while (inColumn(left - 1)) left--;
    while (inColumn(right + 1)) right++;
  }
  return toArea({ startRow: top, endRow: bottom, startColumn: left, endColumn: right });
}

/** The grid as the pane sees it. */
export function gridSheet(grid: Grid): Sheet {
  const { workbook, injector, unitId } = grid;
  const selections = injector.get(SheetsSelectionsService);

  function sheetOf({ sheet }: Place): Worksheet {
    const found = workbook.getSheetBySheetName(sheet);
    if (!found) throw new SheetRefusal(`The sheet "${sheet}" is no longer there. Select a cell and try again.`);
    return found;
  }

  function refuseWhileEditing(): void {
    if (grid.isEditing) throw new SheetRefusal("A cell is being edited. Press Enter or Esc there, then try again.");
  }

  async function read(place: Place) {
    await grid.calculated();
    return grid.values(sheetOf(place).getSheetId()).read(place);
  }

  return {
    async selection() {
      await grid.calculated();
      const sheet = workbook.getActiveSheet();
      const range = selections.getCurrentLastSelection()?.range;
      const area = range ? toArea(range) : { row: 0, column: 0, rows: 1, columns: 1 };
      const { cell } = grid.values(sheet.getSheetId());
      const table = [...(injector.get(ISuperTableService).getTableMap(unitId) ?? [])].find(
        ([, table]) => table.sheetId === sheet.getSheetId() && range && Rectangle.intersects(table.range, range),
      );
      return {
        ...area,
        sheet: sheet.getName(),
        region: regionAround(area, (at) => cell(at) !== null),
        ...(table && { table: { name: table[0], area: toArea(table[1].range) } }),
      };
    },

    onSelectionChange(listener) {
      const watches = [selections.selectionMoveEnd$, selections.selectionSet$, workbook.activeSheet$].map((changes) =>
        (changes as Observable<unknown>).subscribe(() => listener()),
      );
      return () => watches.forEach((watch) => watch.unsubscribe());
    },

    read,

    async isBlank(place) {
      await grid.calculated();
      // The pane asks about whole columns, but no cell is filled past the sheet's size.
      const sheet = sheetOf(place);
      const bottom = Math.min(place.row + place.rows, sheet.getRowCount());
      const right = Math.min(place.column + place.columns, sheet.getColumnCount());
      const { cell } = grid.values(sheet.getSheetId());
      for (let row = place.row; row < bottom; row++) {
        for (let column = place.column; column < right; column++) if (cell({ row, column }) !== null) return false;
      }
      return true;
    },

    async write(place, entries) {
      refuseWhileEditing();
      const sheet = sheetOf(place);
      const refusal = fitsSheet(place)
        ? grid.refusal(sheet.getSheetId(), place)
        : "That would reach past the edge of the sheet.";
      if (refusal) throw new SheetRefusal(refusal);
      grid.grow(sheet, place);
      const value = mapArea(place, (row, column) => ({
        ...CLEARED,
        ...cellData(entries[row - place.row]?.[column - place.column] ?? null),
      }));
      const params = { unitId, subUnitId: sheet.getSheetId(), range: toRange(place), value };
      if (!(await grid.commands.executeCommand(SetRangeValuesCommand.id, params))) {
        throw new SheetRefusal("The sheet did not take those cells. Select other cells and try again.");
      }
      await grid.calculated();
    },

    async addSheet(layout) {
      refuseWhileEditing();
      const sheet = grid.addSheet(fromLayout(layout));
      await grid.calculated();
      return sheet.getName();
    },
  };
}
