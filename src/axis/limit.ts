// How far one input may go before the part will no longer do.
import type { Catalog } from "../catalog";
import type { Part } from "../catalog/part";
import { describe, figure } from "../core/cell";
import { attempt, CellError, invalid, missing } from "../core/errors";
import { assess } from "../sizing/assess";
import { isProven } from "../sizing/choose";
import { type Finding, type FindingCode, isFailure } from "../sizing/findings";
import { keyOf, type NamedInput, nearestInput } from "../sizing/inputs";
import { doubtsOf, failuresOf } from "../sizing/rules";
import { sentenceOf } from "../sizing/sentences";
import { conditionsOf, dutyMaker } from "./duty";
import { AXIS_INPUTS } from "./inputs";
import { amountText } from "./quantity";
import type { AxisSource } from "./read";
import { firstPassing, type Obstacles } from "./search";
import { namedPart, staticsOf } from "./solve";
import { finished } from "./steps";

export type LimitEnd = "max" | "min";

export interface AxisLimit {
  readonly input: NamedInput;
  /** In the input's base unit. */
  readonly value: number;
}

/** The CHECKs of load or bending, and those that leave either unjudged. The others do not bound an input. */
const BOUNDING = new Set<FindingCode>([
  "over-half-C",
  "free-to-roll",
  "coupled-safety",
  "misalignment",
  "slender-shaft",
  "tool-over-limit",
  "rigid-rails",
  "no-C",
  "no-C0",
  "no-rating",
  "no-K",
  "table-end",
  "not-evaluated",
]);

const standsInTheWay = (finding: Finding): boolean => isFailure(finding) || BOUNDING.has(finding.code);

/** Why the part will not do. Bending is solved only where all else passes. */
function obstaclesTo(source: AxisSource, part: Part | undefined): Finding[] {
  const statics = staticsOf(source);
  const duty = dutyMaker(statics)(conditionsOf(statics), part);
  const figures = assess(duty);
  // A part that the chooser would take on C alone is not held back by its lack of C0.
  const doubts = doubtsOf(duty, figures).filter(({ code }) => code !== "no-C0" || !isProven(duty, figures));
  const cheap = [...failuresOf(duty, figures), ...(duty.findings ?? []), ...doubts].filter(standsInTheWay);
  return cheap.length > 0 ? cheap : (duty.axis?.bendingFindings().filter(standsInTheWay) ?? []);
}

const timesOver = ({ value = 1, limit = 1 }: Finding): number => Math.max(value / limit, limit / value);

/** The same, as the search takes it. An axis that is refused will not do either. */
export function obstaclesOf(source: AxisSource, part: Part | undefined): Obstacles {
  const findings = attempt(() => obstaclesTo(source, part));
  return new Map(
    findings instanceof CellError ? [["refused", 1]] : findings.map((each) => [each.code, timesOver(each)]),
  );
}

const OUT_OF_BOUNDS = "out of bounds";

function numericInput(name: string): [key: keyof typeof AXIS_INPUTS, input: NamedInput] {
  const key = keyOf(name, AXIS_INPUTS);
  if (!key)
    throw invalid(`name is ${describe(name)}, which is not the name of an input. ${nearestInput(name, AXIS_INPUTS)}`);
  const input: NamedInput = AXIS_INPUTS[key];
  if (!input.bounds) throw invalid(`name is ${describe(name)}, but must name an input that is a number, such as Mass.`);
  return [key, input];
}

/** Inputs that count things are tried one by one. */
const COUNTS: Partial<Record<keyof typeof AXIS_INPUTS, readonly number[]>> = {
  bushings: [1, 2, 3, 4],
  perShaft: [1, 2, 3, 4, 5, 6],
  basis: [50, 100],
};

/** The greatest or least value of the input `name` with which the named part will do. */
export function findLimit(source: AxisSource, catalog: Catalog, name: string, end: LimitEnd): AxisLimit {
  const { inputs } = source;
  const [key, input] = numericInput(name);
  // Faults of the axis as it is given are errors, and not just values that will not do.
  staticsOf(source);
  if (catalog.isFamily(inputs.part ?? "")) {
    throw invalid(`Part is the series ${describe(inputs.part ?? "")}, but a limit holds for one part. Name that part.`);
  }
  const part = namedPart(inputs, catalog);
  if (!part && inputs.shaftLength !== undefined && inputs.shaftDiameter === undefined) {
    throw invalid(
      `inputs must give Shaft diameter, since the catalog lacks ${describe(inputs.part ?? "")} and bending bounds the limit too.`,
    );
  }
  const given = inputs[key];
  if (typeof given !== "number" || given === 0) {
    throw invalid(`inputs must give ${input.name} a value other than 0, since the search starts from it.`);
  }

  const obstaclesWith = (value: number): Obstacles =>
    input.bounds?.allows(value)
      ? obstaclesOf({ ...source, inputs: { ...inputs, [key]: value } }, part)
      : new Map([[OUT_OF_BOUNDS, 1]]);
  const subject = part?.name ?? describe(inputs.part ?? "");
  const noneWillDo = (tried: string): CellError => {
    const [reason] = obstaclesTo(source, part);
    const asGiven = reason ? ` As given: ${sentenceOf(reason, inputs.units)}` : "";
    return missing(`${subject} will do with no ${input.name}${tried}.${asGiven}`);
  };

  const counts = COUNTS[key]?.filter((count) => obstaclesWith(count).size === 0);
  if (counts?.length === 0) throw noneWillDo("");
  if (counts) return { input, value: Math[end](...counts) };

  // The search runs over the power of ten by which the given value is multiplied.
  const valueAt = (power: number): number => given * 10 ** power;
  const textAt = (power: number): string =>
    input.unit
      ? `${figure(valueAt(power))} ${input.unit}`
      : amountText(valueAt(power), input.kind ?? "number", inputs.units);
  const start = (end === "max") === given > 0 ? 3 : -3;
  const range = { start, end: -start, steps: 36, precision: 5e-5 };
  const edge = finished(firstPassing((power) => obstaclesWith(valueAt(power)), range));
  if (!edge) throw noneWillDo(` from ${textAt(-3)} to ${textAt(3)}`);
  if (edge.beyond && !edge.beyond.has(OUT_OF_BOUNDS)) return { input, value: valueAt(edge.at) };
  const sign = given < 0 && end === "max" ? ' For the greatest size of a negative value, ask for "min".' : "";
  throw missing(
    `The ${end} of ${input.name} is not reached: ${subject} will still do at ${textAt(edge.at)}, where the search ends.${sign}`,
  );
}
