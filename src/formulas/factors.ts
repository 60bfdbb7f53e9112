// The factors of the life equation, from the makers' tables. None is extrapolated. See docs/method.md.
import { figure } from "../core/cell";
import { invalid, missing } from "../core/errors";
import { interpolate, type Point } from "../core/table";

export const IMPACTS = ["none", "slight", "heavy"] as const;
export type ImpactClass = (typeof IMPACTS)[number];

/** A place in a catalog's range. "max" is the safe end. */
export type PlaceInRange = "max" | "mid" | "min";
export type FactorSource = "Samick" | "OZAK";
export type Machine = "general" | "tool";

type Range = readonly [min: number, max: number];

const pickFrom = ([min, max]: Range, pick: PlaceInRange): number =>
  pick === "max" ? max : pick === "min" ? min : (min + max) / 2;

/** HRC and fH. Full rating from 58: Samick and Automotion; 40 and 50: PBC Linear; 68 ends the scale. */
const HARDNESS: Point[] = [
  [40, 0.27],
  [50, 0.53],
  [58, 1],
  [68, 1],
];

/** fH for a shaft of that Rockwell C hardness. */
export function hardnessFactor(hrc: number): number {
  const factor = interpolate(HARDNESS, hrc);
  if (factor === undefined) throw missing(`hardness is HRC ${figure(hrc)}, but fH is published only for HRC 40 to 68.`);
  return factor;
}

/** °C and fT, from Bosch Rexroth. */
const TEMPERATURE: Point[] = [
  [100, 1],
  [125, 0.92],
  [150, 0.85],
  [175, 0.77],
  [200, 0.7],
];

/** fT at that temperature in °C. It rates the steel alone: resin retainers and seals end at 80 °C. */
export function temperatureFactor(temperature: number): number {
  const factor = temperature <= 100 ? 1 : interpolate(TEMPERATURE, temperature);
  if (factor === undefined)
    throw missing(`temperature is ${figure(temperature)} °C, but fT is published only to 200 °C.`);
  return factor;
}

/** fC for 1 to 5 bushings on a shaft, and for any more: Samick and Automotion. */
const CONTACT = [1, 0.81, 0.72, 0.66, 0.61];
const CONTACT_OF_MORE = 0.6;

export function contactFactor(count: number): number {
  if (!(count >= 1 && count % 1 === 0)) throw invalid(`count is ${figure(count)}, but must be a whole number from 1.`);
  return CONTACT[count - 1] ?? CONTACT_OF_MORE;
}

/** fW for the three classes of speed and impact, on which Samick and OZAK (its fs) agree. */
const LOAD_CLASSES = { low: [1, 1.5], middle: [1.5, 2], high: [2, 4] } as const satisfies Record<string, Range>;

/** The top speeds of the two lower classes, in m/min. OZAK prints 300 and 1000 mm/s. */
const SPEED_LIMITS = { Samick: { low: 15, middle: 60 }, OZAK: { low: 18, middle: 60 } };

/** fW from the worse of the speed's class (m/min) and the impact's. A speed on a boundary is in the lower class. */
export function loadFactor(
  speed: number,
  impact: ImpactClass = "none",
  pick: PlaceInRange = "max",
  source: FactorSource = "Samick",
): number {
  // The margin keeps a calculated 15.000000000000002 on the boundary.
  const isOver = (limit: number): boolean => speed > limit * (1 + 1e-12);
  const { low, middle } = SPEED_LIMITS[source];
  if (impact === "heavy" || isOver(middle)) return pickFrom(LOAD_CLASSES.high, pick);
  return pickFrom(impact === "slight" || isOver(low) ? LOAD_CLASSES.middle : LOAD_CLASSES.low, pick);
}

/** fB by the number of ball rows. */
const LAYOUT: Record<FactorSource, Record<number, number>> = {
  Samick: { 4: 1.41, 5: 1.46, 6: 1.26 },
  OZAK: { 4: 1.414, 5: 1.463, 6: 1.28 },
};

/** fB with the load midway between two ball rows; 1 for a count for which that maker publishes no gain. */
export const layoutFactor = (rows: number, source: FactorSource = "Samick"): number => LAYOUT[source][rows] ?? 1;

/** The least static safety, without and with vibration or impact: Samick and Automotion. */
const SAFETY: Record<Machine, readonly [calm: Range, shaken: Range]> = {
  general: [
    [1, 1.3],
    [2, 3],
  ],
  tool: [
    [1, 1.5],
    [2.5, 7],
  ],
};

export const minSafety = (machine: Machine, impact: ImpactClass, pick: PlaceInRange = "max"): number =>
  pickFrom(SAFETY[machine][impact === "none" ? 0 : 1], pick);

/** What is left of an open bushing's C and C0 under a load towards its opening: PBC Linear. */
const AGAINST_OPENING = 0.5;

/**
 * What is left of an open bushing's C and C0, by the cosine of the angle between its load and the direction that pulls
 * it off the rail. No source rates a side load, so the curve between the two ends is our own. `reversed` is the maker's
 * own factor for a load that pulls, and counts where it is lower than ours.
 */
export function openFactor(cosine: number, reversed = AGAINST_OPENING): number {
  const r = Math.min(reversed, AGAINST_OPENING);
  return 1 - ((1 - r) * (1 + cosine)) / 2;
}
