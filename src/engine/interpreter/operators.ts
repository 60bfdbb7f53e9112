import type { Cell, Value } from "../../core/cell";
import { asNumber, asText, asValue, finite, order } from "./coerce";
import { BAD_NUMBER, BAD_VALUE, DIVISION_BY_ZERO, fail } from "./errors";

type Operation = (a: Cell, b: Cell) => Cell;

export const divide = (a: number, b: number): number => (b === 0 ? fail(DIVISION_BY_ZERO) : a / b);

export function power(base: number, exponent: number): number {
  if (base === 0 && exponent <= 0) fail(exponent === 0 ? BAD_NUMBER : DIVISION_BY_ZERO);
  // Excel takes an odd root of a negative number: (-8)^(1/3) is -2.
  const isOddRoot = base < 0 && Math.abs(1 / exponent) % 2 === 1;
  return isOddRoot ? -((-base) ** exponent) : base ** exponent;
}

/** Adds as Excel does in a formula's last step: what is left of two numbers that all but cancel is 0. */
export function addLast(a: number, b: number): number {
  const cancels = Math.abs(a + b) < 2 ** -50 * Math.abs(a) && !(Number.isSafeInteger(a) && Number.isSafeInteger(b));
  return cancels ? 0 : a + b;
}

/** The most characters that a cell holds. */
export const MAX_LENGTH = 32_767;

export const fitting = (text: string): string => (text.length > MAX_LENGTH ? fail(BAD_VALUE) : text);

const arithmetic =
  (work: (a: number, b: number) => number): Operation =>
  (a, b) =>
    finite(work(asNumber(a), asNumber(b)));

/** An empty cell is the other side's 0, "" or FALSE. */
const emptyLike = (other: Cell): Value => (typeof other === "string" ? "" : typeof other === "boolean" ? false : 0);

export const compare = (a: Cell, b: Cell): number => order(asValue(a) ?? emptyLike(b), asValue(b) ?? emptyLike(a));

export const OPERATIONS: Readonly<Record<string, Operation>> = {
  "+": arithmetic((a, b) => a + b),
  "-": arithmetic((a, b) => a - b),
  "*": arithmetic((a, b) => a * b),
  "/": arithmetic(divide),
  "^": arithmetic(power),
  "&": (a, b) => fitting(asText(a) + asText(b)),
  "=": (a, b) => compare(a, b) === 0,
  "<>": (a, b) => compare(a, b) !== 0,
  "<": (a, b) => compare(a, b) < 0,
  ">": (a, b) => compare(a, b) > 0,
  "<=": (a, b) => compare(a, b) <= 0,
  ">=": (a, b) => compare(a, b) >= 0,
};

/** Univer's names for its operators. Excel has no such functions, but formulas typed in the workbench may call them. */
export const OPERATORS_BY_NAME: ReadonlyMap<string, string> = new Map([
  ["PLUS", "+"],
  ["MINUS", "-"],
  ["MULTIPLY", "*"],
  ["DIVIDED", "/"],
  ["COMPARE", "="],
]);

/** `OPERATIONS`, as a formula's last step. */
export const LAST_OPERATIONS: typeof OPERATIONS = {
  ...OPERATIONS,
  "+": arithmetic(addLast),
  "-": arithmetic((a, b) => addLast(a, -b)),
};
