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

/** A cell at the right of `width`, after at least one space. The digits of a life past any machine's say nothing. */
function right(cell: Value | undefined, width: number, digits = 4): string {
  const text = typeof cell !== "number" ? `${cell}` : cell < 1e9 ? figure(cell, digits) : cell.toExponential(2);
  return ` ${text}`.padStart(width);
}

/** The columns fit every row of a list up to this long. */
const MEASURED = 5000;

/** A longer one goes by its first rows. With 100 or more alive at once, V8 may allocate all results the slow way. */
const MEASURED_OF_LONGER = 80;

/** Makes the function that lays out one line, with the numbers to the right. A cell is never cut short. */
function lineWriter(
  { rows }: CheckedSheet,
  first: readonly ReportedBushing[],
): (row: string, cells: readonly Value[], note: string) => string {
  const widest = (at: 0 | 10, least: number): number =>
    Math.max(least, ...first.map(({ results }) => results[at].length));
  const [rowWidth, partWidth, suggestWidth] = [Math.max(3, `${rows}`.length), widest(0, 4), widest(10, 7)];
  return (row, { 0: part, 1: qty, 4: load, 6: km, 7: h, 8: safety, 9: status, 10: suggest }, note) =>
    `${row.padStart(rowWidth)}  ${`${part}`.padEnd(partWidth)}${right(qty, 5)}${right(load, 8)}${right(km, 11)}${right(h, 11)}` +
    `${right(safety, 8, 3)}  ${`${status}`.padEnd(9)}${`${suggest}`.padEnd(suggestWidth + 2)}${note}\n`;
}

const TITLES = COLUMNS.map((title) => (title === "Load" ? "Load N" : title));

type WriteBushing = (bushing: ReportedBushing) => void;

function table(sheets: readonly CheckedSheet[], report: Report): void {
  // The small print is the same for most rows, so it stands once, under the table.
  const footnotes = new Map<string, string>();
  function noteOf({ brief, smallPrint }: ReportedBushing): string {
    let mark = smallPrint && footnotes.get(smallPrint);
    if (mark === undefined) footnotes.set(smallPrint, (mark = `[${footnotes.size + 1}]`));
    return joined(brief, mark);
  }
  /** Writes a sheet's titles and its first rows, which set the widths. Gives the function that writes each further row. */
  function start(sheet: CheckedSheet, first: readonly ReportedBushing[]): WriteBushing {
    const line = lineWriter(sheet, first);
    const write: WriteBushing = (bushing) => report.write(line(`${bushing.row + 1}`, bushing.results, noteOf(bushing)));
    report.write(`${sheet.name && `Sheet ${printable(sheet.name)}\n`}${line("Row", TITLES, "Note")}`);
    first.forEach(write);
    return write;
  }
  for (const sheet of sheets) {
    const wanted = sheet.rows > MEASURED ? MEASURED_OF_LONGER : MEASURED;
    const first: ReportedBushing[] = [];
    let write: WriteBushing | undefined;
    report.eachBushing(sheet, (bushing) => {
      if (write) write(bushing);
      else if (first.push(bushing) === wanted) write = start(sheet, first);
    });
    if (first.length === 0) continue;
    if (!write) start(sheet, first);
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
