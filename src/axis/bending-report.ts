// The bending figures with their working: the method, where each is worst, and the hand formula where one applies.
import { missing } from "../core/errors";
import { total } from "../core/lists";
import type { Kind } from "../core/units";
import { deflection, sag, sectionModulus, type Shaft, STEEL_MODULUS, weightPerMm } from "../formulas/shafts";
import { numeral, product } from "../sizing/working";
import { type Bending, type Direction, DIRECTIONS, type Extreme, unitLoadsAt } from "./bending";
import { triple } from "./load-working";
import type { AxisQuantity } from "./quantity";
import { bendingGapOf, holdsNoSlope, RIGID_BUSHINGS } from "./shafts";
import type { SizedAxis } from "./solve";
import { type AxisStatics, phaseName } from "./statics";

/** The figures of the elastic solution, in the order of the table. */
const KINDS = {
  Deflection: "length",
  "Tool deflection": "length",
  "Stiffness x": "stiffness",
  "Stiffness y": "stiffness",
  "Stiffness z": "stiffness",
  Stress: "pressure",
  Misalignment: "angle",
  "Coupled load": "force",
} as const satisfies Record<string, Kind>;

type BendingName = keyof typeof KINDS;

export const BENDING_QUANTITIES = [...Object.keys(KINDS), ...DIRECTIONS.map((direction) => `Play ${direction}`)];

const { hypot, max } = Math;

/** The divisors in P·l³/(n·E·I), and in the greatest moment P·l/n + w·l²/n. */
const HAND_FORMULAS = {
  simple: { at: "mid-span", deflection: 48, load: 4, weight: 8 },
  fixed: { at: "mid-span", deflection: 192, load: 8, weight: 12 },
  overhang: { at: "the tip", deflection: 3, load: 1, weight: 2 },
};

/** The shaft's share of the load, by the makers' method. Undefined where it is more of a couple than a force. */
function shareAsOneLoad({ carriage }: AxisStatics, { phase, index }: Extreme): number | undefined {
  if (!phase || phase.moment > 0) return undefined;
  const forces = (carriage.shafts[index] ?? []).flatMap((bushing) => phase.forces[bushing.index] ?? []);
  const net = hypot(total(forces.map(({ y }) => y)), total(forces.map(({ z }) => z)));
  return net >= total(forces.map(({ y, z }) => hypot(y, z))) / 2 ? net : undefined;
}

function byHand(statics: AxisStatics, shaft: Shaft, extreme: Extreme, figure: "deflection" | "stress"): string {
  const P = shareAsOneLoad(statics, extreme);
  if (P === undefined) return "";
  const { length: l, support = "simple", E = STEEL_MODULUS } = shaft;
  const hand = HAND_FORMULAS[support];
  const across = hypot(statics.model.down.y, statics.model.down.z);
  const lead = `. By hand, with that shaft's share as one load at ${hand.at}:`;
  if (figure === "deflection") {
    const I = (sectionModulus(shaft) * shaft.d) / 2;
    const own = across * sag(shaft);
    const numbers = `${product(P, l)}³ / (${hand.deflection}·${E}·${numeral(I)}) + ${numeral(own)}`;
    return `${lead} P·l³ / (${hand.deflection}·E·I) + sag = ${numbers} = ${numeral(deflection(P, shaft) + own)} mm`;
  }
  const [w, Z] = [across * weightPerMm(shaft), sectionModulus(shaft)];
  const numbers = `(${product(P, l)}/${hand.load} + ${product(w, l)}²/${hand.weight}) / ${numeral(Z)}`;
  const stress = ((P * l) / hand.load + (w * l * l) / hand.weight) / Z;
  return `${lead} (P·l/${hand.load} + w·l²/${hand.weight}) / Z = ${numbers} = ${numeral(stress)} MPa`;
}

const ONE_SHAFT = "One shaft cannot hold the moment Mx of a force at the tool in that direction";

