// Bending of a round shaft, in N, mm and MPa: elastic, slender beams with small slopes. Deflections are from Samick,
// "Equations for shaft deflection", with two misprints mended; slopes and sag follow from the same beam equation.
// See docs/method.md.
import { describe } from "../core/cell";
import { invalid } from "../core/errors";
import { GRAVITY } from "../core/units";

export const SUPPORTS = ["simple", "fixed", "overhang"] as const;
export type ShaftSupport = (typeof SUPPORTS)[number];

/** Samick's 21,000 kgf/mm², in MPa. */
export const STEEL_MODULUS = 205_940;
/** In kg/m³. */
export const STEEL_DENSITY = 7850;

export interface Span {
  /** Between the supports; for an overhang, the whole shaft. */
  readonly length: number;
  readonly support?: ShaftSupport;
  /**
   * Without it, one load stands at mid-span. With it, two stand that far from the ends.
   * For an overhang, it is the part past the last support, and without it the shaft is a cantilever.
   */
  readonly a?: number;
  readonly E?: number;
  readonly density?: number;
}

export interface Shaft extends Span {
  readonly d: number;
  /** A hollow shaft's bore. */
  readonly di?: number;
}

const { PI, sqrt } = Math;

/** E·I, with I = π·(d⁴ − di⁴) / 64. */
export function bendingStiffness({ d, di = 0, E = STEEL_MODULUS }: Shaft): number {
  if (di >= d) throw invalid(`di is ${describe(di)} mm, but must be under the diameter d of ${describe(d)} mm.`);
  return (E * PI * (d ** 4 - di ** 4)) / 64;
}

/** The greatest deflection, that under a load, and the greatest slope, each times E·I / P. */
function bending({ length: l, support = "simple", a }: Span): { max: number; load: number; slope: number } {
  const most = support === "overhang" ? l : l / 2;
  if (a !== undefined && a > most * (1 + 1e-12)) {
    const what = support === "overhang" ? "the length" : "half the length";
    throw invalid(`a is ${describe(a)} mm, but must be at most ${what}, ${describe(most)} mm.`);
  }
  if (support === "overhang") {
    const arm = a ?? l;
    const tip = (arm * arm * l) / 3;
    return { max: tip, load: tip, slope: (arm * (2 * l + arm)) / 6 };
  }
  if (a === undefined) {
    const [middle, slope] = support === "simple" ? [l ** 3 / 48, l ** 2 / 16] : [l ** 3 / 192, l ** 2 / 64];
    return { max: middle, load: middle, slope };
  }
  if (support === "simple") {
    return { max: (a * (3 * l * l - 4 * a * a)) / 24, load: (a * a * (3 * l - 4 * a)) / 6, slope: (a * (l - a)) / 2 };
  }
  // A clamped shaft is steepest where its bending moment is 0, at a·(l − a) / l from each end.
  const slope = ((a * (l - a)) / l) ** 2 / 2;
  return { max: (a * a * (3 * l - 4 * a)) / 24, load: (a ** 3 * (2 - (3 * a) / l)) / 6, slope };
}

/** In mm, under one load P or two of P each: the greatest, or that under a load. */
export const deflection = (P: number, shaft: Shaft, at: "max" | "load" = "max"): number =>
  (P * bending(shaft)[at]) / bendingStiffness(shaft);

/** The greatest slope, in degrees. */
export const tilt = (P: number, shaft: Shaft): number =>
  ((P * bending(shaft).slope) / bendingStiffness(shaft)) * (180 / PI);

/** In N/mm. */
export const weightPerMm = ({ d, di = 0, density = STEEL_DENSITY }: Shaft): number =>
  (density * 1e-9 * GRAVITY * PI * (d * d - di * di)) / 4;

/** Z = π·(d⁴ − di⁴) / 32d, in mm³. The bending stress is M / Z. */
export const sectionModulus = ({ d, di = 0 }: Shaft): number => (PI * (d ** 4 - di ** 4)) / (32 * d);

/** No shaft is lighter than this many kg/m³, so a smaller figure is likely in g/cm³. */
export const LEAST_DENSITY = 30;

const SAG_COEFFICIENTS: Record<ShaftSupport, number> = { simple: 5 / 384, fixed: 1 / 384, overhang: 1 / 8 };

/** In mm, under the shaft's own weight w a mm: 5·w·l⁴ / 384EI, w·l⁴ / 384EI, or w·l⁴ / 8EI for a cantilever. */
export function sag(shaft: Shaft): number {
  const { length, support = "simple" } = shaft;
  return (SAG_COEFFICIENTS[support] * weightPerMm(shaft) * length ** 4) / bendingStiffness(shaft);
}

/** The solid diameter at which deflection and sag add up to `limit`. They go as 1/d⁴ and 1/d²: a quadratic in d². */
export function shaftDiameter(P: number, span: Span, limit: number, ownWeight = true): number {
  const unit = { ...span, d: 1, di: 0 };
  const [bent, sagged] = [deflection(P, unit), ownWeight ? sag(unit) : 0];
  return sqrt((sagged + sqrt(sagged * sagged + 4 * limit * bent)) / (2 * limit));
}
