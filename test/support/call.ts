import { CellError } from "../../src/core/errors";
import { declarations } from "../../src/functions";
import { evaluate } from "../../src/functions/evaluate";

/**
 * Calls an LB function as a sheet would. A lone value is one cell, `null` an empty cell and `undefined` a skipped
 * argument. A result of one cell comes back bare.
 */
export function call(name, ...args) {
  const fn = declarations.find((declaration) => declaration.name === name);
  if (!fn) throw new Error(`There is no function ${name}`);
  const grid = evaluate(
    fn,
    args.map((arg) => (arg === undefined || Array.isArray(arg) ? arg : [[arg]])),
  );
  return grid.length === 1 && grid[0].length === 1 ? grid[0][0] : grid;
}

export const column = (...cells) => cells.map((cell) => [cell]);

const matcher = (text, test) => ({
  $$typeof: Symbol.for("jest.asymmetricMatcher"),
  asymmetricMatch: test,
  toAsymmetricMatcher: () => text,
  toString: () => text,
});

const failure =
  (code) =>
  (pattern = /\S/) =>
    matcher(
      `${code} ${pattern}`,
      (cell) => cell instanceof CellError && cell.code === code && pattern.test(cell.message),
    );

/** For toEqual: a #VALUE! or an #N/A whose message matches. */
export const invalid = failure("#VALUE!");
export const missing = failure("#N/A");

/** For toEqual: a number within a relative tolerance. */
export const near = (expected, tolerance = 1e-6) =>
  matcher(
    `≈${expected}`,
    (cell) => typeof cell === "number" && Math.abs(cell - expected) <= tolerance * Math.abs(expected) + 1e-12,
  );
