// Functions that make one value of many. In a range they pass over text and logical values, but not where these are given directly.
import type { Cell } from "../../core/cell";
import { CellError } from "../../core/errors";
import { total } from "../../core/lists";
import { asNumber, asValue, numberIn } from "../interpreter/coerce";
import { BAD_NUMBER, BAD_VALUE, DIVISION_BY_ZERO, fail, NOT_AVAILABLE } from "../interpreter/errors";
import { firstCell, ValueMatrix, type Operand, Ranges } from "../interpreter/matrix";
import { addLast, divide } from "../interpreter/operators";
import {
  type BuiltIn,
  type BuiltIns,
  builtIn,
  type Caller,
  logical,
  matrix,
  memoryOf,
  number,
  operand,
  optional,
  repeating,
  whole,
} from "./declare";

export const partsOf = (args: readonly Operand[]): Operand[] =>
  args.flatMap<Operand>((arg) => (arg instanceof Ranges ? arg.parts : [arg]));

/** Visits every value of the arguments. `direct` says that it stood in no range or array. */
export function eachValue(args: readonly Operand[], visit: (cell: Cell, times: number, direct: boolean) => void): void {
  for (const part of partsOf(args)) {
    if (part instanceof ValueMatrix) part.each((cell, times) => visit(cell, times, false));
    else visit(firstCell(part), 1, true);
  }
}

/** With `all`, as in AVERAGEA, text in a range counts as 0 and TRUE as 1. */
function numbersOf(args: readonly Operand[], all = false): number[] {
  const numbers: number[] = [];
  eachValue(args, (cell, times, direct) => {
    if (!direct && (asValue(cell) === null || (typeof cell !== "number" && !all))) return;
    const number = !direct && typeof cell === "string" ? 0 : asNumber(cell);
    for (let copy = 0; copy < times; copy++) numbers.push(number);
  });
  return numbers;
}

/** All that SUM, COUNT, AVERAGE, MIN and MAX need to know of the first `rows` rows of a range. */
class Totals {
  rows = 0;
  sum = 0;
  /** The number that was added last. */
  last = 0;
  count = 0;
  least = Infinity;
  most = -Infinity;
  error?: CellError;

  add(cell: Cell, times: number): void {
    if (typeof cell === "number") this.merge({ sum: cell * times, last: cell, count: times, least: cell, most: cell });
    else if (cell instanceof CellError) this.error ??= cell;
  }

  merge({ sum, last, count, least, most, error }: Omit<Totals, "rows" | "add" | "merge">): void {
    this.sum += sum;
    this.count += count;
    if (count > 0) this.last = last;
    this.least = Math.min(this.least, least);
    this.most = Math.max(this.most, most);
    this.error ??= error;
  }
}

/** A running total reads one row more in each formula, so it goes on from the totals of the one before. */
function rangeTotals(caller: Caller, range: ValueMatrix): Totals {
  const memory = memoryOf<{ totals: Totals }>(caller, "totals", range) ?? {};
  const totals = memory.totals && memory.totals.rows <= range.rows ? memory.totals : new Totals();
  range.each((cell, times) => totals.add(cell, times), totals.rows);
  totals.rows = range.rows;
  return (memory.totals = totals);
}

const ofTotals = (result: (totals: Totals) => number, skipsErrors = false): BuiltIn =>
  repeating([], [operand], function (args) {
    const all = new Totals();
    for (const part of partsOf(args.flat())) {
      const cell = part instanceof ValueMatrix ? null : firstCell(part);
      if (part instanceof ValueMatrix) all.merge(rangeTotals(this, part));
      else
        all.add(
          typeof cell === "string" ? (numberIn(cell) ?? BAD_VALUE) : cell instanceof CellError ? cell : Number(cell),
          1,
        );
    }
    return all.error && !skipsErrors ? all.error : result(all);
  });

export const mean = (numbers: readonly number[]): number => divide(total(numbers), numbers.length);
const extreme = (pick: typeof Math.min) => (numbers: readonly number[]) =>
  numbers.reduce((a, b) => pick(a, b), numbers[0] ?? 0);
const ascending = (numbers: readonly number[]): number[] => numbers.toSorted((a, b) => a - b);

function squaredDeviations(numbers: readonly number[]): number {
  const middle = mean(numbers);
  return total(numbers.map((x) => (x - middle) ** 2));
}

