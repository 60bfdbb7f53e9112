import { describe, figure, MAX_TEXT, type Value } from "../core/cell";
import { invalid, missing } from "../core/errors";
import { lazy } from "../core/lazy";
import { readQuantity, type ReadOptions } from "../core/quantity";
import { interpolate, readTable, type Point } from "../core/table";
import tableText from "./data/hardness.csv";

export const HARDNESS_SCALES = ["HRC", "HV", "HBS", "HBW", "HRA", "HRB", "HS"] as const;
export type TabledScale = (typeof HARDNESS_SCALES)[number];

/** Softest first. */
const table = lazy(() => readTable(tableText).reverse());

const curves = new Map<string, Point[]>();

function curve(from: TabledScale, to: TabledScale): Point[] {
  let points = curves.get(from + to);
  if (!points) {
    points = table()
      .filter((row) => row[from] && row[to])
      .map((row): Point => [Number(row[from]), Number(row[to])]);
    curves.set(from + to, points);
  }
  return points;
}

/**
 * Converts by straight lines between the rows of Samick's table for steel, and not past its ends.
 * Where two rows share a Shore value, it gives the softer: the safe side for a shaft.
 */
export function convertHardness(value: number, from: TabledScale, to: TabledScale): number {
  const points = curve(from, to);
  const converted = interpolate(points, value);
  if (converted !== undefined) return converted;
  const [lowest, highest] = [points[0], points.at(-1)];
  if (!lowest || !highest) throw missing(`The hardness table has no steel with both ${from} and ${to}.`);
  const covered = `${lowest[0]} to ${highest[0]} ${from}`;
  throw missing(`The hardness is ${figure(value)} ${from}, but the table gives ${to} only for ${covered}.`);
}

export interface Hardness {
  readonly value: number;
  /** Undefined for a bare number. */
  readonly scale?: TabledScale;
}

const SCALE = "HRC|RC|HV|HB[SW]?|HR[AB]|HS";
/** "HRC 60", "HV: 600" */
const SCALE_FIRST = new RegExp(String.raw`^(?<scale>${SCALE}) ?[:=]? ?(?<digits>\d.*)$`, "i");
/** Vickers may name its test load after the scale, as in "600 HV30". */
const TEST_LOAD = String.raw`(?<=HV) ?[\d.,]*`;
/** "60 HRC" */
const SCALE_LAST = new RegExp(String.raw`^(?<digits>.*\d) ?(?<scale>${SCALE})(?:${TEST_LOAD})?$`, "i");

/** A number, or text with its scale: "HRC 60", "600 HV". */
export function readHardness(cell: Value, name: string, options?: ReadOptions): Hardness {
  const text = typeof cell === "string" && cell.length <= MAX_TEXT ? cell.replace(/\s+/g, " ").trim() : "";
  const match = (SCALE_FIRST.exec(text) ?? SCALE_LAST.exec(text))?.groups;
  const digits = match?.digits ?? cell;
  // "HV1 600" would else be read as one number, with a space for its thousands.
  const plain = typeof digits === "number" || /^[\d.,]+$/.test(match ? String(digits) : text);
  const value = plain ? readQuantity(digits, "number", name, options) : undefined;
  if (value === undefined || value <= 0)
    throw invalid(`${name} is ${describe(cell)}, but must be one hardness above 0, such as 60 or "700 HV".`);
  const word = match?.scale?.toUpperCase();
  return { value, scale: word === "HB" ? "HBW" : word === "RC" ? "HRC" : (word as TabledScale | undefined) };
}

/** A shaft's hardness in HRC. A bare number is HRC already. */
export function readHrc(cell: Value, name: string, options?: ReadOptions): number {
  const { value, scale = "HRC" } = readHardness(cell, name, options);
  return scale === "HRC" ? value : convertHardness(value, scale, "HRC");
}
