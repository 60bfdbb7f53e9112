// The rules that every bushing is held to, in a parts list, on an axis and in the pane. See docs/bom.md.
import type { Part } from "../catalog/part";
import { attempt, CellError } from "../core/errors";
import { hardnessFactor, loadFactor, temperatureFactor } from "../formulas/factors";
import type { ToleranceClass } from "../formulas/iso286";
import { type BushingDuty, isLoaded, isUnder, type RatedFigures } from "./assess";
import { known } from "./conditions";
import { type Finding, found, foundAbout, remark } from "./findings";
import { checkFit, fitSentence } from "./fit-check";
import { leastSizeOf } from "./least-size";

/** In mm. It takes in a caliper's reading, and keeps 5/16 in (7.94 mm) apart from 8 mm. */
const SAME_DIAMETER = 0.05;

export const fitsBore = (diameter: number, { bore }: Pick<Part, "bore">): boolean =>
  !isUnder(SAME_DIAMETER, diameter > bore ? diameter - bore : bore - diameter);

/** The reasons for a FAIL. */
export function failuresOf({ part, conditions, service }: BushingDuty, figures: RatedFigures): Finding[] {
  const { lifeH, lifeKm, safety } = figures;
  const { targetHours, targetKm, shaftDiameter } = conditions;
  const findings: Finding[] = [];
  if (isUnder(lifeH, targetHours)) findings.push(found("life-hours", lifeH, known(targetHours)));
  if (isUnder(lifeKm, targetKm)) findings.push(found("life-km", lifeKm, known(targetKm)));
  if (isUnder(safety, service.minSafety)) findings.push(found("safety", safety, service.minSafety));
  if (part && typeof shaftDiameter === "number" && !fitsBore(shaftDiameter, part)) {
    findings.push(found("shaft-size", shaftDiameter, part.bore));
  }
  const material = known(conditions.shaftMaterial);
  if (material?.hardened === false) findings.push(foundAbout("shaft-soft", material.name));
  return findings;
}

/** The reasons for a CHECK, and a remark where the shaft's fit cannot be judged. */
export function doubtsOf(duty: BushingDuty, figures: RatedFigures): Finding[] {
  const findings: Finding[] = [];
  addDoubts(findings, duty, figures);
  return findings;
}

export function addDoubts(findings: Finding[], duty: BushingDuty, figures: RatedFigures): void {
  addGaps(findings, duty, figures);
  addLimits(findings, duty, figures);
  const material = known(duty.conditions.shaftMaterial);
  if (material && material.hardened === undefined) findings.push(foundAbout("shaft-material", material.name));
  const fit = known(duty.conditions.shaftFit);
  const misfit = fit && duty.part && judgeFit(duty.part, fit);
  if (misfit) findings.push(misfit);
}

/** Nothing for a class that fits, and a remark where the maker recommends none. */
export function judgeFit(part: Part, fit: ToleranceClass): Finding | undefined {
  const verdict = attempt(() => checkFit(part, fit));
  if (verdict instanceof CellError) return foundAbout("shaft-fit", `Shaft fit: ${verdict.message}`);
  if (verdict.status === "OK") return undefined;
  const sentence = verdict.reasons.map((reason) => fitSentence(part, reason)).join(" ");
  return verdict.status === "FAIL" ? foundAbout("shaft-fit", sentence) : remark(sentence);
}

export const notEvaluated = (target: string, lacking: string): Finding =>
  foundAbout("not-evaluated", `${target} cannot be evaluated without ${lacking}.`);

/** What is missing, and so what cannot be evaluated. */
function addGaps(findings: Finding[], duty: BushingDuty, { lifeKm, lifeH }: RatedFigures): void {
  const { part, conditions: given, service } = duty;
  const noC = (given.C ?? given.C100 ?? part?.C) === undefined;
  const noC0 = (given.C0 ?? part?.C0) === undefined;
  if (noC || noC0) findings.push(foundAbout(noC && noC0 ? "no-rating" : noC ? "no-C" : "no-C0", part?.name ?? ""));
  if (service.fH === undefined) addTableEnd(findings, hardnessFactor, service.hardness, "fH");
  if (service.fT === undefined) addTableEnd(findings, temperatureFactor, known(given.temperature), "fT");
  if (!isLoaded(duty)) return;
  if (given.targetHours !== undefined && lifeH === undefined) {
    const lacking = [given.stroke === undefined && "Stroke", given.cycles === undefined && "Cycles"].filter(Boolean);
    findings.push(notEvaluated("Target hours", lacking.join(" and ") || "a life"));
  }
  if (given.targetKm !== undefined && lifeKm === undefined) findings.push(notEvaluated("Target km", "a life"));
}

function addTableEnd(findings: Finding[], table: (x: number) => number, x: number | undefined, factor: string): void {
  const error = x === undefined ? undefined : attempt(() => table(x));
  if (error instanceof CellError) findings.push(foundAbout("table-end", `The ${error.message} Give ${factor}.`));
}

/** Where the life equation or the part stops holding. */
function addLimits(findings: Finding[], duty: BushingDuty, { C, length }: RatedFigures): void {
  const { part, conditions, service } = duty;
  const [load, peak] = [known(duty.load), known(duty.peak)];
  if (peak && isUnder(peak, load)) findings.push(found("peak-under-load", peak, load));
  if (C && isUnder(C / 2, load)) findings.push(found("over-half-C", load, C / 2));
  const stroke = known(conditions.stroke);
  const leastLength = length ?? (part && conditions.length === undefined ? leastSizeOf(part).length : undefined);
  if (leastLength && conditions.k === undefined && isUnder(stroke, 2 * leastLength)) {
    findings.push(found("short-stroke", stroke, 2 * leastLength));
  }
  const temperature = known(conditions.temperature);
  if (isUnder(part?.maxtemp, temperature)) findings.push(found("too-hot", temperature, part?.maxtemp));
  if (isUnder(temperature, part?.mintemp)) findings.push(found("too-cold", temperature, part?.mintemp));
  if (isUnder(part?.maxspeed, service.speed)) findings.push(found("too-fast", service.speed, part?.maxspeed));
  if (isUnder(conditions.speed, service.meanSpeed)) {
    findings.push(found("speed-under-mean", known(conditions.speed), service.meanSpeed));
  }
  const impact = known(conditions.impact);
  const leastFW = impact && loadFactor(0, impact, "min");
  if (isUnder(conditions.fW, leastFW)) findings.push(found("fW-under-impact", service.fW, leastFW, impact));
}