const variance = (numbers: readonly number[]): number => divide(squaredDeviations(numbers), numbers.length - 1);
const populationVariance = (numbers: readonly number[]): number => squaredDeviations(numbers) / numbers.length;

function median(numbers: readonly number[]): number {
  const [sorted, half] = [ascending(numbers), (numbers.length - 1) / 2];
  return half < 0 ? fail(BAD_NUMBER) : (sorted[Math.floor(half)]! + sorted[Math.ceil(half)]!) / 2;
}

/** What the conditional functions, the database functions and SUBTOTAL make of the numbers that they pick. */
export const STATISTICS = {
  SUM: total,
  AVERAGE: mean,
  MIN: extreme(Math.min),
  MAX: extreme(Math.max),
  PRODUCT: (numbers) => (numbers.length > 0 ? numbers.reduce((product, x) => product * x) : 0),
  VAR: variance,
  VARP: populationVariance,
  STDEV: (numbers) => Math.sqrt(variance(numbers)),
  STDEVP: (numbers) => Math.sqrt(populationVariance(numbers)),
} satisfies Record<string, (numbers: readonly number[]) => number>;

const ofNumbers = (compute: (numbers: number[]) => number, all = false): BuiltIn =>
  repeating([], [operand], (args) => compute(numbersOf(args.flat(), all)));

function count(args: readonly Operand[], test: (cell: Cell, direct: boolean) => boolean): number {
  let total = 0;
  eachValue(args, (cell, times, direct) => (total += test(cell, direct) ? times : 0));
  return total;
}

const numbers = whole((given) => numbersOf([given]));

const ranked = (sign: 1 | -1): BuiltIn =>
  builtIn([numbers, number], (list, rank) => {
    if (rank < 1 || rank > list.length) return BAD_NUMBER;
    return ascending(list).at(sign > 0 ? Math.floor(rank) - 1 : -Math.ceil(rank));
  });

const rank = (averaged: boolean): BuiltIn =>
  builtIn([number, numbers, optional(logical, false)], (x, list, upwards) => {
    const [before, equal] = [
      list.filter((other) => (upwards ? other < x : other > x)),
      list.filter((other) => other === x),
    ];
    return equal.length === 0 ? NOT_AVAILABLE : before.length + (averaged ? (equal.length + 1) / 2 : 1);
  });

export const AGGREGATES: BuiltIns = {
  SUM: ofTotals(({ sum, last }) => (addLast(sum - last, last) === 0 ? 0 : sum)),
  COUNT: ofTotals(({ count }) => count, true),
  AVERAGE: ofTotals(({ sum, count }) => (count > 0 ? sum / count : fail(DIVISION_BY_ZERO))),
  MIN: ofTotals(({ least, count }) => (count > 0 ? least : 0)),
  MAX: ofTotals(({ most, count }) => (count > 0 ? most : 0)),
  COUNTA: repeating([], [operand], (args) => count(args.flat(), (cell, direct) => direct || cell !== null)),
  COUNTBLANK: builtIn([matrix], (range) => count([range], (cell) => cell === null || cell === "")),
  AVERAGEA: ofNumbers(mean, true),
  MINA: ofNumbers(STATISTICS.MIN, true),
  MAXA: ofNumbers(STATISTICS.MAX, true),
  PRODUCT: ofNumbers(STATISTICS.PRODUCT),
  SUMSQ: ofNumbers((list) => total(list.map((x) => x * x))),
  MEDIAN: ofNumbers(median),
  VAR: ofNumbers(variance),
  "VAR.S": ofNumbers(variance),
  VARP: ofNumbers(populationVariance),
  "VAR.P": ofNumbers(populationVariance),
  STDEV: ofNumbers(STATISTICS.STDEV),
  "STDEV.S": ofNumbers(STATISTICS.STDEV),
  STDEVA: ofNumbers(STATISTICS.STDEV, true),
  STDEVP: ofNumbers(STATISTICS.STDEVP),
  "STDEV.P": ofNumbers(STATISTICS.STDEVP),
  STDEVPA: ofNumbers(STATISTICS.STDEVP, true),
  SMALL: ranked(1),
  LARGE: ranked(-1),
  RANK: rank(false),
  "RANK.EQ": rank(false),
  "RANK.AVG": rank(true),
};
