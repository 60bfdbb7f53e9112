// A file of rows, whether CSV, TSV or xlsx, by what it holds rather than by its name.
import type { Cell } from "../core/cell";
import type { Area, Position } from "../sheet/address";
import { cellsOf } from "../sheet/areas";
import { type Csv, readCsv } from "./csv";
import { NOT_CALCULATED } from "./value-sheets";
import type { FormulaCell, Workbook, Worksheet } from "./xlsx";
import { heldArea } from "./xlsx/areas";
import { fileKind, notAWorkbook } from "./xlsx/sniff";

type Cells = (Cell | undefined)[];

export type TableFile =
  { readonly csv: Csv; readonly workbook?: never } | { readonly workbook: Workbook; readonly csv?: never };

/** Rejects with a FileError that names the cause and the way out. The reader of xlsx loads with the first such file. */
export async function openTableFile(bytes: Uint8Array, name: string): Promise<TableFile> {
  const kind = fileKind(bytes);
  if (kind === "xlsx") return { workbook: (await import("./xlsx/workbook")).openWorkbook(bytes, name) };
  // Many programs export text under the name .xls.
  if (kind !== "other" || /\.(xl[st][xmb]|ods)$/i.test(name)) throw notAWorkbook(name, kind);
  return { csv: readCsv(bytes, name) };
}

type Rows = readonly (readonly (Cell | undefined)[])[];

const NO_CELLS: Cells = [];

/** Rows that share their cells with the sheet, until one is changed. */
class RowsDraft {
  readonly rows: Rows[number][];

  constructor(private readonly sheet: Worksheet) {
    this.rows = Array.from({ length: sheet.rows }, (_, row) => sheet.values[row] ?? NO_CELLS);
  }

  put(row: number, column: number, cell: Cell): void {
    if (this.rows[row] === (this.sheet.values[row] ?? NO_CELLS)) this.rows[row] = this.rows[row]!.slice();
    (this.rows[row] as Cells)[column] = cell;
  }
}

/** A formula that was never calculated stands as `text`, so that it passes for neither an empty cell nor 0. */
function withFormulas(sheet: Worksheet, text: (cell: FormulaCell) => string): RowsDraft {
  const draft = new RowsDraft(sheet);
  const valueAt = ({ row, column }: Position): Cell => sheet.values[row]?.[column] ?? null;
  const isStandIn = (at: Position): boolean => sheet.uncalculated && valueAt(at) === 0;
  for (const cell of sheet.formulas) {
    if (valueAt(cell) !== null && !isStandIn(cell)) continue;
    const cells = [...cellsOf(heldArea(sheet, cell.area))];
    if (valueAt(cell) !== null && !cells.every((at) => isStandIn(at) || valueAt(at) === null)) continue;
    for (const { row, column } of cells) draft.put(row, column, NOT_CALCULATED);
    draft.put(cell.row, cell.column, text(cell));
  }
  return draft;
}

/** A sheet's values. A formula that has none stands as its text. */
export const storedRows = (sheet: Worksheet): Rows => withFormulas(sheet, ({ formula }) => formula).rows;

/** A cell that is merged down counts in each of its rows that holds anything else. */
export function mergedDown(stored: Rows, merges: readonly Area[]): Rows {
  const rows = [...stored];
  for (const { row: top, column, rows: count } of merges) {
    const cell = rows[top]?.[column];
    if (cell === undefined) continue;
    for (let row = top + 1; row < Math.min(top + count, rows.length); row++) {
      const cells = rows[row]?.slice() ?? [];
      if (!cells.some((own) => own !== null && own !== undefined && own !== "")) continue;
      cells[column] = cell;
      rows[row] = cells;
    }
  }
  return rows;
}

/** The rows as a reader sees them. */
export function rowsOf(sheet: Worksheet): Rows {
  // A part number that a formula quotes is not its result, and must not rate the row.
  const { rows } = withFormulas(sheet, ({ formula }) => (/["'!]/.test(formula) ? NOT_CALCULATED : formula));
  return mergedDown(rows, sheet.merges);
}
