/** A number in the base unit (N, mm, N·mm, km, h, kg, °C, cycles/min, m/min), or text with a unit: "25 kgf". */
export type Quantity = number | string;

/** A load rating as a force, or a part number that brings its own. */
export type Rating = number | string;

/** Shaft hardness, temperature and contact factors: each above 0 and at most 1, and 1 if left out. */
export interface StaticFactors {
  readonly fH?: number | undefined;
  readonly fT?: number | undefined;
  readonly fC?: number | undefined;
}

export interface LoadFactors extends StaticFactors {
  /** For speed and impact: 1 (default) to 10. */
  readonly fW?: number | undefined;
}

export interface LifeOptions extends LoadFactors {
  /** For the ball rows' layout: 1 (default) to 1.5. */
  readonly fB?: number | undefined;
  /** For a moment or a short stroke: 1 (default) to 10. */
  readonly k?: number | undefined;
  /** The km for which a numeric C is rated: 50 (default) or 100. */
  readonly basis?: 50 | 100 | undefined;
}

/** `false` is "none", and `true` "heavy". */
export type Impact = "none" | "slight" | "heavy" | boolean;

/** A place in a catalog's range. "max", the default, is the safe end. */
export type RangePick = "max" | "mid" | "min";

export type FactorSource = "Samick" | "OZAK";

export type Support = "simple" | "fixed" | "overhang";

export type HardnessScale = "HRC" | "HV" | "HBS" | "HBW" | "HB" | "HRA" | "HRB" | "HS";

export type Status = "OK" | "NO LOAD" | "CHECK" | "FAIL";

/** Named inputs of `bom` and `axis`, as in a sheet: `{ Stroke: 250, "Load (kgf)": 20 }`. */
export type NamedInputs = Readonly<Record<string, number | string | boolean | undefined>>;
