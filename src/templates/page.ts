import { columnName } from "../sheet/address";
import type { Entry, Formula, Style } from "../sheet/layout";
import { Canvas, formula } from "./canvas";
import { ALL_SIDES, COLORS, STYLES, verdictColors } from "./look";

/** A label in column A, a value in B, its unit in C, and a hint from D on. */
export interface Line {
  readonly label: string;
  readonly value: Entry;
  readonly unit?: string;
  readonly hint?: string;
  readonly format?: string;
  /** Leaves the columns from D on free for something else. */
  readonly bare?: boolean;
}

export interface InputLine extends Line {
  readonly options?: readonly string[];
  /** Lets the user type something other than the options. */
  readonly open?: boolean;
}

/** Column widths that suit a page of Lines. */
export const LINE_WIDTHS: readonly number[] = [25, 16, 12, 19, 19, 18];

const VERDICT_ROW = 7;
const SIGN_OFF_WIDTH = 14;
const LINE_HEIGHT = 12.5;
const CALCULATED_NOTE_LENGTH = 380;

/** The condition that every cell holds a number. Excel ranks text above numbers, so a verdict tests this first. */
export const allNumbers = (...cells: string[]): string => `AND(${cells.map((cell) => `ISNUMBER(${cell})`).join(",")})`;

/** OK where `low` is at most `high`, FAIL where it is more, and CHECK where either is no number. */
export const atMost = (low: string, high: string): Formula =>
  formula`IF(${allNumbers(low, high)},IF(${low}<=${high},"OK","FAIL"),"CHECK")`;

/** The condition that a cell holds a target in hours, which may have been typed with its unit. */
export const isTarget = (cell: string): string => `ISNUMBER(LB.DISTANCE(${cell},1,1))`;

/** The cell with the label of a Line's value. */
export const labelOf = (cell: string): string => cell.replace("B", "A");

/** A verdict's first sentence, from the cells of a part, its life in hours and its static safety. */
export const summary = (part: string, hours: string, safety: string): string =>
  `${part}&": life "&ROUND(${hours},0)&" h, static safety "&ROUND(${safety},2)&". "`;

/** A note that says where the figures of the part in a cell come from. */
export const sourceNote = (part: string): Formula => formula`IFERROR(LB.PART(${part},"source"),"")`;

/** A calculation sheet, written from the top down under its title block and verdict. */
export class Page extends Canvas {
  /** The next free row, from 1. */
  row = VERDICT_ROW + 1;
  /** The last column's letters. */
  readonly edge = columnName(this.widths.length - 1);

  titleBlock(title: string, summary: string): void {
    this.put("A1", title, STYLES.title);
    this.put("A2", summary, STYLES.hint);
    this.put(
      "A3",
      "Yellow cells are inputs. If a cell shows #NAME?, open the LB pane to load the functions.",
      STYLES.hint,
      { valign: "top" },
    );
    Object.assign(this.heights, { 1: 26, 2: 13, 3: 17, 5: 21, 6: 8 });
    let end = this.widths.length - 1;
    for (const label of ["Date", "Checked", "By", "Project"]) {
      let start = label === "Project" ? 0 : end;
      while (start > 0 && this.span(start, end) < SIGN_OFF_WIDTH) start--;
      const [left, right] = [columnName(start), columnName(end)];
      this.put(`${left}4`, label, STYLES.hint);
      const format = label === "Date" ? "yyyy-mm-dd" : "@";
      this.put(left === right ? `${left}5` : `${left}5:${right}5`, null, STYLES.input, { align: "left", format });
      end = start - 1;
    }
  }

  /** The banner under the title block: OK, FAIL or CHECK, and why, with room for that many lines. */
  verdict(status: Formula, reason: Entry, lines = 3): void {
    const box: Style = { border: { sides: ALL_SIDES, color: COLORS.rule } };
    const cell = `A${VERDICT_ROW}`;
    this.put(cell, status, box, { size: 16, bold: true, align: "center" });
    this.put(`B${VERDICT_ROW}:${this.edge}${VERDICT_ROW}`, reason, box, { size: 9, wrap: true, align: "left" });
    this.heights[VERDICT_ROW] = lines * LINE_HEIGHT + 6;
    this.highlights.push(...verdictColors(cell));
  }

  /** A heading, after a gap. */
  section(title: string): void {
    this.heights[this.row++] = 8;
    this.write(`A${this.row}`, [[title]]);
    this.style(this.across(this.row), STYLES.section);
    this.heights[this.row++] = 17;
  }

  /** A cell for the user to fill. Gives its address. */
  input(line: InputLine): string {
    const cell = this.line(line, STYLES.input);
    if (line.options) this.dropDowns.push({ range: cell, options: line.options, open: line.open });
    return cell;
  }

  /** A calculated cell. Gives its address. */
  result(line: Line, style: Style = {}): string {
    return this.line(line, style);
  }

  /** `result` in short, for a formula without its "=". A `key` result is set in bold. */
  calculate(label: string, text: string, unit: string, format: string, hint?: string, key = false): string {
    return this.line({ label, value: formula`${text}`, unit, format, hint }, key ? { bold: true } : {});
  }

  /** The header row of a table whose columns after the first hold numbers. */
  header(labels: readonly Entry[]): void {
    const [row, edge] = [this.row++, columnName(labels.length - 1)];
    this.write(`A${row}`, [labels]);
    this.style(`A${row}:${edge}${row}`, STYLES.header);
    this.style(`B${row}:${edge}${row}`, { align: "right" });
  }

  /** A result that is OK, FAIL or CHECK, in its colour. */
  check(line: Line): string {
    const cell = this.line(line, { bold: true });
    this.highlights.push(...verdictColors(cell));
    return cell;
  }

  /** A paragraph across the page. Merged cells do not grow with their text, so its height is estimated. */
  note(text: string | Formula): void {
    this.put(this.across(this.row), text, STYLES.hint, { wrap: true, valign: "top" });
    const length = typeof text === "string" ? text.length : CALCULATED_NOTE_LENGTH;
    const lines = Math.ceil(length / (1.25 * this.span(0, this.widths.length - 1)));
    this.heights[this.row++] = lines * LINE_HEIGHT + 2;
  }

  /** The closing section. */
  notes(...paragraphs: (string | Formula)[]): void {
    this.section("Notes");
    for (const text of paragraphs) this.note(text);
  }

  private line({ label, value, unit, hint, format, bare }: Line, style: Style): string {
    const row = this.row++;
    this.write(`A${row}`, [[label, value, unit ? ` ${unit}` : null, hint || null]]);
    this.style(bare ? `A${row}:B${row}` : this.across(row), STYLES.ruled);
    this.style(`B${row}`, { align: "right" }, format ? { format } : {}, style);
    this.style(bare ? `C${row}` : `C${row}:D${row}`, STYLES.hint);
    this.heights[row] = 15;
    return `B${row}`;
  }

  private across(row: number): string {
    return `A${row}:${this.edge}${row}`;
  }

  private span(first: number, last: number): number {
    return this.widths.slice(first, last + 1).reduce((sum, width) => sum + width + 5 / 7, 0);
  }
}
