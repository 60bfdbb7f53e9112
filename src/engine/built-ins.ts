import type { Injector } from "@univerjs/core";
import { type BaseFunction, type BaseValueObject, IFunctionService, Interpreter } from "@univerjs/engine-formula";
import type { Cell, Value } from "../core/cell";
import { CellError } from "../core/errors";
import { MAX_COLUMNS, MAX_ROWS } from "../sheet/address";
import { mapArea } from "./cells";
import { type Operand, toGrid, toOperand, toValue } from "./operands";
import { override } from "./override";

type Calculate = (...args: BaseValueObject[]) => BaseValueObject;

const NOT_AVAILABLE = new CellError("#N/A");

/** Applies `work` cell by cell. One row or column goes with every other, and cells past an array's end are #N/A. */
function broadcast(args: readonly Operand[], work: (cells: Cell[]) => Cell): BaseValueObject {
  const grids = args.map(toGrid);
  const rows = Math.max(...grids.map((grid) => grid.length));
  const columns = Math.max(...grids.map((grid) => grid[0]!.length));
  const cellsAt = (row: number, column: number): Cell[] =>
    grids.map((grid) => {
      const cell = grid[grid.length > 1 ? row : 0]?.[grid[0]!.length > 1 ? column : 0];
      return cell === undefined ? NOT_AVAILABLE : cell;
    });
  return toOperand(mapArea({ row: 0, column: 0, rows, columns }, (row, column) => work(cellsAt(row, column)) ?? 0));
}

const RANKS = ["number", "string", "boolean"];
const collator = new Intl.Collator("en", { sensitivity: "accent" });

/** An empty cell is the other side's 0, "" or FALSE. */
const emptyLike = (other: Value | null): Value =>
  typeof other === "string" ? "" : typeof other === "boolean" ? false : 0;

/** Excel's order: numbers to 15 digits, then text in any case, then FALSE and TRUE. */
function order(a: Value, b: Value): number {
  if (a === b) return 0;
  if (typeof a !== typeof b) return RANKS.indexOf(typeof a) - RANKS.indexOf(typeof b);
  if (typeof a === "string") return collator.compare(a, b as string);
  const [x, y] = [Number(a), Number(b)];
  return Math.abs(x - y) < 1e-13 * Math.abs(x) && x.toPrecision(15) === y.toPrecision(15) ? 0 : x - y;
}

/** Univer takes * and ? for wildcards in a comparison, so that "8x15"="8*15". */
function mendComparison(compare: BaseFunction): void {
  let sign = "=";
  override(compare, "setCompareType", () => (token: string) => (sign = token));
  override<Calculate>(compare, "calculate", () => (...args) => {
    const [below, equal, above] = [..."<=>"].map((part) => sign.includes(part)) as [boolean, boolean, boolean];
    return broadcast(args, ([a = null, b = null]) => {
      if (a instanceof CellError) return a;
      if (b instanceof CellError) return b;
      const difference = order(a ?? emptyLike(b), b ?? emptyLike(a));
      return difference < 0 ? below : difference > 0 ? above : equal;
    });
  });
}

function firstTrue(cells: readonly Cell[]): Cell {
  for (let at = 0; at + 1 < cells.length; at += 2) {
    const test = cells[at];
    if (test instanceof CellError) return test;
    if (typeof test === "string" && !/^(true|false)$/i.test(test)) return new CellError("#VALUE!");
    if (typeof test === "string" ? test.length === 4 : test) return cells[at + 1]!;
  }
  return NOT_AVAILABLE;
}

const ON_NUMBERS = "ABS CEILING EXP FLOOR LN LOG LOG10 MOD POWER ROUND ROUNDDOWN ROUNDUP SIGN SQRT TRUNC".split(" ");

/** A number that is stored as text counts as that number. */
const numeric = (arg: BaseValueObject): BaseValueObject =>
  arg.isArray() ? arg.mapValue(numeric) : arg.isString() ? arg.convertToNumberObjectValue() : arg;

/** A lookup's last argument asks for an exact match where it is there but empty. */
const exactIfEmpty = (arg: BaseValueObject, at: number): BaseValueObject =>
  at === 3 && toGrid(arg)[0]![0] === null ? toValue(false) : arg;

const unlessMissing = ([value = null, other = null]: Cell[]): Cell =>
  value instanceof CellError && value.code === "#N/A" ? other : value;

function chosen([index, ...choices]: Cell[]): Cell {
  if (index instanceof CellError) return index;
  const choice = choices[Math.trunc(Number(index)) - 1];
  return choice === undefined ? new CellError("#VALUE!") : choice;
}

/** Mends built-in functions where Univer gives another result than Excel does. */
export function mendBuiltIns(injector: Injector): void {
  const executor = (name: string): BaseFunction => injector.get(IFunctionService).getExecutor(name)!;
  function mend(name: string, calculate: (args: BaseValueObject[], original: Calculate) => BaseValueObject): void {
    override<Calculate>(executor(name), "calculate", (original) => {
      return (...args) => calculate(args, original);
    });
  }

  mendComparison(executor("COMPARE"));
  for (const name of ON_NUMBERS) mend(name, (args, original) => original(...args.map(numeric)));
  for (const name of ["VLOOKUP", "HLOOKUP"]) mend(name, (args, original) => original(...args.map(exactIfEmpty)));

  // With several indexes, Univer takes only the first row of each choice.
  mend("CHOOSE", (args, original) =>
    toGrid(args[0]!).flat().length > 1 ? broadcast(args, chosen) : original(...args),
  );

  // An error in a branch that is not taken must not spoil the result.
  mend("IFS", (args) => broadcast(args, firstTrue));
  mend("IFNA", (args) => broadcast(args, unlessMissing));

  // These refuse to pass the end of the grid's sheet, which grows for a spill.
  for (const name of ["SEQUENCE", "RANDARRAY"]) {
    override<(rows: number, columns: number) => void>(executor(name), "setSheetRowColumnCount", (set) => {
      return () => set(MAX_ROWS, MAX_COLUMNS);
    });
  }

  // An empty cell that is looked up stays empty, so that it equals "" and joins as "".
  for (const name of ["VLOOKUP", "HLOOKUP", "XLOOKUP"]) {
    override(executor(name), "_blankResultAsZero", () => (value) => value);
  }

  // So does one that IF picks. Of a range, Univer would take only the cell in the formula's row.
  override<(value: Operand | null, node: unknown) => Operand>(
    injector.get(Interpreter),
    "_toLazyIfSelectedValue",
    (pick) => (value, node) => (value?.isReferenceObject() || value?.isArray() ? value : pick(value, node)),
  );
}
