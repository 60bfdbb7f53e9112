// A file of rows, whether CSV, TSV or xlsx, by what it holds rather than by its name.
import type { Cell } from "../core/cell";
import { type Csv, readCsv } from "./csv";
import { fileKind, notAWorkbook, openWorkbook, type Workbook, type Worksheet } from "./xlsx";

type Cells = (Cell | undefined)[];

export type TableFile =
  { readonly csv: Csv; readonly workbook?: never } | { readonly workbook: Workbook; readonly csv?: never };

/** Throws a FileError that names the cause and the way out. */
export function openTableFile(bytes: Uint8Array, name: string): TableFile {
  const kind = fileKind(bytes);
  if (kind === "xlsx") return { workbook: openWorkbook(bytes, name) };
  if (kind !== "other" || /\.(xl[st][xmb]?|ods)$/i.test(name)) throw notAWorkbook(name, kind);
  return { csv: readCsv(bytes, name) };
}

const NO_CELLS: Cells = [];

/**
 * A sheet's rows as a reader sees them. A cell that is merged down counts in each of its rows that holds anything
 * else. A formula with no stored value stands as its text, so that it is not taken for an empty cell.
 */
export function rowsOf({
  values,
  rows: height,
  merges,
  formulas,
}: Worksheet): readonly (readonly (Cell | undefined)[])[] {
  const rows = Array.from({ length: height }, (_, row) => values[row] ?? NO_CELLS);
  const put = (row: number, column: number, cell: Cell): void => {
    if (rows[row] === (values[row] ?? NO_CELLS)) rows[row] = rows[row]!.slice();
    (rows[row] as Cells)[column] = cell;
  };
  for (const { row, column, formula } of formulas) {
    if ((values[row]?.[column] ?? null) === null) put(row, column, formula);
  }
  for (const { row: top, column, rows: count } of merges) {
    const cell = rows[top]?.[column];
    if (cell === undefined) continue;
    for (let row = top + 1; row < Math.min(top + count, height); row++) {
      if (values[row]?.some((own) => own !== null && own !== "")) put(row, column, cell);
    }
  }
  return rows;
}
