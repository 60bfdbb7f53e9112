// The statics of a rigid carriage: the motions that its bushings hold, and how they share a load if equally stiff.
import { invalid } from "../core/errors";
import { total } from "../core/lists";
import { cleanSum, dot, factorise } from "../formulas/linear";
import { type BushingSeat, type Vector, vector } from "./model";

/** What the bushings carry between them: the force across the shafts, and the moments about the origin. */
export interface Resultant {
  readonly Fy: number;
  readonly Fz: number;
  readonly Mx: number;
  readonly My: number;
  readonly Mz: number;
}

/** No load, or no motion. */
export const ZERO_RESULTANT: Resultant = { Fy: 0, Fz: 0, Mx: 0, My: 0, Mz: 0 };

/** Each also names the motion that it causes: Fy and Fz a shift along y and z, and Mx, My and Mz a turn about x, y and z. */
export const COMPONENTS = ["Fy", "Fz", "Mx", "My", "Mz"] as const;
export type Component = (typeof COMPONENTS)[number];

export interface PointForce {
  readonly force: Vector;
  readonly at: Vector;
}

/** The sum of forces, and of their moments r × F. The drive takes all force along x, on its own line. */
export function resultantOf(forces: readonly PointForce[], drive: Vector): Resultant {
  const sum = (terms: (force: Vector, at: Vector) => number[]): number =>
    cleanSum(forces.flatMap(({ force, at }) => terms(force, at)));
  return {
    Fy: sum((force) => [force.y]),
    Fz: sum((force) => [force.z]),
    Mx: sum((force, at) => [at.y * force.z, -at.z * force.y]),
    My: sum((force, at) => [at.z * force.x, -drive.z * force.x, -at.x * force.z]),
    Mz: sum((force, at) => [at.x * force.y, -at.y * force.x, drive.y * force.x]),
  };
}

/** The same load, with its moments taken about another point. */
export const about = ({ x, y, z }: Vector, { Fy, Fz, Mx, My, Mz }: Resultant): Resultant => ({
  Fy,
  Fz,
  Mx: cleanSum([Mx, -y * Fz, z * Fy]),
  My: cleanSum([My, x * Fz]),
  Mz: cleanSum([Mz, -x * Fy]),
});

/** A force or a deflection across a shaft. */
export interface Radial {
  readonly y: number;
  readonly z: number;
}

export const PLANES = ["y", "z"] as const;
export type Plane = (typeof PLANES)[number];

/** How far a point of the carriage moves along y or z under a unit of each motion. `arm` runs from the centre. */
export const leverOf = (plane: Plane, arm: Vector): Resultant =>
  plane === "y" ? { Fy: 1, Fz: 0, Mx: -arm.z, My: 0, Mz: arm.x } : { Fy: 0, Fz: 1, Mx: arm.y, My: -arm.x, Mz: 0 };

/** A bushing, with its number from 0 and its place from the carriage's centre. */
export interface SeatedBushing extends BushingSeat {
  readonly index: number;
  readonly arm: Vector;
}

export interface SharedLoad {
  /** The force that the carriage puts on each bushing. */
  readonly forces: readonly Radial[];
  /** The tilting moment on each, where all stand at one x. */
  readonly moment: number;
  /** The moment Mx, where a single shaft cannot hold it. */
  readonly unheldRoll: number;
}

export interface Carriage {
  /** The mean of the bushings' places. */
  readonly centre: Vector;
  readonly bushings: readonly SeatedBushing[];
  /** The bushings of each shaft, from −x to +x. */
  readonly shafts: readonly (readonly SeatedBushing[])[];
  /** From the first bushing to the last, along x. */
  readonly spread: number;
  /** The motions that the bushings hold by their forces. */
  readonly held: readonly Component[];
  readonly share: (resultant: Resultant) => SharedLoad;
}

const { abs, hypot, max, min } = Math;

/** Places in mm that differ by less are the same, whatever units they were typed in. */
const same = (a: number, b: number): boolean => abs(a - b) < 1e-6;

const FREE_MOTIONS: Record<Component, string> = {
  Fy: "slide along y, since every bushing floats",
  Fz: "lift along z",
  Mx: "roll about x",
  My: "pitch, by turning about the line through its bushings",
  Mz: "yaw about z",
};

export function carriageOf(seats: readonly BushingSeat[]): Carriage {
  const mean = (along: keyof Vector): number => total(seats.map((seat) => seat[along])) / seats.length;
  const centre = vector(mean("x"), mean("y"), mean("z"));
  const bushings = seats.map((seat, index) => {
    const arm = vector(seat.x - centre.x, seat.y - centre.y, seat.z - centre.z);
    return { ...seat, index, arm };
  });
  const shaftOf = (one: Vector): SeatedBushing[] => bushings.filter(({ y, z }) => same(y, one.y) && same(z, one.z));
  const shafts = bushings
    .filter((bushing) => shaftOf(bushing)[0] === bushing)
    .map((first) => shaftOf(first).sort((a, b) => a.x - b.x));
  const length = max(...seats.map(({ x }) => x)) - min(...seats.map(({ x }) => x));
  const spread = same(length, 0) ? 0 : length;
  const held = COMPONENTS.filter((name) => (name === "Mx" ? shafts.length > 1 : name[0] === "F" || spread > 0));

  // Moments are divided by the carriage's size, so that one bound tells a free motion at any scale.
  const size = max(...bushings.map(({ arm }) => hypot(arm.x, arm.y, arm.z))) || 1;
  const scaled = (load: Resultant): number[] => held.map((name) => load[name] / (name[0] === "M" ? size : 1));
  const levers = bushings.map(({ arm, floats }) => ({
    y: floats ? held.map(() => 0) : scaled(leverOf("y", arm)),
    z: scaled(leverOf("z", arm)),
  }));
  const columns = held.map((_, at) => levers.flatMap(({ y, z }) => [y[at] ?? 0, z[at] ?? 0]));
  const solve = factorise(
    columns.map((a) => columns.map((b) => dot(a, b))),
    1e-13,
  );
  if (typeof solve === "number") {
    const motion = FREE_MOTIONS[held[solve] ?? "Fy"];
    throw invalid(`bushings leave the carriage free to ${motion}. Add a bushing or move one, or let fewer float.`);
  }

  const share = (resultant: Resultant): SharedLoad => {
    const load = about(centre, resultant);
    const motion = solve(scaled(load));
    const noise = 1e-12 * total(motion.map(abs));
    const along = (lever: number[]): number => (abs(dot(lever, motion)) > noise ? dot(lever, motion) : 0);
    return {
      forces: levers.map(({ y, z }) => ({ y: along(y), z: along(z) })),
      moment: spread > 0 ? 0 : hypot(load.My, load.Mz) / seats.length,
      unheldRoll: shafts.length > 1 ? 0 : load.Mx,
    };
  };
  return { centre, bushings, shafts, spread, held, share };
}
