// The checks that LB.BOM and LB.AXIS share: a status, every reason for it, and what was assumed.
import { attempt, CellError } from "../core/errors";
import { hardnessFactor, temperatureFactor } from "../formulas/factors";
import { assess, type Duty, type Figures, isKnown, isUnder } from "./assess";
import { assumptions } from "./assumptions";
import { rounded } from "./rounding";

export const STATUSES = ["FAIL", "CHECK", "NO LOAD", "OK"] as const;
export type Status = (typeof STATUSES)[number];

export interface Verdict {
  readonly figures: Figures;
  readonly status: Status;
  /** Why it is a FAIL, then why it is a CHECK: whole sentences. */
  readonly reasons: readonly string[];
  /** What else a checker must know. The last says which values were assumed. */
  readonly remarks: readonly string[];
  /** That last remark, or "" where nothing was assumed. */
  readonly assumed: string;
}

/** Judges one bushing. */
export function check(duty: Duty): Verdict {
  const figures = assess(duty);
  const loaded = (duty.load ?? 0) !== 0 || (duty.peak ?? 0) !== 0;
  const reasons: string[] = [];
  if (figures.failed) addFailures(reasons, duty, figures);
  if (duty.checks?.length) reasons.push(...duty.checks);
  addGaps(reasons, duty, figures, loaded);
  addLimits(reasons, duty, figures);
  const status = figures.failed ? "FAIL" : reasons.length > 0 ? "CHECK" : loaded ? "OK" : "NO LOAD";
  const remarks = remarksOn(duty, figures, loaded);
  const assumed = isKnown(figures.lifeKm) || isKnown(figures.safety) ? assumptions(duty, figures) : "";
  if (assumed) remarks.push(assumed);
  return { figures, status, reasons, remarks, assumed };
}

export const joined = (text: string, more: string): string => (text && more ? `${text} ${more}` : text || more);

/** The Note without what was assumed. `more` comes between the reasons and the remarks. */
export function briefOf({ reasons, remarks, assumed }: Verdict, more = ""): string {
  let note = "";
  for (let at = 0; at < reasons.length; at++) note = joined(note, reasons[at]!);
  note = joined(note, more);
  for (let at = 0; at < remarks.length - (assumed ? 1 : 0); at++) note = joined(note, remarks[at]!);
  return note;
}

/** The text of the Note. */
export const noteOf = (verdict: Verdict, more = ""): string => joined(briefOf(verdict, more), verdict.assumed);

/** A value that misses its limit, with as many digits as it takes to see that. */
function beside(value: number, limit: number, digits = 4): string {
  const shown = rounded(value, digits);
  const close = value > limit * 0.99 && value < limit * 1.01;
  return close && digits < 12 && +shown < limit !== value < limit ? beside(value, limit, digits + 2) : shown;
}

function addFailures(reasons: string[], { conditions, fails }: Duty, figures: Figures): void {
  const { targetKm, targetHours } = conditions;
  const { lifeKm, lifeH, safety, minSafety } = figures;
  if (isUnder(lifeH, targetHours)) {
    reasons.push(`Life ${beside(lifeH, targetHours!)} h is under the target of ${rounded(targetHours!, 6)} h.`);
  }
  if (isUnder(lifeKm, targetKm)) {
    reasons.push(`Life ${beside(lifeKm, targetKm!)} km is under the target of ${rounded(targetKm!, 6)} km.`);
  }
  if (isUnder(safety, minSafety)) {
    reasons.push(`Static safety ${beside(safety, minSafety, 3)} is under the minimum of ${minSafety}.`);
  }
  if (fails) reasons.push(...fails);
}

/** What is missing, and so what cannot be evaluated. */
function addGaps(reasons: string[], { part, conditions: given, load }: Duty, figures: Figures, loaded: boolean): void {
  const noC = (given.C ?? given.C100 ?? part?.C) === undefined;
  const noC0 = (given.C0 ?? part?.C0) === undefined;
  if (noC || noC0) {
    const which = noC && noC0 ? "C and C0" : noC ? "C" : "C0";
    reasons.push(`No rating is found${part ? ` for ${part.name}` : ""}: give ${which}.`);
  }
  if (!isKnown(figures.fH)) addTableEnd(reasons, hardnessFactor, given.hardness, "fH");
  if (!isKnown(figures.fT)) addTableEnd(reasons, temperatureFactor, given.temperature, "fT");
  if (!loaded) return;
  if (given.targetHours !== undefined && !isKnown(figures.lifeH)) {
    const [noStroke, noCycles] = [given.stroke === undefined, given.cycles === undefined];
    const lacking = noStroke && noCycles ? "Stroke and Cycles" : noStroke ? "Stroke" : noCycles ? "Cycles" : "a life";
    reasons.push(`Target hours cannot be evaluated without ${lacking}.`);
  }
  if (given.targetKm !== undefined && !isKnown(figures.lifeKm)) {
    reasons.push("Target km cannot be evaluated without a life.");
  }
  if (reasons.length === 0 && !(isKnown(figures.safety) && (isKnown(figures.lifeKm) || !load))) {
    reasons.push("Life or safety cannot be calculated. Check the size and unit of each input.");
  }
}

