import { CellError } from "./errors";

export type Value = number | string | boolean;

/** `null` is an empty cell. A result never holds one. */
export type Cell = Value | null | CellError;

/** Rows of cells, all of one length. */
export type Grid = Cell[][];

/** The most cells that one argument or result may have. */
export const MAX_CELLS = 2_000_000;

/** Longer text is not read as a number or searched for a part. */
export const MAX_TEXT = 2000;

/** Excel delivers an empty cell as 0, null or "", so the three mean the same. So does a cell of spaces. */
export function isEmpty(cell: Cell | undefined): boolean {
  return cell === null || cell === undefined || cell === 0 || (typeof cell === "string" && cell.trim() === "");
}

/** A cell as a message names it: short, with text in quotes. */
export function describe(cell: Cell): string {
  if (cell === null || cell === 0) return "empty or 0";
  if (cell instanceof CellError) return cell.code;
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (typeof cell === "number") return String(Number(cell.toPrecision(12)));
  return `"${cell.length > 40 ? `${cell.slice(0, 39).replace(/[\ud800-\udbff]$/, "")}…` : cell}"`;
}

const { abs, round } = Math;

/** To `digits` significant digits, but with every digit before the point. */
export function rounded(value: number, digits: number): number {
  const size = abs(value);
  if (!(size >= 1 && size < 1e15)) return +value.toPrecision(digits);
  // A long list has several such figures in every note, and toPrecision would take a tenth of its time.
  let scale = 1;
  for (let before = 1, next = 10; before < digits; before++, next *= 10) if (size < next) scale *= 10;
  return ((value < 0 ? -1 : 1) * round(size * scale)) / scale;
}

/** A computed figure for a message or a note. */
export const figure = (value: number, digits = 4): string => `${rounded(value, digits)}`;
