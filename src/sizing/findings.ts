// What a check can find. A finding is data: the chooser and AXISLIMIT read it, and sentences.ts puts it into words.

export type Severity = "FAIL" | "CHECK" | "REMARK";

/** The severity of each code. */
const SEVERITIES = {
  "life-hours": "FAIL",
  "life-km": "FAIL",
  safety: "FAIL",
  "shaft-size": "FAIL",
  "shaft-soft": "FAIL",
  deflection: "FAIL",
  "tool-deflection": "FAIL",
  stress: "FAIL",
  "self-alignment": "FAIL",
  overlap: "FAIL",
  "shafts-overlap": "FAIL",
  room: "FAIL",
  "shaft-wall": "FAIL",
  "none-will-do": "FAIL",

  /** The caller's own doubt, such as a cell that cannot be read. `about` is its sentence. */
  doubt: "CHECK",
  "no-C": "CHECK",
  "no-C0": "CHECK",
  "no-rating": "CHECK",
  "no-K": "CHECK",
  "table-end": "CHECK",
  "not-evaluated": "CHECK",
  "not-calculated": "CHECK",
  "peak-under-load": "CHECK",
  "over-half-C": "CHECK",
  "short-stroke": "CHECK",
  "too-hot": "CHECK",
  "too-cold": "CHECK",
  "too-fast": "CHECK",
  "speed-under-mean": "CHECK",
  "fW-under-impact": "CHECK",
  "shaft-fit": "CHECK",
  "shaft-material": "CHECK",
  "too-slow": "CHECK",
  "free-to-roll": "CHECK",
  "coupled-safety": "CHECK",
  misalignment: "CHECK",
  "slender-shaft": "CHECK",
  "tool-over-limit": "CHECK",
  "rigid-rails": "CHECK",

  /** Something that a checker must know, and that changes no status. `about` is its sentence. */
  remark: "REMARK",
  "life-at-low-fW": "REMARK",
} as const satisfies Record<string, Severity>;

export type FindingCode = keyof typeof SEVERITIES;

export interface Finding {
  readonly code: FindingCode;
  readonly severity: Severity;
  /** The figure that was found, and the limit that it was held against, in base units. */
  readonly value?: number;
  readonly limit?: number;
  /** What it concerns, such as a part's or an input's name. */
  readonly about?: string;
}

export const found = (code: FindingCode, value?: number, limit?: number, about?: string): Finding => ({
  code,
  severity: SEVERITIES[code],
  value,
  limit,
  about,
});

/** A finding that has no figures. */
export const foundAbout = (code: FindingCode, about: string): Finding => found(code, undefined, undefined, about);

export const remark = (sentence: string): Finding => foundAbout("remark", sentence);

export const isFailure = ({ severity }: Finding): boolean => severity === "FAIL";
export const isDoubt = ({ severity }: Finding): boolean => severity === "CHECK";
export const isShortLife = ({ code }: Finding): boolean => code === "life-hours" || code === "life-km";
