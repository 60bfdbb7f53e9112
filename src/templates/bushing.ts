import { IMPACTS } from "../formulas/factors";
import { formula } from "./canvas";
import { PARTS, SERIES } from "./choices";
import { FORMATS } from "./look";
import { allNumbers, atMost, labelOf, type Page, summary } from "./page";

/** The cells that hold a bushing, what it carries, and how far. */
export interface Duty {
  readonly part: string;
  readonly load: string;
  readonly peak: string;
  readonly stroke: string;
}

export interface Example {
  readonly series: string;
  readonly cycles: number;
  readonly hours: number;
  readonly fW: number;
}

export const partInput = (page: Page, value: string): string =>
  page.input({ label: "Part", value, hint: "Pick one, or type any part number", options: PARTS, open: true });

/** The lines for a duty's load, peak load and stroke. Without a `peak`, that line follows the load. */
export function loadInputs(page: Page, values: { load: number; peak?: number; stroke: number }): Omit<Duty, "part"> {
  const load = page.input({
    label: "Load",
    value: values.load,
    unit: "N",
    hint: "The mean radial load on one bushing",
  });
  const peak = page.input({
    label: "Peak load",
    value: values.peak ?? formula`${load}`,
    unit: "N",
    hint: "The largest, for static safety",
  });
  const stroke = page.input({ label: "Stroke", value: values.stroke, unit: "mm", hint: "Travel one way" });
  return { load, peak, stroke };
}

/**
 * One bushing's conditions, life, checks and verdict. It goes on directly under the lines of `duty`: LB.BOM reads the
 * whole run of lines from `duty.load` by their labels, so that the verdict makes all of its checks.
 */
export function sizeBushing(page: Page, duty: Duty, example: Example, incomplete: string): void {
  const { part, load, peak, stroke } = duty;
  const cycles = page.input({
    label: "Cycles",
    value: example.cycles,
    unit: "cycles/min",
    hint: "Out and back is one cycle",
  });
  const target = page.input({
    label: "Target hours",
    value: example.hours,
    unit: "h",
    hint: "The life wanted",
    format: FORMATS.whole,
  });
  const hardness = page.input({ label: "Hardness", value: 60, unit: "HRC", hint: "Of the shaft's surface" });
  const temperature = page.input({ label: "Temperature", value: 20, unit: "°C", hint: "At the bushing" });
  const impact = page.input({ label: "Impact", value: "none", hint: "Shock and vibration", options: IMPACTS });
  const fC = page.input({ label: "fC", value: 1, hint: "Contact factor: 1 for one bushing on a shaft, 0.81 for two" });
  const fW = page.input({ label: "fW", value: example.fW, hint: "Load factor: see the catalog's range below" });
  const givenK = page.input({
    label: "k",
    value: null,
    hint: "Optional. The maker's moment or short-stroke factor, from 1",
  });
  const givenSafety = page.input({
    label: "Min safety",
    value: null,
    hint: "Optional. Else the catalog's, for a general machine",
  });
  const named = `${labelOf(load)}:${givenSafety}`;
  const shared = (field: string): string => `LB.BOM(${part},${named},"${field}",${labelOf(part)})`;
  const series = page.input({
    label: "Series",
    value: example.series,
    hint: "To choose the size from",
    options: SERIES,
    open: true,
  });
  const k = `IF(${givenK}="",1,${givenK})`;

  const { whole, tenths, factor } = FORMATS;

  page.section("Ratings and factors");
  const C = page.calculate("Dynamic rating C", `LB.RATING(${part},"C")`, "N", whole, "For 50 km");
  page.calculate("Static rating C0", `LB.RATING(${part},"C0")`, "N", whole);
  const fH = page.calculate("Hardness factor fH", `LB.HARDNESSFACTOR(${hardness})`, "", factor);
  const fT = page.calculate("Temperature factor fT", `LB.TEMPFACTOR(${temperature})`, "", factor);
  const speed = page.calculate("Mean speed", `LB.SPEED(${stroke},${cycles})`, "m/min", tenths, "2 · stroke · cycles");
  page.calculate(
    "Catalog's fW, from",
    `LB.LOADFACTOR(${speed},${impact},"min")`,
    "",
    factor,
    "For this speed and impact",
  );
  const mostFW = page.calculate(
    "Catalog's fW, to",
    `LB.LOADFACTOR(${speed},${impact},"max")`,
    "",
    factor,
    "The safe end",
  );

  page.section("Life and static safety");
  const factors = `${fH},${fT},${fC},${fW}`;
  const life = page.calculate(
    "Life",
    `LB.LIFE(${part},${load},${factors},,${k})`,
    "km",
    FORMATS.life,
    "(fH · fT · fC · C / (fW · k · load))³ · 50 km",
    true,
  );
  const hours = page.calculate(
    "Life in hours",
    `LB.HOURS(${life},${stroke},${cycles})`,
    "h",
    FORMATS.life,
    "life / (2 · stroke · cycles)",
    true,
  );
  const needed = page.calculate(
    "Life needed",
    `LB.DISTANCE(${target},${stroke},${cycles})`,
    "km",
    whole,
    "The travel in the target hours",
  );
  page.check({ label: "Life check", value: atMost(needed, life), hint: "Life is at least the life needed" });
  const safety = page.calculate(
    "Static safety",
    `LB.SAFETY(${part},${peak},${fH},${fT},${fC})`,
    "",
    factor,
    "fH · fT · fC · C0 / peak load",
    true,
  );
  const least = page.calculate(
    "Safety needed",
    `IF(${givenSafety}="",LB.MINSAFETY("general",${impact}),${givenSafety})`,
    "",
    factor,
    "",
  );
  page.check({
    label: "Safety check",
    value: atMost(least, safety),
    hint: "Static safety is at least the safety needed",
  });

  page.section("Size needed");
  page.calculate(
    "Dynamic rating needed",
    `LB.REQUIREDC(${load},${needed},${factors},,${k})`,
    "N",
    whole,
    "fW · k · load / (fH · fT · fC) · (life needed / 50 km)^(1/3)",
  );
  const smallest = page.calculate(
    "Smallest part",
    `LB.RECOMMEND(${load},${needed},${series},${factors},${least},${peak},${k})`,
    "",
    "General",
    "Of the series, with the life and the safety needed",
    true,
  );

  // An empty temperature would read as 0 °C. Any series has a part for 1 N over 1 km.
  const complete = `AND(${allNumbers(C, mostFW, life, hours, needed, safety, least)},TRIM(${temperature})<>"",ISTEXT(LB.RECOMMEND(1,1,${series})))`;
  const remedy = `IF(ISTEXT(${smallest}),"The size needed is "&${smallest}&". ","")`;
  page.verdict(
    formula`IF(${complete},${shared("Status")},"CHECK")`,
    formula`IF(${complete},${summary(part, hours, safety)}&${remedy}&${shared("Note")},"${incomplete}")`,
    4,
  );
}

export const LIFE_NOTE =
  "Rated life is the travel that 90 % of like bushings reach before fatigue, when lubricated, clean and aligned. " +
  "The verdict also holds the load against C/2, the stroke against the bushing's length, and the temperature and speed against the part's range.";
