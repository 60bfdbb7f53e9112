// A file that holds parts lists, whatever its format.
import type { ListOptions, ListRow } from "../../../bom";
import { BUILT_IN, type Catalog, withOwnParts } from "../../../catalog";
import type { Cell, Grid } from "../../../core/cell";
import { attempt, CellError } from "../../../core/errors";
import { type Csv, csvValues, doubtfulNumber, PLAIN_CSV } from "../../../files/csv";
import { FileError } from "../../../files/errors";
import { isMarkdown, readMarkdown } from "../../../files/markdown";
import { mergedDown, openTableFile, rowsOf } from "../../../files/table-file";
import { isValueFile, readValueSheets, type ValueSheet } from "../../../files/value-sheets";
import type { Workbook } from "../../../files/xlsx";
import { fileKind } from "../../../files/xlsx/sniff";
import { UsageError } from "../../command";
import { readInput } from "../../disk";

export type ListFile =
  /** `tableStarts` is there for Markdown, whose tables count as the rows of a CSV file. */
  | { readonly format: "text"; readonly csv: Csv; readonly tableStarts?: readonly number[] }
  | { readonly format: "xlsx"; readonly workbook: Workbook }
  /** .ods and .xls, of which only the values are read. */
  | { readonly format: "values"; readonly sheets: readonly ValueSheet[] };

export async function openListFile(bytes: Uint8Array, name: string): Promise<ListFile> {
  if (isValueFile(bytes, name)) return { format: "values", sheets: await readValueSheets(bytes, name) };
  const kind = fileKind(bytes);
  // A Markdown file may start with HTML.
  if ((kind === "other" || kind === "markup") && isMarkdown(bytes, name)) {
    const { rows, starts } = readMarkdown(bytes, name);
    // Without the mark, Excel reads UTF-8 as the system's own encoding.
    return { format: "text", csv: { rows, dialect: { ...PLAIN_CSV, marked: true } }, tableStarts: starts };
  }
  const { csv, workbook } = await openTableFile(bytes, name);
  return csv ? { format: "text", csv } : { format: "xlsx", workbook };
}

/** The sheets that were `asked` for, in any case, or else all. A text file has one, whose name is "". */
export function sheetNames(list: ListFile, file: string, asked?: readonly string[]): string[] {
  if (list.format === "text") {
    if (asked) throw new UsageError(`--sheet is for workbooks, and ${file} is a text file.`);
    return [""];
  }
  const names = (list.format === "xlsx" ? list.workbook.sheets : list.sheets).map(({ name }) => name);
  const found = asked?.map((wanted) => {
    const name = names.find((each) => each.toLowerCase() === wanted.toLowerCase());
    if (name !== undefined) return name;
    const all = names.map((each) => JSON.stringify(each)).join(", ");
    throw new FileError(`${file} has no sheet ${JSON.stringify(wanted)}. Its sheets are ${all}.`);
  });
  return [...new Set(found ?? names)];
}

/** A sheet's rows as a reader sees them, and what its format says of how to read them. */
export function sheetOf(list: ListFile, name: string): { rows: readonly ListRow[]; options: ListOptions } {
  if (list.format === "xlsx") return { rows: rowsOf(list.workbook.sheet(name)), options: {} };
  if (list.format === "values") {
    const { rows = [], merges = [] } = list.sheets.find((sheet) => sheet.name === name) ?? {};
    return { rows: mergedDown(rows, merges), options: {} };
  }
  const { csv, tableStarts } = list;
  const { delimiter } = csv.dialect;
  const options = tableStarts ? { tableStarts } : { commaLocale: delimiter === ";", splitAtCommas: delimiter === "," };
  return { rows: csv.rows, options };
}

/** The catalog with the parts of a table, or a FileError that starts with `where`. */
export function catalogWith(rows: readonly ListRow[], where: string): Catalog {
  const width = rows.reduce((most, { length }) => Math.max(most, length), 1);
  const grid: Grid = rows.map((row) => Array.from({ length: width }, (_, at): Cell => row[at] ?? null));
  const catalog = attempt(() => withOwnParts(grid));
  if (catalog instanceof CellError) throw new FileError(`${where} cannot be read. ${catalog.message || catalog.code}`);
  return catalog;
}

/** The catalog for `--parts FILE`. Of a workbook, the first sheet is read. */
export async function catalogIn(file: string | undefined): Promise<Catalog> {
  if (file === undefined) return BUILT_IN;
  const list = await openListFile(readInput(file), file);
  const where = `The parts in ${file}`;
  if (list.format !== "text") return catalogWith(sheetOf(list, sheetNames(list, file)[0] ?? "").rows, where);
  const doubtful = doubtfulNumber(list.csv);
  if (doubtful) {
    throw new FileError(
      `${where} hold ${doubtful}, where the point could mark thousands or decimals. Type it without.`,
    );
  }
  return catalogWith(csvValues(list.csv), where);
}
