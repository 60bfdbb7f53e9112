import { AUDIT_COLUMNS, auditLines, type AuditResults, auditRows, printable } from "../../bom";
import type { Value } from "../../core/cell";
import { fieldWriter } from "../../files/csv";
import type { Annotation } from "./bom/output";
import { listCommand, type ListJob, type ListSheet, type ReportFormat, type Tally } from "./bom/run";

const help = `Usage: lb audit FILE [options]

Holds the bushings, shafts, rails and supports of a parts list against each other,
as LB.AUDIT does. It needs no loads. FILE is CSV, TSV, xlsx, xls, ods or Markdown.

Options:
  --sheet NAME       Audit only this sheet of a workbook (may be repeated)
  --parts FILE       Your own parts: a table of Part, Bore, and C or C100
  --format FORMAT    table (default), csv or json
  -o, --output FILE  Also write the list with the findings beside it, as CSV, TSV or xlsx
  --strict           Exit with 1 also if a row needs a check
  --set NAME=VALUE   Is accepted as by lb bom, but the audit takes no defaults

A finding is a FAIL within an assembly that a column such as Assembly or Axis names,
and otherwise a CHECK.

Exit code: 0, or 1 if a row fails, or 2 if the file cannot be read or written.

Example:
  lb audit printer.ods --strict`;

interface AuditedSheet extends ListSheet {
  readonly results: readonly AuditResults[];
}

type Print = ListJob["print"];

function table(sheets: readonly AuditedSheet[], print: Print): void {
  for (const { name, results } of sheets) {
    if (name) print(`Sheet ${printable(name)}\n`);
    const [summary] = results.filter(([row]) => row === "");
    if (summary) {
      print(`${summary[2]}  ${summary[4]}\n\n`);
      continue;
    }
    const lines: (readonly Value[])[] = [AUDIT_COLUMNS, ...results];
    const widths = AUDIT_COLUMNS.map((_, at) =>
      lines.reduce((most, cells) => Math.max(most, `${cells[at]}`.length), 0),
    );
    const padded = (cell: Value, at: number): string =>
      at === 0 ? `${cell}`.padStart(widths[at] ?? 0) : `${cell}`.padEnd(widths[at] ?? 0);
    for (const cells of lines) print(`${cells.slice(0, -1).map(padded).join("  ")}  ${cells.at(-1)}\n`);
    print("\n");
  }
  const findings = sheets.flatMap(({ results }) => results.filter(([row]) => row !== ""));
  const { FAIL, CHECK } = tallyOf(findings);
  const count = findings.length;
  print(
    count === 0 ? "No findings.\n" : `${count} ${count === 1 ? "finding" : "findings"}: ${FAIL} FAIL, ${CHECK} CHECK\n`,
  );
}

const KEYS = ["Sheet", ...AUDIT_COLUMNS];

const recordsOf = (sheets: readonly AuditedSheet[]): Value[][] =>
  sheets.flatMap(({ name, results }) => results.map((cells) => [printable(name), ...cells]));

function csv(sheets: readonly AuditedSheet[], print: Print): void {
  const field = fieldWriter(",");
  for (const cells of [KEYS, ...recordsOf(sheets)]) print(`${cells.map(field).join(",")}\n`);
}

function json(sheets: readonly AuditedSheet[], print: Print): void {
  recordsOf(sheets).forEach((cells, at) => {
    print(
      `${at === 0 ? "[" : ","}\n${JSON.stringify(Object.fromEntries(KEYS.map((key, column) => [key, cells[column]])))}`,
    );
  });
  print("\n]\n");
}

const REPORTS: Record<ReportFormat, typeof table> = { table, csv, json };

function tallyOf(results: readonly AuditResults[]): Tally {
  const count = (wanted: string): number => results.filter(([, , status]) => status === wanted).length;
  return { FAIL: count("FAIL"), CHECK: count("CHECK") };
}

/** A row's findings share its cells. The row that says what was compared stands under the list. */
function annotationOf({ name, rows, headers, results: findings }: AuditedSheet): Annotation {
  const results = new Map<number, string[]>();
  for (const [row, , status, code, finding] of findings) {
    const at = row === "" ? rows : row - 1;
    const [worst, codes, words] = results.get(at) ?? [];
    results.set(
      at,
      worst ? [worst === "FAIL" ? worst : status, `${codes}, ${code}`, `${words} ${finding}`] : [status, code, finding],
    );
  }
  return { sheet: name, headers, titles: AUDIT_COLUMNS.slice(2), results };
}

async function audit({ sheets, format, hasSettings, print, tell, save }: ListJob): Promise<Tally> {
  if (hasSettings) tell("--set is not used: the audit goes by the list alone.");
  const all = sheets.map((sheet) => ({ sheet, outcome: auditLines(sheet.eachLine, sheet.catalog) }));
  // A sheet of notes or of electronics is not worth a CHECK, unless the file has no other.
  const relevant = all.filter(({ outcome }) => !outcome.isEmpty);
  const audited = (relevant.length > 0 ? relevant : all.slice(0, 1)).map(({ sheet, outcome }) => ({
    ...sheet,
    results: auditRows(outcome),
  }));
  await save?.(audited.map(annotationOf));
  REPORTS[format](audited, print);
  return tallyOf(audited.flatMap(({ results }) => results));
}

export const command = listCommand(help, audit);
