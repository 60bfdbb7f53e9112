// How the library's functions call the sheet's: one case at a time, with options by name, throwing what is refused.
import type { Grid, Value } from "../core/cell";
import { CellError, invalid } from "../core/errors";
import { listOf } from "../core/words";
import { calculate, type Input } from "./calculate";
import { declaration } from "./declaration";

/** The result's rows. `options` are the optional arguments, by their names in the sheet. */
export function table(name: string, required: Input[], options: object = {}, field?: string): Grid {
  const { params } = declaration(name);
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw invalid(`${name} takes its optional arguments by name, in one object.`);
  }
  const optional = params.slice(required.length).map((param) => param.name);
  // Only the library picks a field, so that each of its functions has one result type.
  const allowed = optional.filter((option) => option !== "field");
  const given = new Map<string, Input>(Object.entries(options));
  // A misspelt factor that was ignored would give a life that looks right.
  const unknown = [...given.keys()].find((option) => !allowed.includes(option));
  if (unknown !== undefined) throw invalid(`${name} has no option ${unknown}. It takes ${listOf(allowed, "and")}.`);

  const args = [...required, ...optional.map((option) => (option === "field" ? field : given.get(option)))];
  const list = params.find((param, at) => "read" in param && Array.isArray(args[at]));
  if (list) throw invalid(`${list.name} is a list, but must be one value. For lists, use calculate("${name}", …).`);

  const grid = calculate(name, ...args);
  const lone = grid.length === 1 && grid[0]!.length === 1 ? grid[0]![0] : undefined;
  if (lone instanceof CellError) throw lone;
  // A sheet keeps quiet about an unused row, but a caller must get a value or an error.
  if (lone === "" && required.flat(2).every((cell) => !cell || String(cell).trim() === "")) {
    throw invalid(`${params[0]!.name} is empty or 0, and ${name} has nothing to calculate.`);
  }
  return grid;
}

/** The one cell of the result. */
export function value<T extends Value = number>(name: string, required: Input[], options?: object, field?: string): T {
  return table(name, required, options, field)[0]![0] as T;
}

/** Several fields of one result, by their names. */
export function fields<T>(
  name: string,
  required: Input[],
  options: object | undefined,
  names: (keyof T & string)[],
): T {
  return Object.fromEntries(names.map((field) => [field, value(name, required, options, field)])) as T;
}

/** A row as an object, keyed by the header. A cell that is empty, or holds an error, is left out. */
export function record<T>(header: readonly unknown[], row: readonly unknown[]): T {
  const entries = header.map((name, column) => [name, row[column]]);
  return Object.fromEntries(entries.filter(([, cell]) => cell !== "" && !(cell instanceof CellError))) as T;
}
