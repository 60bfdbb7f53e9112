// Loads, all in N.
import { table, value } from "./call";
import type { Quantity } from "./types";

/** The cubic mean of loads that act over those distances. */
export const meanLoad = (loads: readonly Quantity[], distances: readonly Quantity[]): number =>
  value("MEANLOAD", [loads, distances]);

/** The mean of a load that rises steadily over the stroke. */
export const meanLinear = (Pmin: Quantity, Pmax: Quantity): number => value("MEANLINEAR", [Pmin, Pmax]);

/** The mean of a load that swings between 0 and Pmax ("pulsating"), or between ±Pmax ("reversing"). */
export const meanSine = (Pmax: Quantity, shape: "pulsating" | "reversing"): number => value("MEANSINE", [Pmax, shape]);

/** The radial loads on four bushings, d0 apart on shafts d1 apart, under a load W at the offsets d2 and d3. */
export function carriage(
  W: Quantity,
  d0: Quantity,
  d1: Quantity,
  d2: Quantity,
  d3: Quantity,
  options?: { mounting?: "horizontal" | "side" | "vertical" },
): [F1: number, F2: number, F3: number, F4: number] {
  const loads = table("CARRIAGE", [W, d0, d1, d2, d3], options)[0]!;
  return loads as [number, number, number, number];
}

/** The radial load that equals a moment M on a part. A number in the part's place is its factor K. */
export const momentLoad = (
  part: string | number,
  M: Quantity,
  options?: { count?: 1 | 2; radial?: Quantity },
): number => value("MOMENTLOAD", [part, M], options);

/** The force that moves a bushing under the load P. */
export const friction = (P: Quantity, options?: { mu?: number; drag?: Quantity }): number =>
  value("FRICTION", [P], options);