function solvedQuantities(statics: AxisStatics, bending: Bending): AxisQuantity[] {
  const { model, carriage } = statics;
  const { shaft } = bending;
  const where = ({ position, phase }: Extreme): string =>
    [shaft && `at ${numeral(position)} mm of the travel`, phase && `in ${phaseName(phase)}`].filter(Boolean).join(", ");
  const worst = (extreme: Extreme, subject = ""): string =>
    extreme.value > 0 && where(extreme) ? `. Worst ${subject && `${subject} `}${where(extreme)}` : "";
  const onShaft = (extreme: Extreme): string => {
    const numbers = (carriage.shafts[extreme.index] ?? []).map(({ index }) => index + 1).sort((a, b) => a - b);
    return worst(extreme, `on the shaft of bushing ${numbers.join(", ")},`);
  };
  const onBushing = (extreme: Extreme): string => worst(extreme, `for bushing ${extreme.index + 1},`);
  const quantity = (name: BendingName, result: number | undefined, formula: string): AxisQuantity => ({
    name,
    formula,
    result,
    kind: KINDS[name],
  });

  const unitLoads = unitLoadsAt(model.tool, model.drive);
  function stiffness(direction: Direction): AxisQuantity {
    const name = `Stiffness ${direction}` as const;
    const compliance = bending.compliance[direction];
    if (carriage.share(unitLoads[direction]).unheldRoll !== 0) {
      return {
        ...quantity(name, undefined, ONE_SHAFT),
        instead: missing(`${name} cannot be calculated. ${ONE_SHAFT}.`),
      };
    }
    if (!(compliance.value > 0)) return { ...quantity(name, undefined, "Nothing moves"), instead: "" };
    const moved = `1 N along ${direction} moves the tool ${numeral(compliance.value * 1000)} µm that way`;
    const tilt = direction === "x" ? ", by the carriage's tilt alone" : "";
    return quantity(name, 1 / (compliance.value * 1000), moved + tilt + worst(compliance));
  }

  const RAILS = "Open types run on supported rails, which do not bend";
  const section =
    shaft && `Ø${numeral(shaft.d)}${shaft.di ? `/${numeral(shaft.di)}` : ""} × ${numeral(shaft.length)} mm`;
  const method = `Euler–Bernoulli beams (${section}, ${model.shafts.support}) under their own weight, solved with the rigid carriage`;
  const { deflection: bent, toolDeflection, stress, misalignment, coupledLoad } = bending;
  return [
    quantity(
      "Deflection",
      bent.value,
      shaft ? method + onShaft(bent) + byHand(statics, shaft, bent, "deflection") : RAILS,
    ),
    quantity(
      "Tool deflection",
      toolDeflection.value,
      `The movement of the point ${triple(model.tool)} with the carriage's shift and tilt${worst(toolDeflection)}`,
    ),
    ...DIRECTIONS.map(stiffness),
    quantity(
      "Stress",
      stress.value,
      shaft ? `M / Z${onShaft(stress)}${byHand(statics, shaft, stress, "stress")}` : RAILS,
    ),
    quantity(
      "Misalignment",
      misalignment.value,
      `The carriage's tilt less the shaft's slope${onBushing(misalignment)}`,
    ),
    quantity(
      "Coupled load",
      coupledLoad.value,
      `The force on a bushing when the shafts and the carriage are solved together${onBushing(coupledLoad)}`,
    ),
  ];
}

/** The tool's lost motion, by virtual work: each bushing crosses its clearance in the direction of its own load. */
function playQuantities({ statics, duty, verdict }: SizedAxis): AxisQuantity[] {
  const { clearance, tool, drive } = statics.model;
  const { length } = verdict.figures;
  const unitLoads = unitLoadsAt(tool, drive);
  return DIRECTIONS.map((direction) => {
    const name = `Play ${direction}`;
    const blank: AxisQuantity = { name, formula: "Needs Clearance", result: undefined, kind: "length", instead: "" };
    const unknown = (why: string): AxisQuantity => ({
      ...blank,
      formula: why,
      instead: missing(`${name} cannot be calculated. ${why}.`),
    });
    if (clearance === undefined) return blank;
    if (holdsNoSlope(statics, duty.part)) return unknown(`It needs ${RIGID_BUSHINGS}`);
    const { forces, moment, unheldRoll } = statics.carriage.share(unitLoads[direction]);
    if (unheldRoll !== 0) return unknown(ONE_SHAFT);
    if (moment > 0 && !length) return unknown("It needs the bushing's Length");
    const sum = total(forces.map(({ y, z }) => max(hypot(y, z), length ? (2 * moment) / length : 0)));
    const loads = moment > 0 ? "max(P, 2·m / length)" : "P";
    const formula = `Clearance·Σ ${loads}, under 1 N along ${direction} at the tool`;
    return { name, formula, numbers: product(clearance, sum), result: clearance * sum, kind: "length" };
  });
}

/** In the order of BENDING_QUANTITIES. */
export function bendingQuantities(sized: SizedAxis): AxisQuantity[] {
  const { statics, duty } = sized;
  const bending = duty.bending();
  const gap = bendingGapOf(statics, duty.part);
  const unsolved = ([name, kind]: [string, Kind]): AxisQuantity => ({
    name,
    formula: `Needs ${gap?.lacking}`,
    result: undefined,
    kind,
    instead: gap?.notGiven ? "" : missing(`${name} cannot be calculated without ${gap?.lacking}.`),
  });
  return [
    ...(bending ? solvedQuantities(statics, bending) : Object.entries(KINDS).map(unsolved)),
    ...playQuantities(sized),
  ];
}
