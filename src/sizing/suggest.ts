import { siblings } from "../catalog";
import type { Part } from "../catalog/part";
import { lifeInHours, ratedLife, staticSafety } from "../formulas/life";
import { assess, type Duty, type Figures, isKnown, isUnder } from "./assess";
import { hasOwnRating } from "./conditions";

/** The smallest of a series' `parts`, which come smallest first, that is shown not to fail under its own duty. */
export const smallestPassing = (parts: readonly Part[], dutyFor: (part: Part) => Duty): Part | undefined =>
  parts.find((part) => {
    const { failed, lifeKm, safety } = assess(dutyFor(part), part);
    return !failed && isKnown(lifeKm) && isKnown(safety);
  });

/**
 * Whether `part` does not fail by the catalog's ratings, under the factors that `figures` holds for `duty`. It must have
 * the life and the safety that the `failed` part had, or nothing shows that it does better.
 */
function mends({ C = UNKNOWN, C0 = UNKNOWN }: Part, duty: Duty, figures: Figures, failed: Figures): boolean {
  const { derating = 1, load = UNKNOWN, conditions } = duty;
  const { targetKm, targetHours, stroke = UNKNOWN, cycles = UNKNOWN } = conditions;
  const lifeKm = ratedLife(C * derating, load, figures);
  if (isUnder(lifeKm, targetKm) || isUnder(lifeInHours(lifeKm, stroke, cycles), targetHours)) return false;
  const safety = staticSafety(C0 * derating, figures.peak, figures);
  if (isUnder(safety, figures.minSafety) || duty.fails?.length) return false;
  return (isKnown(lifeKm) || !isKnown(failed.lifeKm)) && (isKnown(safety) || !isKnown(failed.safety));
}

const UNKNOWN = NaN;

/**
 * What to fit in place of a part that fails: the smallest of its series that does not fail on the same inputs.
 * `dutyFor` is for a duty that depends on the part.
 */
export function suggest(duty: Duty, dutyFor?: (part: Part) => Duty, failed: Figures = assess(duty)): Part | undefined {
  const { part, conditions } = duty;
  if (!part) return undefined;
  // A part that fails on the user's own ratings is not mended by the catalog's ratings for it, or for a smaller one.
  const tooSmall = hasOwnRating(conditions) ? part.bore : 0;
  // Under the same duty, a part that is rated no higher does no better.
  const [C, C0] = tooSmall || dutyFor ? [0, 0] : [part.C ?? 0, part.C0 ?? 0];
  for (const candidate of siblings(part)) {
    if ((candidate.C <= C && candidate.C0! <= C0) || candidate.bore <= tooSmall) continue;
    const own = dutyFor ? dutyFor(candidate) : duty;
    if (mends(candidate, own, dutyFor ? assess(own) : failed, failed)) return candidate;
  }
  return undefined;
}
