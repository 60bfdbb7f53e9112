// GROUPBY, in the forms whose result in Excel is beyond doubt. Any other form is refused.
import type { Cell, Grid } from "../../core/cell";
import { invalid } from "../../core/errors";
import { lazy } from "../../core/lazy";
import { listOf } from "../../core/words";
import { SUMMARIES } from "../../files/xlsx/formula/catalogue";
import type { FormulaNode } from "../../files/xlsx/formula/parse";
import type { Token } from "../../files/xlsx/formula/tokens";
import { asLogical, asNumber, asText, keyOf } from "../interpreter/coerce";
import { fail, NO_CELLS, Unsupported } from "../interpreter/errors";
import { checkSize, firstCell, ValueMatrix } from "../interpreter/matrix";
import { divide } from "../interpreter/operators";
import { rowsAt, sortOrder } from "./arrays";
import { type BuiltIn, builtIn, type Caller, matrix, type Parameter, skippable, whole } from "./declare";

/**
 * The arguments of GROUPBY, with the functions that the third one names as a row of texts: HSTACK(SUM,MAX) becomes
 * {"SUM","MAX"}. Whatever else stands there becomes "", as does a name that `isDefined` by the workbook or by LET.
 */
export function groupByArguments(args: readonly FormulaNode[], isDefined: (name: Token) => boolean): FormulaNode[] {
  function namesIn(node: FormulaNode): string[] {
    if (node.type === "call" && node.token.text.toUpperCase() === "HSTACK" && node.args.length > 0) {
      return node.args.flatMap(namesIn);
    }
    return [node.type === "reference" && !isDefined(node.token) ? node.token.text.toUpperCase() : ""];
  }
  return args.map((arg, at) => (at === 2 ? { type: "value", value: [namesIn(arg)] } : arg));
}

const summaryNames = whole((given): string[] => {
  const names = matrix.read(given).toGrid().flat().map(asText);
  if (names.every((name) => SUMMARIES.has(name))) return names;
  throw new Unsupported(`gives GROUPBY a function other than ${listOf([...SUMMARIES], "or")}`);
});

/** An option of which only the `known` values are calculated here. */
const option = (name: string, known: readonly number[]): Parameter<number> =>
  whole((given): number => {
    const [cell, ...more] = matrix.read(given).toGrid().flat();
    const value = asNumber(cell ?? null);
    if (more.length === 0 && known.includes(value)) return value;
    throw new Unsupported(`gives GROUPBY a ${name} other than ${listOf(known.map(String), "or")}`);
  });

type RowList = readonly number[];

interface Group {
  readonly key: readonly Cell[];
  readonly rows: number[];
}

/** The rows that have the same keys, in any case. `direction` orders the first key, and further ones ascend. */
function groupsOf(keys: ValueMatrix, rows: RowList, direction: number): Group[] {
  const groups = new Map<string, Group>();
  for (const row of rows) {
    const key = Array.from({ length: keys.columns }, (_, column) => keys.at(row, column));
    const id = JSON.stringify(key.map(keyOf));
    const group = groups.get(id) ?? { key, rows: [] };
    group.rows.push(row);
    groups.set(id, group);
  }
  const byKeys = (a: Group, b: Group): number =>
    a.key.reduce<number>((order, cell, at) => order || sortOrder(cell, b.key[at] ?? null, at ? 1 : direction), 0);
  return [...groups.values()].sort(byKeys);
}

/** Unless it is told, Excel takes a text above a number for a header. */
function hasHeader(keys: ValueMatrix, values: ValueMatrix, names: readonly string[]): boolean {
  const found = values.rows > 1 && typeof values.at(0, 0) === "string" && typeof values.at(1, 0) === "number";
  if (!found || keys.columns + values.columns + names.length === 3) return found;
  throw new Unsupported("leaves it to GROUPBY whether to show the headers of several columns. Give field_headers 1");
}

export function groupBy(find: (name: string) => BuiltIn): BuiltIn {
  /** Makes the function that sums up some rows of one column. PERCENTOF takes them as a share of `all` rows. */
  function summariser(caller: Caller, name: string, column: ValueMatrix, all: RowList): (rows: RowList) => Cell {
    const run = (name: string, rows: RowList): Cell => firstCell(find(name).run([() => rowsAt(column, rows)], caller));
    if (name !== "PERCENTOF") return (rows) => run(name, rows);
    const ofAll = lazy(() => run("SUM", all));
    return (rows) => divide(asNumber(run("SUM", rows)), asNumber(ofAll()));
  }

  return builtIn(
    [
      matrix,
      matrix,
      summaryNames,
      skippable(option("field_headers", [0, 1]), undefined),
      skippable(option("total_depth", [0, 1]), 1),
      skippable(option("sort_order", [1, -1]), 1),
      skippable(matrix, undefined),
    ],
    function (keys, values, names, headers, totals, direction, filter) {
      if (values.rows !== keys.rows || (filter && (filter.rows !== keys.rows || filter.columns > 1))) {
        return invalid("The values of GROUPBY, and its one column to filter by, must have as many rows as its fields.");
      }
      if (names.length > 1 && values.columns > 1 && names.length !== values.columns) {
        throw new Unsupported("gives GROUPBY several functions, but not one for each column of values");
      }
      checkSize(keys.rows, keys.columns + values.columns);
      const first = headers ?? Number(hasHeader(keys, values, names));
      const kept = Array.from({ length: keys.rows - first }, (_, at) => first + at).filter(
        (row) => !filter || asLogical(filter.at(row, 0)),
      );
      if (kept.length === 0) fail(NO_CELLS);

      const summarisers = Array.from({ length: Math.max(values.columns, names.length) }, (_, at) =>
        summariser(this, names[at] ?? names[0]!, values.part(0, values.columns > 1 ? at : 0, values.rows, 1), kept),
      );
      const summaries = (rows: RowList): Cell[] =>
        ValueMatrix.build(1, summarisers.length, (_, at) => summarisers[at]!(rows)).toGrid()[0]!;
      const label = (text: string): Cell[] => Array.from({ length: keys.columns }, (_, at) => (at ? "" : text));
      const table: Grid = [
        ...(names.length > 1 ? [[...label(""), ...names]] : []),
        ...groupsOf(keys, kept, direction).map(({ key, rows }) => [
          ...key.map((cell) => cell ?? ""),
          ...summaries(rows),
        ]),
        ...(totals ? [[...label("Total"), ...summaries(kept)]] : []),
      ];
      return ValueMatrix.of(table);
    },
  );
}
