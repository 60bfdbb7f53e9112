// The working of the loads: from the masses to the resultants, and from those to each bushing's load.
import { highest, total } from "../core/lists";
import { GRAVITY } from "../core/units";
import { FRICTION_COEFFICIENT, friction } from "../formulas/loads";
import { numeral, operand, type Step } from "../sizing/working";
import { type BushingLoads, countsForLife, type LoadInPhase } from "./bushing-loads";
import { type Component, COMPONENTS, type Plane, PLANES, ZERO_RESULTANT } from "./carriage";
import type { Vector } from "./model";
import { type ActingLoad, type AxisStatics, type Phase, phaseName } from "./statics";

/** A longer list would not be read, and may not fit in a cell. */
const MAX_TERMS = 12;

export const triple = ({ x, y, z }: Vector): string => `(${[x, y, z].map(numeral).join(", ")})`;

function listed(terms: readonly string[], joint: string): string {
  const more = terms.length > MAX_TERMS ? [`${terms.length - MAX_TERMS} more`] : [];
  return [...terms.slice(0, MAX_TERMS), ...more].join(joint);
}

/** "Mass 6 kg: (−60, 0, −58.84) at (0, 0, 30)" */
const loadText = ({ load, force, at }: ActingLoad): string =>
  `${load.name}${load.mass ? ` ${numeral(load.mass)} kg` : ""}: ${triple(force)} at ${triple(at)}`;

const MOMENT_FORMULAS = { Mx: "Σ(y·Fz − z·Fy)", My: "Σ((z − Drive z)·Fx − x·Fz)", Mz: "Σ(x·Fy − (y − Drive y)·Fx)" };

/** From the masses and forces of one phase to its resultants. */
function resultantText({ model }: AxisStatics, { acting, acceleration, resultant }: Phase): string {
  const { x, y, z } = model.down;
  const gravity = triple({ x: GRAVITY * x, y: GRAVITY * y, z: GRAVITY * z });
  const sums = COMPONENTS.filter((name) => resultant[name] !== 0).map((name) => {
    const formula = name === "Fy" || name === "Fz" ? `Σ${name}` : MOMENT_FORMULAS[name];
    return `${name} = ${formula} = ${numeral(resultant[name])}`;
  });
  const loads = `F = m·(g − a) + force, with g = ${gravity} and a = ${numeral(acceleration)} along x`;
  return `${loads}. ${listed(acting.map(loadText), "; ") || "No load acts"}. ${sums.join("; ") || "The resultants are 0"}`;
}

/** "z = Fz/4 − My/400 = (−1000)/4 − 50000/400 = −375". Each divisor is what the statics make of a unit load. */
function shareText(unitShares: Map<Component, Phase["forces"]>, phase: Phase, index: number, plane: Plane): string {
  const terms = COMPONENTS.map((name) => ({ name, share: unitShares.get(name)?.[index]?.[plane] ?? 0 })).filter(
    ({ name, share }) => share !== 0 && phase.resultant[name] !== 0,
  );
  const spell = (show: (name: Component) => string): string =>
    terms
      .map(({ name, share }) => `${share < 0 ? "−" : "+"} ${show(name)}/${numeral(1 / Math.abs(share))}`)
      .join(" ")
      .replace(/^\+ /, "")
      .replace(/^− /, "−");
  const steps = terms.length > 0 ? [spell(String), spell((name) => operand(phase.resultant[name]))] : [];
  return [plane, ...steps, numeral(phase.forces[index]?.[plane])].join(" = ");
}

/** Each bushing's peak load. The first that peaks in a phase derives that phase's resultants. */
export function peakSteps(statics: AxisStatics, loads: readonly BushingLoads[], K = 0): Step[] {
  const { carriage } = statics;
  const unitShares = new Map(COMPONENTS.map((name) => [name, carriage.share({ ...ZERO_RESULTANT, [name]: 1 }).forces]));
  return loads.map(({ index, peak: { phase, load } }) => {
    const first = loads.find(({ peak }) => peak.phase === phase)?.index ?? index;
    const resultants = first === index ? resultantText(statics, phase) : `Resultants as for bushing ${first + 1}`;
    const shares = PLANES.map((plane) => shareText(unitShares, phase, index, plane)).join("; ");
    const { y = 0, z = 0 } = phase.forces[index] ?? {};
    const count = carriage.bushings.length;
    const where = carriage.centre.x === 0 ? "" : `, about x = ${numeral(carriage.centre.x)},`;
    const [tilt, tiltNumbers] = phase.moment
      ? [` + K·√(My² + Mz²)/${count}${where}`, ` + ${numeral(K)}·${numeral(phase.moment * count)}/${count}`]
      : ["", ""];
    return {
      name: `Peak load ${index + 1}`,
      formula: `In ${phaseName(phase)}: ${resultants}. ${shares}. P = √(y² + z²)${tilt}`,
      numbers: `√(${operand(y)}² + ${operand(z)}²)${tiltNumbers}`,
      result: load,
      kind: "force",
    };
  });
}

/** "∛((250³·100 + 375³·50) / 150)", with the distances of equal loads added up. */
export function cubicMeanText(phases: readonly LoadInPhase[], loadText: (each: LoadInPhase) => string): string {
  const distances = new Map<string, number>();
  for (const each of phases.filter(countsForLife)) {
    distances.set(loadText(each), (distances.get(loadText(each)) ?? 0) + each.phase.distance);
  }
  const cubes = [...distances].map(([load, distance]) => `${load}³·${numeral(distance)}`);
  return `∛((${listed(cubes, " + ")}) / ${numeral(total([...distances.values()]))})`;
}

export const meanStep = ({ index, phases, mean }: BushingLoads): Step => ({
  name: `Mean load ${index + 1}`,
  formula: mean === undefined ? "The axis does not move" : "∛(Σ P³·s / Σ s)",
  numbers: mean === undefined ? undefined : cubicMeanText(phases, ({ load }) => numeral(load)),
  result: mean,
  kind: "force",
});

/** A moment on a bushing is no force, so it adds no friction. */
export function driveStep({ model, phases }: AxisStatics): Step {
  const count = model.bushings.length;
  const drives = phases
    .filter(({ move }) => !move.rare)
    .map((phase) => {
      const [thrust, carried] = [Math.abs(phase.thrust), total(phase.forces.map(({ y, z }) => Math.hypot(y, z)))];
      return {
        phase,
        thrust,
        carried,
        force: thrust + friction(carried, FRICTION_COEFFICIENT, count * model.sealDrag),
      };
    });
  const { phase, thrust, carried, force } = highest(drives, (drive) => drive.force);
  return {
    name: "Drive force",
    formula: `In ${phaseName(phase)}: |Σ Fx| + mu·Σ P + n·Seal drag`,
    numbers: `${numeral(thrust)} + ${FRICTION_COEFFICIENT}·${numeral(carried)} + ${count}·${numeral(model.sealDrag)}`,
    result: force,
    kind: "force",
  };
}
