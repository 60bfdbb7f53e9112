// The tables of figures. A table's id is its folder and its name: "skf/LBBR".
import { lazy } from "../../core/lazy";
import { remembering } from "../../core/remember";
import type { TableRow } from "../../core/table";
import { findUnit, kindOfUnit, toBase } from "../../core/units";
import { FIELDS } from "../fields";
import type { Part } from "../part";
import { dataRows, required } from "./files";

/** One row of a table, in base units. `source` holds the ids of sources. */
export type TableFigures = Partial<Part> & {
  /** Where the dimensions come from, if not from `source`. */
  readonly sizeSource?: string;
  /** The size as the order number has it, where that is more than the bore: 2030 in KH2030. */
  readonly code?: string;
  /** This one size's order number, where it is not spelled like its series'. */
  readonly number?: string;
  /** An option that is part of this size's order number. */
  readonly suffix?: string;
  /** The ratings with the bushing turned about its axis, where its maker prints them. */
  readonly Cturned?: number;
  readonly C0turned?: number;
};

const tables = lazy(() => {
  const all = new Map<string, Map<string, TableRow>>();
  for (const { folder, row } of dataRows("figures")) {
    const id = `${folder}/${row.table}`;
    all.set(id, (all.get(id) ?? new Map<string, TableRow>()).set(required(row.size, `a size in ${id}`), row));
  }
  return all;
});

/** A table's rows as they are written, smallest size first. */
export const rowsIn = (table: string | undefined): TableRow[] =>
  [
    ...(tables()
      .get(table ?? "")
      ?.values() ?? []),
  ].sort((a, b) => parseInt(a.size ?? "") - parseInt(b.size ?? ""));

const NUMBERS = new Set(FIELDS.filter(({ kind }) => kind === "number").map(({ key }) => key.toLowerCase()));
const ANSWERS = new Map([
  ["yes", true],
  ["no", false],
]);

const unitNamed = remembering((name: string) => {
  const kind = kindOfUnit(name);
  return required(kind && findUnit(name, kind), `the unit ${name}`);
}, 100);

/** A column is a field with the unit in which it was printed: `C_lbf`. A dash says that the field is not known. */
export function readFigure(column: string, cell: string): [field: string, value: unknown] {
  const [field = "", unit] = column.split("_");
  if (cell === "-") return [field, undefined];
  if (unit && !Number.isNaN(Number(cell))) {
    return [field, toBase(Number(cell), unitNamed(unit))];
  }
  if (NUMBERS.has(field.toLowerCase())) return [field, Number(cell)];
  return [field, ANSWERS.get(cell) ?? (/fit$/i.test(field) ? cell.replace(" ", ", ") : cell)];
}

/** Columns that start with "check" hold figures for the tests alone. */
const NO_FIGURE = /^(table$|size$|check)/;

const converted = new Map<TableRow, TableFigures>();

/** A table's row for that size, or its row for every size, as it is written. */
export function rowOf(table: string | undefined, size: string): TableRow | undefined {
  const rows = tables().get(table ?? "");
  return rows?.get(size) ?? rows?.get("*");
}

/** The same in base units. */
export function figuresOf(table: string | undefined, size: string): TableFigures | undefined {
  const row = rowOf(table, size);
  if (row && !converted.has(row)) {
    const cells = Object.entries(row).filter(([column]) => !NO_FIGURE.test(column));
    converted.set(row, Object.fromEntries(cells.map(([column, cell = ""]) => readFigure(column, cell))));
  }
  return row && converted.get(row);
}
