// Functions of where cells lie, and of what they are besides their values.
import { CellError } from "../../core/errors";
import { parse } from "../../files/xlsx/formula/parse";
import { columnName, MAX_COLUMNS } from "../../sheet/address";
import { fitsSheet } from "../../sheet/areas";
import { BAD_REFERENCE, fail, NOT_AVAILABLE, Unresolved, Unsupported } from "../interpreter/errors";
import { isSeveral, ValueMatrix, type Operand, Ranges } from "../interpreter/matrix";
import type { BookArea, Site, FormulaViewpoint } from "../interpreter/places";
import {
  type BuiltIns,
  builtIn,
  type Caller,
  integer,
  logical,
  matrix,
  operand,
  optional,
  reference,
  skippable,
  text,
  type Parameter,
  whole,
} from "./declare";

/** Several values there would make an array of ranges, which few functions take, and each in a way of its own. */
const lone = <T>({ read }: Parameter<T>): Parameter<T> =>
  whole((given) => {
    if (isSeveral(given)) throw new Unsupported("gives OFFSET or INDIRECT an array in place of one value");
    return read(given);
  });

const STEP = lone(integer);
const SIZE = skippable(STEP, undefined);

const offset = builtIn(
  [reference, STEP, STEP, SIZE, SIZE],
  function (from, down, across, height = from.rows, width = from.columns) {
    // A negative size reaches up or to the left.
    const row = from.row + down + Math.min(0, height + 1);
    const column = from.column + across + Math.min(0, width + 1);
    const area = { sheet: from.sheet, row, column, rows: Math.abs(height), columns: Math.abs(width) };
    return height !== 0 && width !== 0 && fitsSheet(area) ? this.find(area) : BAD_REFERENCE;
  },
);

/** A row or a column in R1C1 form: a step in brackets, a number, or nothing for the formula's own. */
const STEP_OR_NUMBER = String.raw`(?:\[(-?\d+)\]|(\d+))?`;
const R1C1_CELL = new RegExp(`R${STEP_OR_NUMBER}C${STEP_OR_NUMBER}(?=:|$)`, "gi");
const R1C1_LINE = new RegExp(`^[RC]${STEP_OR_NUMBER}(:|$)`, "i");

function toA1(address: string, site: Site): string {
  const start = address.lastIndexOf("!") + 1;
  if (R1C1_LINE.test(address.slice(start))) throw new Unsupported("gives INDIRECT whole rows or columns in R1C1 form");
  const cells = address.slice(start).replace(R1C1_CELL, (_, down = 0, row?: string, across = 0, column?: string) => {
    const index = column ? Number(column) - 1 : site.column + Number(across);
    if (index < 0 || index >= MAX_COLUMNS) fail(BAD_REFERENCE);
    return `${columnName(index)}${row ?? site.row + Number(down) + 1}`;
  });
  return address.slice(0, start) + cells;
}

/** The cells that INDIRECT's text names: an address, a Table's cells or a name for those. Any other text names none. */
function locate({ book: { places }, site }: Caller, address: string): BookArea {
  let { tree, fault } = parse(`=${address}`);
  let viewpoint: FormulaViewpoint = { scope: site.sheet, shift: { row: 0, column: 0 }, inName: false };
  if (!fault && tree.type === "operator" && "#:".includes(tree.sign)) {
    throw new Unsupported(`gives INDIRECT ${address}, which is not a plain range`);
  }
  try {
    const named = tree.type === "reference" && places.name(tree.token, viewpoint, site);
    if (named) [{ tree, fault }, viewpoint] = named;
    const areas = !fault && tree.type === "reference" ? places.cells(tree.token, viewpoint, site) : BAD_REFERENCE;
    return areas instanceof CellError || areas.length > 1 ? fail(BAD_REFERENCE) : areas[0]!;
  } catch (error) {
    if (!(error instanceof Unresolved)) throw error;
    throw /^'?[^[\]]*\[.*\].*!/.test(address) ? new Unsupported(error.message) : BAD_REFERENCE;
  }
}

const partCount = (given: Operand): number =>
  given instanceof Ranges ? given.parts.length : reference.read(given) && 1;
const sheetNames = ({ book }: Caller): string[] => book.places.workbook.sheets.map(({ name }) => name.toLowerCase());
const formulaIn = ({ book }: Caller, area: BookArea): string | undefined => book.sheet(area.sheet).formula(area);

export const REFERENCES: BuiltIns = {
  OFFSET: offset,
  INDIRECT: builtIn([lone(text), optional(logical, true)], function (address, a1) {
    return this.find(locate(this, a1 ? address : toA1(address, this.site)));
  }),
  ROW: builtIn([optional(reference, undefined)], function (area) {
    const { row } = area ?? this.site;
    return area && area.rows > 1 ? new ValueMatrix(area.rows, 1, (down) => row + down + 1) : row + 1;
  }),
  COLUMN: builtIn([optional(reference, undefined)], function (area) {
    const { column } = area ?? this.site;
    return area && area.columns > 1 ? new ValueMatrix(1, area.columns, (_, across) => column + across + 1) : column + 1;
  }),
  ROWS: builtIn([matrix], ({ rows }) => rows),
  COLUMNS: builtIn([matrix], ({ columns }) => columns),
  AREAS: builtIn([operand], partCount),
  SHEET: builtIn([optional(operand, undefined)], function (given) {
    if (typeof given === "string") return sheetNames(this).indexOf(given.toLowerCase()) + 1 || NOT_AVAILABLE;
    return (given === undefined ? this.site : reference.read(given)).sheet + 1;
  }),
  SHEETS: builtIn([optional(operand, undefined)], function (given) {
    return given === undefined ? sheetNames(this).length : partCount(given);
  }),
  ISFORMULA: builtIn([reference], function (area) {
    const isFormula = (row: number, column: number): boolean =>
      formulaIn(this, { ...area, row: area.row + row, column: area.column + column }) !== undefined;
    return area.rows * area.columns > 1 ? new ValueMatrix(area.rows, area.columns, isFormula) : isFormula(0, 0);
  }),
  CELL: builtIn([text, optional(reference, undefined)], function (subject, area) {
    const { sheet, row, column } = area ?? this.site;
    const wanted = subject.toLowerCase();
    if (wanted === "row" || wanted === "col") return (wanted === "row" ? row : column) + 1;
    if (wanted === "address" && sheet === this.site.sheet) return `$${columnName(column)}$${row + 1}`;
    const content = this.book.sheet(sheet).get(row, column);
    if (wanted === "type") return content === null ? "b" : typeof content === "string" ? "l" : "v";
    if (wanted === "contents") return content;
    throw new Unsupported(`asks CELL for "${subject}", which only Excel knows`);
  }),
  FORMULATEXT: builtIn([reference], function (area) {
    return formulaIn(this, area) ?? NOT_AVAILABLE;
  }),
};
