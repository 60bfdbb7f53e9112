// The worst of each bending figure, over all phases and positions.
import { remembering } from "../core/remember";
import { greatestAlong } from "../formulas/beam";
import { bendingStiffness, sectionModulus, type Shaft, weightPerMm } from "../formulas/shafts";
import { about, type Resultant, resultantOf } from "./carriage";
import { type ElasticState, movementAlong, type ShaftSection, type Station, stationsOf } from "./elastic";
import { type Vector, vector } from "./model";
import type { AxisStatics, Phase } from "./statics";

export const DIRECTIONS = ["x", "y", "z"] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** A figure, and where it occurs. */
export interface Extreme {
  readonly value: number;
  /** From the −x end of the travel. */
  readonly position: number;
  readonly phase?: Phase;
  /** The shaft or the bushing, from 0. */
  readonly index: number;
}

const FIGURES = ["deflection", "toolDeflection", "stress", "misalignment", "coupledLoad"] as const;
export type BendingFigure = (typeof FIGURES)[number];

export interface Bending extends Record<BendingFigure, Extreme> {
  /** Undefined for supported rails. */
  readonly shaft?: Shaft;
  /** The greatest movement of the tool along a force of 1 N there, in mm. */
  readonly compliance: Record<Direction, Extreme>;
  readonly stationAt: (position: number) => Station;
  /** Each figure in one phase at one position. */
  readonly figuresAt: (phase: Phase, position: number) => Record<BendingFigure, Extreme>;
}

const { cos, hypot, PI, sqrt } = Math;

/** What a force of 1 N at the tool puts on the bushings, for each direction of it. */
export function unitLoadsAt(tool: Vector, drive: Vector): Record<Direction, Resultant> {
  const along = (force: Vector): Resultant => resultantOf([{ force, at: tool }], drive);
  return { x: along(vector(1)), y: along(vector(0, 1)), z: along(vector(0, 0, 1)) };
}

/** The figures change fastest near the supports, so the steps are shortest at the ends of the travel. */
const STEPS = 32;
const SHARES = Array.from({ length: STEPS + 1 }, (_, step) =>
  step * 2 === STEPS ? 0.5 : (1 - cos((PI * step) / STEPS)) / 2,
);

/** Below this, a force in N or an angle in degrees is what rounding leaves of 0. */
const NOISE = 1e-7;

function sectionOf(shaft: Shaft): ShaftSection {
  const { length, support = "simple" } = shaft;
  const EI = bendingStiffness(shaft);
  return { length, support, EI, weight: weightPerMm(shaft), stressPerCurvature: EI / sectionModulus(shaft) };
}

/** The angle between each bushing and its shaft, in degrees. */
function misalignmentsOf({ carriage }: AxisStatics, { motion, shafts }: ElasticState): number[] {
  const angles = carriage.bushings.map(() => 0);
  if (carriage.spread === 0) return angles;
  carriage.shafts.forEach((bushings, at) =>
    bushings.forEach(({ index }, order) => {
      const inY = motion.Mz - (shafts[at]?.y[order + 1]?.slope ?? 0);
      const inZ = -motion.My - (shafts[at]?.z[order + 1]?.slope ?? 0);
      angles[index] = (sqrt(inY * inY + inZ * inZ) * 180) / PI;
    }),
  );
  return angles;
}

/** Of two equal extremes the first is kept, so that rounding does not decide which side of a symmetrical axis is named. */
const worse = (known: Extreme, other: Extreme): Extreme => (other.value > known.value * (1 + 1e-7) ? other : known);

/** The true peak lies between the positions that were tried, near the top of a parabola through the best three. */
function refined(best: Extreme, positions: readonly number[], extremeAt: (position: number) => Extreme): Extreme {
  const middle = Math.min(Math.max(positions.indexOf(best.position), 1), positions.length - 2);
  const [a, b, c] = middle < 1 ? [] : positions.slice(middle - 1, middle + 2).map(extremeAt);
  if (!a || !b || !c) return best;
  const [rise, fall] = [
    (b.value - a.value) / (b.position - a.position),
    (c.value - b.value) / (c.position - b.position),
  ];
  const top = (a.position + b.position) / 2 + ((c.position - a.position) / 2) * (rise / (rise - fall));
  return rise > fall && top > a.position && top < c.position ? worse(best, extremeAt(top)) : best;
}

/** Solves the bending for shafts of one section, or for supported rails. */
export function solveBending(statics: AxisStatics, shaft?: Shaft): Bending {
  const { model, carriage, cycle, phases } = statics;
  const section = shaft && sectionOf(shaft);
  const stationAt = remembering(stationsOf(statics, section), 512);
  const unitLoads = unitLoadsAt(model.tool, model.drive);
  const toolLevers = DIRECTIONS.map((direction) => about(carriage.centre, unitLoads[direction]));

  function figuresAt(phase: Phase, position: number): Record<BendingFigure, Extreme> {
    const state = stationAt(position).stateUnder(phase.resultant);
    const greatest = (values: readonly number[], noise = 0): Extreme => {
      let index = 0;
      for (let at = 1; at < values.length; at++) if ((values[at] ?? 0) > (values[index] ?? 0) * (1 + 1e-7)) index = at;
      const value = values[index] ?? 0;
      return { value: value > noise ? value : 0, position, phase, index };
    };
    const stressPerCurvature = section?.stressPerCurvature ?? 0;
    return {
      deflection: greatest(state.shafts.map(({ y, z }) => greatestAlong(y, z, "deflection"))),
      toolDeflection: greatest([hypot(...toolLevers.map((lever) => movementAlong(lever, state.motion)))]),
      stress: greatest(state.shafts.map(({ y, z }) => greatestAlong(y, z, "curvature") * stressPerCurvature)),
      misalignment: greatest(misalignmentsOf(statics, state), NOISE),
      coupledLoad: greatest(
        state.forces.map(({ y, z }) => sqrt(y * y + z * z)),
        NOISE,
      ),
    };
  }

  // Rails are the same everywhere.
  const positions = section && cycle.stroke > 0 ? SHARES.map((share) => share * cycle.stroke) : [0];
  const none: Extreme = { value: 0, position: 0, index: 0 };
  const worst = { deflection: none, toolDeflection: none, stress: none, misalignment: none, coupledLoad: none };
  const positionsOf = ({ from, to }: Phase): number[] =>
    section && to > from ? [from, ...positions.filter((at) => at > from && at < to), to] : [from];
  // The loads at steady speed lie between those of the two ramps, and no figure is worse there than in both.
  for (const phase of phases.filter(({ stage, move }) => stage !== "steady" || !move.ramps)) {
    const counted = phase.move.rare ? (["stress", "coupledLoad"] as const) : FIGURES;
    for (const position of positionsOf(phase)) {
      const figures = figuresAt(phase, position);
      for (const name of counted) worst[name] = worse(worst[name], figures[name]);
    }
  }

  for (const name of FIGURES) {
    const { phase } = worst[name];
    if (phase) worst[name] = refined(worst[name], positionsOf(phase), (at) => figuresAt(phase, at)[name]);
  }

  function softest(direction: Direction): Extreme {
    const at = (position: number): Extreme => ({
      ...none,
      value: stationAt(position).complianceTo(unitLoads[direction]),
      position,
    });
    return refined(positions.map(at).reduce(worse, none), positions, at);
  }
  return { ...worst, shaft, compliance: { x: softest("x"), y: softest("y"), z: softest("z") }, stationAt, figuresAt };
}
