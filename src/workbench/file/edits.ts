import type { Worksheet } from "@univerjs/core";
import type { Cell, Grid as Values } from "../../core/cell";
import { CellError } from "../../core/errors";
import { emptySheet } from "../../files/layout-xlsx";
import { type CellEdit, gridOf, type SheetEdit } from "../../files/xlsx";
import { cellKey } from "../../sheet/areas";
import { PIXELS_PER_CHARACTER } from "../convert/sheet-data";
import { layoutStyles } from "../convert/styles";
import { toLayout } from "../convert/to-layout";
import { type Entered, enteredCells } from "../grid/entries";
import type { Grid } from "../grid/grid";
import type { FileSheet, OpenedFile } from "./opened-file";
import { resultCells } from "./snapshot";

const sameCell = (a: Cell | undefined, b: Cell | undefined): boolean =>
  a instanceof CellError ? b instanceof CellError && a.code === b.code : (a ?? "") === (b ?? "");

const sameValues = (a: Values, b: Values): boolean =>
  a.length === b.length &&
  a[0]!.length === b[0]!.length &&
  a.every((cells, row) => cells.every((cell, column) => sameCell(cell, b[row]![column])));

function contentOf(grid: Grid, sheet: Worksheet): (cell: Entered) => CellEdit {
  const { read, spill } = grid.values(sheet.getSheetId());
  return ({ row, column, formula, value }) =>
    formula ? { row, column, formula, result: read(spill({ row, column })) } : { row, column, value };
}

/** The cells in which the grid's sheet differs from the file's. */
export function changedCells(grid: Grid, { id, stored, formulas }: FileSheet): CellEdit[] {
  const sheet = grid.workbook.getSheetBySheetId(id)!;
  const content = contentOf(grid, sheet);
  const results = resultCells(stored);
  const edits: CellEdit[] = [];
  const filled = new Set<number>();
  for (const cell of enteredCells(grid, sheet)) {
    if (!cell.formula && cell.value === null) continue;
    const key = cellKey(cell);
    const [old, edit] = [formulas.get(key), content(cell)];
    filled.add(key);
    if (old && old.formula === cell.formula) {
      if (!sameValues(edit.result!, gridOf(stored, old.area))) edits.push({ ...edit, formula: undefined });
    } else if (cell.formula || results.has(key) || !sameCell(cell.value, stored.values[cell.row]?.[cell.column])) {
      edits.push(edit);
    }
  }
  for (const [key, { row, column }] of formulas) if (!filled.has(key)) edits.push({ row, column, value: null });
  stored.values.forEach((line, row) =>
    line?.forEach((value, column) => {
      const key = cellKey({ row, column });
      if (!sameCell(value, null) && !filled.has(key) && !results.has(key)) edits.push({ row, column, value: null });
    }),
  );
  return edits;
}

function changedWidths(sheet: Worksheet, { stored }: FileSheet): Map<number, number> {
  const widths = new Map<number, number>();
  for (const [key, settings] of Object.entries(sheet.getSnapshot().columnData)) {
    const [at, pixels] = [Number(key), settings?.w];
    const old = stored.columnSettings.find(({ column, columns }) => column <= at && at < column + columns)?.width ?? 0;
    if (pixels && pixels !== Math.round(old * PIXELS_PER_CHARACTER)) widths.set(at, pixels / PIXELS_PER_CHARACTER);
  }
  return widths;
}

/** A template that was added to the file. */
function addedSheet(grid: Grid, sheet: Worksheet, lost: Set<string>): SheetEdit {
  const { layout, isSingleValued } = toLayout(grid, sheet, lost);
  const content = contentOf(grid, sheet);
  const cells = enteredCells(grid, sheet).map((cell) => ({
    ...content(cell),
    singleValued: cell.formula !== undefined && isSingleValued?.(cell.formula),
    style: cell.style && layoutStyles(cell.style)[0],
  }));
  return { sheet: sheet.getName(), add: (styles) => emptySheet(layout, styles), cells };
}

/** All that saving changes in the file. What it cannot write is added to `lost`. */
export function fileEdits(grid: Grid, file: OpenedFile, lost: Set<string>): SheetEdit[] {
  return grid.workbook.getSheets().map((sheet) => {
    const original = file.sheets.get(sheet.getSheetId());
    if (!original) return addedSheet(grid, sheet, lost);
    return { sheet: original.stored.name, cells: changedCells(grid, original), widths: changedWidths(sheet, original) };
  });
}
