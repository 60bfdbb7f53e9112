import { requiredRating, travelDistance } from "../../formulas/life";
import { isKnown } from "../../sizing/assess";
import { amount, number } from "../format";
import type { Demand } from "./form";
import type { Candidate } from "./rank";

export interface Step {
  readonly name: string;
  /** The formula, then the same with its numbers. */
  readonly how: string;
  readonly result: string;
}

export const orUnknown = (value: number, unit = "", digits?: number): string =>
  isKnown(value) ? amount(value, unit, digits) : "unknown";

/** The calculation, for a checker to follow. */
export function working({ verdict: { figures } }: Candidate, { load, count, conditions }: Demand): Step[] {
  const { stroke, cycles, targetKm, targetHours, impact, hardness, temperature } = conditions;
  const { C, C0, fH, fT, fC, fW, k, basis, lifeKm, lifeH, safety, peak, speed, meanSpeed } = figures;
  const needed = targetKm ?? travelDistance(targetHours!, stroke, cycles);
  const shocks = `${impact === "none" ? "no" : impact} impact`;
  const product = (...values: number[]): string =>
    values.map((value) => (isKnown(value) ? number(value, 5) : "?")).join(" · ");
  const step = (name: string, how: string, value: number, unit = ""): Step => ({
    name,
    how,
    result: orUnknown(value, unit),
  });

  return [
    step("Mean speed", `2 · stroke · cycles / 1000\n= ${product(2, stroke, cycles)} / 1000`, meanSpeed, "m/min"),
    step(
      "Load factor fW",
      conditions.fW ? "As given" : `The safe end of the range for ${orUnknown(speed, "m/min")}, ${shocks}`,
      fW,
    ),
    step("Hardness factor fH", hardness ? `For ${amount(hardness, "HRC")}` : "A hardened shaft is assumed", fH),
    step(
      "Temperature factor fT",
      temperature === undefined ? "Room temperature is assumed" : `For ${amount(temperature, "°C")}`,
      fT,
    ),
    step("Contact factor fC", `For ${count} on a shaft`, fC),
    step(
      "Life",
      `(fH · fT · fC · C / (fW · k · P))³ · ${basis}\n= (${product(fH, fT, fC, C)} / (${product(fW, k, load)}))³ · ${basis}`,
      lifeKm,
      "km",
    ),
    step(
      "Life in hours",
      `life · 10⁶ / (2 · stroke · cycles · 60)\n= ${product(lifeKm)} · 10⁶ / (${product(2, stroke, cycles, 60)})`,
      lifeH,
      "h",
    ),
    step(
      "Travel needed",
      targetKm
        ? "As given"
        : `hours · 2 · stroke · cycles · 60 / 10⁶\n= ${product(targetHours!, 2, stroke, cycles, 60)} / 10⁶`,
      needed,
      "km",
    ),
    step(
      "C needed",
      `fW · k · P / (fH · fT · fC) · ∛(travel / ${basis})\n= ${product(fW, k, load)} / (${product(fH, fT, fC)}) · ∛(${product(needed)} / ${basis})`,
      requiredRating(load, needed, figures),
      "N",
    ),
    step("Static safety", `fH · fT · fC · C0 / peak load\n= ${product(fH, fT, fC, C0)} / ${product(peak)}`, safety),
    step("Safety needed", conditions.minSafety ? "As given" : `For a general machine, ${shocks}`, figures.minSafety),
  ];
}
