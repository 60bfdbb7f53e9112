import { figure } from "../core/cell";
import type { CellError } from "../core/errors";
import type { Kind } from "../core/units";
import { inResultUnits, resultUnitOf, type ResultUnits } from "../sizing/display";
import type { Step } from "../sizing/working";

/** A row of LB.AXIS's table, in base units. */
export interface AxisQuantity extends Step {
  /** What the cell holds where there is no number: text, "" for an input that is not given, or #N/A. */
  readonly instead?: string | CellError;
}

export const textQuantity = (name: string, instead: string | CellError, formula = ""): AxisQuantity => ({
  name,
  formula,
  result: undefined,
  kind: "number",
  instead,
});

/** A value in its base unit, for a message: in the unit that the results have, and with that unit's name. */
export function amountText(value: number, kind: Kind, units: ResultUnits = "metric", digits = 4): string {
  return `${figure(inResultUnits(value, kind, units), digits)} ${resultUnitOf(kind, units)}`.trim();
}
