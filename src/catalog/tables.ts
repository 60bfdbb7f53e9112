import { lazy } from "../core/lazy";
import { readTable, type TableRow } from "../core/table";
import { findUnit, kindOfUnit, toBase } from "../core/units";
import { DATA_FILES } from "./data";
import sourceList from "./data/sources.csv";
import type { Part } from "./part";

/** One row of a table, in base units. `source` holds ids from sources.csv. */
export type Figures = Partial<Part> & {
  /** Where the dimensions come from, if not from `source`. */
  readonly sizeSource?: string;
  /** The table whose rating this one row takes. */
  readonly rating?: string;
  /** An option that is part of this size's order number. */
  readonly suffix?: string;
};

const tables = lazy(() => {
  const all = new Map<string, Map<string, TableRow>>();
  for (const row of DATA_FILES.flatMap(readTable)) {
    if (!all.has(row.table!)) all.set(row.table!, new Map());
    all.get(row.table!)!.set(row.size!, row);
  }
  return all;
});

/** The sizes that a table has, smallest first. */
export const sizesIn = (table: string): string[] => [...(tables().get(table)?.keys() ?? [])];

const PLAIN_NUMBERS = new Set(["rows", "seals", "K1", "K2"]);

function convert(column: string, cell: string): [string, string | number] {
  const [field = "", unit] = column.split("_");
  if (unit && !Number.isNaN(Number(cell))) return [field, toBase(Number(cell), findUnit(unit, kindOfUnit(unit)!)!)];
  if (PLAIN_NUMBERS.has(field)) return [field, Number(cell)];
  return [field, /fit$/i.test(field) ? cell.replace(" ", ", ") : cell];
}

const converted = new Map<TableRow, Figures>();

/** A table's row for that size, or its row for every size. */
export function figuresOf(table: string | undefined, size: string): Figures | undefined {
  const rows = tables().get(table ?? "");
  const row = rows?.get(size) ?? rows?.get("*");
  if (row && !converted.has(row)) {
    const cells = Object.entries(row).filter(([column]) => !/^(table$|size$|check)/.test(column));
    converted.set(row, Object.fromEntries(cells.map(([column, cell]) => convert(column, cell!))));
  }
  return row && converted.get(row);
}

const sources = lazy(() => new Map(readTable(sourceList).map((row) => [row.id!, row])));

/** The rows of sources.csv that these lists of ids name, each once. */
export const sourcesOf = (...lists: (string | undefined)[]): TableRow[] =>
  [...new Set(lists.flatMap((ids) => ids?.split(" ") ?? []))].map((id) => sources().get(id)!);
