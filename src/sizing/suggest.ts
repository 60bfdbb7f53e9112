// What to fit in place of a part that fails.
import type { Catalog } from "../catalog";
import type { Part, RatedPart } from "../catalog/part";
import { listOf } from "../core/words";
import type { BushingDuty } from "./assess";
import type { Verdict } from "./checks";
import { choose } from "./choose";
import { forAnyPart, hasOwnRating } from "./conditions";
import { type FindingCode, isShortLife } from "./findings";

export interface Suggestion {
  /** Undefined where no part of the series will do. */
  readonly part?: Part;
  /** What the Note must add, or "". */
  readonly caveat: string;
}

/** The CHECKs that hang on the part, and so are worth naming for another one. */
const CAVEATS: Partial<Record<FindingCode, string>> = {
  "short-stroke": "short stroke",
  "over-half-C": "load over C/2",
  "no-C0": "no C0",
  "too-hot": "temperature",
  "too-cold": "temperature",
  "too-fast": "speed",
  "shaft-fit": "shaft fit",
  "coupled-safety": "coupled load",
  misalignment: "misalignment",
  "slender-shaft": "deflection",
  "tool-over-limit": "tool deflection",
};

/** The duty of another part under the same loads. */
function inPlaceOf({ load, peak, conditions: given, service, findings }: BushingDuty): (part: Part) => BushingDuty {
  const conditions = forAnyPart(given);
  return (part) => ({ part, load, peak, conditions, service, findings });
}

/** Life goes with the cube of C, so under the same loads no part with less than this reaches a life that was missed. */
function leastC({ figures: { C = 0 }, findings }: Verdict): number {
  const missed = findings.find(isShortLife);
  return missed?.value && missed.limit ? C * Math.cbrt(missed.limit / missed.value) * (1 - ROUNDING) : 0;
}

const ROUNDING = 1e-9;

/** The sizes that may do better than the part that failed. `sameLoads` is false on an axis, where they hang on the part. */
function candidatesFor(part: Part, failed: Verdict, sizes: readonly RatedPart[], sameLoads: boolean): readonly Part[] {
  const { conditions } = failed.duty;
  // A part that fails on the user's own ratings is not mended by the catalog's ratings for it, or for a smaller one.
  if (hasOwnRating(conditions)) return sizes.filter(({ bore }) => bore > part.bore);
  if (!sameLoads || conditions.shaftDiameter !== undefined) return sizes;
  const { C: ownC = 0, C0: ownC0 = 0 } = part;
  const least = leastC(failed);
  return sizes.filter(({ C, C0 = 0 }) => C >= least && (C > ownC || C0 > ownC0));
}

/** The smallest part of the series that will do, with the options of the one that `failed`. */
export function suggest(catalog: Catalog, failed: Verdict, dutyFor?: (part: Part) => BushingDuty): Suggestion {
  const { part } = failed.duty;
  if (!part) return { caveat: "" };
  const sizes = catalog.sizesLike(part);
  if (sizes.length === 0) return { caveat: "Its own maker's ratings are not in the catalog, so no size is suggested." };
  const chosen = choose(candidatesFor(part, failed, sizes, !dutyFor), dutyFor ?? inPlaceOf(failed.duty));
  if (!chosen) return { caveat: "No part of its series passes." };
  if (chosen.doubts.length === 0) return { part: chosen.part, caveat: "" };
  const reasons = chosen.doubts.flatMap(({ code }) => CAVEATS[code] ?? []);
  const caveat = reasons.length > 0 ? `${chosen.part.name} would need a check: ${listOf(reasons, "and")}.` : "";
  return { part: chosen.part, caveat };
}
