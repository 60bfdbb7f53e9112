// The numbers behind a verdict. It builds no text, since it runs for every candidate of every failing row.
import type { Part } from "../catalog/part";
import { attempt, CellError } from "../core/errors";
import { hardnessFactor, loadFactor, minSafety, temperatureFactor } from "../formulas/factors";
import { BASIS, lifeInHours, meanSpeed, ratedLife, staticSafety } from "../formulas/life";
import type { Conditions } from "./conditions";

/** One bushing and what is asked of it. */
export interface Duty {
  /** Without one, the ratings come from `conditions` alone. */
  readonly part?: Part;
  /** The mean load in N. Undefined or 0 is none; NaN is a load that is not known, for a reason given in `checks`. */
  readonly load?: number;
  /** Default: the load. */
  readonly peak?: number;
  readonly conditions: Conditions;
  /** fC where the conditions give none. Default: 1. */
  readonly defaultFC?: number;
  /** Multiplies C and C0, as for an open type that is loaded towards its opening. */
  readonly derating?: number;
  /** The top speed in m/min, where the caller has worked it out. It stands in for Speed. */
  readonly topSpeed?: number;
  /** The caller's own reasons for a FAIL and for a CHECK, and remarks that change no status: whole sentences. */
  readonly fails?: readonly string[];
  readonly checks?: readonly string[];
  readonly remarks?: readonly string[];
}

/** A figure that cannot be calculated is NaN. */
export interface Figures {
  /** After any derating. C is for `basis` km. */
  readonly C: number;
  readonly C0: number;
  readonly basis: number;
  readonly length: number;
  readonly fH: number;
  readonly fT: number;
  readonly fC: number;
  readonly fW: number;
  readonly fB: number;
  readonly k: number;
  /** The top speed, and the mean speed of the stroke and cycles. */
  readonly speed: number;
  readonly meanSpeed: number;
  /** The load that `safety` is for. */
  readonly peak: number;
  readonly minSafety: number;
  readonly lifeKm: number;
  readonly lifeH: number;
  readonly safety: number;
  readonly failed: boolean;
}

const UNKNOWN = NaN;
const ENDLESS = Infinity;

export const isKnown = (value: number | undefined): value is number => value !== undefined && value < ENDLESS;

/** The margin keeps a result that equals its limit, but for rounding, from missing it. */
export const isUnder = (value: number, limit: number | undefined): boolean =>
  limit !== undefined && value < limit - (limit < 0 ? -limit : limit) * 1e-12;

/** A factor from its table: 1 where nothing is given, and NaN past the table's end. */
function fromTable(table: (value: number) => number, value: number | undefined): number {
  if (value === undefined) return 1;
  const factor = isKnown(value) ? attempt(() => table(value)) : UNKNOWN;
  return factor instanceof CellError ? UNKNOWN : factor;
}

const finite = (value: number): number => (value < ENDLESS ? value : UNKNOWN);

/** The conditions' own C, C0 and Length describe one part only, so a `candidate` to replace it goes by the catalog. */
export function assess(duty: Duty, candidate?: Part): Figures {
  const { conditions: given, derating = 1 } = duty;
  const part = candidate ?? duty.part;
  const own: Conditions = candidate ? CATALOG_ONLY : given;
  const C = (own.C ?? own.C100 ?? part?.C ?? UNKNOWN) * derating;
  const C0 = (own.C0 ?? part?.C0 ?? UNKNOWN) * derating;
  const basis = own.C !== undefined ? (own.basis ?? BASIS) : own.C100 !== undefined ? 100 : BASIS;

  const { stroke, cycles, impact = "none" } = given;
  const moves = stroke !== undefined && cycles !== undefined;
  const mean = moves ? meanSpeed(stroke, cycles) : UNKNOWN;
  const top = duty.topSpeed ?? given.speed;
  // No motion is slower at its fastest than on average.
  const speed = top === undefined || top < mean ? mean : top;
  const classSpeed = top === undefined && !moves ? 0 : speed;
  const impactKnown = typeof impact === "string";

  const factors = {
    fH: given.fH ?? fromTable(hardnessFactor, given.hardness),
    fT: given.fT ?? fromTable(temperatureFactor, given.temperature),
    fC: given.fC ?? duty.defaultFC ?? 1,
    fW: given.fW ?? (impactKnown && isKnown(classSpeed) ? loadFactor(classSpeed, impact) : UNKNOWN),
    fB: given.fB ?? 1,
    k: given.k ?? 1,
  };
  const least = given.minSafety ?? (impactKnown ? minSafety("general", impact) : UNKNOWN);

  const load = duty.load ?? 0;
  const peak = duty.peak === undefined || duty.peak < load ? load : duty.peak;
  const lifeKm = finite(ratedLife(C, load, factors, basis));
  const lifeH = moves ? finite(lifeInHours(lifeKm, stroke, cycles)) : UNKNOWN;
  const safety = finite(staticSafety(C0, peak, factors));
  return {
    C,
    C0,
    basis,
    length: own.length ?? part?.length ?? UNKNOWN,
    fH: factors.fH,
    fT: factors.fT,
    fC: factors.fC,
    fW: factors.fW,
    fB: factors.fB,
    k: factors.k,
    speed,
    meanSpeed: mean,
    peak,
    minSafety: least,
    lifeKm,
    lifeH,
    safety,
    failed:
      isUnder(lifeKm, given.targetKm) ||
      isUnder(lifeH, given.targetHours) ||
      isUnder(safety, least) ||
      !!duty.fails?.length,
  };
}

const CATALOG_ONLY: Conditions = {};
