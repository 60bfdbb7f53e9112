// A move from rest to rest, with equal ramps of steady acceleration. See docs/axis.md.
import { meanSpeed } from "./life";

export interface Move {
  /** The speed that it reaches, in m/min. */
  readonly top: number;
  /** The length of each of its two ramps, in mm. */
  readonly ramp: number;
  /** What one stroke takes, and what the cycles allow it, in s. */
  readonly seconds: number;
  readonly allowed: number;
}

/**
 * A trapezoid, which takes s/v + v/a, or a triangle where the stroke s is too short to reach the speed v.
 * Without a speed (m/min), it is the slowest that ends in time. Without an acceleration (m/s²), there are no ramps.
 */
export function planMove(stroke: number, cycles: number, speed?: number, acceleration?: number): Move {
  const [metres, allowed] = [stroke / 1000, 30 / cycles];
  if (acceleration === undefined) {
    const top = speed ?? meanSpeed(stroke, cycles);
    return { top, ramp: 0, seconds: (metres * 60) / top, allowed };
  }
  // The lesser root of s/v + v/a = t, in a form that loses no digits under a high acceleration.
  const spare = allowed * allowed - (4 * metres) / acceleration;
  const justInTime = spare < 0 ? Infinity : (2 * metres) / (allowed + Math.sqrt(spare));
  const v = Math.min(speed === undefined ? justInTime : speed / 60, Math.sqrt(acceleration * metres));
  const ramp = Math.min((1000 * v * v) / (2 * acceleration), stroke / 2);
  return { top: v * 60, ramp, seconds: metres / v + v / acceleration, allowed };
}
