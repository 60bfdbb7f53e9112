// Least squares: LINEST and the functions that rest on it.
import type { Cell, Grid } from "../../core/cell";
import { dot } from "../../formulas/linear";
import { asValue, finite } from "../interpreter/coerce";
import { BAD_NUMBER, BAD_REFERENCE, DIVISION_BY_ZERO, fail, NOT_AVAILABLE } from "../interpreter/errors";
import { ValueMatrix } from "../interpreter/matrix";
import { divide } from "../interpreter/operators";
import { mean } from "./aggregates";
import { type BuiltIn, type BuiltIns, builtIn, logical, matrix, number, skippable } from "./declare";
import { numberAt } from "./math";

type Vector = readonly number[];

const less = (a: Vector, times: number, b: Vector): Vector => a.map((x, at) => x - times * b[at]!);
const centred = (values: Vector): Vector =>
  less(
    values,
    mean(values),
    values.map(() => 1),
  );

interface LeastSquares {
  /** The constant, and then a slope for each variable. */
  readonly coefficients: Vector;
  /** The variance of each coefficient, for a residual variance of 1. */
  readonly spreads: Vector;
  readonly residual: number;
  readonly freedom: number;
}

/** A column of which no more than this share is new repeats the others, and gets a coefficient of 0, as in Excel. */
const INDEPENDENT = 1e-12;

/** By Gram-Schmidt, which keeps the digits that the normal equations would lose. */
function leastSquares(y: Vector, variables: readonly Vector[], constant: boolean): LeastSquares {
  const columns = [y.map(() => Number(constant)), ...variables];
  const none: Vector = columns.map(() => 0);
  // Directions at right angles to each other, each with the mix of the columns that makes it.
  const basis: { direction: Vector; mix: Vector; square: number }[] = [];
  let [rest, coefficients, spreads] = [y, none, none];
  columns.forEach((column, index) => {
    let [direction, mix]: [Vector, Vector] = [column, none.with(index, 1)];
    for (const earlier of basis) {
      const share = dot(direction, earlier.direction) / earlier.square;
      [direction, mix] = [less(direction, share, earlier.direction), less(mix, share, earlier.mix)];
    }
    const square = dot(direction, direction);
    if (square <= INDEPENDENT ** 2 * dot(column, column)) return;
    basis.push({ direction, mix, square });
    const share = dot(rest, direction) / square;
    [rest, coefficients] = [less(rest, share, direction), less(coefficients, -share, mix)];
    spreads = spreads.map((spread, at) => spread + mix[at]! ** 2 / square);
  });
  return { coefficients, spreads, residual: dot(rest, rest), freedom: y.length - basis.length };
}

function valuesOf(array: ValueMatrix): number[] {
  const values: number[] = [];
  array.each((_, __, row, column) => values.push(numberAt(array, row, column)), 0, array.rows);
  return values;
}

const columnsOf = (array: ValueMatrix): Vector[] =>
  Array.from({ length: array.columns }, (_, column) => valuesOf(array.part(0, column, array.rows, 1)));

const countingUp = ({ rows, columns }: ValueMatrix): ValueMatrix =>
  new ValueMatrix(rows, columns, (row, column) => row * columns + column + 1);

/** One variable has the shape of y. Several lie side by side, as y lies: in columns, or in rows. */
function variablesOf(y: ValueMatrix, x: ValueMatrix): Vector[] {
  if (x.rows === y.rows && x.columns === y.columns) return [valuesOf(x)];
  if (y.columns === 1 && x.rows === y.rows) return columnsOf(x);
  return y.rows === 1 && x.columns === y.columns ? columnsOf(x.transposed()) : fail(BAD_REFERENCE);
}

/** How a curve is made a straight line, and back. */
interface Scale {
  readonly to: (y: number) => number;
  readonly from: (y: number) => number;
}

const LINEAR: Scale = { to: (y) => y, from: (y) => y };
const EXPONENTIAL: Scale = { to: (y) => finite(Math.log(y)), from: Math.exp };

const KNOWN_X = skippable(matrix, undefined);

