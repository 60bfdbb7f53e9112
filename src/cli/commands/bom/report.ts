// What `lb bom` prints.
import { figure } from "../../../core/cell";
import { fieldWriter } from "../../../files/csv";
import { type CheckedBom, COLUMNS, printable, type Results, STATUS_AT } from "../../../sizing/bom";
import { type Status, STATUSES } from "../../../sizing/checks";

export interface CheckedSheet extends CheckedBom {
  /** "" for a CSV file. */
  readonly name: string;
}

type Write = (text: string) => void;
type Bushing = CheckedBom["bushings"][number];

export function countStatuses(sheets: readonly CheckedSheet[]): Record<Status, number> {
  const counts = { FAIL: 0, CHECK: 0, "NO LOAD": 0, OK: 0 };
  for (const { bushings } of sheets) for (const { results } of bushings) counts[results[STATUS_AT]]++;
  return counts;
}

/** In batches, so that a long report is never in memory as a whole. */
function writeLines(bushings: readonly Bushing[], line: (bushing: Bushing) => string, write: Write): void {
  for (let first = 0; first < bushings.length; first += 256) {
    let text = "";
    for (const bushing of bushings.slice(first, first + 256)) text += line(bushing);
    write(text);
  }
}

function json(sheets: readonly CheckedSheet[], write: Write): void {
  let separator = "[";
  for (const { name, bushings } of sheets) {
    const Sheet = printable(name);
    const line = ({ row, results }: Bushing): string => {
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
      const text = `${separator}\n${JSON.stringify(record)}`;
      separator = ",";
      return text;
    };
    writeLines(bushings, line, write);
  }
  write(separator === "[" ? "[]\n" : "\n]\n");
}

function csv(sheets: readonly CheckedSheet[], write: Write): void {
  const field = fieldWriter(",");
  write(`Sheet,Row,${COLUMNS.join(",")}\n`);
  for (const { name, bushings } of sheets) {
    const sheet = field(printable(name));
    writeLines(bushings, ({ row, results }) => `${sheet},${row + 1},${results.map(field).join(",")}\n`, write);
  }
}

/** A life can be longer than any machine's, and its digits then say nothing. */
const rounded = (value: number | "", digits: number): string =>
  value === "" ? "" : value < 1e9 ? figure(value, digits) : value.toExponential(2);

const TITLES = ["Row", "Part", "Qty", "Load N", "Life km", "Life h", "Safety", "Status", "Suggest"];

const cellsOf = (row: number, [part, qty, , , load, , km, h, safety, status, suggest]: Results): string[] => [
  `${row + 1}`,
  part,
  `${qty}`,
  rounded(load, 4),
  rounded(km, 4),
  rounded(h, 4),
  rounded(safety, 3),
  status,
  suggest,
];

function table(sheets: readonly CheckedSheet[], write: Write): void {
  // The assumptions are the same for most rows, so they stand once, under the table.
  const footnotes = new Map<string, string>();
  const brief = (note: string): string => {
    const at = note.lastIndexOf("Assumed: ");
    if (at < 0) return note;
    const assumed = note.slice(at);
    if (!footnotes.has(assumed)) footnotes.set(assumed, `[${footnotes.size + 1}]`);
    return note.slice(0, at) + footnotes.get(assumed);
  };

  let total = 0;
  for (const { name, bushings } of sheets) {
    if (bushings.length === 0) continue;
    total += bushings.length;
    const [partWidth, suggestWidth] = ([0, 10] as const).map((at) =>
      bushings.reduce((widest, { results }) => Math.max(widest, results[at].length), at === 0 ? 4 : 7),
    ) as [number, number];
    const rowWidth = Math.max(3, `${bushings.at(-1)!.row + 1}`.length);
    const line = ([row, part, qty, load, km, h, safety, status, suggest]: string[], note: string): string =>
      `${row!.padStart(rowWidth)}  ${part!.padEnd(partWidth)} ${qty!.padStart(4)} ${load!.padStart(7)} ${km!.padStart(10)} ` +
      `${h!.padStart(10)} ${safety!.padStart(7)}  ${status!.padEnd(7)}  ${suggest!.padEnd(suggestWidth)}  ${note}\n`;
    write(`${name && `Sheet ${printable(name)}\n`}${line(TITLES, "Note")}`);
    writeLines(bushings, ({ row, results }) => line(cellsOf(row, results), brief(results[11])), write);
    write("\n");
  }
  for (const [assumed, mark] of footnotes) write(`${mark} ${assumed}\n`);
  const counts = countStatuses(sheets);
  const summary = STATUSES.map((status) => `${counts[status]} ${status}`).join(", ");
  write(total === 0 ? "No bushing is found.\n" : `${total} bushing ${total === 1 ? "row" : "rows"}: ${summary}\n`);
}

export const FORMATS = new Map(Object.entries({ table, csv, json }));
