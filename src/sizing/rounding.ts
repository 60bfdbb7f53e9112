// Numbers as text, from tables of digits: a long list writes several in every row, and the engine's own way is slow.
import { figure } from "../core/cell";

const { round } = Math;

const PLAIN = Array.from({ length: 1000 }, (_, value) => `${value}`);
const PADDED = PLAIN.map((digits) => digits.padStart(3, "0"));
const THOUSANDTHS = PADDED.map((digits) => `.${digits}`.replace(/\.?0*$/, ""));

/** Of a whole number from 0 to 2³¹. */
export const digitsOf = (whole: number): string =>
  whole < 1000 ? PLAIN[whole]! : digitsOf((whole / 1000) | 0) + PADDED[whole % 1000]!;

/** The text that `figure` gives. */
export function rounded(value: number, digits = 4): string {
  if (!(value >= 1 && value < 1e9)) return figure(value, digits);
  if (value === (value | 0)) return digitsOf(value | 0);
  let scale = 1;
  for (let decimals = digits - 1, reach = 10; decimals > 0; decimals--, reach *= 10) if (value < reach) scale *= 10;
  if (scale > 1000) return figure(value, digits);
  const scaled = round(value * scale) | 0;
  return digitsOf((scaled / scale) | 0) + THOUSANDTHS[(scaled % scale) * (1000 / scale)]!;
}
