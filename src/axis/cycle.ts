// The motion of an axis: where each move runs, how fast, and how long a cycle takes.
import { describe, figure } from "../core/cell";
import { invalid } from "../core/errors";
import { total } from "../core/lists";
import { leastSpeed, type SpeedProfile, speedProfile } from "../formulas/motion";
import { isUnder } from "../sizing/assess";
import { known } from "../sizing/conditions";
import type { AxisModel, AxisMove } from "./model";

export interface PlannedMove {
  readonly move: AxisMove;
  /** Undefined for a load at rest. */
  readonly profile?: SpeedProfile;
  /** The positions that it covers, from the −x end of the travel. A rare move may come at any. */
  readonly from: number;
  readonly to: number;
}

export interface Cycle {
  readonly moves: readonly PlannedMove[];
  /** The range of the positions, and the distance covered in one cycle. */
  readonly stroke: number;
  readonly travel: number;
  /** What the moves and dwells take, end to end. */
  readonly seconds: number;
  /** Undefined for an axis that neither moves nor is given Cycles. */
  readonly perMinute?: number;
  /** The highest that is given, reached or not, or that is needed. */
  readonly topSpeed: number;
  /** The speed of the moves that are given none: the least that ends the cycle in time. */
  readonly neededSpeed?: number;
}

const { abs, max, min } = Math;

const secondsOf = ({ travel, speed, ramps, dwell }: AxisMove): number =>
  dwell + (travel && speed ? speedProfile(abs(travel), speed, ramps).seconds : 0);

/** The moves that have no speed share the time that the others leave. Where none is left, they go at the mean speed. */
function speedNeeded(cycle: readonly AxisMove[], allowed: number, meanSpeed: number): number | undefined {
  const untimed = cycle.filter(({ travel, speed }) => travel && !speed);
  if (untimed.length === 0) return undefined;
  const left = allowed - total(cycle.map(secondsOf));
  if (!(left > 0)) return meanSpeed;
  // Only the moves out and back can have ramps and no speed, and those two are alike.
  const travel = total(untimed.map((move) => abs(move.travel)));
  return leastSpeed(travel / untimed.length, left / untimed.length, untimed[0]?.ramps);
}

/** A Speed under the mean one is far likelier in m/s than too slow. */
function refuseSpeedUnder(meanSpeed: number, speed: number | undefined, cycle: readonly AxisMove[]): void {
  if (speed === undefined || !isUnder(speed, meanSpeed) || cycle.some((move) => move.travel && move.speed !== speed))
    return;
  throw invalid(
    `Speed is ${describe(speed)} m/min, under the mean speed of ${figure(meanSpeed)} m/min that the travel and Cycles need. ` +
      `If it is in m/s, type "${describe(speed)} m/s".`,
  );
}

export function planCycle({ moves, cycles, conditions }: AxisModel): Cycle {
  const cycle = moves.filter(({ rare }) => !rare);
  const travel = total(cycle.map((move) => abs(move.travel)));
  const meanSpeed = (travel * (cycles ?? 0)) / 1000;
  const givenSpeed = known(conditions.speed);
  refuseSpeedUnder(meanSpeed, givenSpeed, cycle);
  const neededSpeed = cycles ? speedNeeded(cycle, 60 / cycles, meanSpeed) : undefined;

  let position = 0;
  const runs = moves.map((move) => {
    const start = position;
    if (!move.rare) position += move.travel;
    return { move, low: min(start, position), high: max(start, position) };
  });
  const lowest = min(...runs.map(({ low }) => low));
  const stroke = max(...runs.map(({ high }) => high)) - lowest;
  const topSpeed = max(givenSpeed ?? 0, neededSpeed ?? 0, ...cycle.map(({ speed }) => speed ?? 0));

  const planned = runs.map(({ move, low, high }) => ({
    move,
    profile: move.travel
      ? speedProfile(abs(move.travel), move.speed ?? neededSpeed ?? topSpeed, move.ramps)
      : undefined,
    from: move.rare ? 0 : low - lowest,
    to: move.rare ? stroke : high - lowest,
  }));
  const seconds = total(planned.map(({ move, profile }) => (move.rare ? 0 : move.dwell + (profile?.seconds ?? 0))));
  const perMinute = cycles ?? (seconds > 0 ? 60 / seconds : undefined);
  return { moves: planned, stroke, travel, seconds, perMinute, topSpeed, neededSpeed };
}
