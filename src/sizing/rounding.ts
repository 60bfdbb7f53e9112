import { figure } from "../core/cell";

const { round } = Math;

/** The number that `figure` shows, by arithmetic alone where it can be: a long list rounds several in every row. */
export function rounded(value: number, digits = 4): number {
  if (!(value >= 1 && value < 1e15)) return +figure(value, digits);
  let scale = 1;
  for (let decimals = digits - 1, reach = 10; decimals > 0; decimals--, reach *= 10) if (value < reach) scale *= 10;
  return round(value * scale) / scale;
}
