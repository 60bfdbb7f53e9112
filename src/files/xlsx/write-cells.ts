import { columnName } from "../../sheet/address";
import { Cursor } from "./areas";
import { valueXml } from "./cell-xml";
import { Damage } from "./damage";
import type { Change } from "./edits";
import { attributesXml, prefixAt, tagStart, withPrefix, type Splices } from "./splice";
import type { Attributes, Listener } from "./xml";

/** What a cell's XML needs from outside it. */
export interface WriteContext {
  readonly styleIndex: (style: NonNullable<Change["style"]>) => number;
  /** The style of a cell that had no element: its row's or its column's. */
  readonly inherited: (row: number, column: number) => number | undefined;
  readonly dynamicMark: () => string;
  /** Called for each cell that loses its <f>, which the cells of a volatile spill have too. */
  readonly formulaRemoved: () => void;
}

/** The XML of a cell that is being changed. */
interface OldCell {
  readonly attributes: Attributes;
  formula: string;
  value: string;
  rest: string;
}

/** A row of the file in which cells are being changed. */
interface OldRow {
  readonly attributes: Attributes;
  /** Just past its opening tag. */
  readonly inner: number;
  /** It has no number of its own, and does not follow the row before. */
  readonly skips: boolean;
  /** The changes that are still to be written, from left to right. */
  readonly pending: Change[];
}

const CELL_TAG = String.raw`\s*<(?:[^\s>:]+:)?c\s`;
const OTHER_ATTRIBUTES = String.raw`(?:[^>]*\s)?`;
const ROW_OF_ADDRESS = String.raw`r\s*=\s*["']\$?[A-Za-z]+\$?(\d+)`;
/** A row that has no number stands where its first cell says. */
const FIRST_CELL_ROW = new RegExp(CELL_TAG + OTHER_ATTRIBUTES + ROW_OF_ADDRESS, "y");

const byIndex = <T>(sparse: readonly T[]): number[] => Object.keys(sparse).map(Number);

/** Follows what stands inside <sheetData>, and splices each change in at its place. */
export class CellWriter implements Listener {
  private readonly at = new Cursor();
  private readonly xml: string;
  private readonly rows: number[];
  /** The rows before this one in `rows` are written. */
  private nextRow = 0;
  private lastRow = -1;
  private row?: OldRow;
  private cell?: OldCell & { readonly start: number; readonly change: Change };
  private depth = 0;
  private childStart = 0;
  private prefix?: string;

  constructor(
    private readonly splices: Splices,
    private readonly changes: readonly (readonly Change[])[],
    private readonly context: WriteContext,
  ) {
    this.xml = splices.xml;
    this.rows = byIndex(changes);
  }

  open(name: string, attributes: Attributes, end: number): void {
    this.depth++;
    if (this.depth === 1 && name === "row") this.openRow(attributes, end);
    else if (this.depth === 2) this.openCell(name, attributes, end);
    else if (this.depth === 3 && this.cell) this.childStart = tagStart(this.xml, end);
  }

  close(name: string, end: number): void {
    const { cell } = this;
    if (this.depth === 1 && this.row) this.closeRow(this.row, end);
    else if (this.depth === 2 && cell) {
      this.splices.replace(cell.start, end, this.cellXml(this.lastRow, cell.change, cell));
      this.cell = undefined;
    } else if (this.depth === 3 && cell) {
      const part = name === "f" ? "formula" : name === "v" || name === "is" ? "value" : "rest";
      cell[part] += this.xml.slice(this.childStart, end);
    }
    this.depth--;
  }

  /** The rows that come after all those of the file. */
  lastRows(prefix: string): Iterable<string> {
    this.prefix ??= prefix;
    return this.newRows(this.rows.slice(this.nextRow));
  }

  /** From left to right. */
  private changesIn(row: number): Change[] {
    return Object.values(this.changes[row] ?? []);
  }

  private openRow(attributes: Attributes, inner: number): void {
    FIRST_CELL_ROW.lastIndex = inner;
    const r = attributes.r ?? FIRST_CELL_ROW.exec(this.xml)?.[1];
    const skips = attributes.r === undefined && r !== undefined && Number(r) !== this.lastRow + 2;
    this.at.enterRow({ r });
    this.prefix ??= prefixAt(this.xml, inner);
    const { row } = this.at;
    if (row <= this.lastRow) throw new Damage(`its rows are out of order at row ${row + 1}`);
    this.lastRow = row;
    const from = this.nextRow;
    while ((this.rows[this.nextRow] ?? Infinity) < row) this.nextRow++;
    if (this.nextRow > from) this.insert(tagStart(this.xml, inner), this.newRows(this.rows.slice(from, this.nextRow)));
    if (this.rows[this.nextRow] !== row) return;
    this.nextRow++;
    this.row = {
      attributes: skips ? { r, ...attributes } : attributes,
      inner,
      skips,
      pending: this.changesIn(row),
    };
  }

