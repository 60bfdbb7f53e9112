import { readUnit } from "../core/quantity";
import { BASE_UNITS, fromBase, INCH, type Kind } from "../core/units";
import { resultUnitOf, type ResultUnits } from "../sizing/display";
import { amount, number } from "./format";

/** In the pane, the choice of units holds for the fields as well as for the results. */
export type UnitSystem = ResultUnits;

/** The pane converts these too, though LB's functions give them in metric units under either system. */
const FURTHER_INCH_UNITS: Partial<Record<Kind, string>> = {
  mass: "lb",
  temperature: "°F",
  speed: "ft/min",
  acceleration: "in/s²",
  density: "lb/in³",
};

/** The unit in which a kind of quantity is shown. */
export const unitOf = (kind: Kind, system: UnitSystem): string =>
  (system === "inch" && FURTHER_INCH_UNITS[kind]) || resultUnitOf(kind, system);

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
  return amount(unit === BASE_UNITS[kind] ? value : fromBase(value, readUnit(unit, kind, "Units")), unit);
}
