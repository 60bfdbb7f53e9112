import type { Grid, Value } from "../core/cell";
import { NAMESPACE } from "../functions";
import { evaluate } from "../functions/evaluate";
import { constantOf } from "../functions/help";
import { declaration } from "../library/declaration";

/** `undefined` is a skipped argument. */
export type Argument = Value | Value[][] | undefined;

/** Cells named in a formula: B2, or Parts[#All]. */
export interface Reference {
  readonly reference: string;
}

/** Calls an LB function as a cell would, so that the pane and the sheet cannot disagree. */
export function calculate(name: string, args: readonly (Argument | Grid)[]): Grid {
  const grids = args.map((arg) => (arg === undefined || Array.isArray(arg) ? arg : [[arg]]));
  return evaluate(declaration(name), grids);
}

function literal(arg: Argument | Reference): string {
  if (arg === undefined) return "";
  return typeof arg === "object" && "reference" in arg ? arg.reference : constantOf(arg);
}

/** The formula for a call, in English: =LB.FIT("h6",20). */
export function formulaOf(name: string, args: readonly (Argument | Reference)[]): string {
  const texts = args.map(literal);
  while (texts.at(-1) === "") texts.pop();
  return `=${NAMESPACE}.${name}(${texts.join(",")})`;
}
