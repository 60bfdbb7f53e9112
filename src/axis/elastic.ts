// The rigid carriage and its shafts, solved together at one position of the travel.
//
// Each bushing ties the carriage to its shaft. With f the forces in those ties and q the carriage's motion:
//   B·q = A·f + sag   the carriage and the shafts move alike at every tie
//   Bᵀ·f = R          the ties carry the load
// B holds the ties' levers, and A the flexibility of the shafts and bushings.
import { invalid } from "../core/errors";
import { type Beam, type BeamLoad, bend, type Piece } from "../formulas/beam";
import { dot, factorise, type Matrix, type Solver } from "../formulas/linear";
import {
  about,
  type Component,
  leverOf,
  type Plane,
  PLANES,
  type Radial,
  type Resultant,
  type SeatedBushing,
  ZERO_RESULTANT,
} from "./carriage";
import type { AxisStatics } from "./statics";

export interface ShaftSection extends Beam {
  /** In N/mm. */
  readonly weight: number;
  /** The bending stress at a curvature of 1/mm: E·d/2. */
  readonly stressPerCurvature: number;
}

/** A bushing's hold on its shaft's deflection in one plane, or on its slope. */
interface Tie {
  readonly shaft: number;
  readonly bushing: SeatedBushing;
  /** The bushing's place among those of its shaft. */
  readonly order: number;
  readonly plane: Plane;
  readonly slope: boolean;
  readonly lever: Resultant;
}

export interface ElasticState {
  /** Fy and Fz hold the shift of the carriage's centre in mm, and Mx, My and Mz its turns in rad. */
  readonly motion: Resultant;
  /** What the carriage puts on each bushing. */
  readonly forces: readonly Radial[];
  readonly couples: readonly Radial[];
  /** Each shaft's curve in both planes. Supported rails have none. */
  readonly shafts: readonly Record<Plane, Piece[]>[];
}

export interface Station {
  /** From the −x end of the shafts to the carriage's origin. */
  readonly origin: number;
  /** Under a load and the shafts' own weight. */
  readonly stateUnder: (resultant: Resultant) => ElasticState;
  /** The movement in mm that a unit load adds along itself. */
  readonly complianceTo: (unitLoad: Resultant) => number;
}

const SLOPE_LEVERS = { y: { ...ZERO_RESULTANT, Mz: 1 }, z: { ...ZERO_RESULTANT, My: -1 } };

/**
 * Wholly rigid bushings would leave the equations without one solution. So each gives way by this tiny share of a
 * shaft's flexibility, and they share the load as very stiff, equal bushings would.
 */
const ALL_BUT_RIGID = 1e-11;

function tiesOf({ carriage }: AxisStatics, holdSlope: boolean): Tie[] {
  return carriage.shafts.flatMap((bushings, shaft) =>
    bushings.flatMap((bushing, order) =>
      PLANES.flatMap((plane) => {
        const tie = { shaft, bushing, order, plane };
        const ties =
          plane === "y" && bushing.floats ? [] : [{ ...tie, slope: false, lever: leverOf(plane, bushing.arm) }];
        return holdSlope ? [...ties, { ...tie, slope: true, lever: SLOPE_LEVERS[plane] }] : ties;
      }),
    ),
  );
}

function solverOf(matrix: Matrix): Solver {
  const solve = factorise(matrix);
  if (typeof solve !== "number") return solve;
  throw invalid("The bending cannot be calculated. Check the size and unit of Shaft length and of each spacing.");
}

/** Where the carriage's origin stands on the shafts at the −x end of the travel. */
export function firstOrigin({ model, carriage, cycle }: AxisStatics): number {
  const swept = cycle.stroke + carriage.spread;
  const spare = Math.max(0, (model.shafts.length ?? swept) - swept);
  return (model.shafts.support === "overhang" ? spare : spare / 2) - Math.min(...model.bushings.map(({ x }) => x));
}

