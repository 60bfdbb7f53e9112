// The inputs that LB.BOM and LB.AXIS share.
import { describe } from "../core/cell";
import { invalid } from "../core/errors";
import { IMPACTS } from "../formulas/factors";
import { convertHardness, readHardness } from "../formulas/hardness";
import { type Input, numberInput, type NumberRule, type Values, within, wordInput } from "./inputs";

const FRACTION: NumberRule = { allows: (value) => value > 0 && value <= 1, allowed: "above 0 and at most 1" };

/** In HRC. The unit in its name is a scale: "Hardness (HV)". */
const hardness: Input<number> = {
  name: "Hardness",
  reader: (unit) => (cell, decimal) => {
    if (cell === "0") return undefined;
    const { value, scale: own } = readHardness(cell, "Hardness", { decimal });
    if (!own && unit && !/^(HR[ABC]|RC|HB[SW]?|HS|HV ?\d*)$/i.test(unit)) {
      throw invalid(`The unit of Hardness: ${describe(unit)} is not a scale of hardness, such as HRC or HV.`);
    }
    const scale = own ?? (unit ? readHardness(`1 ${unit}`, "Hardness").scale! : "HRC");
    return scale === "HRC" ? value : convertHardness(value, scale, "HRC");
  },
};

export const CONDITIONS = {
  stroke: numberInput("Stroke", "length"),
  cycles: numberInput("Cycles", "rate"),
  targetHours: numberInput("Target hours", "time"),
  targetKm: numberInput("Target km", "distance"),
  speed: numberInput("Speed", "speed"),
  impact: wordInput("Impact", IMPACTS, {
    none: "false no nein kein keine falsch non aucun faux ninguno falso",
    slight: "light leicht léger leger faible ligero leve",
    heavy: "true yes ja stark schwer wahr oui fort vrai sí si fuerte verdadero",
  }),
  fH: numberInput("fH", "number", FRACTION),
  hardness,
  fT: numberInput("fT", "number", FRACTION),
  temperature: numberInput("Temperature", "temperature", { allows: (t) => t >= -273.15, allowed: "above -273.15" }),
  fC: numberInput("fC", "number", FRACTION),
  fB: numberInput("fB", "number", within(1, 1.5)),
  k: numberInput("k", "number", within(1, 10)),
  fW: numberInput("fW", "number", within(1, 10)),
  minSafety: numberInput("Min safety", "number"),
  C: numberInput("C", "force"),
  C100: numberInput("C100", "force"),
  C0: numberInput("C0", "force"),
  basis: numberInput("Basis", "distance", { allows: (km) => km === 50 || km === 100, allowed: "50 or 100" }),
  length: numberInput("Length", "length"),
};

/**
 * In base units. NaN stands for a value that was given but cannot be read, also for `impact`: all that depends on it
 * is then left uncalculated, rather than calculated from a default.
 */
export type Conditions = Omit<Values<typeof CONDITIONS>, "impact"> & {
  impact?: Values<typeof CONDITIONS>["impact"] | number;
};

export const hasOwnRating = ({ C, C100, C0 }: Conditions): boolean => (C ?? C100 ?? C0) !== undefined;
