// Sizes an axis: finds its part, or chooses one from a series, and judges it. See docs/axis.md.
import type { Catalog } from "../catalog";
import type { Part } from "../catalog/part";
import { describe } from "../core/cell";
import { attempt, CellError, invalid, missing } from "../core/errors";
import { check, type Verdict } from "../sizing/checks";
import { choose } from "../sizing/choose";
import { forAnyPart, hasOwnRating } from "../sizing/conditions";
import { foundAbout } from "../sizing/findings";
import { suggest, type Suggestion } from "../sizing/suggest";
import { buildModel, requiredInputs, requireInputs } from "./build";
import { type AxisDuty, conditionsOf, dutyMaker } from "./duty";
import { amountText } from "./quantity";
import type { AxisInputs, AxisSource } from "./read";
import { type AxisStatics, solveStatics } from "./statics";

export interface SizedAxis {
  readonly inputs: AxisInputs;
  readonly statics: AxisStatics;
  readonly duty: AxisDuty;
  readonly verdict: Verdict;
  /** How the part came about. Where none of a series will do, `duty` is that of its largest. */
  readonly choice: "named" | "smallest" | "none will do";
  /** For a named part that fails. */
  readonly suggestion?: Suggestion;
}

/** The statics of an axis that must name its part. */
export function staticsOf(source: AxisSource): AxisStatics {
  requireInputs(source, ["part", ...requiredInputs(source)]);
  return solveStatics(buildModel(source));
}

/** The part that the inputs name. One that the catalog lacks is undefined, and will do if they rate it. */
export function namedPart(inputs: AxisInputs, catalog: Catalog): Part | undefined {
  const part = attempt(() => catalog.resolvePart(inputs.part ?? ""));
  if (part instanceof CellError) {
    if (hasOwnRating(inputs)) return undefined;
    throw missing(`${part.message} Or give its C and C0.`);
  }
  if (part.kind === "bushing" || part.kind === "block") return part;
  const kind = part.kind === "plain" ? "plain bushing, which has no rated life" : part.kind;
  throw missing(`Part is ${part.name}, a ${kind}, but must be a ball bushing or a block.`);
}

function sizeNamed(inputs: AxisInputs, statics: AxisStatics, catalog: Catalog): SizedAxis {
  const [dutyFor, conditions] = [dutyMaker(statics), conditionsOf(statics)];
  const duty = dutyFor(conditions, namedPart(inputs, catalog));
  const wall = duty.findings?.find(({ code }) => code === "shaft-wall");
  if (wall?.value !== undefined && wall.limit !== undefined) {
    const [bore, diameter] = [wall.value, wall.limit].map((mm) => amountText(mm, "length", inputs.units, 6));
    throw invalid(`Shaft bore is ${bore}, but must be under the shaft's diameter of ${diameter}.`);
  }
  const verdict = check(duty);
  const others = forAnyPart(conditions);
  const suggestion = verdict.status === "FAIL" ? suggest(catalog, verdict, (part) => dutyFor(others, part)) : undefined;
  return { inputs, statics, duty, verdict, choice: "named", suggestion };
}

function sizeFromSeries(inputs: AxisInputs, statics: AxisStatics, catalog: Catalog): SizedAxis {
  const { part: series = "" } = inputs;
  if (hasOwnRating(inputs) || inputs.length !== undefined) {
    throw invalid(
      `Part is the series ${describe(series)}, but C, C100, C0 and Length describe one part. Name that part.`,
    );
  }
  const [dutyFor, conditions] = [dutyMaker(statics), conditionsOf(statics)];
  const sizes = catalog.familyParts(series);
  const chosen = choose(sizes, (part) => dutyFor(conditions, part));
  if (chosen) return { inputs, statics, duty: chosen.duty, verdict: check(chosen.duty), choice: "smallest" };

  const largest = dutyFor(conditions, sizes.at(-1));
  const sentence = `No part of the series ${describe(series)} will do. The figures are those of its largest, ${largest.part?.name}.`;
  const { findings, ...verdict } = check(largest);
  const failed: Verdict = { ...verdict, status: "FAIL", findings: [foundAbout("none-will-do", sentence), ...findings] };
  return { inputs, statics, duty: largest, verdict: failed, choice: "none will do" };
}

export function sizeAxis(source: AxisSource, catalog: Catalog): SizedAxis {
  const { inputs } = source;
  const statics = staticsOf(source);
  return (catalog.isFamily(inputs.part ?? "") ? sizeFromSeries : sizeNamed)(inputs, statics, catalog);
}