/** Makes the solver for any position of the travel. Without a `section`, the shafts are supported rails. */
export function stationsOf(statics: AxisStatics, section?: ShaftSection): (position: number) => Station {
  const { model, carriage } = statics;
  const holdSlope = section !== undefined && carriage.spread === 0;
  const motions: readonly Component[] = holdSlope ? [...carriage.held, "My", "Mz"] : carriage.held;
  const ties = tiesOf(statics, holdSlope);
  const levers = motions.map((name) => ties.map(({ lever }) => lever[name]));
  const give = model.bushingStiffness ? 1 / (1000 * model.bushingStiffness) : 0;
  const start = firstOrigin(statics);
  // On rails the bushings alone give way. They are solved as of unit flexibility, so that rigid ones can be too.
  const scale = section ? 1 : give;
  const ownFlexibility = ({ slope }: Tie): number =>
    section ? (slope ? 0 : give) + (ALL_BUT_RIGID * section.length ** (slope ? 1 : 3)) / section.EI : 1;
  const movementAt = (pieces: readonly Piece[], { order, slope }: Tie): number =>
    pieces[order + 1]?.[slope ? "slope" : "y"] ?? 0;

  return (position) => {
    const origin = start + position;
    /** One shaft in one plane, under what `loadOn` gives for each of its bushings. */
    const curve = (shaft: number, loadOn: (bushing: SeatedBushing, at: number) => BeamLoad, weight: number): Piece[] =>
      section ? bend(section, carriage.shafts[shaft]?.map((each) => loadOn(each, origin + each.x)) ?? [], weight) : [];
    const weightAlong = (plane: Plane): number => (section?.weight ?? 0) * model.down[plane];

    const solveTies = solverOf(
      ties.map((tie) => {
        const unit = (bushing: SeatedBushing, at: number): BeamLoad => {
          const size = bushing === tie.bushing ? 1 : 0;
          return { at, force: tie.slope ? 0 : size, couple: tie.slope ? size : 0 };
        };
        const bent = curve(tie.shaft, unit, 0);
        return ties.map((other) => {
          const shared = other.shaft === tie.shaft && other.plane === tie.plane ? movementAt(bent, other) : 0;
          return other === tie ? shared + ownFlexibility(tie) : shared;
        });
      }),
    );
    const unloaded = (_: SeatedBushing, at: number): BeamLoad => ({ at, force: 0, couple: 0 });
    const sagForces = solveTies(ties.map((tie) => movementAt(curve(tie.shaft, unloaded, weightAlong(tie.plane)), tie)));
    const forcesPerMotion = levers.map(solveTies);
    const solveMotion = solverOf(levers.map((lever) => forcesPerMotion.map((forces) => dot(lever, forces))));
    const sagLoad = levers.map((lever) => dot(lever, sagForces));
    const forceRows = ties.map((_, at) => forcesPerMotion.map((forces) => forces[at] ?? 0));

    function stateUnder(resultant: Resultant): ElasticState {
      const load = about(carriage.centre, resultant);
      const solved = solveMotion(motions.map((name, at) => load[name] + (sagLoad[at] ?? 0)));
      const motion = { ...ZERO_RESULTANT };
      motions.forEach((name, at) => (motion[name] = (solved[at] ?? 0) * scale));
      const forces = carriage.bushings.map(() => ({ y: 0, z: 0 }));
      const couples = carriage.bushings.map(() => ({ y: 0, z: 0 }));
      ties.forEach(({ bushing, plane, slope }, at) => {
        const on = (slope ? couples : forces)[bushing.index];
        if (on) on[plane] = dot(forceRows[at] ?? [], solved) - (sagForces[at] ?? 0);
      });
      const bentIn = (shaft: number, plane: Plane): Piece[] =>
        curve(
          shaft,
          ({ index }, at) => ({ at, force: forces[index]?.[plane] ?? 0, couple: couples[index]?.[plane] ?? 0 }),
          weightAlong(plane),
        );
      const shafts = section
        ? carriage.shafts.map((_, shaft) => ({ y: bentIn(shaft, "y"), z: bentIn(shaft, "z") }))
        : [];
      return { motion, forces, couples, shafts };
    }

    function complianceTo(unitLoad: Resultant): number {
      const centred = about(carriage.centre, unitLoad);
      const load = motions.map((name) => centred[name]);
      return dot(load, solveMotion(load)) * scale;
    }
    return { origin, stateUnder, complianceTo };
  };
}

/**
 * How far a point moves in one direction under that motion of the carriage. The first argument is a force of 1 N at the
 * point, in that direction, with its moments about the carriage's centre: the work that it does is the movement.
 */
export const movementAlong = ({ Fy, Fz, Mx, My, Mz }: Resultant, motion: Resultant): number =>
  Fy * motion.Fy + Fz * motion.Fz + Mx * motion.Mx + My * motion.My + Mz * motion.Mz;
