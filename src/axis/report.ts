// LB.AXIS's table: each quantity with its value, its unit and its working.
import { type Cell, figure } from "../core/cell";
import { missing } from "../core/errors";
import { highest } from "../core/lists";
import { BASE_UNITS } from "../core/units";
import { isLoaded } from "../sizing/assess";
import { uncheckedOf } from "../sizing/checks";
import { inResultUnits, resultUnitOf, type ResultUnits } from "../sizing/display";
import { noteOf, reasonsOf } from "../sizing/note";
import { factorSteps, hoursStep, lifeStep, numeral, safetyStep, type Step, stepText } from "../sizing/working";
import { BENDING_QUANTITIES, bendingQuantities } from "./bending-report";
import type { LoadInPhase } from "./bushing-loads";
import { cubicMeanText, driveStep, meanStep, peakSteps } from "./load-working";
import { type AxisQuantity, textQuantity } from "./quantity";
import type { SizedAxis } from "./solve";
import { phaseName } from "./statics";

export const AXIS_COLUMNS = ["Quantity", "Value", "Unit", "Working"];

const numbered = (name: string, count: number): string[] =>
  Array.from({ length: count }, (_, at) => `${name} ${at + 1}`);

/** The quantities of the usual table, for that many bushings. Users' sheets hold its spill, so it never grows. */
export const usualQuantities = (bushings: number): string[] => [
  "Part",
  ...numbered("Mean load", bushings),
  ...numbered("Peak load", bushings),
  ...["Mean load", "Peak load", "fH", "fT", "fC", "fW", "Life km", "Life h", "Safety", "Deflection", "Drive force"],
  ...["Status", "Suggest", "Note"],
];

/** Those that the field "all" adds below it. */
export const FURTHER_QUANTITIES = [...BENDING_QUANTITIES.slice(1), "Cycle time", "Unchecked"];

function partQuantity({ inputs, duty: { part }, verdict, choice }: SizedAxis): AxisQuantity {
  const { C, C0, basis } = verdict.figures;
  const rating = (value: number | undefined): string => (value === undefined ? "unknown" : `${figure(value)} N`);
  const ownRating = (inputs.C ?? inputs.C100 ?? inputs.C0) !== undefined;
  const whose = ownRating ? ", with the ratings as given" : part?.ratedBy ? `, rated by ${part.ratedBy}` : "";
  const ratings = `C ${rating(C)} for ${basis} km, C0 ${rating(C0)}${whose}`;
  if (choice === "none will do") {
    return textQuantity("Part", missing(reasonsOf(verdict, inputs.units)), `The largest is ${part?.name}: ${ratings}`);
  }
  const how = choice === "smallest" ? `The smallest ${inputs.part} that will do: ` : "";
  return textQuantity("Part", part?.name ?? inputs.part ?? "", how + ratings);
}

function loadQuantities({ statics, duty: { loads, part } }: SizedAxis): AxisQuantity[] {
  if (!loads) {
    const names = usualQuantities(statics.carriage.bushings.length).filter((name) => / load/.test(name));
    return names.map((name) => ({ name, formula: "Needs the moment factor K", result: undefined, kind: "force" }));
  }
  const means = loads.map((each): AxisQuantity => ({ ...meanStep(each), instead: "" }));
  const peaks = peakSteps(statics, loads, part?.K1);
  const largest = (name: string, steps: readonly AxisQuantity[]): AxisQuantity => {
    const step = highest(steps, ({ result = 0 }) => result);
    const formula = step.result === undefined ? step.formula : `The largest: bushing ${steps.indexOf(step) + 1}`;
    return { ...step, name, formula, numbers: undefined };
  };
  return [...means, ...peaks, largest("Mean load", means), largest("Peak load", peaks)];
}

const lead = (text: string, step: Step): Step => ({ ...step, formula: `${text}: ${step.formula}` });

