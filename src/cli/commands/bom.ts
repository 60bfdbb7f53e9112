import { Audit, bushingChecker, COLUMNS } from "../../bom";
import type { Annotation } from "./bom/output";
import { type CheckedSheet, type ReportedBushing, writeReport } from "./bom/report";
import { listCommand, type ListJob, type ListSheet, type Tally } from "./bom/run";

const help = `Usage: lb bom FILE [options]

Checks every linear bushing in a parts list, as LB.BOM does.
FILE is CSV, TSV, xlsx, xls, ods or Markdown.

Options:
  --sheet NAME       Check only this sheet of a workbook (may be repeated)
  --set NAME=VALUE   An input for the rows that do not give it (may be repeated)
  --parts FILE       Your own parts: a table of Part, Bore, and C or C100
  --format FORMAT    table (default), csv or json
  -o, --output FILE  Also write the list with the results beside it, as CSV, TSV or xlsx
  --strict           Exit with 1 also if a row needs a check

Inputs: Load, Peak load, Stroke, Cycles, Target hours, Target km, Reliability, Speed,
Impact, Machine, Min safety, Temperature, Per shaft, Shaft diameter, Shaft fit,
Shaft material, Hardness, fH, fT, fC, fW, fB, k, C, C100, C0, Basis, Length.

Exit code: 0, or 1 if a row fails, or 2 if the file cannot be read or written.

Example:
  lb bom gantry.xlsx --set Cycles=60 --set "Target hours=15000" -o checked.xlsx`;

/** Checks each bushing as the report asks for it. The audit gets the same lines, so the list is read once. */
function checking({ eachLine, catalog, defaults }: ListSheet, audit: Audit): CheckedSheet["eachBushing"] {
  const checkBushing = bushingChecker(defaults(), catalog);
  return (take) =>
    eachLine((line) => {
      audit.add(line);
      if (line.kind === "bushing") take(checkBushing(line));
    });
}

const annotationOf = ({ name, headers }: ListSheet, bushings: readonly ReportedBushing[]): Annotation => ({
  sheet: name,
  headers,
  titles: COLUMNS,
  results: new Map(bushings.map(({ row, results }) => [row, results])),
});

async function check({ file, sheets, format, print, tell, save }: ListJob): Promise<Tally> {
  const audits: Audit[] = [];
  const annotations: Annotation[] = [];
  const checked = sheets.map((sheet): CheckedSheet => {
    const audit = new Audit(sheet.catalog);
    audits.push(audit);
    const { name, rows } = sheet;
    const eachBushing = checking(sheet, audit);
    if (!save) return { name, rows, eachBushing };
    const kept: ReportedBushing[] = [];
    // The verdicts are left behind, since a long list's would fill the memory.
    eachBushing(({ row, results, brief, smallPrint }) => kept.push({ row, results, brief, smallPrint }));
    annotations.push(annotationOf(sheet, kept));
    return { name, rows, eachBushing: (take) => kept.forEach((bushing) => take(bushing)) };
  });
  await save?.(annotations);
  const tally = writeReport(checked, format, print);

  const count = audits.reduce((sum, audit) => sum + audit.result().findings.length, 0);
  if (count > 0) {
    const findings = count === 1 ? "1 finding" : `${count} findings`;
    tell(
      `The audit has ${findings} on whether the parts go together. See: lb audit ${/\s/.test(file) ? `"${file}"` : file}`,
    );
  }
  return tally;
}

export const command = listCommand(help, check);
