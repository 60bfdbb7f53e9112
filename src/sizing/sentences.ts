// Puts findings into words.
import { figure, rounded } from "../core/cell";
import type { Kind } from "../core/units";
import { inResultUnits, resultUnitOf, type ResultUnits } from "./display";
import type { Finding, FindingCode } from "./findings";

/** Makes a sentence from a finding's value and limit, each with its unit, and from what it is about. */
type Wording = (value: string, limit: string, about: string) => string;

const asGiven: Wording = (_, __, about) => about;
const noRating =
  (lacking: string): Wording =>
  (_, __, name) =>
    `No rating is found${name && ` for ${name}`}: give ${lacking}.`;

/** For each code, the kind of quantity that its figures are, and its wording. */
const SENTENCES: Record<FindingCode, readonly [Kind, Wording]> = {
  "life-hours": ["time", (life, target) => `Life ${life} is under the target of ${target}.`],
  "life-km": ["distance", (life, target) => `Life ${life} is under the target of ${target}.`],
  safety: ["number", (safety, least) => `Static safety ${safety} is under the minimum of ${least}.`],
  "shaft-size": ["length", (shaft, bore) => `The shaft's diameter ${shaft} is not the bore of ${bore}.`],
  "shaft-soft": ["number", (_, __, name) => `The shaft (${name}) is not hardened, and the balls will groove it.`],
  deflection: ["length", (value, limit) => `Deflection ${value} is over the limit of ${limit}.`],
  "tool-deflection": ["length", (value, limit) => `Tool deflection ${value} is over the limit of ${limit}.`],
  stress: ["pressure", (value, limit) => `Stress ${value} is over the limit of ${limit}.`],
  "self-alignment": ["angle", (value, range) => `Misalignment ${value} is over the part's self-alignment of ${range}.`],
  overlap: [
    "length",
    (apart, needed, pair) => `Bushings ${pair} would overlap: they are ${apart} apart, and need ${needed}.`,
  ],
  "shafts-overlap": [
    "length",
    (apart, d, pair) => `The shafts of bushings ${pair} would overlap: they are ${apart} apart, and ${d} thick.`,
  ],
  room: [
    "length",
    (needed, span) => `The carriage and its stroke need ${needed}, more than the Shaft length of ${span}.`,
  ],
  "shaft-wall": ["length", (bore, outer) => `Shaft bore ${bore} is not under the shaft's diameter of ${outer}.`],
  "none-will-do": ["number", asGiven],

  doubt: ["number", asGiven],
  "no-C": ["number", noRating("C")],
  "no-C0": ["number", noRating("C0")],
  "no-rating": ["number", noRating("C and C0")],
  "no-K": [
    "number",
    (_, __, name) =>
      `Bushings at one x must hold any tilting moment, and the catalog has no moment factor K for ${name}.`,
  ],
  "table-end": ["number", asGiven],
  "not-evaluated": ["number", asGiven],
  "not-calculated": ["number", () => "Life or safety cannot be calculated. Check the size and unit of each input."],
  "peak-under-load": [
    "force",
    (peak, load) => `The peak load ${peak} is under the load ${load}, which is used instead.`,
  ],
  "over-half-C": ["force", (load, half) => `The load ${load} is over C/2 (${half}).`],
  "short-stroke": [
    "length",
    (stroke, twice) => `The stroke ${stroke} is under twice the bushing's length, ${twice}: give k.`,
  ],
  "too-hot": ["temperature", (value, most) => `The temperature ${value} is over the part's highest, ${most}.`],
  "too-cold": ["temperature", (value, least) => `The temperature ${value} is under the part's lowest, ${least}.`],
  "too-fast": ["speed", (value, most) => `The speed ${value} is over the part's highest, ${most}.`],
  "speed-under-mean": [
    "speed",
    (top, mean) => `Speed ${top} is too slow for the cycles, whose mean speed of ${mean} is used instead.`,
  ],
  "fW-under-impact": [
    "number",
    (fW, least, impact) => `fW ${fW} is under the range for ${impact} impact, which starts at ${least}.`,
  ],
  "shaft-fit": ["number", asGiven],
  "shaft-material": [
    "number",
    (_, __, name) => `The shaft material ${name} is not known: give its grade, or "hardened" and its Hardness.`,
  ],
  "too-slow": [
    "duration",
    (taken, allowed) => `The motion is too slow for its cycles: it takes ${taken}, and they allow ${allowed}.`,
  ],
  "free-to-roll": [
    "moment",
    (Mx) => `One shaft cannot hold the moment Mx of ${Mx}: something else must keep the carriage from turning.`,
  ],
  "coupled-safety": [
    "number",
    (safety, least) => `Static safety under the coupled load would be ${safety}, under the minimum of ${least}.`,
  ],
  misalignment: [
    "angle",
    (value, limit) =>
      `Misalignment ${value} is over ${limit}, the limit for a part with no range of self-alignment in print.`,
  ],
  "slender-shaft": [
    "length",
    (value, limit) => `Deflection ${value} is over 1/300 of the span (${limit}): give Max deflection if that will do.`,
  ],
  "tool-over-limit": [
    "length",
    (value, limit) =>
      `Tool deflection ${value} is over the Max deflection of ${limit}: give Max tool deflection if that will do.`,
  ],
  "rigid-rails": [
    "number",
    () => "Supported rails do not bend, so a deflection limit cannot be evaluated without Bushing stiffness.",
  ],

  remark: ["number", asGiven],
  "life-at-low-fW": [
    "number",
    (life, fW, unit) => `With fW ${fW}, the low end of its range, life would be ${life} ${unit}.`,
  ],
};

/** A limit has at least four digits. */
const roundedLimit = (limit: number, digits: number): number => rounded(limit, Math.max(digits, 4));

/** As many digits as it takes to show on which side of its limit a value lies. */
function digitsToTellApart(value: number, limit: number, least: number): number {
  let digits = least;
  for (; value !== limit && digits < 12; digits += 2) {
    const [shown, shownLimit] = [rounded(value, digits), roundedLimit(limit, digits)];
    if (value < limit ? shown < shownLimit : shown > shownLimit) break;
  }
  return digits;
}

export function sentenceOf({ code, value, limit, about = "" }: Finding, units: ResultUnits = "metric"): string {
  const { 0: kind, 1: wording } = SENTENCES[code];
  if (value === undefined) return wording("", "", about);
  const unit = resultUnitOf(kind, units);
  const suffix = unit === "" || unit === "°" ? unit : ` ${unit}`;
  const shown = inResultUnits(value, kind, units);
  if (limit === undefined) return wording(figure(shown) + suffix, suffix, about);
  const shownLimit = inResultUnits(limit, kind, units);
  const digits = digitsToTellApart(shown, shownLimit, kind === "number" ? 3 : 4);
  return wording(figure(shown, digits) + suffix, roundedLimit(shownLimit, digits) + suffix, about);
}