function addTableEnd(reasons: string[], table: (x: number) => number, x: number | undefined, factor: string): void {
  const error = isKnown(x) ? attempt(() => table(x)) : undefined;
  if (error instanceof CellError) reasons.push(`The ${error.message} Give ${factor}.`);
}

/** Where the life equation or the part stops holding. */
function addLimits(reasons: string[], duty: Duty, { C, length, speed, meanSpeed }: Figures): void {
  const { part, load = 0, peak, conditions } = duty;
  const { stroke, temperature } = conditions;
  if (peak && isUnder(peak, load)) {
    reasons.push(`The peak load ${beside(peak, load)} N is under the load ${rounded(load)} N, which is used instead.`);
  }
  if (isUnder(C / 2, load)) reasons.push(`The load ${rounded(load)} N is over C/2 (${rounded(C / 2)} N).`);
  if (stroke !== undefined && conditions.k === undefined && isUnder(stroke, 2 * length)) {
    reasons.push(
      `The stroke ${rounded(stroke)} mm is under twice the bushing's length (${rounded(length)} mm): give k.`,
    );
  }
  if (part && temperature !== undefined) {
    const hot = part.maxtemp !== undefined && isUnder(part.maxtemp, temperature);
    if (hot || isUnder(temperature, part.mintemp)) {
      const limit = hot ? `over the part's highest, ${part.maxtemp}` : `under the part's lowest, ${part.mintemp}`;
      reasons.push(`The temperature ${rounded(temperature)} °C is ${limit} °C.`);
    }
  }
  if (part?.maxspeed !== undefined && isUnder(part.maxspeed, speed)) {
    reasons.push(`The speed ${rounded(speed)} m/min is over the part's highest, ${rounded(part.maxspeed)} m/min.`);
  }
  const top = conditions.speed;
  if (top !== undefined && isUnder(top, meanSpeed)) {
    reasons.push(
      `Speed ${beside(top, meanSpeed)} m/min is too slow for the cycles, whose mean speed of ${rounded(meanSpeed)} m/min is used instead.`,
    );
  }
}

function remarksOn(duty: Duty, figures: Figures, loaded: boolean): string[] {
  const { part, conditions: given } = duty;
  const remarks = duty.remarks?.length ? [...duty.remarks] : [];
  const ownC = (given.C ?? given.C100) !== undefined;
  const ownC0 = given.C0 !== undefined;
  if (part?.origin === "derived" && !(ownC && ownC0)) remarks.push("The rating is derived, not printed.");
  if (part?.C !== undefined && (ownC || ownC0)) {
    remarks.push(`${ownC && ownC0 ? "C and C0 are" : ownC ? "C is" : "C0 is"} as given, not the catalog's.`);
  }
  if (figures.basis === 100) remarks.push("C is for 100 km.");
  else if (given.basis === 100 && part?.C !== undefined)
    remarks.push("Basis is not used: the catalog's C is for 50 km.");
  if (given.C !== undefined && given.C100 !== undefined) remarks.push("C is used, not C100.");
  if (!loaded) return [...remarks, "No load is given."];
  if (given.fH !== undefined && given.hardness !== undefined) remarks.push("fH is used, not Hardness.");
  if (!isKnown(figures.lifeKm) && !isKnown(figures.safety)) return remarks;
  if (given.stroke !== undefined && given.k === undefined && !isKnown(figures.length)) {
    remarks.push("Without Length, a short stroke is not checked.");
  }
  if (duty.load === undefined) remarks.push("Life needs a Load.");
  else if (given.targetKm === undefined && given.targetHours === undefined) remarks.push("Life has no target.");
  return remarks;
}
