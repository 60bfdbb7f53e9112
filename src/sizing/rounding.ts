import { figure } from "../core/cell";

const { floor, round } = Math;

/** The text that `figure` gives, from whole numbers where it can be: a long list writes several in every row. */
export function rounded(value: number, digits = 4): string {
  if (!(value >= 1 && value < 1e9) || digits > 9) return figure(value, digits);
  let scale = 1;
  for (let decimals = digits - 1, reach = 10; decimals > 0; decimals--, reach *= 10) if (value < reach) scale *= 10;
  const scaled = round(value * scale) | 0;
  const whole = floor(scaled / scale) | 0;
  let rest = (scaled - whole * scale) | 0;
  if (rest === 0) return `${whole}`;
  let zeros = "";
  for (let reach = rest * 10; reach < scale; reach *= 10) zeros += "0";
  while (rest % 10 === 0) rest = (rest / 10) | 0;
  return `${whole}.${zeros}${rest}`;
}
