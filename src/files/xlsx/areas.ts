import { MAX_COLUMNS, MAX_ROWS, parseArea, type Area } from "../../sheet/address";
import { fitsSheet } from "../../sheet/areas";
import { Damage } from "./damage";
import type { Attributes } from "./xml";

/** The part of a formula's area that a sheet's cells reach. A `ref` may claim far more than the sheet holds. */
export const heldArea = (sheet: Pick<Area, "rows" | "columns">, area: Area): Area => ({
  ...area,
  rows: Math.min(area.rows, sheet.rows - area.row),
  columns: Math.min(area.columns, sheet.columns - area.column),
});

/** An address that a file holds, or undefined if it is none. */
export function storedArea(address = ""): Area | undefined {
  try {
    const area = parseArea(address.trim());
    return fitsSheet(area) ? area : undefined;
  } catch {
    return undefined;
  }
}

/** Follows the rows and cells of a sheet's XML. One that has no address stands next after the one before. */
export class Cursor {
  row = -1;
  column = -1;

  enterRow({ r }: Attributes): void {
    this.row = r === undefined ? this.row + 1 : Number(r) - 1;
    this.column = -1;
    if (!Number.isInteger(this.row) || this.row < 0 || this.row >= MAX_ROWS) throw new Damage(`it has a row ${r}`);
  }

  enterCell({ r }: Attributes): void {
    if (r === undefined) this.column++;
    else {
      let [column, row] = [0, 0];
      for (let at = 0; at < r.length; at++) {
        const code = r.charCodeAt(at);
        if (code > 64) column = column * 26 + (code & 31);
        else if (code >= 48) row = row * 10 + code - 48;
      }
      this.column = column - 1;
      if (row > 0) this.row = row - 1;
    }
    if (this.column < 0 || this.column >= MAX_COLUMNS || this.row < 0 || this.row >= MAX_ROWS) {
      throw new Damage(`it has a cell ${r ?? "past the last column"}`);
    }
  }
}
