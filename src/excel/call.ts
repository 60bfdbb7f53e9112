// One call from Excel: its arguments in, and its result or error out.
import type { Cell, Grid } from "../core/cell";
import { CellError, invalid } from "../core/errors";
import { remembering } from "../core/remember";
import { declarationsByName } from "../functions";
import type { Declaration } from "../functions/define";
import { evaluate } from "../functions/evaluate";

/** An error arrives as a CustomFunctions.Error, with a `code`, or as a value of the data types API. */
interface HostObject {
  code?: string;
  basicValue?: string;
}

const errorShowing = remembering((shown: string) => new CellError(shown), 100);

const fromHost = ({ code, basicValue }: HostObject): Cell => errorShowing(code ?? basicValue ?? "#VALUE!");

/** Replaces, in place, each cell that is an object. */
function convertObjects<T>(grid: unknown[][], convert: (cell: T) => unknown): void {
  for (let row = 0; row < grid.length; row++) {
    const cells = grid[row]!;
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (typeof cell === "object" && cell !== null) cells[column] = convert(cell as T);
    }
  }
}

const OUTDATED = invalid("LB has been updated since this workbook was opened. Close Excel and open it again.");

/**
 * Excel passes the arguments that its cached functions.json names, which may be fewer or more than this bundle knows,
 * and then an invocation object. An argument is a grid, or null where it is omitted.
 */
function resultOf(fn: Declaration, given: unknown[]): Grid {
  const args = given.map((value) => (Array.isArray(value) ? (value as Grid) : null));
  if (args.slice(fn.params.length).some(Boolean)) return [[OUTDATED]];
  for (const grid of args) if (grid) convertObjects(grid, fromHost);
  return evaluate(fn, args);
}

export function call(name: string, given: unknown[]): unknown[][] {
  const result: unknown[][] = resultOf(declarationsByName.get(name)!, given);

  // The runtime's errors are slow to make, so equal ones are made once.
  let made: Map<string, CustomFunctions.Error> | undefined;
  convertObjects(result, ({ code, message }: CellError) => {
    made ??= new Map();
    let error = made.get(code + message);
    if (!error) {
      error = new CustomFunctions.Error(code as CustomFunctions.ErrorCode, message || undefined);
      made.set(code + message, error);
    }
    return error;
  });
  if (made && result.length === 1 && result[0]!.length === 1) throw result[0]![0];
  return result;
}
