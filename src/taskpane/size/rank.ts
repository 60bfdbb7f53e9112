import { families, familyParts } from "../../catalog";
import type { Part } from "../../catalog/part";
import { type Duty, isUnder } from "../../sizing/assess";
import { check, type Verdict } from "../../sizing/checks";
import { smallestPassing } from "../../sizing/suggest";
import { FORMS, formOf, hasBore } from "../parts/traits";
import type { Demand } from "./form";

export interface Candidate {
  readonly part: Part;
  readonly duty: Duty;
  readonly verdict: Verdict;
}

const OPEN = ["An open type is taken as loaded away from its opening."];

export function judge(part: Part, { load, peak, conditions }: Demand): Candidate {
  const duty = { part, load, peak, conditions, remarks: part.open ? OPEN : undefined };
  return { part, duty, verdict: check(duty) };
}

/** As LB.RECOMMEND picks it, or else the series' part for the shaft that is given. */
function pick(parts: readonly Part[], demand: Demand): Part | undefined {
  const { bore, load, peak, conditions } = demand;
  const sound = parts.filter((part) => !isUnder(part.C! / 2, load) && (bore === undefined || hasBore(part, bore)));
  const passing = smallestPassing(sound, (part) => ({ part, load, peak, conditions }));
  return passing ?? (bore === undefined ? undefined : parts.findLast((part) => hasBore(part, bore)));
}

const STATUS_ORDER = ["OK", "CHECK", "FAIL"];

/** Sound before doubtful, then the thinner shaft, the simpler form, and the longer life. */
const byMerit = (a: Candidate, b: Candidate): number =>
  STATUS_ORDER.indexOf(a.verdict.status) - STATUS_ORDER.indexOf(b.verdict.status) ||
  a.part.bore - b.part.bore ||
  FORMS.indexOf(formOf(a.part)) - FORMS.indexOf(formOf(b.part)) ||
  b.verdict.figures.lifeKm - a.verdict.figures.lifeKm ||
  0;

/** One part of each series that has one for the demand, best first. */
export const rank = (demand: Demand): Candidate[] =>
  families()
    .flatMap((family) => pick(familyParts(family), demand) ?? [])
    .map((part) => judge(part, demand))
    .sort(byMerit);
