// The verdict on one bushing: its figures, a status, and every finding behind it.
import type { Part } from "../catalog/part";
import { loadFactor } from "../formulas/factors";
import { assess, type BushingDuty, isLoaded, type RatedFigures } from "./assess";
import { known } from "./conditions";
import { type Finding, found, isDoubt, isFailure, isShortLife, remark } from "./findings";
import { addDoubts, failuresOf, judgeFit } from "./rules";

export const STATUSES = ["FAIL", "CHECK", "NO LOAD", "OK"] as const;
export type Status = (typeof STATUSES)[number];

export interface Verdict {
  readonly duty: BushingDuty;
  readonly figures: RatedFigures;
  readonly status: Status;
  /** Failures, doubts and remarks, in no order. */
  readonly findings: readonly Finding[];
}

export function check(duty: BushingDuty): Verdict {
  const figures = assess(duty);
  const findings = failuresOf(duty, figures);
  for (const finding of duty.findings ?? []) findings.push(finding);
  addDoubts(findings, duty, figures);
  if (duty.axis) findings.push(...duty.axis.bendingFindings());

  let status = worstOf(findings) ?? (isLoaded(duty) ? "OK" : "NO LOAD");
  const calculated = figures.safety !== undefined && (figures.lifeKm !== undefined || !duty.load);
  // An overflow leaves a figure out with no other finding to say so.
  if (status === "OK" && !calculated) {
    findings.push(found("not-calculated"));
    status = "CHECK";
  }
  if (status === "FAIL") addLifeAtLowFW(findings, duty, figures);
  addRemarks(findings, duty, figures);
  return { duty, figures, status, findings };
}

const worstOf = (findings: readonly Finding[]): Status | undefined =>
  findings.some(isFailure) ? "FAIL" : findings.some(isDoubt) ? "CHECK" : undefined;

/** An assumed fW is the top of a range, and life goes with its cube. So a life that fails is given for both ends. */
function addLifeAtLowFW(findings: Finding[], { conditions, service }: BushingDuty, figures: RatedFigures): void {
  const failed = findings.find(isShortLife);
  const inHours = failed?.code === "life-hours";
  const life = inHours ? figures.lifeH : figures.lifeKm;
  if (!failed || life === undefined || conditions.fW !== undefined || service.fW === undefined) return;
  const low = loadFactor(service.speed ?? 0, known(conditions.impact), "min");
  findings.push(found("life-at-low-fW", life * (service.fW / low) ** 3, low, inHours ? "h" : "km"));
}

/** Makers rate one size very differently, so the Note always says whose figures it has used. */
function provenanceOf({ origin, ratedBy = "generic" }: Part): string {
  if (origin === "user") return "The rating is from your own parts.";
  const whose = ratedBy === "generic" ? "a table that names no maker" : ratedBy;
  return origin === "derived" ? `The rating is derived, from that of ${whose}.` : `Rated by ${whose}.`;
}

function addRemarks(findings: Finding[], duty: BushingDuty, figures: RatedFigures): void {
  const { part, conditions: given, service } = duty;
  const say = (sentence: string): unknown => findings.push(remark(sentence));
  const ownC = (given.C ?? given.C100) !== undefined;
  const ownC0 = given.C0 !== undefined;
  if (part?.origin && !(ownC && ownC0)) say(provenanceOf(part));
  if (part?.basisAssumed && !ownC) say("Its maker prints no distance for C, so 50 km is taken.");
  if (part?.bestOrientation && !ownC) say("C is for the best orientation of the ball rows.");
  if (part?.C !== undefined && (ownC || ownC0)) {
    say(`${ownC && ownC0 ? "C and C0 are" : ownC ? "C is" : "C0 is"} as given, not the catalog's.`);
  }
  if (figures.basis === 100) say("C is for 100 km.");
  else if (given.basis === 100 && part?.C !== undefined) say("Basis is not used: the catalog's C is for 50 km.");
  if (given.C !== undefined && given.C100 !== undefined) say("C is used, not C100.");
  if (!isLoaded(duty)) {
    say(duty.axis ? "The bushings carry no load." : "No load is given.");
    return;
  }
  const material = known(given.shaftMaterial);
  if (given.fH !== undefined && (given.hardness ?? material) !== undefined) {
    say(`fH is used, not ${given.hardness === undefined ? "the material's hardness" : "Hardness"}.`);
  } else if (material?.hardened && service.hardness === material.hrc) {
    say(`The shaft (${material.name}) is taken as ${material.hrc} HRC.`);
  }
  if (given.fC !== undefined && given.perShaft !== undefined) say("fC is used, not Per shaft.");
  if (figures.lifeKm === undefined && figures.safety === undefined) return;
  if (given.stroke !== undefined && given.k === undefined && figures.length === undefined) {
    say("Without Length, a short stroke is not checked.");
  }
  if (!part && given.shaftDiameter !== undefined) say("The bore is not known, so Shaft diameter is not checked.");
  if (duty.load === undefined) say(duty.axis ? "Life needs a move with Travel." : "Life needs a Load.");
  else if (given.targetKm === undefined && given.targetHours === undefined) say("Life has no target.");
}

/** What was not judged for want of an input, out of life, shaft hardness, fit and deflection. */
export function uncheckedOf({ duty, figures }: Verdict): string[] {
  const { part, conditions: given, axis } = duty;
  const lifeJudged =
    (known(given.targetKm) !== undefined && figures.lifeKm !== undefined) ||
    (known(given.targetHours) !== undefined && figures.lifeH !== undefined);
  const hardness = known(given.fH) ?? known(given.hardness) ?? known(given.shaftMaterial)?.hardened;
  const fit = known(given.shaftFit);
  const unchecked: string[] = [];
  if (!lifeJudged) unchecked.push("life");
  if (hardness === undefined) unchecked.push("shaft hardness");
  if (!fit || !part || judgeFit(part, fit)?.severity === "REMARK") unchecked.push("fit");
  if (!axis?.judgesDeflection) unchecked.push("deflection");
  return unchecked;
}
