import type { Cell } from "../../core/cell";

/** Rows may differ in length, and may have holes. */
export type ListRow = readonly (Cell | undefined)[];

/** The text "0" is what a CSV file holds for an empty cell's 0. */
export function isBlank(cell: Cell | undefined): cell is undefined {
  if (typeof cell !== "string") return !cell && cell !== false;
  if (cell === "") return true;
  const first = cell.charCodeAt(0);
  return first > 48 && first < 127 ? false : cell === "0" || cell.trim() === "";
}

/** Whether a text is digits with their marks, and so names nothing. */
export function isDigits(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 57 || (code < 44 && code !== 32)) return false;
  }
  return true;
}

/** People type a dash for "none". */
export const isDash = (text: string): boolean => text.length < 9 && /^\s*[-–—]+\s*$/.test(text);

/** Of a cell that is not blank. */
export const isNumeric = (cell: Cell): boolean =>
  typeof cell === "number" || (typeof cell === "string" && isDigits(cell) && !isDash(cell));

export const filledCells = (row: ListRow): Cell[] => row.filter((cell): cell is Cell => !isBlank(cell));

/** How many texts each reader remembers. A long list repeats its texts, but keeping them all would slow every look-up. */
export const MAX_TEXTS = 20_000;

/** The errors of Excel, in English and German, and of LibreOffice, as a text file has them. */
const ERROR_TEXT =
  /^\s*(?:#(?:N\/A|NV|(?:REF|BEZUG|VALUE|WERT|DIV\/0|NUM|ZAHL|NULL|SPILL|CALC|BUSY)!|NAME\?)|Err:5\d\d)\s*$/;

/** The error that a cell holds, such as "#REF!". */
export function errorIn(cell: Cell | undefined): string | undefined {
  if (typeof cell === "object") return cell?.code;
  return typeof cell === "string" && cell.length < 12 && ERROR_TEXT.test(cell) ? cell.trim() : undefined;
}

/** Users' text on one line, without the characters that steer a terminal or turn the direction of writing. */
export const printable = (text: string): string =>
  text.replace(/[\t\r\n]+/g, " ").replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "?");

/** A cell's text as a part's name: printable, and of 60 characters at most. */
export function shortened(text: string): string {
  const line = printable(text.slice(0, 200)).replace(/\s+/g, " ").trim();
  return line.length > 60 ? `${line.slice(0, 59).replace(/[\ud800-\udbff]$/, "")}…` : line;
}
