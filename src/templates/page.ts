import project from "../../package.json";
import { total } from "../core/lists";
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
  /** The line's last column, where those after it hold something else. */
  readonly edge?: string;
}

export interface InputLine extends Line {
  readonly options?: readonly string[];
  /** Lets the user type something other than the options. */
  readonly open?: boolean;
}

export interface Banner {
  /** Gives OK, FAIL or CHECK. */
  readonly status: Formula;
  readonly reason: Formula;
  /** The lines of text that the reason has room for. */
  readonly lines: number;
  /** What an OK does not vouch for. */
  readonly unchecked: string | Formula;
}

/** Column widths that suit a page of Lines. */
export const LINE_WIDTHS: readonly number[] = [25, 16, 12, 19, 19, 18];

/** Says which release wrote a sheet. Its figures come from the release that last calculated it. */
export const MADE_WITH = `Made with LB ${project.version}`;

const VERDICT_ROW = 7;
const UNCHECKED_ROW = 8;
/** The fields of the title block from the right, with the least width of each. Project takes what is left. */
const SIGN_OFF = { Date: 11, Checked: 11, By: 11, Revision: 9, Project: Infinity };
const LINE_HEIGHT = 12.5;
const CALCULATED_NOTE_LENGTH = 380;

/** A verdict's reasons. Without the add-in every input would seem to be at fault, so that is said instead. */
export const reasons = (text: string): Formula =>
  formula`IF(ISERROR(LB.SPEED(1,1)),"LB's functions are not loaded. Open the LB pane in Excel, or use the LB workbench.",${text})`;

/** Ends a sentence about a table into which more rows were pasted than it has. */
export const OVERRUN = "runs past its yellow cells: undo, insert rows, and paste again.";

const CUT_OFF = "(Make this row taller to read it all.)";

/**
 * A row does not grow with a formula's text. So a text of more characters than its cell can show says so, at both
 * ends, since either may be the one that is seen.
 */
export const flaggedIfOver = (length: number, text: string): string =>
  `IF(LEN(${text})>${length},"${CUT_OFF} "&${text}&" ${CUT_OFF}",${text})`;

/** The condition that every cell holds a number. Excel ranks text above numbers, so a verdict tests this first. */
export const allNumbers = (...cells: string[]): string => `AND(${cells.map((cell) => `ISNUMBER(${cell})`).join(",")})`;

/** OK where `low` is at most `high`, FAIL where it is more, and CHECK where either is no number. */
export const atMost = (low: string, high: string): Formula =>
  formula`IF(${allNumbers(low, high)},IF(${low}<=${high},"OK","FAIL"),"CHECK")`;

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
  row = UNCHECKED_ROW + 1;
  /** The last column's letters. */
  readonly edge = columnName(this.widths.length - 1);

  /** The last column of the title block and the banner. */
  private headEnd = this.widths.length - 1;

  /** On a page that is wider than a screen, `lastColumn` keeps the title block and the banner in view. */
  titleBlock(title: string, summary: string, lastColumn = this.headEnd): void {
    this.headEnd = lastColumn;
    this.put("A1", title, STYLES.title);
    this.put(`${columnName(lastColumn)}1`, MADE_WITH, STYLES.hint, { align: "right" });
    this.put("A2", summary, STYLES.hint);
    this.put(
      "A3",
      "Yellow cells are inputs. If a cell shows #NAME?, open the LB pane to load the functions.",
      STYLES.hint,
      { valign: "top" },
    );
    Object.assign(this.heights, { 1: 26, 2: 13, 3: 17, 5: 21, 6: 8 });
    let end = lastColumn;
    for (const [label, width] of Object.entries(SIGN_OFF)) {
      let start = end;
      while (start > 0 && this.span(start, end) < width) start--;
      const [left, right] = [columnName(start), columnName(end)];
      this.put(`${left}4`, label, STYLES.hint);
      const format = label === "Date" ? "yyyy-mm-dd" : "@";
      this.put(left === right ? `${left}5` : `${left}5:${right}5`, null, STYLES.input, { align: "left", format });
      end = start - 1;
    }
  }

  /** Fills the banner under the title block. */
  verdict({ status, reason, lines, unchecked }: Banner): void {
    const box: Style = { border: { sides: ALL_SIDES, color: COLORS.rule } };
    const [cell, edge] = [`A${VERDICT_ROW}`, columnName(this.headEnd)];
    this.put(cell, status, box, { size: 16, bold: true, align: "center" });
    const shown = formula`${flaggedIfOver(lines * this.lineLength(1, this.headEnd), this.hidden(reason))}`;
    this.put(`B${VERDICT_ROW}:${edge}${VERDICT_ROW}`, shown, box, {
      size: 9,
      wrap: true,
      align: "left",
      valign: "top",
    });
    this.heights[VERDICT_ROW] = lines * LINE_HEIGHT + 6;
    this.highlights.push(...verdictColors(cell));
    this.put(`A${UNCHECKED_ROW}`, "Not checked", STYLES.hint, { bold: true, align: "center", valign: "top" });
    const rest = `B${UNCHECKED_ROW}:${edge}${UNCHECKED_ROW}`;
    this.put(rest, unchecked, STYLES.hint, { wrap: true, align: "left", valign: "top" });
    this.heights[UNCHECKED_ROW] = 2 * LINE_HEIGHT + 4;
  }

  /** A heading, after a gap. */
  section(title: string): void {
    if (this.row > UNCHECKED_ROW + 1) this.heights[this.row++] = 8;
    this.write(`A${this.row}`, [[title]]);
    this.style(this.across(this.row), STYLES.section);
    this.heights[this.row++] = 17;
  }

  /** Starts a new printed page at `row`. */
  breakPage(row = this.row): void {
    this.pageBreaks.push(row);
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

  /** A paragraph across the page. Merged cells do not grow with their text, so its height is estimated from `length`. */
  note(text: string | Formula, length = typeof text === "string" ? text.length : CALCULATED_NOTE_LENGTH): void {
    this.put(this.across(this.row), text, STYLES.hint, { wrap: true, valign: "top" });
    const lines = Math.ceil(length / this.lineLength(0));
    this.heights[this.row++] = lines * LINE_HEIGHT + 2;
  }

  /** The closing section. */
  notes(...paragraphs: (string | Formula)[]): void {
    this.section("Notes");
    for (const text of paragraphs) this.note(text);
  }

  /** About how many characters of small type fit across those columns. */
  lineLength(first: number, last = this.widths.length - 1): number {
    return Math.floor(1.25 * this.span(first, last));
  }

  private line({ label, value, unit, hint, format, edge = this.edge }: Line, style: Style): string {
    const row = this.row++;
    this.write(`A${row}`, [[label, value, unit ? ` ${unit}` : null, hint || null]]);
    this.style(`A${row}:${edge}${row}`, STYLES.ruled);
    this.style(`B${row}`, { align: "right" }, format ? { format } : {}, style);
    this.style(`C${row}:D${row}`, STYLES.hint);
    this.heights[row] = 15;
    return `B${row}`;
  }

  private across(row: number): string {
    return `A${row}:${this.edge}${row}`;
  }

  private span(first: number, last: number): number {
    return total(this.widths.slice(first, last + 1).map((width) => width + 5 / 7));
  }
}
