import type { RatedPart } from "../catalog";
import { figure } from "../core/cell";
import { missing } from "../core/errors";
import { type Factors, requiredRating, staticSafety } from "../formulas/life";

export interface Duty {
  /** The mean load on one bushing, in N. */
  readonly load: number;
  /** In km. */
  readonly life: number;
  readonly factors?: Factors;
  /** Default 1.3. */
  readonly minSafety?: number;
  /** Default `load`, which also stands in for a smaller peak. */
  readonly peak?: number;
}

export const DEFAULT_SAFETY = 1.3;

/** A part that meets a limit exactly must not lose by the last bit of a cube root. */
const reaches = (value: number, needed: number): boolean => value >= needed * (1 - 1e-12);

/** The first of `parts` that reaches the life, with the load at most C/2, and has the static safety. */
export function recommend(parts: readonly RatedPart[], duty: Duty): RatedPart {
  const { load, life, factors, minSafety = DEFAULT_SAFETY } = duty;
  const peak = Math.max(load, duty.peak ?? load);
  const forLife = requiredRating(load, life, factors);
  const C = Math.max(forLife, 2 * load);
  const C0 = minSafety / staticSafety(1, peak, factors);
  const part = parts.find((each) => reaches(each.C, C) && reaches(each.C0 ?? 0, C0));
  if (part) return part;

  const largest = parts.at(-1)!;
  const why = C > forLife ? " (twice the load)" : "";
  const itsC0 = largest.C0 === undefined ? "no known C0" : `C0 = ${figure(largest.C0)} N`;
  throw missing(
    `No ${largest.family} will do: this needs C = ${figure(C)} N${why} and C0 = ${figure(C0)} N. ` +
      `The largest, ${largest.name}, has C = ${figure(largest.C)} N and ${itsC0}.`,
  );
}
