import type { Cell } from "../../core/cell";
import { CellError } from "../../core/errors";
import { formatCell, type Area } from "../../sheet/address";
import { cellArea } from "../../sheet/areas";
import { Cursor, storedArea } from "./areas";
import { Damage } from "./damage";
import { shiftFormula } from "./formula/references";
import { typedFormula } from "./formula/typed";
import type { FormulaCell, RowSettings } from "./model";
import { RichText } from "./strings";
import { isTrue, unescapeText, type Attributes, type Listener } from "./xml";

/** What a sheet's cells refer to elsewhere in the workbook. */
export interface CellContext {
  readonly strings: () => readonly string[];
  /** The values of a cell's `cm` that mark a dynamic array. */
  readonly dynamicMarks: () => ReadonlySet<string>;
  readonly date1904: boolean;
}

/** Its text is worked out when it is first asked for, since most readers want only values. */
class StoredFormula implements FormulaCell {
  /** The cell that holds the text of a shared formula. */
  master?: StoredFormula;
  private typed?: string;

  constructor(
    readonly row: number,
    readonly column: number,
    readonly text: string,
    readonly kind: FormulaCell["kind"],
    readonly area: Area,
    readonly shared: string | undefined,
  ) {}

  get stored(): string {
    const { master } = this;
    return master ? shiftFormula(master.text, this.row - master.row, this.column - master.column) : this.text;
  }

  get formula(): string {
    return (this.typed ??= typedFormula(this.stored));
  }
}

const DAY = 86_400_000;

/** Strict files write a date as ISO text. */
function serialDate(iso: string, date1904: boolean): number {
  const clock = iso.replace(/Z$/, "");
  if (!clock.includes("-")) return Date.parse(`1970-01-01T${clock.replace(/^T/, "")}Z`) / DAY;
  const days = (Date.parse(clock.includes("T") ? `${clock}Z` : clock) - Date.UTC(1899, 11, 30)) / DAY;
  // Excel counts a 29 February 1900.
  return date1904 ? days - 1462 : days >= 1 && days < 61 ? days - 1 : days;
}

/** Reads what stands inside <sheetData>. */
export class CellReader implements Required<Listener> {
  readonly values: Cell[][] = [];
  readonly styles: number[][] = [];
  readonly formulas: StoredFormula[] = [];
  readonly rowSettings = new Map<number, RowSettings>();
  rows = 0;
  columns = 0;

  private readonly at = new Cursor();
  private readonly rich = new RichText();
  private readonly errors = new Map<string, CellError>();
  private cell: Attributes = {};
  private formula: Attributes = {};
  private value: Cell = null;
  private characters = "";
  private inline = false;

  constructor(private readonly context: CellContext) {}

  open(name: string, attributes: Attributes): void {
    this.characters = "";
    if (this.inline) this.rich.open(name);
    else if (name === "c") {
      this.at.enterCell(attributes);
      this.cell = attributes;
      this.value = null;
    } else if (name === "row") this.openRow(attributes);
    else if (name === "f") this.formula = attributes;
    else if (name === "is") this.inline = true;
  }

  text(text: string): void {
    if (this.inline) this.rich.text(text);
    else this.characters += text;
  }

  close(name: string): void {
    if (name === "is") {
      this.inline = false;
      this.value = this.rich.take();
    } else if (this.inline) this.rich.close(name);
    else if (name === "v") this.value ??= this.readValue(this.characters);
    else if (name === "c") this.closeCell();
    else if (name === "f") this.closeFormula();
  }

  /** Gives each cell of a shared formula its master, which need not have come first. */
  linkSharedFormulas(): void {
    const masters = new Map<string | undefined, StoredFormula>();
    for (const cell of this.formulas) if (cell.text && !masters.has(cell.shared)) masters.set(cell.shared, cell);
    for (const cell of this.formulas) {
      if (cell.text) continue;
      cell.master = cell.shared === undefined ? undefined : masters.get(cell.shared);
      if (!cell.master) throw new Damage(`the shared formula of cell ${formatCell(cell)} is missing`);
    }
  }

  private openRow(attributes: Attributes): void {
    this.at.enterRow(attributes);
    const height = Number(attributes.ht) || undefined;
    const hidden = isTrue(attributes.hidden);
    const style = isTrue(attributes.customFormat) ? Number(attributes.s) || 0 : undefined;
    if (height || hidden || style !== undefined) this.rowSettings.set(this.at.row, { height, hidden, style });
  }

  private readValue(text: string): Cell {
    const type = this.cell.t;
    if (type === "str") return unescapeText(text);
    if (text.trim() === "") return null;
    if (type === "b") return isTrue(text.trim().toLowerCase());
    if (type === "e") {
      const error = this.errors.get(text) ?? new CellError(text.trim());
      this.errors.set(text, error);
      return error;
    }
    if (type === "s") {
      const shared = this.context.strings()[Number(text)];
      if (shared === undefined) throw new Damage(`the text of cell ${formatCell(this.at)} is missing`);
      return shared;
    }
    if (type === "inlineStr") return unescapeText(text);
    const number = type === "d" ? serialDate(text.trim(), this.context.date1904) : Number(text);
    return Number.isFinite(number) ? number : text;
  }

  private closeCell(): void {
    const { row, column } = this.at;
    const style = Number(this.cell.s);
    if (style) (this.styles[row] ??= [])[column] = style;
    if (this.value === null) return;
    const line = this.values[row];
    // An array that is born with its first cell starts small; an empty one grows to 17 cells at once.
    if (line) line[column] = this.value;
    else if (column === 0) this.values[row] = [this.value];
    else (this.values[row] = [] as Cell[])[column] = this.value;
    this.reach();
  }

  private closeFormula(): void {
    const { t, ref, si, r1 = "", r2 = "" } = this.formula;
    const { row, column } = this.at;
    let text = unescapeText(this.characters).trim().replace(/^=/, "");
    let kind: FormulaCell["kind"] = "plain";
    if (t === "dataTable") [kind, text] = [t, `TABLE(${r1},${r2})`];
    else if (t === "array") kind = this.context.dynamicMarks().has(this.cell.cm ?? "") ? "dynamic" : "array";
    // Excel marks the cells of a volatile spill with an empty <f/>.
    if (text === "" && t !== "shared") return;
    const stated = kind === "plain" ? undefined : storedArea(ref);
    const area = stated?.row === row && stated.column === column ? stated : cellArea(this.at);
    this.formulas.push(new StoredFormula(row, column, text, kind, area, t === "shared" ? si : undefined));
    this.reach();
  }

  private reach(): void {
    if (this.at.row >= this.rows) this.rows = this.at.row + 1;
    if (this.at.column >= this.columns) this.columns = this.at.column + 1;
  }
}
