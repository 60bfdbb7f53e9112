import type { CellError } from "../../core/errors";
import type { DefinedName, StoredTable } from "../../files/xlsx";
import { rangeArea, shiftRange } from "../../files/xlsx/formula/references";
import type { Token } from "../../files/xlsx/formula/tokens";
import type { Area, Position } from "../../sheet/address";
import { contains } from "../../sheet/areas";
import { parse, type ParsedFormula } from "../../files/xlsx/formula/parse";
import { BAD_REFERENCE, BAD_VALUE, Unresolved } from "./errors";

/** Cells on a sheet, which is given by its index among the workbook's `sheets`. */
export interface BookArea extends Area {
  readonly sheet: number;
}

export interface Site extends Position {
  readonly sheet: number;
}

/** What a workbook has by name. */
export interface Directory {
  readonly sheets: readonly { readonly name: string }[];
  readonly names: readonly Omit<DefinedName, "hidden">[];
  tables(): readonly StoredTable[];
}

/** What decides the meaning of a formula's references. The formula of a defined name has a viewpoint of its own. */
export interface FormulaViewpoint {
  /** The sheet whose names come before the workbook's. */
  readonly scope: number;
  /** How far relative references move: those of a shared formula, or of a name, which is stored as seen from A1. */
  readonly shift: Position;
  /** Within a defined name, a reference that moves off the sheet comes back in at the far edge. */
  readonly inName: boolean;
}

/** Implicit intersection: the one cell of a range that lies in the formula's row or column. */
export function intersect(area: BookArea, site: Site): BookArea | undefined {
  const row = area.rows === 1 ? area.row : site.row;
  const column = area.columns === 1 ? area.column : site.column;
  const cell = { sheet: area.sheet, row, column, rows: 1, columns: 1 };
  return contains(area, cell) ? cell : undefined;
}

const fold = (name: string): string => name.toLowerCase();

/** What stands in each pair of inner brackets of Parts[[#Headers],[Part]:[Load]], or in the only pair of Parts[Load]. */
function specifiers(inner: string): string[] {
  const bare = inner.replace(/^\s*@/, "");
  const bracketed = bare.trim().startsWith("[") ? bare.match(/\[(?:'.|[^'\]])*\]/gs) : undefined;
  const parts = bracketed?.map((part) => part.slice(1, -1)) ?? (bare === "" ? [] : [bare]);
  return bare === inner ? parts : ["#This Row", ...parts];
}

/** Finds what a workbook's formulas refer to by name: its sheets, Tables and defined names. */
export class Places {
  private readonly sheets: ReadonlyMap<string, number>;
  private readonly tables: ReadonlyMap<string, StoredTable>;
  private readonly names: ReadonlyMap<string, Directory["names"][number]>;
  private readonly definitions = new Map<object, ParsedFormula>();

  constructor(readonly workbook: Directory) {
    this.sheets = new Map(workbook.sheets.map(({ name }, index) => [fold(name), index]));
    this.tables = new Map(workbook.tables().map((table) => [fold(table.name), table]));
    this.names = new Map(workbook.names.map((name) => [fold(`${name.sheet ?? ""}/${name.name}`), name]));
  }

  /** The sheets that a prefix such as 'My sheet'! or Jan:Mar! names, or `own` where there is none. */
  private sheetsOf(prefix: string, own: number): number[] {
    if (prefix === "") return [own];
    const text = prefix.slice(0, -1).replace(/^'(.*)'$/s, (_, name: string) => name.replaceAll("''", "'"));
    // [0] is the workbook itself.
    const local = text.replace(/^\[0\]/, "");
    if (local === "") return [own];
    if (local.includes("[")) throw new Unresolved("refers to another workbook");
    const ends = local.split(":").map((name) => {
      const index = this.sheets.get(fold(name));
      if (index === undefined) throw new Unresolved(`refers to the sheet "${name}", which is not there`);
      return index;
    });
    const first = Math.min(...ends);
    return Array.from({ length: Math.max(...ends) - first + 1 }, (_, step) => first + step);
  }

