// The Note of a verdict: every reason, then the remarks, what was assumed and what was not checked.
import type { BushingDuty } from "./assess";
import { uncheckedOf, type Verdict } from "./checks";
import type { ResultUnits } from "./display";
import type { Severity } from "./findings";
import { sentenceOf } from "./sentences";

export const joined = (text: string, more: string): string => (text && more ? `${text} ${more}` : text || more);

/** Adds the sentences of a verdict's findings of that severity. */
function withSentences(sentences: string[], { findings }: Verdict, wanted: Severity, units?: ResultUnits): string[] {
  for (const finding of findings) if (finding.severity === wanted) sentences.push(sentenceOf(finding, units));
  return sentences;
}

const reasonSentences = (verdict: Verdict, units?: ResultUnits): string[] =>
  withSentences(withSentences([], verdict, "FAIL", units), verdict, "CHECK", units);

/** Why it is a FAIL, then why it is a CHECK. */
export const reasonsOf = (verdict: Verdict, units?: ResultUnits): string => reasonSentences(verdict, units).join(" ");

export const remarksOf = (verdict: Verdict, units?: ResultUnits): string =>
  withSentences([], verdict, "REMARK", units).join(" ");

/** Names each value that was assumed. */
export function assumptionsOf({ duty, figures }: Verdict): string {
  if (figures.lifeKm === undefined && figures.safety === undefined) return "";
  const { conditions: given, service } = duty;
  const assumesFW = given.fW === undefined && service.fW !== undefined;
  const assumesSafety = given.minSafety === undefined && service.minSafety !== undefined;
  const assumesFC = (given.fC ?? given.perShaft) === undefined;
  const speed = service.hasTopSpeed ? "" : service.speed === undefined ? " (speed unknown)" : " (mean speed)";

  const ones: string[] = [];
  if ((given.fH ?? service.hardness) === undefined) ones.push("fH");
  if ((given.fT ?? given.temperature) === undefined) ones.push("fT");
  if (assumesFC && service.fC === 1) ones.push("fC");
  if (given.fB === undefined) ones.push("fB");
  if (given.k === undefined) ones.push("k");

  const assumed: string[] = [];
  if (assumesFW) assumed.push(`fW ${service.fW}${speed}`);
  if (given.impact === undefined && (assumesFW || assumesSafety)) assumed.push("no impact");
  if (assumesSafety) assumed.push(`min safety ${service.minSafety}`);
  if (duty.peak === undefined) assumed.push("peak = load");
  if (given.C !== undefined && given.basis === undefined) assumed.push("basis 50 km");
  if (assumesFC && service.fC !== 1) assumed.push(`fC ${service.fC}`);
  if (ones.length > 0) assumed.push(`${ones.join("=")}=1`);
  return assumed.length > 0 ? `Assumed: ${assumed.join(", ")}.` : "";
}

/** Row after row of a list assumes the same, so the last answer is kept. */
let last: (Pick<BushingDuty, "conditions" | "service"> & { hasPeak: boolean; assumptions: string }) | undefined;

function repeatedAssumptions(verdict: Verdict): string {
  const { duty, figures } = verdict;
  if (figures.lifeKm === undefined && figures.safety === undefined) return "";
  const { conditions, service } = duty;
  const hasPeak = duty.peak !== undefined;
  if (last?.conditions !== conditions || last.service !== service || last.hasPeak !== hasPeak) {
    last = { conditions, service, hasPeak, assumptions: assumptionsOf(verdict) };
  }
  return last.assumptions;
}

/** The end of the Note, which many rows of a list share: what was assumed, and what an OK did not check. */
export function smallPrintOf(verdict: Verdict): string {
  const assumptions = repeatedAssumptions(verdict);
  const unchecked = verdict.status === "OK" ? uncheckedOf(verdict) : [];
  return unchecked.length > 0 ? joined(assumptions, `Not checked: ${unchecked.join(", ")}.`) : assumptions;
}

/** The Note without its small print. `more` comes between the reasons and the remarks. */
export function briefOf(verdict: Verdict, more = "", units?: ResultUnits): string {
  const sentences = reasonSentences(verdict, units);
  if (more) sentences.push(more);
  return withSentences(sentences, verdict, "REMARK", units).join(" ");
}

export const noteOf = (verdict: Verdict, more = "", units?: ResultUnits): string =>
  joined(briefOf(verdict, more, units), smallPrintOf(verdict));
