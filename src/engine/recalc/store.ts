import type { Cell, Grid } from "../../core/cell";
import type { FormulaCell, Table, Worksheet } from "../../files/xlsx";
import type { Area, Position } from "../../sheet/address";
import { cellKey, cellsOf, contains, fitsSheet, overlaps } from "../../sheet/areas";

/** One sheet's values as they stand during a recalculation: those calculated so far, over those of the file. */
export class SheetStore {
  /** How many rows hold anything. */
  rows: number;
  private readonly fresh: Cell[][] = [];
  private readonly formulas: ReadonlyMap<number, FormulaCell>;
  private readonly areas = new Map<FormulaCell, Area>();
  /** Merged cells and Tables, which take no spill. */
  private readonly closed: readonly Area[];

  constructor(
    readonly sheet: Worksheet,
    tables: readonly Table[],
  ) {
    this.rows = sheet.rows;
    this.formulas = new Map(sheet.formulas.map((cell) => [cellKey(cell), cell]));
    this.closed = [...sheet.merges, ...tables.filter((table) => table.sheet === sheet.name).map(({ area }) => area)];
  }

  get(row: number, column: number): Cell {
    const fresh = this.fresh[row]?.[column];
    return fresh === undefined ? (this.sheet.values[row]?.[column] ?? null) : fresh;
  }

  formulaAt(at: Position): FormulaCell | undefined {
    return this.formulas.get(cellKey(at));
  }

  /** The cells that a formula fills now. */
  areaOf(cell: FormulaCell): Area {
    return this.areas.get(cell) ?? cell.area;
  }

  /** Whether anything but the formula's own result stands in that area. */
  blocks(cell: FormulaCell, area: Area): boolean {
    if (!fitsSheet(area) || this.closed.some((other) => overlaps(other, area))) return true;
    const own = this.areaOf(cell);
    for (const at of cellsOf(area)) {
      if ((this.formulaAt(at) ?? cell) !== cell) return true;
      if (!contains(own, at) && this.get(at.row, at.column) !== null) return true;
    }
    return false;
  }

  /** Puts a formula's result in the place of its last. */
  put(cell: FormulaCell, result: Grid): void {
    const { row, column } = cell;
    const last = this.areaOf(cell);
    // A `ref` may claim far more rows than the sheet has.
    const rows = Math.min(last.rows, this.rows - row);
    for (const at of cellsOf({ ...last, rows })) {
      if (this.get(at.row, at.column) !== null && !this.formulaAt(at)) (this.fresh[at.row] ??= [])[at.column] = null;
    }
    result.forEach((line, down) =>
      line.forEach((value, across) => ((this.fresh[row + down] ??= [])[column + across] = value)),
    );
    this.areas.set(cell, { row, column, rows: result.length, columns: result[0]!.length });
    this.rows = Math.max(this.rows, row + result.length);
  }
}