const estimate = (scale: Scale): BuiltIn =>
  builtIn(
    [matrix, KNOWN_X, skippable(logical, true), skippable(logical, false)],
    (knownY, x = countingUp(knownY), constant, statistics) => {
      const y = valuesOf(knownY).map(scale.to);
      const { coefficients, spreads, residual, freedom } = leastSquares(y, variablesOf(knownY, x), constant);
      const rows: Grid = [coefficients.map(scale.from).toReversed()];
      if (!statistics) return ValueMatrix.of(rows);
      const deviations = constant ? centred(y) : y;
      const explained = dot(deviations, deviations) - residual;
      const variance = freedom > 0 ? residual / freedom : 0;
      const errors = spreads.map((spread, at): Cell =>
        at === 0 && !constant ? NOT_AVAILABLE : Math.sqrt(spread * variance),
      );
      const ratio = explained / (y.length - freedom - Number(constant)) / variance;
      rows.push(
        errors.toReversed(),
        [residual === 0 ? 1 : explained / (explained + residual), Math.sqrt(variance)],
        [Number.isFinite(ratio) ? ratio : BAD_NUMBER, freedom],
        [explained, residual],
      );
      return new ValueMatrix(rows.length, coefficients.length, (row, column) => rows[row]![column] ?? NOT_AVAILABLE);
    },
  );

const predict = (scale: Scale): BuiltIn =>
  builtIn([matrix, KNOWN_X, KNOWN_X, skippable(logical, true)], (y, x = countingUp(y), wanted = x, constant) => {
    const variables = variablesOf(y, x);
    const { coefficients } = leastSquares(valuesOf(y).map(scale.to), variables, constant);
    const at = (point: Vector): number => finite(scale.from(dot(coefficients, [1, ...point])));
    if (variables.length === 1) {
      const points = valuesOf(wanted);
      return ValueMatrix.build(wanted.rows, wanted.columns, (row, column) =>
        at([points[row * wanted.columns + column]!]),
      );
    }
    const points = columnsOf(y.columns === 1 ? wanted.transposed() : wanted);
    if (points[0]!.length !== variables.length) return BAD_REFERENCE;
    const results = ValueMatrix.build(points.length, 1, (row) => at(points[row]!));
    return y.columns === 1 ? results : results.transposed();
  });

/** The sums of the pairs in which both are numbers, about their means. */
function moments(
  knownY: ValueMatrix,
  knownX: ValueMatrix,
): Record<"count" | "meanX" | "meanY" | "xx" | "xy" | "yy", number> {
  if (knownY.size !== knownX.size) fail(NOT_AVAILABLE);
  const [x, y]: [number[], number[]] = [[], []];
  knownY.each(
    (cell, _, row, column) => {
      const at = row * knownY.columns + column;
      const [first, second] = [asValue(cell), asValue(knownX.at(Math.floor(at / knownX.columns), at % knownX.columns))];
      if (typeof first === "number" && typeof second === "number") [y[y.length], x[x.length]] = [first, second];
    },
    0,
    knownY.area ? knownY.varied : knownY.rows,
  );
  const [dx, dy] = [centred(x), centred(y)];
  return { count: x.length, meanX: mean(x), meanY: mean(y), xx: dot(dx, dx), xy: dot(dx, dy), yy: dot(dy, dy) };
}

type Moments = ReturnType<typeof moments>;

const ofPairs = (compute: (moments: Moments) => number): BuiltIn =>
  builtIn([matrix, matrix], (y, x) => compute(moments(y, x)));
const lineAt = (x: number, { meanX, meanY, xx, xy }: Moments): number => meanY + divide(xy, xx) * (x - meanX);
const correlation = ({ xx, xy, yy }: Moments): number => divide(xy, Math.sqrt(xx * yy));
const forecast = builtIn([number, matrix, matrix], (at, y, x) => lineAt(at, moments(y, x)));

export const REGRESSION: BuiltIns = {
  LINEST: estimate(LINEAR),
  LOGEST: estimate(EXPONENTIAL),
  TREND: predict(LINEAR),
  GROWTH: predict(EXPONENTIAL),
  SLOPE: ofPairs(({ xx, xy }) => divide(xy, xx)),
  INTERCEPT: ofPairs((sums) => lineAt(0, sums)),
  CORREL: ofPairs(correlation),
  PEARSON: ofPairs(correlation),
  RSQ: ofPairs((sums) => correlation(sums) ** 2),
  STEYX: ofPairs(({ count, xx, xy, yy }) =>
    count < 3 ? fail(DIVISION_BY_ZERO) : Math.sqrt(Math.max(0, yy - divide(xy * xy, xx)) / (count - 2)),
  ),
  FORECAST: forecast,
  "FORECAST.LINEAR": forecast,
};
