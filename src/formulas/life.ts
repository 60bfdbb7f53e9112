// Life and static safety. Forces in N, life in km, stroke in mm, cycles in round trips a minute.
// Sources: Samick 0801E, "Load rating and service life"; OZAK, equations 1 to 3. See docs/method.md.
import { invalid, missing } from "../core/errors";
import { figure } from "../core/cell";

/** A factor that is left out is 1. */
export interface Factors {
  /** Shaft hardness, temperature and contact: each above 0 and at most 1. */
  readonly fH?: number;
  readonly fT?: number;
  readonly fC?: number;
  /** Speed and impact: 1 to 10. */
  readonly fW?: number;
  /** Ball row layout: 1 to 1.5. */
  readonly fB?: number;
  /** Moment or short stroke: 1 to 10. */
  readonly k?: number;
}

/** The distance, in km, for which the catalog's ratings hold. */
export const BASIS = 50;

/** A 50 km rating over the same bushing's 100 km rating: the cube root of 2, as the catalogs round it. */
export const C50_OVER_C100 = 1.26;

const { cbrt, log } = Math;

const gain = ({ fH = 1, fT = 1, fC = 1, fW = 1, fB = 1, k = 1 }: Factors): number => (fH * fT * fC * fB) / (fW * k);

/** L = (fH·fT·fC·fB·C / (fW·k·P))³ · basis, which 90 % of like bushings reach. For a load P above 0. */
export function ratedLife(C: number, P: number, factors: Factors = {}, basis = BASIS): number {
  const ratio = (gain(factors) * C) / P;
  return ratio * ratio * ratio * basis;
}

/** The life equation, solved for C. */
export const requiredRating = (P: number, life: number, factors: Factors = {}, basis = BASIS): number =>
  (P * cbrt(life / basis)) / gain(factors);

/** The life equation, solved for P. */
export const maxLoad = (C: number, life: number, factors: Factors = {}, basis = BASIS): number =>
  (gain(factors) * C) / cbrt(life / basis);

/** L = (fH·fT·fC·C / (fW·P))^(10/3) · 100, for rollers. Samick's two editions misprint the exponent as 2 and 3. */
export const rollerLife = (C: number, P: number, factors: Factors = {}): number =>
  ((gain(factors) * C) / P) ** (10 / 3) * 100;

/** Lh = L·10⁶ / (2·stroke·cycles·60), for a steady stroke and rate. */
export const lifeInHours = (life: number, stroke: number, cycles: number): number =>
  (life * 1e6) / (2 * stroke * cycles * 60);

/** The km travelled in that many hours. */
export const travelDistance = (hours: number, stroke: number, cycles: number): number =>
  (hours * 2 * stroke * cycles * 60) / 1e6;

/** V = 2·stroke·cycles, in m/min. */
export const meanSpeed = (stroke: number, cycles: number): number => (2 * stroke * cycles) / 1000;

/** L = a1·a2·a3·L10 (OZAK, equation 3): reliability in (0, 1], material and lubrication in [1, 2]. */
export const modifiedLife = (life: number, a1: number, a2 = 1, a3 = 1): number => a1 * a2 * a3 * life;

/**
 * a1 for a reliability of 90 to 100 %, with w = ln(100/R) / ln(100/90).
 * "ISO" is w^(2/3), a Weibull slope of 3/2, which gives the table that linear-guide makers print up to 99 %.
 * "OZAK" is 0.4 + 0.6·w^(9/10), from the minimum life and the slope of 10/9 in its life tests.
 */
export function reliabilityFactor(percent: number, source: "ISO" | "OZAK" = "ISO"): number {
  if (!(percent >= 90 && percent <= 100)) throw invalid(`percent is ${figure(percent)}, but must be from 90 to 100.`);
  const w = log(100 / percent) / log(100 / 90);
  if (source === "OZAK") return 0.4 + 0.6 * w ** 0.9;
  if (percent > 99) throw missing(`percent is ${percent}, but the ISO values end at 99. Source "OZAK" goes to 100.`);
  return w ** (2 / 3);
}

/** fs = fH·fT·fC·C0 / P, under the peak load. Two moments serve as well as two forces. */
export const staticSafety = (C0: number, P: number, { fH = 1, fT = 1, fC = 1 }: Factors = {}): number =>
  (fH * fT * fC * C0) / P;
