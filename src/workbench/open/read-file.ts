// A file that the user chose, as a workbook.
import type { Cell } from "../../core/cell";
import { CellError } from "../../core/errors";
import { total } from "../../core/lists";
import type { DecimalMark } from "../../core/quantity";
import { someOf } from "../../core/words";
import { readCsv } from "../../files/csv";
import { FileError, MAX_FILE_BYTES } from "../../files/errors";
import { isMarkdown, readMarkdown } from "../../files/markdown";
import { isValueFile, readValueSheets } from "../../files/value-sheets";
import { fileKind, notAWorkbook, openWorkbook, type Sparse } from "../../files/xlsx";
import { formatArea, formatCell, MAX_COLUMNS, MAX_ROWS } from "../../sheet/address";
import type { Entry, Layout } from "../../sheet/layout";
import { freeName } from "../../sheet/sheet";
import { OpenedFile } from "../file/opened-file";
import { isOwnFile, notesOf } from "../file/own-file";
import { fromFile } from "../file/snapshot";
import { findDecimalMark, type NumberField, readNumbers } from "./numbers";
import { type BookSource, layoutSource, sheetsSource } from "./source";

/** A text file that can be opened only once the user has said how one of its fields reads. */
export interface NumberQuestion {
  readonly file: string;
  readonly field: NumberField;
  answer(mark: DecimalMark): BookSource;
}

/** Past these, Univer needs more memory than a browser tab may have. */
const MAX_GRID_CELLS = 2_000_000;
const MAX_GRID_FORMULAS = 100_000;

const tooLarge = (name: string): FileError =>
  new FileError(
    `${name} is too large for the workbench, which takes 200 MB, 2,000,000 cells and 100,000 formulas. Try lb bom or lb recalc.`,
  );

function checkSize(name: string, sheets: readonly Sparse<unknown>[]): void {
  let cells = 0;
  for (const rows of sheets) {
    if (rows.length > MAX_ROWS || rows.some((line) => line && line.length > MAX_COLUMNS)) throw tooLarge(name);
    rows.forEach((line) => line?.forEach(() => cells++));
  }
  if (cells > MAX_GRID_CELLS) throw tooLarge(name);
}

const stemOf = (name: string): string => name.replace(/\.[^.]*$/, "");

const NOT_IN_SHEET_NAMES = /[\\/?*[\]:']/g;
const sheetName = (wanted: string, length = 31): string =>
  wanted.replace(NOT_IN_SHEET_NAMES, " ").slice(0, length).trim() || "Sheet1";

const entryOf = (cell: Cell | undefined = null): Entry =>
  cell instanceof CellError ? { formula: `=${cell.code}` } : cell;

/** A sheet of values, with columns as wide as their text. */
function valuesLayout(name: string, rows: Sparse<Cell>): Layout {
  const lengths: number[] = [];
  const entries = Array.from(rows, (cells = []) => Array.from(cells, (cell) => entryOf(cell)));
  for (const cells of entries) {
    cells.forEach((cell, at) => (lengths[at] = Math.max(lengths[at] ?? 0, typeof cell === "string" ? cell.length : 0)));
  }
  const widths = lengths.map((length) => Math.min(Math.max(length + 2, 11), 50));
  return { name, widths, blocks: [{ at: "A1", entries }], styles: [] };
}

function textSource(
  name: string,
  rows: readonly (readonly string[])[],
  delimiter: string,
): BookSource | NumberQuestion {
  checkSize(name, [rows]);
  function answer(mark: DecimalMark): BookSource {
    const { cells, strays } = readNumbers(rows, mark);
    const [own, other] = mark === "," ? ["comma", "point"] : ["point", "comma"];
    const warning = `${name} is read with a decimal ${own}. What is written with a decimal ${other} stays text: ${someOf(strays)}.`;
    const source = layoutSource(`${stemOf(name)}.xlsx`, valuesLayout(sheetName(stemOf(name)), cells));
    return { ...source, warning: strays.length > 0 ? warning : undefined };
  }
  const found = findDecimalMark(rows, delimiter);
  return typeof found === "string" ? answer(found) : { file: name, field: found, answer };
}

/** The tables of a Markdown file one below another, with an empty row between them. */
function markdownSource(name: string, bytes: Uint8Array): BookSource | NumberQuestion {
  const { rows, starts } = readMarkdown(bytes, name);
  const tables = starts.map((start, at) => rows.slice(start, starts[at + 1]).filter((cells) => cells.length > 0));
  return textSource(name, tables.flatMap((table) => [[], ...table]).slice(1), "|");
}

async function valuesSource(name: string, bytes: Uint8Array): Promise<BookSource> {
  const sheets = await readValueSheets(bytes, name);
  if (sheets.length === 0) throw new FileError(`${name} has no sheet.`);
  checkSize(
    name,
    sheets.map(({ rows }) => rows),
  );
  const layouts: Layout[] = [];
  for (const sheet of sheets) {
    const styles = sheet.formats.flatMap((line = [], row) =>
      line.flatMap((format, column) => (format ? { range: formatCell({ row, column }), style: { format } } : [])),
    );
    const taken = layouts.map((layout) => layout.name);
    const own = sheetName(sheet.name);
    // A number needs room at the end of the name.
    const free = freeName(own, taken) === own ? own : freeName(sheetName(own, 27), taken);
    layouts.push({ ...valuesLayout(free, sheet.rows), styles, merges: sheet.merges.map(formatArea) });
  }
  const warning = `Only the stored values of ${name} are read, so its formulas do not calculate here. Save writes a new xlsx file.`;
  return { ...layoutSource(`${stemOf(name)}.xlsx`, ...layouts), warning };
}

function xlsxSource(name: string, bytes: Uint8Array): BookSource {
  const book = openWorkbook(bytes, name);
  const stored = book.sheets.map((entry) => book.sheet(entry.name));
  if (stored.length === 0) throw new FileError(`${name} has charts but no worksheet. Open it in Excel.`);
  checkSize(
    name,
    stored.map(({ values }) => values),
  );
  if (total(stored.map(({ formulas }) => formulas.length)) > MAX_GRID_FORMULAS) throw tooLarge(name);
  const { sheets, settings } = fromFile(book);
  if (!isOwnFile(book)) return { ...sheetsSource(name, sheets, settings), file: new OpenedFile(bytes, book) };
  for (const { sheet } of sheets) sheet.custom = notesOf(book.sheet(sheet.name));
  return sheetsSource(name, sheets, settings);
}

/** Rejects with a FileError where the file cannot be read. Any file but an xlsx one becomes a new workbook. */
export async function readFile(chosen: File): Promise<BookSource | NumberQuestion> {
  const { name, size } = chosen;
  if (size > MAX_FILE_BYTES) throw tooLarge(name);
  const bytes = new Uint8Array(await chosen.arrayBuffer());
  const kind = fileKind(bytes);
  if (kind === "xlsx") return xlsxSource(name, bytes);
  if (isValueFile(bytes, name)) return valuesSource(name, bytes);
  if (isMarkdown(bytes, name)) return markdownSource(name, bytes);
  if (kind !== "other" || /\.(xl[st][xmb]?|ods)$/i.test(name)) throw notAWorkbook(name, kind);
  const { rows, dialect } = readCsv(bytes, name);
  return textSource(name, rows, dialect.delimiter);
}
