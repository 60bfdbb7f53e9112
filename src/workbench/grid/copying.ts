import { getIntersectRange, type ICellData, type IRange, type ObjectMatrix } from "@univerjs/core";
import { FormulaDataModel } from "@univerjs/engine-formula";
import { ISheetClipboardService } from "@univerjs/preset-sheets-core";
import { cellData } from "../../engine/cells";
import { override } from "../../engine/override";
import type { Grid } from "./grid";

type Copied = ObjectMatrix<ICellData & { displayV?: string }>;

/**
 * Adds the cells of spills to those that are copied. Where the formula is copied too, they go only as text for other
 * programs, since it spills again where it is pasted.
 */
function addSpills(grid: Grid, sheetId: string, range: IRange, copied: Copied): Copied {
  const sheet = grid.workbook.getSheetBySheetId(sheetId)!;
  const { cell, spill } = grid.values(sheetId);
  const spills = grid.injector.get(FormulaDataModel).getArrayFormulaRange()[grid.unitId]?.[sheetId] ?? {};
  for (const wanted of Object.values(spills).flatMap((line) => Object.values<IRange>(line))) {
    const { startRow, startColumn } = wanted;
    const part = getIntersectRange(wanted, range);
    const { rows, columns } = spill({ row: startRow, column: startColumn });
    if (!part || rows * columns === 1) continue;
    const withFormula = part.startRow === startRow && part.startColumn === startColumn;
    for (let row = part.startRow; row <= part.endRow; row++) {
      for (let column = part.startColumn; column <= part.endColumn; column++) {
        const value = withFormula ? undefined : cellData(cell({ row, column }));
        const displayV = String(sheet.getCell(row, column)?.v ?? "");
        copied.setValue(row, column, { ...copied.getValue(row, column), ...value, displayV });
      }
    }
  }
  return copied;
}

/** Univer copies the cells of a spill as empty ones. */
export function copySpills(grid: Grid): void {
  type Copy = (unitId: string, sheetId: string, range: IRange, options?: { copyType?: string }) => unknown;
  override<Copy>(grid.injector.get(ISheetClipboardService), "generateCopyContent", (copy) => {
    return (unitId, sheetId, range, options) => {
      const sheet = grid.workbook.getSheetBySheetId(sheetId);
      if (!sheet || options?.copyType === "CUT") return copy(unitId, sheetId, range, options);
      override<(...args: unknown[]) => Copied>(sheet, "getMatrixWithMergedCells", (read) => {
        return (...args) => addSpills(grid, sheetId, range, read(...args));
      });
      try {
        return copy(unitId, sheetId, range, options);
      } finally {
        Reflect.deleteProperty(sheet, "getMatrixWithMergedCells");
      }
    };
  });
}