  private openCell(name: string, attributes: Attributes, end: number): void {
    const before = this.at.column;
    if (name === "c") this.at.enterCell(attributes);
    if (this.at.row !== this.lastRow) throw new Damage(`row ${this.lastRow + 1} holds the cell ${attributes.r}`);
    if (!this.row) return;
    const start = tagStart(this.xml, end);
    if (name !== "c") return this.addCells(this.row, start, Infinity);
    if (this.at.column <= before) throw new Damage(`the cells of row ${this.lastRow + 1} are out of order`);
    this.addCells(this.row, start, this.at.column);
    const [change] = this.row.pending;
    if (change?.column !== this.at.column) return;
    this.row.pending.shift();
    this.cell = { start, change, attributes, formula: "", value: "", rest: "" };
  }

  private closeRow(row: OldRow, end: number): void {
    const { attributes, inner, skips } = row;
    const [start, empty] = [tagStart(this.xml, inner), inner === end];
    // `spans` is a hint at the columns in use, and may be left out.
    const [left = 0, right = Infinity] = attributes.spans?.split(":").map(Number) ?? [];
    const outgrown = this.changes[this.lastRow]?.some(({ column }) => column < left - 1 || !(column < right));
    if (empty || outgrown || skips) {
      this.splices.replace(start, inner, `<${this.prefix}row${attributesXml({ ...attributes, spans: undefined })}>`);
    }
    this.addCells(row, empty ? end : tagStart(this.xml, end), Infinity);
    if (empty) this.insert(end, `</${this.prefix}row>`);
    this.row = undefined;
  }

  /** Inserts the row's new cells that stand before that column. */
  private addCells({ pending }: OldRow, place: number, column: number): void {
    const later = pending.findIndex((change) => change.column >= column);
    const count = later < 0 ? pending.length : later;
    if (count === 0) return;
    const [row, changes] = [this.lastRow, pending.splice(0, count)];
    this.insert(place, () => this.newCells(row, changes));
  }

  private insert(place: number, text: Parameters<Splices["replace"]>[2]): void {
    this.splices.replace(place, place, text);
  }

  private *newRows(rows: readonly number[]): Generator<string> {
    for (const row of rows) {
      const cells = this.newCells(row, this.changesIn(row));
      if (cells) yield `<${this.prefix}row r="${row + 1}">${cells}</${this.prefix}row>`;
    }
  }

  private newCells(row: number, changes: readonly Change[]): string {
    let xml = "";
    for (const change of changes) {
      if ((change.value ?? change.style ?? change.formulaXml) !== undefined) xml += this.cellXml(row, change);
    }
    return xml;
  }

  /** An emptied cell keeps its element, since a cell after it may have no address of its own. */
  private cellXml(row: number, change: Change, old?: OldCell): string {
    const { column, value, style, range, calculated = false } = change;
    const { prefix = "", context } = this;
    const constant = value !== undefined && !calculated;
    const written = value === undefined ? undefined : valueXml(value, calculated);
    const dynamic = change.dynamic ?? (constant ? false : undefined);
    const kept = old?.attributes;
    const attributes = {
      ...kept,
      r: columnName(column) + (row + 1),
      s: style !== undefined ? context.styleIndex(style) : kept ? kept.s : context.inherited(row, column),
      t: written ? written.type : kept?.t,
      cm: dynamic === undefined ? kept?.cm : dynamic ? context.dynamicMark() : undefined,
      // It points to a picture or a rich error that was the old value.
      vm: written ? undefined : kept?.vm,
    };
    let formula = change.formulaXml === undefined ? (old?.formula ?? "") : withPrefix(change.formulaXml, prefix);
    if (constant) formula = "";
    if (old?.formula && !formula) context.formulaRemoved();
    if (range)
      formula = formula.replace(/^(<[^\s>]+)([^>]*)/, (_, tag: string, rest: string) => withRange(tag, rest, range));
    const children = formula + (written ? withPrefix(written.xml, prefix) : (old?.value ?? "")) + (old?.rest ?? "");
    return `<${prefix}c${attributesXml(attributes)}${children ? `>${children}</${prefix}c>` : "/>"}`;
  }
}

function withRange(tag: string, attributes: string, range: string): string {
  const stated = /\sref\s*=\s*("[^"]*"|'[^']*')/;
  return (
    tag + (stated.test(attributes) ? attributes.replace(stated, ` ref="${range}"`) : `${attributes} ref="${range}"`)
  );
}
