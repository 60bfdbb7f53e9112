import type { ICellData, IObjectMatrixPrimitiveType } from "@univerjs/core";
import type { Grid } from "../core/cell";
import { type Area, MAX_COLUMNS, MAX_ROWS, parseArea, type Position } from "../sheet/address";
import type { Layout } from "../sheet/layout";
import { cellData } from "./cells";
import { openWorkbook } from "./workbook";

/** What one formula gives, and the cells that it fills, from its own. */
export interface FormulaResult {
  readonly formula: string;
  readonly area: Area;
  readonly values: Grid;
}

export interface CalculatedLayout {
  /** From A1 to the last row and column that an entry or a spill fills. */
  readonly values: Grid;
  readonly formulas: readonly FormulaResult[];
}

/** A layout's entries as Univer's cells. */
export function layoutCells({ blocks }: Pick<Layout, "blocks">): IObjectMatrixPrimitiveType<ICellData> {
  const cells: Record<number, Record<number, ICellData>> = {};
  for (const { at, entries } of blocks) {
    const corner = parseArea(at);
    entries.forEach((line, down) =>
      line.forEach((entry, across) => {
        if (entry !== null) (cells[corner.row + down] ??= {})[corner.column + across] = cellData(entry);
      }),
    );
  }
  return cells;
}

/** Calculates a sheet on its own. */
export async function calculateLayout(layout: Pick<Layout, "name" | "blocks">): Promise<CalculatedLayout> {
  const cells = layoutCells(layout);
  const filled: (Position & { formula: string | undefined })[] = Object.entries(cells).flatMap(([row, line]) =>
    Object.entries<ICellData>(line).map(([column, { f }]) => ({ row: +row, column: +column, formula: f ?? undefined })),
  );
  const sheet = { id: "sheet", name: layout.name, rowCount: MAX_ROWS, columnCount: MAX_COLUMNS, cellData: cells };
  const workbook = openWorkbook({ sheetOrder: [sheet.id], sheets: { sheet } });
  try {
    await workbook.calculate();
    const { read, spill } = workbook.sheet(sheet.id);
    const formulas: FormulaResult[] = [];
    let [rows, columns] = [1, 1];
    for (const { formula, ...at } of filled) {
      const area = spill(at);
      rows = Math.max(rows, area.row + area.rows);
      columns = Math.max(columns, area.column + area.columns);
      if (formula) formulas.push({ formula, area, values: read(area) });
    }
    return { values: read({ row: 0, column: 0, rows, columns }), formulas };
  } finally {
    workbook.dispose();
  }
}

/** Evaluates a formula as if it stood in A1 of an empty sheet. */
export async function evaluateFormula(formula: string): Promise<Grid> {
  return (await calculateLayout({ name: "Sheet1", blocks: [{ at: "A1", entries: [[{ formula }]] }] })).values;
}
