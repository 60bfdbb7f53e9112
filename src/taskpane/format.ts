import { type Cell, rounded } from "../core/cell";
import { CellError } from "../core/errors";

const GROUPED = new Intl.NumberFormat("en-US", { maximumFractionDigits: 12 });

/** A number for reading: `digits` significant ones, every digit before the point, and commas between thousands. */
export function number(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size >= 1e12 || (size > 0 && size < 1e-6)) return value.toExponential(2).replace("e+", "e").replace(/^-/, "−");
  const text = GROUPED.format(rounded(value, digits));
  return text.replace("-", "−");
}

/** A number and its unit, which never part at the end of a line. */
export const amount = (value: number, unit: string, digits?: number): string =>
  unit === "" || unit === "°" ? number(value, digits) + unit : `${number(value, digits)}\u00a0${unit}`;

/** A cell as a sheet would show it. */
export function shown(cell: Cell): string {
  if (cell instanceof CellError) return cell.code;
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return typeof cell === "number" ? number(cell, 5) : (cell ?? "");
}

export const count = (many: number, noun: string): string => `${number(many)} ${noun}${many === 1 ? "" : "s"}`;

/** An error's message as a sentence. It begins with the argument's name, in lower case where a formula has it so. */
export const sentence = ({ message }: CellError): string => (/^[a-z]{2,} /.test(message) ? `The ${message}` : message);

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
