// The one rule for choosing a size. RECOMMEND, Suggest, a series in AXIS, COMPARE and the pane all go by it.
import type { Part } from "../catalog/part";
import { assess, type BushingDuty, isLoaded, isUnder, type RatedFigures } from "./assess";
import { type Finding, type FindingCode, isDoubt, isFailure } from "./findings";
import { doubtsOf, failuresOf } from "./rules";

/** A part that does not fail, and the CHECKs that it draws. */
export interface ChosenPart<Duty extends BushingDuty = BushingDuty> {
  readonly part: Part;
  readonly duty: Duty;
  readonly figures: RatedFigures;
  readonly doubts: readonly Finding[];
}

const NONE: readonly Finding[] = [];

/** Whether the user gave a peak or a least safety of their own, so that a part cannot go by C alone. */
const asksForSafety = ({ conditions, peak, axis }: BushingDuty): boolean =>
  conditions.minSafety !== undefined || (axis ? axis.hasRareMove : peak !== undefined);

/** A part whose figures are unknown does not fail, but nothing shows that it will do. */
export function isProven(duty: BushingDuty, { C, C0, peak, lifeKm, safety }: RatedFigures): boolean {
  if (C === undefined) return false;
  // Without a static rating, only the limit of C/2 stands between the part and any load at all.
  const goesByC = duty.part?.seriesLacksC0 && !asksForSafety(duty) && !isUnder(C / 2, peak);
  if (C0 === undefined && !goesByC) return false;
  return !isLoaded(duty) || lifeKm !== undefined || safety !== undefined;
}

/** The part with its CHECKs, or undefined if it fails. Bending is solved only where all else passes. */
function tryPart<Duty extends BushingDuty>(part: Part, duty: Duty): ChosenPart<Duty> | undefined {
  const own = duty.findings ?? NONE;
  if (own.some(isFailure)) return undefined;
  const figures = assess(duty);
  if (failuresOf(duty, figures).length > 0 || !isProven(duty, figures)) return undefined;
  const bending = duty.axis?.bendingFindings() ?? NONE;
  if (bending.some(isFailure)) return undefined;
  return { part, duty, figures, doubts: [...own, ...doubtsOf(duty, figures), ...bending].filter(isDoubt) };
}

/** A part of unknown length may draw no CHECK for a short stroke, but does not escape it. */
const escapes = ({ doubts, figures }: ChosenPart, code: FindingCode): boolean =>
  !doubts.some((doubt) => doubt.code === code) && !(code === "short-stroke" && figures.length === undefined);

/**
 * The smallest of `candidates`, which come smallest first, that will do: it does not fail, and it draws no CHECK that
 * a larger one which does not fail would escape.
 */
export function choose<Duty extends BushingDuty>(
  candidates: readonly Part[],
  dutyFor: (part: Part) => Duty,
): ChosenPart<Duty> | undefined {
  const passing: ChosenPart<Duty>[] = [];
  for (const part of candidates) {
    const tried = tryPart(part, dutyFor(part));
    if (!tried) continue;
    if (passing.length === 0 && tried.doubts.length === 0) return tried;
    passing.push(tried);
    if (tried.doubts.length === 0) break;
  }
  return passing.find(({ doubts }, at) =>
    passing.slice(at + 1).every((larger) => !doubts.some(({ code }) => escapes(larger, code))),
  );
}