/** An open type's load over what its direction leaves of the rating. */
const overFactor = ({ load, factor }: LoadInPhase): string =>
  factor === 1 ? numeral(load) : `(${numeral(load)}/${numeral(factor)})`;

function lifeQuantities({ duty, verdict }: SizedAxis): AxisQuantity[] {
  const { forLife, forSafety } = duty;
  const [life, hours, safety] = [lifeStep(verdict), hoursStep(verdict), safetyStep(verdict)];
  const blank = (formula: string) => (step: Step) => ({ ...step, formula, numbers: undefined, instead: "" });
  if (!forLife || !forSafety) return [life, hours, safety];
  if (!isLoaded(duty)) return [life, hours, safety].map(blank("The bushings carry no load"));

  const BY_DIRECTION = ", with P as its load over the factor for the load's direction,";
  const { ratedPeak } = forSafety;
  const peak = ratedPeak.factor < 1 ? `${BY_DIRECTION} ${overFactor(ratedPeak)}` : "";
  const mean = forLife.ratedMean === forLife.mean ? "" : `${BY_DIRECTION} ${cubicMeanText(forLife.phases, overFactor)}`;
  const least = `The minimum is ${numeral(duty.service.minSafety)}`;
  return [
    ...(duty.load
      ? [lead(`Bushing ${forLife.index + 1}${mean}`, life), hours]
      : [life, hours].map(blank("No load acts while the axis moves"))),
    lead(`${least}. Bushing ${forSafety.index + 1} in ${phaseName(ratedPeak.phase)}${peak}`, safety),
  ];
}

function cycleTime({ statics: { cycle } }: SizedAxis): AxisQuantity {
  const moves = cycle.moves.filter(({ move }) => !move.rare);
  const times = moves.flatMap(({ move, profile }) => [profile?.seconds, move.dwell].filter(Boolean).map(numeral));
  const numbers = times.length > 0 && times.length <= 24 ? times.join(" + ") : undefined;
  return {
    name: "Cycle time",
    formula: "The moves and dwells, end to end",
    numbers,
    result: cycle.seconds,
    kind: "duration",
  };
}

/** Every quantity, in the order of the field "all". */
export function axisQuantities(sized: SizedAxis): AxisQuantity[] {
  const { inputs, statics, verdict, suggestion } = sized;
  const bending = bendingQuantities(sized);
  const better = suggestion?.part;
  return [
    partQuantity(sized),
    ...loadQuantities(sized),
    ...Object.values(factorSteps(verdict)),
    ...lifeQuantities(sized),
    ...bending.slice(0, 1),
    driveStep(statics),
    textQuantity("Status", verdict.status),
    textQuantity("Suggest", better?.name ?? "", better && "The smallest part of the series that will do"),
    textQuantity("Note", noteOf(verdict, suggestion?.caveat, inputs.units)),
    ...bending.slice(1),
    cycleTime(sized),
    textQuantity("Unchecked", uncheckedOf(verdict).join(", "), "What was not judged, for want of an input"),
  ];
}

export type AxisTableRow = [quantity: string, value: Cell, unit: string, working: string];

function rowOf(quantity: AxisQuantity, units: ResultUnits, reasons: string): AxisTableRow {
  const { name, result, kind, instead } = quantity;
  const unit = resultUnitOf(kind, units);
  if (result === undefined) {
    return [name, instead ?? missing(`${name} cannot be calculated. ${reasons}`), unit, stepText(quantity)];
  }
  // The working stays in N and mm, so it ends with the figure that was converted.
  const converted = unit === BASE_UNITS[kind] ? "" : `. That is ${numeral(result)} ${BASE_UNITS[kind]}`;
  return [name, inResultUnits(result, kind, units), unit, stepText(quantity) + converted];
}

/** The rows of the field "all", under its header. */
export function axisRows(sized: SizedAxis): AxisTableRow[] {
  const { units = "metric" } = sized.inputs;
  const reasons = reasonsOf(sized.verdict, units);
  return axisQuantities(sized).map((quantity) => rowOf(quantity, units, reasons));
}
