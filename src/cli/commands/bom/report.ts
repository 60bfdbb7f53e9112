// What `lb bom` prints.
import { fieldWriter } from "../../../files/csv";
import { type Bushing, type CheckedBom, COLUMNS, printable, STATUS_AT } from "../../../sizing/bom";
import { type Status, STATUSES } from "../../../sizing/checks";
import { rounded } from "../../../sizing/rounding";

export interface CheckedSheet extends CheckedBom<Iterable<Bushing>> {
  /** "" for a CSV file. */
  readonly name: string;
  readonly rows: number;
}

export type Counts = Record<Status, number>;

/** Writes a report, and counts its rows by status. */
class Report {
  readonly counts: Counts = { FAIL: 0, CHECK: 0, "NO LOAD": 0, OK: 0 };

  constructor(readonly write: (text: string) => void) {}

  /** A sheet's bushings in batches, so that a long report is never in memory as a whole. */
  *batches({ bushings }: CheckedSheet, firstSize = BATCH): Iterable<Bushing[]> {
    let batch: Bushing[] = [];
    let size = firstSize;
    for (const bushing of bushings) {
      this.counts[bushing.results[STATUS_AT]]++;
      if (batch.push(bushing) < size) continue;
      yield batch;
      [batch, size] = [[], BATCH];
    }
    if (batch.length > 0) yield batch;
  }
}

const BATCH = 200;

function json(sheets: readonly CheckedSheet[], report: Report): void {
  let separator = "[";
  for (const sheet of sheets) {
    const Sheet = printable(sheet.name);
    const record = ({ row, results }: Bushing): object => {
      const [Part, Qty, C, C0, Load, fW, km, h, Safety, Status, Suggest, Note] = results;
      return {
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
    };
    for (const batch of report.batches(sheet)) {
      report.write(`${separator}\n${batch.map((bushing) => JSON.stringify(record(bushing))).join(",\n")}`);
      separator = ",";
    }
  }
  report.write(separator === "[" ? "[]\n" : "\n]\n");
}

function csv(sheets: readonly CheckedSheet[], report: Report): void {
  const field = fieldWriter(",");
  report.write(`Sheet,Row,${COLUMNS.join(",")}\n`);
  for (const sheet of sheets) {
    const name = field(printable(sheet.name));
    const line = ({ row, results }: Bushing): string => {
      const [part, qty, C, C0, load, fW, km, h, safety, status, suggest, note] = results;
      return `${name},${row + 1},${field(part)},${qty},${C},${C0},${load},${fW},${km},${h},${safety},${status},${suggest},${field(note)}\n`;
    };
    for (const batch of report.batches(sheet)) report.write(batch.map(line).join(""));
  }
}

/** A life can be longer than any machine's, and its digits then say nothing. */
const shown = (value: number | "", digits: number): string =>
  value === "" ? "" : value < 1e9 ? `${rounded(value, digits)}` : value.toExponential(2);

const TITLES = ["Row", "Part", "Qty", "Load N", "Life km", "Life h", "Safety", "Status", "Suggest", "Note"];

/** The widths of the columns come from this many rows. */
const MEASURED = 2000;

const SPACES = Array.from({ length: 64 }, (_, count) => " ".repeat(count));
const gap = (text: string, width: number): string => SPACES[width - text.length] ?? "";

/** Makes the function that lays out one line, with the numbers to the right. */
function lineWriter({ rows }: CheckedSheet, first: Bushing[]): (cells: string[]) => string {
  const widest = (at: 0 | 10, least: number): number =>
    Math.max(least, ...first.map(({ results }) => results[at].length));
  const [rowWidth, partWidth, suggestWidth] = [Math.max(3, `${rows}`.length), widest(0, 4), widest(10, 7)];
  const right = (text: string, width: number): string => gap(text, width) + text;
  const left = (text: string, width: number): string => text + gap(text, width);
  return ([row = "", part = "", qty = "", load = "", km = "", h = "", safety = "", status = "", suggest = "", note]) =>
    `${right(row, rowWidth)}  ${left(part, partWidth)} ${right(qty, 4)} ${right(load, 7)} ${right(km, 10)} ${right(h, 10)} ` +
    `${right(safety, 7)}  ${left(status, 7)}  ${left(suggest, suggestWidth)}  ${note}\n`;
}

function table(sheets: readonly CheckedSheet[], report: Report): void {
  // The assumptions are the same for most rows, so they stand once, under the table.
  const footnotes = new Map<string, string>();
  const cellsOf = ({ row, results, assumed }: Bushing): string[] => {
    const [part, qty, , , load, , km, h, safety, status, suggest, note] = results;
    if (assumed && !footnotes.has(assumed)) footnotes.set(assumed, `[${footnotes.size + 1}]`);
    const brief = assumed ? note.slice(0, -assumed.length) + footnotes.get(assumed) : note;
    return [
      `${row + 1}`,
      part,
      `${qty}`,
      shown(load, 4),
      shown(km, 4),
      shown(h, 4),
      shown(safety, 3),
      status,
      suggest,
      brief,
    ];
  };
  for (const sheet of sheets) {
    let line: ReturnType<typeof lineWriter> | undefined;
    for (const batch of report.batches(sheet, MEASURED)) {
      if (!line) {
        line = lineWriter(sheet, batch);
        report.write(`${sheet.name && `Sheet ${printable(sheet.name)}\n`}${line(TITLES)}`);
      }
      report.write(batch.map(cellsOf).map(line).join(""));
    }
    if (line) report.write("\n");
  }
  for (const [assumed, mark] of footnotes) report.write(`${mark} ${assumed}\n`);
  const total = STATUSES.reduce((sum, status) => sum + report.counts[status], 0);
  const summary = STATUSES.map((status) => `${report.counts[status]} ${status}`).join(", ");
  report.write(
    total === 0 ? "No bushing is found.\n" : `${total} bushing ${total === 1 ? "row" : "rows"}: ${summary}\n`,
  );
}

const FORMATS = { table, csv, json };
export type Format = keyof typeof FORMATS;

export const isFormat = (name: string): name is Format => Object.hasOwn(FORMATS, name);

export function writeReport(sheets: readonly CheckedSheet[], format: Format, write: (text: string) => void): Counts {
  const report = new Report(write);
  FORMATS[format](sheets, report);
  return report.counts;
}
