import { CellValueType, type ICellData, type IRange, type Nullable } from "@univerjs/core";
import { ERROR_TYPE_SET } from "@univerjs/engine-formula";
import type { Cell } from "../core/cell";
import { CellError } from "../core/errors";
import type { Area } from "../sheet/address";
import type { Entry } from "../sheet/layout";

const ERROR_CODES: ReadonlySet<unknown> = ERROR_TYPE_SET;

/** Written to a cell, empties it and leaves its style. */
export const CLEARED: ICellData = { v: null, t: null, f: null, si: null, p: null, custom: null };

/** One of Univer's cells as its exact value. Univer's own getters round numbers and drop an error's message. */
export function readCell(data: Nullable<ICellData>): Cell {
  if (!data) return null;
  const { v: value, t: type } = data;
  const richText = data.p?.body?.dataStream;
  if (richText !== undefined) return plainText(richText);
  if (value === undefined || value === null) return null;
  if (type === CellValueType.BOOLEAN) return value === true || value === 1 || /^(true|1)$/i.test(String(value));
  if (type === CellValueType.NUMBER) return Number(value);
  if (type === CellValueType.FORCE_STRING) return String(value);
  if (ERROR_CODES.has(value)) return new CellError(value as string, data.custom?.message ?? "");
  return type === CellValueType.STRING ? String(value) : value;
}

/** Univer ends each paragraph with \r and the text with \n, and marks links with control characters. */
const plainText = (stream: string): string =>
  stream
    .replace(/\r\n$/, "")
    .replace(/\r/g, "\n")
    // eslint-disable-next-line no-control-regex
    .replace(/[\x1e\x1f]/g, "");

/** A value or a formula as one of Univer's cells. Text stays text, whatever it looks like. */
export function cellData(entry: Entry | Cell): ICellData {
  if (entry === null) return {};
  if (typeof entry === "number") return { v: entry, t: CellValueType.NUMBER };
  if (typeof entry === "boolean") return { v: entry ? 1 : 0, t: CellValueType.BOOLEAN };
  if (typeof entry === "string") {
    const misread = entry.startsWith("=") || ERROR_CODES.has(entry);
    return { v: entry, t: misread ? CellValueType.FORCE_STRING : CellValueType.STRING };
  }
  return entry instanceof CellError ? { v: entry.code, t: CellValueType.STRING } : { f: entry.formula };
}

export const toArea = ({ startRow, startColumn, endRow, endColumn }: IRange): Area => ({
  row: startRow,
  column: startColumn,
  rows: endRow - startRow + 1,
  columns: endColumn - startColumn + 1,
});

export const toRange = ({ row, column, rows, columns }: Area): IRange => ({
  startRow: row,
  startColumn: column,
  endRow: row + rows - 1,
  endColumn: column + columns - 1,
});

/** Builds the rows of an area, asking for each cell by its place on the sheet. */
export function mapArea<T>(area: Area, cellAt: (row: number, column: number) => T): T[][] {
  const rows = new Array<T[]>(area.rows);
  for (let row = 0; row < area.rows; row++) {
    const cells = (rows[row] = new Array<T>(area.columns));
    for (let column = 0; column < area.columns; column++) cells[column] = cellAt(area.row + row, area.column + column);
  }
  return rows;
}
