import { siblings } from "../catalog";
import type { Part } from "../catalog/part";
import { assess, type Duty, isKnown } from "./assess";

/** The first of `parts` that does not fail by the catalog's ratings, and has the figures that it `needs` to show that. */
function firstSound(parts: readonly Part[], dutyFor: (part: Part) => Duty, needs: Needs): Part | undefined {
  return parts.find((part) => {
    const { failed, lifeKm, safety } = assess(dutyFor(part), part);
    return !failed && (!needs.life || isKnown(lifeKm)) && (!needs.safety || isKnown(safety));
  });
}

interface Needs {
  readonly life: boolean;
  readonly safety: boolean;
}

/** The smallest of a series' `parts`, which come smallest first, that is shown not to fail under its own duty. */
export const smallestPassing = (parts: readonly Part[], dutyFor: (part: Part) => Duty): Part | undefined =>
  firstSound(parts, dutyFor, { life: true, safety: true });

/**
 * What to fit in place of a part that fails: the smallest of its series that does not fail on the same inputs.
 * `dutyFor` is for a duty that depends on the part.
 */
export function suggest(duty: Duty, dutyFor: (part: Part) => Duty = () => duty): Part | undefined {
  const { part, conditions } = duty;
  if (!part) return undefined;
  const { lifeKm, safety } = assess(duty);
  // A part that fails on the user's own ratings is not mended by the catalog's ratings for it, or for a smaller one.
  const ownRatings = (conditions.C ?? conditions.C100 ?? conditions.C0) !== undefined;
  const parts = ownRatings ? siblings(part).filter(({ bore }) => bore > part.bore) : siblings(part);
  return firstSound(parts, dutyFor, { life: isKnown(lifeKm), safety: isKnown(safety) });
}
