// A designation is a series (data/families.csv), a size, and then the options below.
import type { Part } from "./part";

export interface Option {
  readonly code: string;
  readonly meaning: string;
  /** What it says of the part. */
  readonly sets?: Partial<Part>;
  /** Other codes under which it is sold. */
  readonly aliases?: readonly string[];
  /** The only parts, by series and size, for which the maker offers it. */
  readonly only?: readonly string[];
  /** The code has this meaning only straight after the size. */
  readonly first?: true;
}

/** A place in a designation, which holds one of its options or none. */
export interface Slot {
  /** A form makes a family of its own (LM-L). A finish stands after a dash, and changes no figure of load or size. */
  readonly role: "form" | "seal" | "finish";
  readonly options: readonly Option[];
}

export interface Grammar {
  /** In the order of the standard spelling. */
  readonly slots: readonly Slot[];
  /** Options that stand between the series and the size, each spelling in full. */
  readonly leading?: readonly Option[];
  /** Between the series and the size, and the digits to which the size is padded. */
  readonly separator?: string;
  readonly digits?: number;
  /** Set where a length may end the designation: the lengths that the maker lists, if it does. */
  readonly cut?: readonly [least?: number, most?: number];
}

const form = (...options: Option[]): Slot => ({ role: "form", options });
const finish = (...options: Option[]): Slot => ({ role: "finish", options });
const plating = (code: string, meaning: string): Option => ({ code, meaning, sets: { plating: meaning } });

const SEALS: Slot = {
  role: "seal",
  options: [
    { code: "UU", meaning: "a seal at each end", sets: { seals: 2 } },
    { code: "U", meaning: "a seal at one end", sets: { seals: 1 } },
  ],
};
const LONG: Option = { code: "L", meaning: "long, with two retainers", sets: { long: true } };
const OPEN: Option = { code: "OP", meaning: "open, for a supported shaft", sets: { open: true } };
const ADJUSTABLE: Option = {
  code: "AJ",
  meaning: "slit, to set the clearance",
  sets: { adjustable: true },
  aliases: ["ADJ"],
};
const [NICKEL, CHROME, RAYDENT] = [plating("N", "nickel"), plating("C", "chrome"), plating("R", "Raydent")];
const STAINLESS_PLATES: Option = {
  ...plating("M", "stainless steel ball plates"),
  only: ["LMES10", "LMES12", "LMBS4", "LMBS6", "LMBS8"],
};
const BALLS = finish({ code: "S", meaning: "stainless steel balls", sets: { balls: "stainless steel" } });
const FINISHES = [
  finish({ code: "A", meaning: "steel retainer, for heat", sets: { retainer: "steel" } }),
  finish(NICKEL, RAYDENT),
  BALLS,
];

const SHAFT_CLASSES = ["g6", "h6"].map((code) => ({ code, meaning: `tolerance ${code}`, sets: { tolerance: code } }));
const SHAFT_PLATINGS = [NICKEL, CHROME, RAYDENT];
const both = (a: Option, b: Option): Option => ({
  code: a.code + b.code,
  meaning: `${a.meaning}, ${b.meaning}`,
  sets: { ...a.sets, ...b.sets },
});

export const GRAMMARS: Readonly<Record<string, Grammar>> = {
  LM: { slots: [form(LONG), SEALS, form(OPEN, ADJUSTABLE), ...FINISHES] },
  LMES: { slots: [SEALS, form(OPEN), finish(NICKEL, CHROME, STAINLESS_PLATES), BALLS] },
  CLB: { slots: [SEALS, finish(NICKEL, CHROME, STAINLESS_PLATES), BALLS] },
  SC: {
    slots: [
      form({ code: "V", meaning: "short housing" }, { ...LONG, code: "W", meaning: "long housing", aliases: ["L"] }),
      SEALS,
      ...FINISHES,
    ],
  },
  SBR: {
    slots: [
      form({ ...LONG, meaning: "long housing" }, { code: "S", meaning: "assembled with rail and shaft", first: true }),
      SEALS,
      ...FINISHES,
    ],
    cut: [],
  },
  rail: { slots: [], cut: [] },
  plain: { slots: [] },
  SF: {
    slots: [],
    leading: [
      ...SHAFT_PLATINGS,
      ...SHAFT_CLASSES,
      ...SHAFT_PLATINGS.flatMap((a) => SHAFT_CLASSES.map((b) => both(a, b))),
    ],
    cut: [100, 3000],
  },
  L17: {
    slots: [
      finish({
        code: "1",
        meaning: "for a g6 shaft",
        sets: { shaftfit: "g6", tightShaftFit: "h6", tightHousingFit: "J7" },
      }),
    ],
    separator: ".",
    digits: 3,
  },
  OZAK: { slots: [], separator: "-" },
};

/** What a part is where its grammar offers the choice and its designation makes none. */
export const STANDARD: Partial<Part> = { seals: 0, retainer: "resin", plating: "none", balls: "bearing steel" };

/** Letters that sellers put before the size: the series that they mean, and the options that they imply. */
export const MARKET_SERIES: readonly (readonly [sold: string, series: string, codes: string])[] = [
  ["SCS", "SC", ""],
  ["SCSL", "SC", "W"],
  ["SCL", "SC", "W"],
  ["LMUU", "LM", "UU"],
  ["LMLUU", "LM", "LUU"],
];
