// Life, static safety and their factors.
import { value } from "./call";
import type {
  FactorSource,
  Impact,
  LifeOptions,
  LoadFactors,
  Quantity,
  RangePick,
  Rating,
  StaticFactors,
} from "./types";

/** Rated life in km under the load P. */
export const life = (C: Rating, P: Quantity, options?: LifeOptions): number => value("LIFE", [C, P], options);

/** The dynamic rating, in N, that gives that life. */
export const requiredC = (P: Quantity, life: Quantity, options?: LifeOptions): number =>
  value("REQUIREDC", [P, life], options);

/** The load, in N, that gives that life. */
export const maxLoad = (C: Rating, life: Quantity, options?: LifeOptions): number =>
  value("MAXLOAD", [C, life], options);

/** A roller guide's rated life in km. */
export const rollerLife = (C: Quantity, P: Quantity, options?: LoadFactors): number =>
  value("ROLLERLIFE", [C, P], options);

/** A life in km as hours, at that stroke and that many round trips a minute. */
export const hours = (life: Quantity, stroke: Quantity, cycles: Quantity): number =>
  value("HOURS", [life, stroke, cycles]);

/** The km travelled in that many hours. */
export const distance = (hours: Quantity, stroke: Quantity, cycles: Quantity): number =>
  value("DISTANCE", [hours, stroke, cycles]);

/** Mean speed in m/min. */
export const speed = (stroke: Quantity, cycles: Quantity): number => value("SPEED", [stroke, cycles]);

/** Life times the factors for reliability (a1), material (a2) and lubrication (a3). */
export const modLife = (life: Quantity, a1: number, options?: { a2?: number; a3?: number }): number =>
  value("MODLIFE", [life, a1], options);

/** a1 for a reliability of 90 to 100 %. */
export const reliability = (percent: number, options?: { source?: "ISO" | "OZAK" }): number =>
  value("RELIABILITY", [percent], options);

/** Static safety under the peak load P. */
export const safety = (C0: Rating, P: Quantity, options?: StaticFactors): number => value("SAFETY", [C0, P], options);

/** The least static safety that the catalogs ask for. */
export const minSafety = (machine: "general" | "tool", impact: Impact, options?: { pick?: RangePick }): number =>
  value("MINSAFETY", [machine, impact], options);

/** fH for a shaft's hardness: HRC, or text with a scale, such as "600 HV". */
export const hardnessFactor = (hardness: Quantity): number => value("HARDNESSFACTOR", [hardness]);

/** fT at that temperature. */
export const tempFactor = (temperature: Quantity): number => value("TEMPFACTOR", [temperature]);

/** fC for that many bushings on one shaft. */
export const contactFactor = (count: number): number => value("CONTACTFACTOR", [count]);

/** fW for that speed and impact. */
export const loadFactor = (
  speed: Quantity,
  options?: { impact?: Impact; pick?: RangePick; source?: FactorSource },
): number => value("LOADFACTOR", [speed], options);

/** fB with the load between two ball rows, for a count of rows or a part number. */
export const layoutFactor = (rows: number | string, options?: { source?: FactorSource }): number =>
  value("LAYOUTFACTOR", [rows], options);
