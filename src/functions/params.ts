import { describe, type Grid, type Value } from "../core/cell";
import { attempt, type CellError, invalid } from "../core/errors";
import { readQuantity, readUnit } from "../core/quantity";
import { BASE_UNITS, UNIT_EXAMPLES, type Kind, type Unit } from "../core/units";
import { fold, listOf } from "../core/words";
import type { CellParam, Param, RangeParam } from "./define";

/** The numbers that an argument allows. An empty cell is 0, so it is allowed only where 0 is. */
export interface Bounds {
  readonly allows: (value: number) => boolean;
  /** Ends the sentence "It must be …". */
  readonly text: string;
}

export const POSITIVE: Bounds = { allows: (value) => value > 0, text: "above 0" };
export const NOT_NEGATIVE: Bounds = { allows: (value) => value >= 0, text: "0 or more" };
export const NOT_ZERO: Bounds = { allows: (value) => value !== 0, text: "a number other than 0" };
export const ANY: Bounds = { allows: () => true, text: "a number" };
export const FRACTION: Bounds = { allows: (value) => value > 0 && value <= 1, text: "above 0 and at most 1" };
export const COUNT: Bounds = { allows: (value) => value >= 1 && value % 1 === 0, text: "a whole number from 1" };

export const between = (least: number, most: number): Bounds => ({
  allows: (value) => value >= least && value <= most,
  text: `from ${least} to ${most}`,
});

/** The error for a cell that is none of what `allowed` says. */
export const refuse = (name: string, cell: Value | null, allowed: string): CellError =>
  invalid(`${name} is ${describe(cell)}, but must be ${allowed}.`);

/** A number, or text with a unit of that kind. `help` gains the base unit. */
export function quantity(kind: Kind, name: string, help: string, bounds: Bounds = POSITIVE): CellParam<number> {
  const unit = BASE_UNITS[kind];
  const { allows } = bounds;
  return {
    name,
    help: unit ? `${help}, in ${unit}.` : `${help}.`,
    read(cell) {
      const value = typeof cell === "number" ? cell : cell === null ? 0 : readQuantity(cell, kind, name);
      if (allows(value)) return value;
      throw refuse(name, cell, unit ? `${bounds.text} (${unit})` : bounds.text);
    },
  };
}

/** A number without a unit. `help` gains its bounds. */
export const factor = (name: string, help: string, bounds: Bounds): CellParam<number> =>
  quantity("number", name, `${help}, ${bounds.text}`, bounds);

/** Reads with `param`, then converts. */
export const mapped = <T, U>({ name, help, read }: CellParam<T>, convert: (value: T) => U): CellParam<U> => ({
  name,
  help,
  read: (cell) => convert(read(cell)),
});

/** A force that counts by its magnitude. */
export const load = (name: string, help: string, bounds: Bounds = NOT_ZERO): CellParam<number> =>
  mapped(quantity("force", name, help, bounds), Math.abs);

/** One of `words`, in any case and spacing. `help` gains the list; `aliases` are further spellings. */
export function keyword<const W extends string>(
  name: string,
  help: string,
  words: readonly W[],
  aliases: Readonly<Record<string, NoInfer<W>>> = {},
): CellParam<W> {
  const known = new Map([...words.map((word) => [fold(word), word] as const), ...Object.entries(aliases)]);
  const allowed = listOf(words.map((word) => `"${word}"`));
  return {
    name,
    help: `${help}: ${allowed}.`,
    read(cell) {
      const word = cell === null ? undefined : known.get(fold(String(cell)));
      if (word === undefined) throw refuse(name, cell, allowed);
      return word;
    },
  };
}

export function flag(name: string, help: string): CellParam<boolean> {
  return {
    name,
    help: `${help}: TRUE or FALSE.`,
    read(cell) {
      const word = fold(String(cell));
      if (word !== "true" && word !== "false") throw refuse(name, cell, "TRUE or FALSE");
      return word === "true";
    },
  };
}

/** Text as it was typed. `allowed` ends the sentence "It must be …". */
export function text(name: string, help: string, allowed: string): CellParam<string> {
  return {
    name,
    help: `${help}.`,
    read(cell) {
      if (typeof cell !== "string") throw refuse(name, cell, allowed);
      return cell;
    },
  };
}

export type NamedUnit = Unit & { readonly name: string };

/** The unit of the result. Convert with `fromBase`. */
export function resultUnit(kind: Kind): CellParam<NamedUnit | undefined> {
  const typed = text("unit", `Unit of the result: ${UNIT_EXAMPLES[kind]}`, UNIT_EXAMPLES[kind]);
  const unit = mapped(typed, (name) => ({ ...readUnit(name, kind, "unit"), name: name.trim() }));
  return optional(unit, undefined, BASE_UNITS[kind]);
}

/** A range that is taken whole. */
export const range = (name: string, help: string): RangeParam<Grid> => ({
  name,
  help: `${help}.`,
  readRange: (grid) => grid,
});

/** Makes an argument optional. Its help gains the default, or `shown` in its place. */
export function optional<T>(param: CellParam<T>, value: NoInfer<T>, shown?: string): CellParam<T>;
export function optional<T>(param: CellParam<T>, value?: undefined, shown?: string): CellParam<T | undefined>;
export function optional<T>(param: RangeParam<T>, value?: undefined, shown?: string): RangeParam<T | undefined>;
export function optional(param: Param, value?: unknown, shown = literal(value)): Param {
  return { ...param, help: shown ? `${param.help} Default: ${shown}.` : param.help, omitted: { value } };
}

function literal(value: unknown): string | undefined {
  if (typeof value === "string") return `"${value}"`;
  return typeof value === "number" || typeof value === "boolean" ? String(value).toUpperCase() : undefined;
}

/** An argument that some calls ignore: `compute` gets its error, and throws it only if it needs the value. */
export const deferred = <T>(param: CellParam<T>): CellParam<T | CellError> => ({
  ...param,
  read: (cell) => attempt(() => param.read(cell)),
});
