import type { Cell, Grid } from "../../core/cell";
import { CellError } from "../../core/errors";
import { storedError } from "../../files/xlsx/cell-xml";
import type { Area } from "../../sheet/address";
import { mapArea } from "../cells";

/** Whether a file would hold the same for both, within a relative `tolerance` for numbers. */
function sameCell(a: Cell, b: Cell, tolerance: number): boolean {
  if (a instanceof CellError && b instanceof CellError) return storedError(a) === storedError(b);
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= tolerance * Math.abs(a);
  return a === b;
}

export const sameGrid = (a: Grid, b: Grid, tolerance = 0): boolean =>
  a.length === b.length &&
  a[0]!.length === b[0]!.length &&
  a.every((line, row) => line.every((cell, column) => sameCell(cell, b[row]![column]!, tolerance)));

const NOT_AVAILABLE = new CellError("#N/A");

/** A result in a legacy array's cells: one row or column is repeated, and cells past a larger result are #N/A. */
export function fitTo({ rows, columns }: Area, result: Grid): Grid {
  const at = (row: number, column: number): Cell => {
    const line = result[result.length > 1 ? row : 0];
    const cell = line?.[line.length > 1 ? column : 0];
    return cell === undefined ? NOT_AVAILABLE : (cell ?? 0);
  };
  return mapArea({ row: 0, column: 0, rows, columns }, at);
}

/** As cells hold it: a formula that gives an empty cell shows 0, and no cell holds NaN or Infinity. */
export function settle(result: Grid): Grid {
  if (!result[0]?.length) return [[new CellError("#CALC!", "The result has no cells.")]];
  return result.map((line) =>
    line.map((cell) => (typeof cell === "number" && !Number.isFinite(cell) ? new CellError("#NUM!") : (cell ?? 0))),
  );
}
