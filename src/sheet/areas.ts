import { type Area, MAX_COLUMNS, MAX_ROWS, type Position } from "./address";

export const cellArea = ({ row, column }: Position): Area => ({ row, column, rows: 1, columns: 1 });

/** One number for each cell of a sheet, in reading order. */
export const cellKey = ({ row, column }: Position): number => row * MAX_COLUMNS + column;

export const contains = (area: Area, { row, column }: Position): boolean =>
  row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;

export const overlaps = (a: Area, b: Area): boolean =>
  a.row < b.row + b.rows &&
  b.row < a.row + a.rows &&
  a.column < b.column + b.columns &&
  b.column < a.column + a.columns;

export const fitsSheet = (area: Area): boolean =>
  area.row >= 0 && area.column >= 0 && area.row + area.rows <= MAX_ROWS && area.column + area.columns <= MAX_COLUMNS;

/** The smallest area that holds both. */
export function union(a: Area, b: Area): Area {
  const [row, column] = [Math.min(a.row, b.row), Math.min(a.column, b.column)];
  const rows = Math.max(a.row + a.rows, b.row + b.rows) - row;
  return { row, column, rows, columns: Math.max(a.column + a.columns, b.column + b.columns) - column };
}

export function* cellsOf(area: Area): Generator<Position> {
  for (let row = area.row; row < area.row + area.rows; row++) {
    for (let column = area.column; column < area.column + area.columns; column++) yield { row, column };
  }
}
