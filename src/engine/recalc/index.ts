import { FileError } from "../../files/errors";
import { editWorkbook, openWorkbook, type CellEdit, type Workbook } from "../../files/xlsx";
import { MAX_TEXT_BYTES } from "../../files/xlsx/package";
import { readFormulas } from "./formulas";
import { NOTHING, report, type RecalcReport } from "./report";
import { sameGrid } from "./results";
import { MAX_FORMULAS, Run, tooMany } from "./run";
import { FileSource } from "./store";

export type { CellFinding, RecalcReport } from "./report";

/** Such as _xll. or _xludf. */
const STORAGE_PREFIX = String.raw`_xl\w+\.`;
/** As Excel stores it once the add-in is bound, or as it is typed. */
const LB_NAMESPACE = String.raw`_xldudf_LB[_.]|LB\.`;
const LB_CALL = new RegExp(String.raw`(?<![\w.])(?:${STORAGE_PREFIX})?(?:${LB_NAMESPACE})\w+\(`, "i");
const callsLb = (formula: string): boolean => LB_CALL.test(formula.replace(/"[^"]*"/g, ""));

/** A quick count, before any formula is parsed. Those of one shared formula are alike. */
function countLbFormulas(workbook: Workbook): number {
  let count = 0;
  for (const { name } of workbook.sheets) {
    const shared = new Map<string | undefined, boolean>();
    for (const cell of workbook.sheet(name).formulas) {
      const calls = shared.get(cell.shared) ?? callsLb(cell.stored);
      if (cell.shared !== undefined) shared.set(cell.shared, calls);
      count += Number(calls);
    }
  }
  return count;
}

function write(workbook: Workbook, run: Run): Uint8Array {
  const edits = workbook.sheets.map(({ name }) => ({ sheet: name, cells: [] as CellEdit[] }));
  for (const index of run.scope) {
    const formula = run.formulas[index]!;
    const { result, site } = formula;
    if (!result || sameGrid(result, run.stored(formula))) continue;
    edits[site.sheet]!.cells.push({ row: site.row, column: site.column, result });
  }
  return editWorkbook(
    workbook,
    edits.filter(({ cells }) => cells.length > 0),
  );
}

/**
 * Recalculates a workbook's LB formulas, their precedents and their dependents, and gives its file with the new
 * results. All else keeps its bytes. A file that cannot be read, or has too many of those formulas, is a FileError.
 */
export function recalculate(bytes: Uint8Array, file = "The file"): { bytes: Uint8Array; report: RecalcReport } {
  const workbook = openWorkbook(bytes, file);
  const huge = workbook.sheets.find(({ path }) => workbook.parts.entry(path).size > MAX_TEXT_BYTES);
  if (huge) throw new FileError(`${file} has a sheet of over 500 MB, too large to change (${huge.name}). Split it.`);
  const count = countLbFormulas(workbook);
  if (count > MAX_FORMULAS) throw tooMany(file, count);
  if (count === 0 && !workbook.names.some(({ formula }) => callsLb(formula)))
    return { bytes: editWorkbook(workbook, []), report: NOTHING };

  const source = new FileSource(workbook);
  const formulas = workbook.sheets.flatMap((_, sheet) => readFormulas(workbook, source.places, sheet));
  const run = new Run(source, formulas, file);
  run.run();
  return { bytes: write(workbook, run), report: report(workbook, run) };
}
