// The entry of dist/functions.js: registers every LB function with Excel. It must not touch the DOM.
import type { Cell, Grid } from "../core/cell";
import { CellError } from "../core/errors";
import { declarations } from "../functions";
import type { Declaration } from "../functions/define";
import { evaluate } from "../functions/evaluate";

/** An error arrives as a CustomFunctions.Error, with a `code`, or as a value of the data types API. */
interface HostObject {
  code?: string;
  basicValue?: string;
}

const incoming = new Map<string, CellError>();

function fromHost({ code, basicValue }: HostObject): Cell {
  const shown = code ?? basicValue ?? "#VALUE!";
  let error = incoming.get(shown);
  if (!error) incoming.set(shown, (error = new CellError(shown)));
  return error;
}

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

function call(fn: Declaration, given: unknown[]): unknown[][] {
  // An invocation object follows the last argument.
  const args = given.slice(0, fn.params.length) as (Grid | null)[];
  for (const grid of args) if (grid) convertObjects(grid, fromHost);
  const result: unknown[][] = evaluate(fn, args);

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

// The pane loads this file also where office.js could not be fetched.
if (typeof CustomFunctions !== "undefined") {
  for (const fn of declarations) CustomFunctions.associate(fn.name, (...given: unknown[]) => call(fn, given));
}
