import type { ICellData, IWorksheetData } from "@univerjs/core";
import type { Worksheet } from "../../files/xlsx";
import { MAX_COLUMNS, MAX_ROWS } from "../../sheet/address";

export type CellMatrix = Record<number, Record<number, ICellData>>;

/** A sheet for the grid. Univer keeps drop-downs and highlights apart from the cells. */
export interface SheetData extends Pick<Worksheet, "dropDowns" | "highlights"> {
  readonly sheet: Partial<IWorksheetData> & { id: string; name: string };
}

export const PIXELS_PER_POINT = 4 / 3;
export const PIXELS_PER_CHARACTER = 7;
export const COLUMN_PADDING = 5;

/** Univer's sheets have a size. This leaves room to work beyond the cells in use; a spill or a paste adds more. */
export const roomFor = (rows: number, columns: number): Pick<IWorksheetData, "rowCount" | "columnCount"> => ({
  rowCount: Math.min(rows + 1000, MAX_ROWS),
  columnCount: Math.min(columns + 26, MAX_COLUMNS),
});
