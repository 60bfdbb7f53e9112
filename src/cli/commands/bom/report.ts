// What `lb bom` prints.
import { type CheckedBushing, COLUMNS, printable, STATUS_AT } from "../../../bom";
import { figure, type Value } from "../../../core/cell";
import { fieldWriter } from "../../../files/csv";
import { type Status, STATUSES } from "../../../sizing/checks";
import { joined } from "../../../sizing/note";
import type { ReportFormat } from "./run";

export type ReportedBushing = Omit<CheckedBushing, "verdict">;

export interface CheckedSheet {
  /** "" for a text file. */
  readonly name: string;
  readonly rows: number;
  readonly eachBushing: (take: (bushing: ReportedBushing) => void) => void;
}

type Counts = Record<Status, number>;

/** In characters. A report is written in pieces of this size, so that a long one is never in memory as a whole. */
const PIECE = 32_768;

/** Writes a report, and counts its rows by status. */
class Report {
  readonly counts: Counts = { FAIL: 0, CHECK: 0, "NO LOAD": 0, OK: 0 };
  private unwritten = "";

  constructor(private readonly print: (text: string) => void) {}

  eachBushing({ eachBushing }: CheckedSheet, take: (bushing: ReportedBushing) => void): void {
    eachBushing((bushing) => {
      this.counts[bushing.results[STATUS_AT]]++;
      take(bushing);
    });
  }

  write(text: string): void {
    this.unwritten += text;
    if (this.unwritten.length >= PIECE) this.flush();
  }

  flush(): void {
    this.print(this.unwritten);
    this.unwritten = "";
  }
}

function json(sheets: readonly CheckedSheet[], report: Report): void {
  let separator = "[";
  for (const sheet of sheets) {
    const Sheet = printable(sheet.name);
    report.eachBushing(sheet, ({ row, results }) => {
      const [Part, Qty, C, C0, Load, fW, km, h, Safety, Status, Suggest, Note] = results;
      const record = {
        Sheet,
        Row: row + 1,
        Part,
        Qty,
        C,
        C0,
        Load,
        fW,
        "Life km": km,
        "Life h": h,
        Safety,
        Status,
        Suggest,
        Note,
      };
      report.write(`${separator}\n${JSON.stringify(record)}`);
      separator = ",";
    });
  }
  report.write(separator === "[" ? "[]\n" : "\n]\n");
}

function csv(sheets: readonly CheckedSheet[], report: Report): void {
  const field = fieldWriter(",");
  report.write(`Sheet,Row,${COLUMNS.join(",")}\n`);
  for (const sheet of sheets) {
    const name = field(printable(sheet.name));
    report.eachBushing(sheet, ({ row, results }) => {
      let line = `${name},${row + 1}`;
      for (const cell of results) line += `,${field(cell)}`;
      report.write(`${line}\n`);
    });
  }
}

/** As many spaces as the longest name of a part needs. */
const SPACES = Array.from({ length: 64 }, (_, count) => " ".repeat(count));

const left = (text: string, width: number): string => text + (SPACES[width - text.length] ?? "");

/** A cell at the right of `width`, after at least one space. The digits of a life past any machine's say nothing. */
function right(cell: Value | undefined, width: number, digits = 4): string {
  const text = typeof cell !== "number" ? `${cell}` : cell < 1e9 ? figure(cell, digits) : cell.toExponential(2);
  return (SPACES[width - text.length] || " ") + text;
}

/** The columns fit every row of a list up to this long. */
const MEASURED = 5000;

/** A longer one goes by its first rows. With 100 or more alive at once, V8 may allocate all results the slow way. */
const MEASURED_OF_LONGER = 80;

/** Makes the function that lays out one line, with the numbers to the right. A cell is never cut short. */
function lineWriter(
  { rows }: CheckedSheet,
  first: ReportedBushing[],
): (row: string, cells: readonly Value[], note: string) => string {
  const widest = (at: 0 | 10, least: number): number =>
    Math.max(least, ...first.map(({ results }) => results[at].length));
  const [rowWidth, partWidth, suggestWidth] = [Math.max(3, `${rows}`.length), widest(0, 4), widest(10, 7)];
  return (row, { 0: part, 1: qty, 4: load, 6: km, 7: h, 8: safety, 9: status, 10: suggest }, note) =>
    `${row.padStart(rowWidth)}  ${left(`${part}`, partWidth)}${right(qty, 5)}${right(load, 8)}${right(km, 11)}${right(h, 11)}` +
    `${right(safety, 8, 3)}  ${left(`${status}`, 9)}${left(`${suggest}`, suggestWidth + 2)}${note}\n`;
}

const TITLES = COLUMNS.map((title) => (title === "Load" ? "Load N" : title));

function table(sheets: readonly CheckedSheet[], report: Report): void {
  // The small print is the same for most rows, so it stands once, under the table.
  const footnotes = new Map<string, string>();
  function noteOf({ brief, smallPrint }: ReportedBushing): string {
    let mark = smallPrint && footnotes.get(smallPrint);
    if (mark === undefined) footnotes.set(smallPrint, (mark = `[${footnotes.size + 1}]`));
    return joined(brief, mark);
  }
  for (const sheet of sheets) {
    const measured: ReportedBushing[] = [];
    let line: ReturnType<typeof lineWriter> | undefined;
    const write = (bushing: ReportedBushing): void => {
      if (line) report.write(line(`${bushing.row + 1}`, bushing.results, noteOf(bushing)));
      else if (measured.push(bushing) === (sheet.rows > MEASURED ? MEASURED_OF_LONGER : MEASURED)) start();
    };
    const start = (): void => {
      line = lineWriter(sheet, measured);
      report.write(`${sheet.name && `Sheet ${printable(sheet.name)}\n`}${line("Row", TITLES, "Note")}`);
      measured.forEach(write);
    };
    report.eachBushing(sheet, write);
    if (measured.length === 0) continue;
    if (!line) start();
    report.write("\n");
  }
  for (const [smallPrint, mark] of footnotes) report.write(`${mark} ${smallPrint}\n`);
  const total = STATUSES.reduce((sum, status) => sum + report.counts[status], 0);
  const summary = STATUSES.map((status) => `${report.counts[status]} ${status}`).join(", ");
  report.write(
    total === 0 ? "No bushing is found.\n" : `${total} bushing ${total === 1 ? "row" : "rows"}: ${summary}\n`,
  );
}

const FORMATS = { table, csv, json };

export function writeReport(
  sheets: readonly CheckedSheet[],
  format: ReportFormat,
  write: (text: string) => void,
): Counts {
  const report = new Report(write);
  FORMATS[format](sheets, report);
  report.flush();
  return report.counts;
}
