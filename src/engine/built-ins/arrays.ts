// Functions that pick, order or make the rows of an array.
import type { Cell } from "../../core/cell";
import { CellError } from "../../core/errors";
import { asLogical, keyOf, order } from "../interpreter/coerce";
import { BAD_VALUE, fail, NO_CELLS } from "../interpreter/errors";
import { checkSize, ValueMatrix, toMatrix } from "../interpreter/matrix";
import {
  type BuiltIns,
  builtIn,
  integer,
  logical,
  matrix,
  number,
  operand,
  optional,
  repeating,
  required,
  skippable,
  whole,
} from "./declare";

const indexes = (length: number): number[] => Array.from({ length }, (_, at) => at);

export const rowsAt = (array: ValueMatrix, rows: readonly number[]): ValueMatrix =>
  rows.length === 0
    ? fail(NO_CELLS)
    : new ValueMatrix(rows.length, array.columns, (row, column) => array.at(rows[row]!, column));

/** Turns an array whose columns are to be treated as rows, and turns it back. */
const turned = (array: ValueMatrix, byColumn: boolean): ValueMatrix => (byColumn ? array.transposed() : array);

const ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];

/** Errors come after all values. Empty cells come last, whichever the direction. */
export function sortOrder(a: Cell, b: Cell, direction: number): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  const rank = (cell: Cell): number => (cell instanceof CellError ? ERRORS.indexOf(cell.code) + 2 : 0);
  return direction * (a instanceof CellError || b instanceof CellError ? rank(a) - rank(b) : order(a, b));
}

function sorted(array: ValueMatrix, keys: readonly (readonly [column: ValueMatrix, direction: number])[]): ValueMatrix {
  if (keys.some(([{ rows, columns }, direction]) => rows !== array.rows || columns > 1 || Math.abs(direction) !== 1))
    fail(BAD_VALUE);
  const byKeys = (a: number, b: number): number =>
    keys.reduce((difference, [key, direction]) => difference || sortOrder(key.at(a, 0), key.at(b, 0), direction), 0);
  return rowsAt(array, indexes(array.rows).sort(byKeys));
}

const integers = whole((given) => toMatrix(given).toGrid().flat().map(integer.read));

function unique(array: ValueMatrix, once: boolean): ValueMatrix {
  checkSize(array.varied, array.columns);
  const groups = new Map<string, { first: number; count: number }>();
  for (let row = 0; row < array.varied; row++) {
    const key = JSON.stringify(indexes(array.columns).map((column) => keyOf(array.at(row, column))));
    const group = groups.get(key) ?? { first: row, count: 0 };
    group.count += row === array.varied - 1 ? array.rows - row : 1;
    groups.set(key, group);
  }
  return rowsAt(
    array,
    [...groups.values()].filter(({ count }) => !once || count === 1).map(({ first }) => first),
  );
}

export const ARRAYS: BuiltIns = {
  TRANSPOSE: builtIn([matrix], (array) => array.transposed()),
  SEQUENCE: builtIn(
    [required(skippable(integer, 1)), skippable(integer, 1), skippable(number, 1), skippable(number, 1)],
    (rows, columns, start, step) => {
      if (rows < 0 || columns < 0) return BAD_VALUE;
      if (rows * columns === 0) return NO_CELLS;
      checkSize(rows, columns);
      return new ValueMatrix(rows, columns, (row, column) => start + (row * columns + column) * step);
    },
  ),
  FILTER: builtIn([matrix, matrix, optional(operand, undefined)], (array, wanted, otherwise) => {
    const byColumn = wanted.columns > 1 || wanted.rows !== array.rows;
    const [lines, flags] = [turned(array, byColumn), turned(wanted, byColumn)];
    if (flags.columns > 1 || (flags.rows !== lines.rows && flags.rows > 1)) return BAD_VALUE;
    const kept: number[] = [];
    flags.each((flag, times, row) => {
      const count = asLogical(flag) ? (flags.rows === 1 ? lines.rows : times) : 0;
      for (let step = 0; step < count; step++) kept.push(row + step);
    });
    return kept.length === 0 && otherwise !== undefined ? otherwise : turned(rowsAt(lines, kept), byColumn);
  }),
  SORT: builtIn(
    [matrix, skippable(integers, [1]), skippable(integers, [1]), optional(logical, false)],
    (array, columns, directions, byColumn) => {
      const lines = turned(array, byColumn);
      if (columns.some((column) => column < 1 || column > lines.columns)) return BAD_VALUE;
      const keys = columns.map(
        (column, at) => [lines.part(0, column - 1, lines.rows, 1), directions[at] ?? directions[0]!] as const,
      );
      return turned(sorted(lines, keys), byColumn);
    },
  ),
  SORTBY: repeating([matrix], [operand], (rest, array) => {
    const given = rest.flat();
    const byColumn = matrix.read(given[0]).columns > 1;
    const keys = given.flatMap((key, at) =>
      at % 2 ? [] : [[turned(matrix.read(key), byColumn), integer.read(given[at + 1] ?? 1)] as const],
    );
    return turned(sorted(turned(array, byColumn), keys), byColumn);
  }),
  UNIQUE: builtIn([matrix, optional(logical, false), optional(logical, false)], (array, byColumn, once) =>
    turned(unique(turned(array, byColumn), once), byColumn),
  ),
};
