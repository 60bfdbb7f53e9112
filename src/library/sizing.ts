// The checks of a whole parts list or axis.
import type { Cell } from "../core/cell";
import { invalid } from "../core/errors";
import { COLUMNS, STATUS_AT } from "../sizing/bom";
import { record, table } from "./call";
import type { NamedInputs, Status } from "./types";

/** Named inputs as the two columns that a sheet gives. */
function columns(inputs: NamedInputs, name: string): Cell[][] {
  if (typeof inputs !== "object" || inputs === null || Array.isArray(inputs)) {
    throw invalid(`${name} must be an object of names and values, such as { Stroke: 250 }.`);
  }
  const rows = Object.entries(inputs).map(([input, cell]) => [input, cell ?? null]);
  return rows.length > 0 ? rows : [[null, null]];
}

/** A bushing's row of LB.BOM. A cell with nothing to say is absent. */
export interface BomRow {
  /** Its row in the list, from 1. */
  readonly Row: number;
  readonly Part?: string;
  readonly Qty?: number;
  readonly C?: number;
  readonly C0?: number;
  readonly Load?: number;
  readonly fW?: number;
  readonly "Life km"?: number;
  readonly "Life h"?: number;
  readonly Safety?: number;
  readonly Status: Status;
  readonly Suggest?: string;
  readonly Note?: string;
}

/** Checks the bushings among the rows of a parts list. `defaults` gives what a row does not. */
export function bom(rows: readonly (readonly (Cell | undefined)[])[], defaults: NamedInputs = {}): BomRow[] {
  if (!Array.isArray(rows) || !rows.every(Array.isArray)) throw invalid("rows must be an array of arrays of cells.");
  const options = { defaults: columns(defaults, "defaults") };
  if (rows.every((row) => row.every((cell) => !cell))) return [];
  return table("BOM", [rows], options).flatMap((row, at) =>
    !row[STATUS_AT] || row[STATUS_AT] === "Status" ? [] : [record<BomRow>(["Row", ...COLUMNS], [at + 1, ...row])],
  );
}

/** A row of LB.AXIS. A quantity that cannot be calculated has no Value, and the row "Note" says why. */
export interface AxisRow {
  readonly Quantity: string;
  readonly Value?: number | string;
  readonly Unit?: string;
  /** The formula with its numbers. */
  readonly Working?: string;
}

/** Sizes a carriage on two shafts. The result is keyed by quantity: `axis(inputs)["Life km"]?.Value`. */
export function axis(inputs: NamedInputs): Record<string, AxisRow> {
  const [header, ...rows] = table("AXIS", [columns(inputs, "inputs")]);
  return Object.fromEntries(rows.map((row) => [row[0], record<AxisRow>(header!, row)]));
}
