// An axis as a plain model, in N, mm, kg and s, with speeds in m/min and accelerations in m/s².
// x runs along the shafts, y across them, and z out of their plane.
import type { Ramps } from "../formulas/motion";
import type { ShaftSupport } from "../formulas/shafts";
import type { Conditions } from "../sizing/conditions";

export interface Vector {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** The centre of a bushing. Those with the same y and z share a shaft. */
export interface BushingSeat extends Vector {
  /** It takes load along z only. */
  readonly floats: boolean;
}

export interface AxisMove {
  readonly name: string;
  /** Signed. A move with none is a load at rest. */
  readonly travel: number;
  /** Undefined where it follows from the time that a cycle allows. */
  readonly speed?: number;
  readonly ramps?: Ramps;
  readonly dwell: number;
  /** It counts for peak loads and stress, but is no part of the cycle. */
  readonly rare: boolean;
}

/** A mass, a force or both, at one point of the carriage. */
export interface AxisLoad {
  readonly name: string;
  readonly mass: number;
  readonly force: Vector;
  readonly at: Vector;
  /** The moves in which it acts. */
  readonly moves: ReadonlySet<AxisMove>;
}

/** All shafts are alike. Their diameter is the bore of the part that is tried. */
export interface AxisShafts {
  readonly length?: number;
  readonly support: ShaftSupport;
  /** A hollow shaft's bore. */
  readonly di?: number;
  readonly E?: number;
  readonly density?: number;
}

export interface AxisLimits {
  readonly deflection?: number;
  readonly toolDeflection?: number;
  readonly stress?: number;
}

export interface AxisModel {
  readonly bushings: readonly BushingSeat[];
  readonly shafts: AxisShafts;
  readonly loads: readonly AxisLoad[];
  readonly moves: readonly AxisMove[];
  /** A minute. Without it, the moves and dwells follow each other end to end. */
  readonly cycles?: number;
  /** The direction of gravity, of length 1. */
  readonly down: Vector;
  /** A point on the line of the belt or screw. */
  readonly drive: Vector;
  readonly tool: Vector;
  /** Of one bushing, in N/µm. Undefined is rigid. */
  readonly bushingStiffness?: number;
  readonly clearance?: number;
  readonly sealDrag: number;
  readonly limits: AxisLimits;
  readonly conditions: Conditions;
  /** Sentences on what was taken by default, or given and not used. */
  readonly remarks: readonly string[];
}

export const vector = (x = 0, y = 0, z = 0): Vector => ({ x, y, z });
