// Clearance, preload and lubrication. Lengths in mm. See docs/method.md.
import { figure } from "../core/cell";
import { missing } from "../core/errors";
import { tidy } from "../core/units";
import { exactMm, type Limits } from "./iso286";

export interface FitClearance {
  /** On the diameter; negative for interference. */
  readonly min: number;
  readonly max: number;
  readonly kind: "clearance" | "transition" | "interference";
}

/** The least clearance is the smallest hole less the largest shaft, and the greatest the other way round. */
export function clearanceBetween(hole: Limits, shaft: Limits): FitClearance {
  const min = exactMm(hole.lower - shaft.upper);
  const max = exactMm(hole.upper - shaft.lower);
  return { min, max, kind: min >= 0 ? "clearance" : max <= 0 ? "interference" : "transition" };
}

export type PreloadGrade = "loose" | "C1" | "C2" | "C3" | "excessive";

/** OZAK's class (its table 2) for a clearance, or "excessive" below the `least` that a bushing's maker allows. */
export function preloadClass(clearance: number, least = -Infinity): PreloadGrade {
  const gap = exactMm(clearance);
  if (gap < least) return "excessive";
  if (gap >= 0) return gap > 0.01 ? "loose" : "C1";
  return gap < -0.01 ? "C3" : "C2";
}

/** The ISO viscosity grades for a working temperature in °C: Samick and Automotion, "Oil lubrication". */
export function oilGrade(temperature: number): string {
  const degrees = tidy(temperature);
  if (!(degrees >= -30 && degrees <= 80)) {
    throw missing(`temperature is ${figure(temperature, 6)} °C, but the catalogs name oils only for -30 to 80 °C.`);
  }
  return degrees <= 50 ? "VG 15-46" : "VG 46-100";
}