  /** The cells of a range or a Table: one area, or one for each sheet of Jan:Mar!B2. A defined name is not for this. */
  cells(token: Token, { shift, inName }: FormulaViewpoint, site: Site): BookArea[] | CellError {
    const { kind, prefix, text } = token;
    if (kind === "range") {
      const range = shift.row || shift.column ? shiftRange(text, shift.row, shift.column, inName) : text;
      if (range === "#REF!") return BAD_REFERENCE;
      const { row, column, rows, columns } = rangeArea(range);
      return this.sheetsOf(prefix, site.sheet).map((sheet) => ({ sheet, row, column, rows, columns }));
    }
    if (kind === "name" && !this.tables.has(fold(text))) {
      const sentence = `A name or a sheet is not known: check ${text}. Text needs double quotes.`;
      throw new Unresolved(`uses the name ${text}, which is not defined`, sentence);
    }
    const area = this.table(token, site);
    return "sheet" in area ? [area] : area;
  }

  /** A defined name, and from where its formula is seen. */
  name(
    { prefix, text }: Token,
    { scope }: FormulaViewpoint,
    site: Site,
  ): [ParsedFormula, FormulaViewpoint] | undefined {
    const [sheet = scope] = this.sheetsOf(prefix, scope);
    const local = prefix === "[0]!" ? undefined : this.names.get(fold(`${this.workbook.sheets[sheet]!.name}/${text}`));
    const name = local ?? this.names.get(fold(`/${text}`));
    if (!name) return undefined;
    if (!this.definitions.has(name)) this.definitions.set(name, parse(name.formula));
    return [this.definitions.get(name)!, { scope: local ? sheet : scope, shift: site, inName: true }];
  }

  private tableAt(site: Site): StoredTable | undefined {
    for (const table of this.tables.values()) {
      if (contains(table.area, site) && this.sheets.get(fold(table.sheet)) === site.sheet) return table;
    }
    return undefined;
  }

  /** The cells of a structured reference or of a Table's name, as the formula at `site` sees them. */
  private table({ prefix, text }: Token, site: Site): BookArea | CellError {
    this.sheetsOf(prefix, site.sheet);
    const [, name = "", inner = ""] = /^([^[]*)(?:\[(.*)\])?$/s.exec(text) ?? [];
    const table = name === "" ? this.tableAt(site) : this.tables.get(fold(name));
    if (!table) throw new Unresolved(`refers to a Table that is not there (${text})`);
    const { area, headerRows, totalRows } = table;
    const [top, bottom] = [area.row + headerRows, area.row + area.rows - totalRows];
    const bands = new Map([
      ["#all", [area.row, area.row + area.rows]],
      ["#headers", [area.row, top]],
      ["#data", [top, bottom]],
      ["#totals", [bottom, area.row + area.rows]],
      ["#this row", [site.row, site.row + 1]],
    ]);
    const [rows, columns]: [number[], number[]] = [[], []];
    for (const part of specifiers(inner)) {
      const band = fold(part.trim());
      if (band === "#this row" && (site.row < top || site.row >= bottom)) return BAD_VALUE;
      if (bands.has(band)) rows.push(...bands.get(band)!);
      else columns.push(this.columnOf(table, part.replace(/'(.)/gs, "$1")));
    }
    if (rows.length === 0) rows.push(top, bottom);
    if (columns.length === 0) columns.push(0, area.columns - 1);
    const [row, left] = [Math.min(...rows), Math.min(...columns)];
    if (Math.max(...rows) <= row) return BAD_REFERENCE;
    const sheet = this.sheets.get(fold(table.sheet))!;
    return {
      sheet,
      row,
      column: area.column + left,
      rows: Math.max(...rows) - row,
      columns: Math.max(...columns) - left + 1,
    };
  }

  private columnOf({ name, columns }: StoredTable, heading: string): number {
    const exact = columns.findIndex((column) => fold(column) === fold(heading));
    const index = exact >= 0 ? exact : columns.findIndex((column) => fold(column.trim()) === fold(heading.trim()));
    if (index < 0) throw new Unresolved(`refers to the column "${heading}", which the Table ${name} lacks`);
    return index;
  }
}
