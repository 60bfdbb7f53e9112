import { BASE_UNITS, findUnit, fromBase, INCH, type Kind } from "../core/units";
import { amount, number } from "./format";

export type UnitSystem = "metric" | "inch";

const INCH_UNITS: Partial<Record<Kind, string>> = {
  length: "in",
  force: "lbf",
  mass: "lb",
  temperature: "°F",
  speed: "ft/min",
};

/** The unit in which a kind of quantity is shown. */
export const unitOf = (kind: Kind, system: UnitSystem): string =>
  (system === "inch" && INCH_UNITS[kind]) || BASE_UNITS[kind];

/** A length without its unit: by default, to a micrometre or a tenth of a thou. */
export function lengthText(mm: number, system: UnitSystem, decimals = system === "inch" ? 4 : 3): string {
  return number(Number((system === "inch" ? mm / INCH : mm).toFixed(decimals)), 9);
}

/** A quantity, given in its base unit, with the unit in which it is shown. */
export function quantityText(value: number, kind: Kind, system: UnitSystem): string {
  const unit = unitOf(kind, system);
  if (kind === "length")
    return `${lengthText(value, system, system === "inch" && Math.abs(value) < 0.1 ? 5 : undefined)}\u00a0${unit}`;
  if (unit === "kg" && value < 1) return amount(value * 1000, "g");
  return amount(unit === BASE_UNITS[kind] ? value : fromBase(value, findUnit(unit, kind)!), unit);
}
