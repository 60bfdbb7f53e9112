// What a part's page says in its tables, as text.
import { type Part, type PartField, partFields } from "../../catalog";
import { attempt, CellError } from "../../core/errors";
import { INCH } from "../../core/units";
import { toleranceLimits } from "../../formulas/iso286";
import { amount } from "../format";
import { quantityText, type UnitSystem } from "../units";

/** These stand elsewhere on the page. */
const APART = new Set(["name", "source", "note", "links"]);
const DEVIATIONS = new Set(["boreupper", "borelower"]);

function valueText({ key, value, kind, unit }: PartField, system: UnitSystem): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "string") return value;
  // A ring's nominal size is the name that it is ordered by.
  if (key.endsWith("ring")) return quantityText(value, "length", "metric");
  if (DEVIATIONS.has(key) && value > 0) return `+${quantityText(value, "length", system)}`;
  if (unit === "1/mm") return system === "inch" ? amount(value * INCH, "/in") : amount(value, "/mm");
  return unit ? amount(value, unit) : quantityText(value, kind ?? "number", system);
}

/** A rated part's maker is that of its rating. Its dimensions may be another's. */
const labelOf = ({ key, label }: PartField, { C }: Part): string =>
  key === "maker" && C !== undefined ? "Rated by" : label;

export const fieldRows = (part: Part, system: UnitSystem): [label: string, value: string][] =>
  partFields(part)
    .filter(({ key }) => !APART.has(key))
    .map((field) => [labelOf(field, part), valueText(field, system)]);

/** Each recommended fit with its least and greatest size, where the size that it applies to is known. */
export function fitRows(part: Part, system: UnitSystem): [use: string, fit: string, least: string, greatest: string][] {
  const fits = [
    ["Shaft", part.shaftfit, part.bore],
    ["Shaft, tight", part.tightShaftFit, part.bore],
    ["Housing", part.housingfit, part.outer],
    ["Housing, tight", part.tightHousingFit, part.outer],
  ] as const;
  return fits.flatMap(([use, classes, size]) =>
    (classes?.match(/\b[A-Za-z]{1,2}\d{1,2}\b/g) ?? []).map((name): [string, string, string, string] => {
      const limits = size === undefined ? undefined : attempt(() => toleranceLimits(name, size));
      if (!limits || limits instanceof CellError) return [use, name, "–", "–"];
      const limit = (deviation: number): string =>
        system === "inch" ? ((size! + deviation) / INCH).toFixed(5) : (size! + deviation).toFixed(3);
      return [use, name, limit(limits.lower), limit(limits.upper)];
    }),
  );
}
