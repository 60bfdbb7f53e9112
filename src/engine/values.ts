import type { Injector, Workbook } from "@univerjs/core";
import { FormulaDataModel } from "@univerjs/engine-formula";
import type { Cell, Grid } from "../core/cell";
import type { Area, Position } from "../sheet/address";
import { mapArea, readCell, toArea } from "./cells";

/** The exact values of one sheet, as last calculated. */
export interface SheetValues {
  cell(at: Position): Cell;
  read(area: Area): Grid;
  /** The cells that the formula there fills: its own alone, unless it spills. */
  spill(at: Position): Area;
}

export function sheetValues(injector: Injector, workbook: Workbook, sheetId: string): SheetValues {
  const model = injector.get(FormulaDataModel);
  const unitId = workbook.getUnitId();
  const cells = workbook.getSheetBySheetId(sheetId)!.getCellMatrix();

  function cellAt(row: number, column: number): Cell {
    const spilled = model.getArrayFormulaCellData()[unitId]?.[sheetId]?.[row]?.[column];
    // As in Excel, a formula that gives an empty cell shows 0.
    if (spilled) return readCell(spilled) ?? 0;
    const stored = cells.getValue(row, column);
    if (stored?.f || stored?.si) return readCell(stored) ?? 0;
    // Univer writes "" into the empty cells of a spill that is blocked.
    return stored?.v === "" && !stored.p ? null : readCell(stored);
  }

  return {
    cell: ({ row, column }) => cellAt(row, column),
    read: (area) => mapArea(area, cellAt),
    spill({ row, column }) {
      const range = model.getArrayFormulaRange()[unitId]?.[sheetId]?.[row]?.[column];
      const spills = range && cells.getValue(row, column)?.v !== "#SPILL!";
      return spills ? toArea(range) : { row, column, rows: 1, columns: 1 };
    },
  };
}
