// Univer's functions, for all that LB does not calculate itself.
import { DateSystem, LocaleType } from "@univerjs/core";
import { ALL_IMPLEMENTED_FUNCTIONS, type BaseFunction, type BaseValueObject } from "@univerjs/engine-formula";
import type { Cell } from "../../core/cell";
import { names } from "../../files/xlsx/formula/catalogue";
import { MAX_COLUMNS, MAX_ROWS } from "../../sheet/address";
import { asNumber } from "../interpreter/coerce";
import { BAD_VALUE, NO_CELLS } from "../interpreter/errors";
import { checkSize, firstCell, ValueMatrix, type Operand } from "../interpreter/matrix";
import { toArray, toGrid, toValue } from "../operands";
import { type BuiltIn, builtIn, MAX_ARGUMENTS, number, type Parameter, takesBetween, text, value } from "./declare";

/** Univer's own operators, what the interpreter reads itself, and the functions that need more than values. */
const LEFT_OUT = names(`
  ANCHORARRAY COMPARE CUBE DIVIDED GETPIVOTDATA IMAGE LAMBDA LET MINUS MULTIPLY PLUS`);

/** The functions whose arguments state the size of their result: those of its rows and its columns. */
const SIZED = new Map([
  ["RANDARRAY", [0, 1]],
  ["MUNIT", [0, 0]],
  ["EXPAND", [1, 2]],
]);

/** For these, LB reads the arguments: Univer refuses the text "8" for a number, and takes only the first cell of some ranges. */
const PARAMETERS = new Map<string, readonly Parameter<Cell>[]>([
  ...[...names("ACOSH ACOT ACOTH ASINH ATANH COT COTH CSC CSCH SEC SECH CHAR DAY MONTH YEAR")].map(
    (name) => [name, [number]] as const,
  ),
  ["DATE", [number, number, number]],
  ["TIME", [number, number, number]],
  ["TEXT", [value, text]],
]);

/** What Univer's TEXT gives for a number that its format cannot show. */
const UNSHOWN = "######";

function withParameters(name: string, borrowed: BuiltIn): BuiltIn {
  const parameters = PARAMETERS.get(name);
  if (!parameters) return borrowed;
  return builtIn(parameters, function (...cells) {
    const result = borrowed.run(
      cells.map((cell) => () => cell),
      this,
    );
    return result === UNSHOWN && cells[0] !== UNSHOWN ? BAD_VALUE : result;
  });
}

export const BORROWED = new Map(
  (ALL_IMPLEMENTED_FUNCTIONS as [new (name: string) => BaseFunction, string][]).flatMap(([Executor, name]) =>
    LEFT_OUT.has(name) ? [] : [[name, () => withParameters(name, borrow(new Executor(name)))] as const],
  ),
);

/** Univer makes an object of each cell, so whole columns end below the rows that are in use. */
function toUniver(operands: readonly Operand[]): BaseValueObject[] {
  const used = Math.max(1, ...operands.map((given) => (given instanceof ValueMatrix ? given.varied : 1)));
  return operands.map((given) => {
    if (!(given instanceof ValueMatrix)) return toValue(firstCell(given));
    return toArray(given.part(0, 0, given.rows === MAX_ROWS ? used : given.rows, given.columns).toGrid());
  });
}

function borrow(executor: BaseFunction): BuiltIn {
  const { name, minParams, maxParams } = executor;
  executor.setLocale(LocaleType.EN_US);
  executor.setSheetRowColumnCount(MAX_ROWS, MAX_COLUMNS);
  return {
    borrowed: true,
    countFault: takesBetween(minParams, maxParams < 0 ? MAX_ARGUMENTS : maxParams),
    run(args, { book }) {
      const operands = args.map((arg) => arg());
      const [rows = 1, columns = 1] = (SIZED.get(String(name)) ?? []).map((at) =>
        asNumber(firstCell(operands[at] ?? 1)),
      );
      checkSize(rows, columns);
      const dates = book.date1904 ? DateSystem.Date1904 : DateSystem.Date1900;
      executor.setRefInfo("", "", 0, 0);
      executor.setDateSystem(dates);
      const values = toUniver(operands).map((value) => value.withDateSystem(dates));
      const grid = toGrid(executor.calculate(...values) as BaseValueObject);
      if (!grid[0]?.length) return NO_CELLS;
      return grid.length > 1 || grid[0].length > 1 ? ValueMatrix.of(grid) : grid[0][0];
    },
  };
}
