// The loads on the carriage in each phase of its moves. None of it depends on the part.
import { invalid } from "../core/errors";
import { GRAVITY } from "../core/units";
import { cleanSum } from "../formulas/linear";
import { type Carriage, carriageOf, type PointForce, type Resultant, resultantOf, type SharedLoad } from "./carriage";
import { type Cycle, planCycle, type PlannedMove } from "./cycle";
import { type AxisLoad, type AxisModel, vector } from "./model";

export type Stage = "speeding up" | "steady" | "braking" | "at rest";

/** A load's weight, inertia and force together. */
export interface ActingLoad extends PointForce {
  readonly load: AxisLoad;
}

/** A stage of a move, in which all loads are constant. */
export interface Phase extends PlannedMove, SharedLoad {
  readonly stage: Stage;
  /** Along +x. Speeding up towards +x and braking towards −x are alike. */
  readonly acceleration: number;
  readonly distance: number;
  readonly acting: readonly ActingLoad[];
  /** The force along x that the drive holds against, before friction. */
  readonly thrust: number;
  readonly resultant: Resultant;
}

export interface AxisStatics {
  readonly model: AxisModel;
  readonly carriage: Carriage;
  readonly cycle: Cycle;
  readonly phases: readonly Phase[];
}

function stagesOf({ move, profile }: PlannedMove): [Stage, acceleration: number, distance: number][] {
  if (!profile) return [["at rest", 0, 0]];
  if (!move.ramps) return [["steady", 0, profile.steady]];
  const way = Math.sign(move.travel);
  const steady: [Stage, number, number][] = profile.steady > 0 ? [["steady", 0, profile.steady]] : [];
  return [
    ["speeding up", way * move.ramps.acceleration, profile.speedingUp],
    ...steady,
    ["braking", -way * move.ramps.deceleration, profile.braking],
  ];
}

function act(load: AxisLoad, { down }: AxisModel, acceleration: number): ActingLoad {
  const { mass, force, at } = load;
  const weight = mass * GRAVITY;
  const x = cleanSum([force.x, weight * down.x, -mass * acceleration]);
  return { load, at, force: vector(x, cleanSum([force.y, weight * down.y]), cleanSum([force.z, weight * down.z])) };
}

/** "out, braking" */
export const phaseName = ({ move, stage }: Phase): string => `${move.name}, ${stage}`;

/** The phases of the cycle in which the carriage passes that position, in mm from the −x end of the travel. */
export const phasesAt = ({ phases }: AxisStatics, position: number): Phase[] =>
  phases.filter(({ move, from, to }) => !move.rare && position > from - 1e-6 && position < to + 1e-6);

/** Anything larger overflows once it is cubed or bent. */
const isSane = (value: number): boolean => Math.abs(value) < 1e30;

export function solveStatics(model: AxisModel): AxisStatics {
  const cycle = planCycle(model);
  const places = [...model.bushings, model.tool].flatMap(({ x, y, z }) => [x, y, z]);
  const sizes = [...places, cycle.travel, cycle.seconds, cycle.topSpeed, model.shafts.length ?? 0];
  if (!sizes.every(isSane)) throw tooLarge();
  const carriage = carriageOf(model.bushings);
  const phases = cycle.moves.flatMap((planned) => {
    const loads = model.loads.filter(({ moves }) => moves.has(planned.move));
    return stagesOf(planned).map(([stage, acceleration, distance]): Phase => {
      const acting = loads.map((load) => act(load, model, acceleration));
      const thrust = cleanSum(acting.map(({ force }) => force.x));
      const resultant = resultantOf(acting, model.drive);
      if (![thrust, distance, ...Object.values(resultant)].every(isSane)) throw tooLarge();
      return { ...planned, ...carriage.share(resultant), stage, acceleration, distance, acting, thrust, resultant };
    });
  });
  return { model, carriage, cycle, phases };
}

const tooLarge = (): Error =>
  invalid("The loads or the motion are too large to calculate. Check the size and unit of each input.");
