import { MAX_CELLS, type Cell, type Grid } from "../core/cell";
import { CellError, invalid } from "../core/errors";
import { evaluate } from "../functions/evaluate";
import { declaration } from "./declaration";

/** One cell, a list that is taken as a column, or rows of cells. `undefined` skips an argument. */
export type Input = Cell | undefined | readonly Cell[] | readonly (readonly (Cell | undefined)[])[];

/** JavaScript has values that no cell can hold. They become errors here, rather than odd numbers later. */
function toCell(value: unknown, name: string): Cell {
  if (value === undefined || value === null) return null;
  if (typeof value === "string" || typeof value === "boolean" || value instanceof CellError) return value;
  if (Number.isFinite(value)) return value as number;
  const what = typeof value === "number" ? value : `of type ${typeof value}`;
  return invalid(`${name} is ${what}, but must be a finite number, text or a boolean.`);
}

/** A fresh rectangle. Short rows are filled with empty cells. */
function toGrid(input: Input, name: string): Grid | undefined {
  if (input === undefined) return undefined;
  const items: readonly unknown[] = Array.isArray(input) ? input : [input];
  const rows = Array.from(items, (item): readonly unknown[] => (Array.isArray(item) ? item : [item]));
  const length = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (rows.length * length > MAX_CELLS) throw invalid(`${name} has more than the limit of 2,000,000 cells.`);
  return rows.map((row) => Array.from({ length }, (_, column) => toCell(row[column], name)));
}

/**
 * Calls any LB function as a sheet does, on cells or ranges, and gives rows of cells.
 * A refused input is a CellError in its own cell. Only a call that no sheet could make throws one.
 *
 *     calculate("LIFE", ["LM8UU", "LM10UU"], 50)
 */
export function calculate(name: string, ...args: Input[]): Grid {
  const fn = declaration(name);
  if (args.length > fn.params.length) throw invalid(`${fn.name} takes at most ${fn.params.length} arguments.`);
  return evaluate(
    fn,
    args.map((arg, at) => toGrid(arg, fn.params[at]!.name)),
  );
}
