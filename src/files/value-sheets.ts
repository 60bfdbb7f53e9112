// The stored values of .ods and .xls files, read by SheetJS. That library is 1 MB, and loads with the first such file.
import type { CellObject, WorkBook, WorkSheet } from "@e965/xlsx";
import type { Cell } from "../core/cell";
import { CellError } from "../core/errors";
import { total } from "../core/lists";
import { type Area, MAX_ROWS } from "../sheet/address";
import { FileError } from "./errors";
import type { Sparse } from "./xlsx";
import { fileKind } from "./xlsx/sniff";
import { listZip } from "./xlsx/zip-entries";

export interface ValueSheet {
  readonly name: string;
  readonly hidden: boolean;
  /** From cell A1 on. Rows may differ in length, and have holes where a cell holds nothing. A date is its serial number. */
  readonly rows: readonly (readonly (Cell | undefined)[])[];
  /** The number formats other than General, by row and column. */
  readonly formats: Sparse<string>;
  readonly merges: readonly Area[];
}

/** What stands for a formula that has no stored value, so that it passes for neither an empty cell nor 0. */
export const NOT_CALCULATED = "(not calculated)";

/** SheetJS holds a whole sheet's XML in memory, and needs about ten times its size to read it. */
const MAX_XML_BYTES = 150 * 2 ** 20;

/** Whether a file is one for `readValueSheets`. Many programs export a web page or XML under the name .xls. */
export function isValueFile(bytes: Uint8Array, name: string): boolean {
  const kind = fileKind(bytes);
  return kind === "ods" || kind === "xls" || (kind === "markup" && /\.(xls|fods)$/i.test(name));
}

function valueOf({ t: type, v: value, w: shown, f: formula }: CellObject): Cell | undefined {
  if (type === "e") return new CellError(shown?.startsWith("#") ? shown : "#VALUE!");
  if (typeof value === "number" && !Number.isFinite(value)) return shown ?? NOT_CALCULATED;
  if (value === undefined || value instanceof Date) return formula ? NOT_CALCULATED : shown;
  return value === "" ? undefined : value;
}

function valueSheet(name: string, hidden: boolean, sheet: WorkSheet): ValueSheet {
  const rows: (Cell | undefined)[][] = [];
  const formats: (string | undefined)[][] = [];
  // The arrays have holes, which forEach skips.
  (sheet["!data"] as (CellObject | undefined)[][] | undefined)?.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const value = cell && valueOf(cell);
      if (value === undefined) return;
      (rows[row] ??= [])[column] = value;
      if (typeof cell?.z === "string" && cell.z !== "General") (formats[row] ??= [])[column] = cell.z;
    }),
  );
  const merges = (sheet["!merges"] ?? []).map(({ s: start, e: end }) => ({
    row: start.r,
    column: start.c,
    rows: end.r - start.r + 1,
    columns: end.c - start.c + 1,
  }));
  return { name, hidden, rows: Array.from(rows, (cells) => cells ?? []), formats, merges };
}

function refuseLargeXml(bytes: Uint8Array, name: string): void {
  const size = fileKind(bytes) === "ods" ? total(listZip(bytes).map((entry) => entry.size)) : bytes.length;
  if (size > MAX_XML_BYTES) {
    throw new FileError(`${name} holds over 150 MB, the limit for its format. Save it as .xlsx or CSV.`);
  }
}

/** Every sheet of a file for which `isValueFile` holds, or a FileError that calls it `name`. */
export async function readValueSheets(bytes: Uint8Array, name: string): Promise<ValueSheet[]> {
  refuseLargeXml(bytes, name);
  const { read } = await import("@e965/xlsx");
  let book: WorkBook;
  // SheetJS complains on the console of number formats that LibreOffice writes into every file.
  const complain = console.error;
  console.error = () => {};
  try {
    // `raw` keeps a web page's "1,250" as text, where SheetJS would guess a number.
    book = read(bytes, { dense: true, raw: true, cellNF: true, cellHTML: false, sheetRows: MAX_ROWS });
  } catch (error) {
    throw new FileError(
      /password|encrypt/i.test(error instanceof Error ? error.message : String(error))
        ? `${name} is encrypted with a password. Open it, remove the password, and save it again.`
        : `${name} cannot be read as an .xls or .ods workbook. Open it in Excel or LibreOffice and save it as .xlsx.`,
    );
  } finally {
    console.error = complain;
  }
  const sheets = book.SheetNames.flatMap((sheetName, at) => {
    const sheet = book.Sheets[sheetName];
    return sheet ? [valueSheet(sheetName, Boolean(book.Workbook?.Sheets?.[at]?.Hidden), sheet)] : [];
  });
  if (sheets.length === 0) throw new FileError(`${name} holds no sheet. Save its table as .xlsx or CSV.`);
  return sheets;
}
