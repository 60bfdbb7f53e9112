export type PartKind = "bushing" | "block" | "shaft" | "rail" | "support" | "seal";

/** What is known of a part, in N, mm, kg, °C and m/min. A figure that has no source is undefined. */
export interface Part {
  /** The standard spelling, with the options that were named: LMES20UU. */
  readonly name: string;
  /** Whose figures these are. */
  readonly maker?: string;
  /** The letters before the size: LM, LMK, SC, L1718. */
  readonly series: string;
  /** The series with its form, as RECOMMEND takes it: LM, LM-L, LMES-OP, SC-W. */
  readonly family: string;
  readonly kind: PartKind;
  readonly bore: number;
  readonly outer?: number;
  readonly length?: number;
  readonly mass?: number;
  /** Ball rows. */
  readonly rows?: number;
  /** The dynamic rating, for 50 km. */
  readonly C?: number;
  readonly C0?: number;
  readonly long: boolean;
  readonly open: boolean;
  readonly seals?: 0 | 1 | 2;
  /** The deviations of the working bore from `bore`. */
  readonly boreUpper?: number;
  readonly boreLower?: number;
  /** The least radial clearance that the maker allows: negative, a preload. */
  readonly minClearance?: number;
  /** Moment factors in 1/mm, for one bushing and for two side by side. */
  readonly K1?: number;
  readonly K2?: number;
  readonly shaftfit?: string;
  readonly housingfit?: string;
  readonly mintemp?: number;
  readonly maxtemp?: number;
  readonly maxspeed?: number;
  /** Self-alignment, in degrees. */
  readonly misalignment?: number;
  /** Of the rating; undefined where there is none. */
  readonly origin?: "printed" | "derived";
  readonly source: string;
  readonly note: string;
}

export type RatedPart = Part & { readonly C: number };
