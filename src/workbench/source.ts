import type { IWorkbookData } from "@univerjs/core";
import { csvValues, doubtfulNumber, readCsv } from "../files/csv";
import { FileError, MAX_FILE_BYTES } from "../files/errors";
import { fileKind, notAWorkbook } from "../files/xlsx";
import { MAX_COLUMNS, MAX_ROWS } from "../sheet/address";
import type { Layout } from "../sheet/layout";
import { fromLayout } from "./convert/from-layout";
import type { SheetData } from "./convert/sheet-data";
import { OpenedFile } from "./file/opened-file";
import { fromFile } from "./file/snapshot";
import type { Work } from "./storage";

/** A workbook that is ready to be shown. */
export interface Source {
  readonly name: string;
  readonly snapshot: Partial<IWorkbookData>;
  /** The sheets whose drop-downs and highlights are not in the snapshot yet. */
  readonly fresh: readonly SheetData[];
  readonly file?: OpenedFile;
  /** What the user must know of how the file was read. */
  readonly warning?: string;
}

/** Past these, Univer needs more memory than a browser tab may have. */
const MAX_GRID_CELLS = 2_000_000;
const MAX_GRID_FORMULAS = 100_000;

function sourceOf(name: string, fresh: readonly SheetData[], settings?: Partial<IWorkbookData>): Source {
  const sheets = Object.fromEntries(fresh.map(({ sheet }) => [sheet.id, sheet]));
  // Univer's own padding lets a number touch the unit beside it.
  const defaultStyle = { pd: { t: 0, b: 2, l: 4, r: 4 } };
  return {
    name,
    fresh,
    snapshot: { ...settings, defaultStyle, sheets, sheetOrder: fresh.map(({ sheet }) => sheet.id) },
  };
}

export const layoutSource = (name: string, layout: Layout): Source => sourceOf(name, [fromLayout(layout)]);

export const storedSource = ({ name, snapshot, bytes }: Work): Source => ({
  name,
  snapshot,
  fresh: [],
  file: bytes && new OpenedFile(bytes, name),
});

const tooLarge = (name: string): FileError =>
  new FileError(
    `${name} is too large for the workbench, which takes 200 MB, 2,000,000 cells and 100,000 formulas. Try lb bom or lb recalc.`,
  );

function csvSource(name: string, bytes: Uint8Array): Source {
  const csv = readCsv(bytes, name);
  const entries = csvValues(csv).map((cells) => cells.map((cell) => (cell === "" ? null : cell)));
  const lengths: number[] = [];
  let count = 0;
  for (const cells of entries) {
    count += cells.length;
    cells.forEach((cell, at) => (lengths[at] = Math.max(lengths[at] ?? 0, String(cell ?? "").length)));
  }
  if (count > MAX_GRID_CELLS || entries.length > MAX_ROWS || lengths.length > MAX_COLUMNS) throw tooLarge(name);
  const stem = name.replace(/\.[^.]*$/, "");
  const source = layoutSource(`${stem}.xlsx`, {
    name:
      stem
        .replace(/[\\/?*[\]:']/g, " ")
        .slice(0, 31)
        .trim() || "Sheet1",
    widths: lengths.map((length) => Math.min(Math.max(length + 2, 10), 50)),
    blocks: [{ at: "A1", entries }],
    styles: [],
  });
  const doubtful = doubtfulNumber(csv);
  const warning =
    doubtful &&
    `In ${name}, the point of "${doubtful}" could mark thousands or decimals, so such numbers and decimal commas are kept as text. ` +
      "LB takes a lone point for a decimal one: retype the thousands without it.";
  return { ...source, warning };
}

function xlsxSource(name: string, bytes: Uint8Array): Source {
  const file = new OpenedFile(bytes, name);
  if (file.sheets.size === 0) throw new FileError(`${name} has charts but no worksheet. Open it in Excel.`);
  let [cells, formulas] = [0, 0];
  for (const { stored } of file.sheets.values()) {
    stored.values.forEach((line) => line?.forEach(() => cells++));
    formulas += stored.formulas.length;
  }
  if (cells > MAX_GRID_CELLS || formulas > MAX_GRID_FORMULAS) throw tooLarge(name);
  const { sheets, settings } = fromFile(file.book);
  return { ...sourceOf(name, sheets, settings), file };
}

/** Reads an xlsx or CSV file, or rejects with a FileError. A CSV file becomes a new workbook. */
export async function fileSource(chosen: File): Promise<Source> {
  if (chosen.size > MAX_FILE_BYTES) throw tooLarge(chosen.name);
  const bytes = new Uint8Array(await chosen.arrayBuffer());
  const kind = fileKind(bytes);
  if (kind === "xlsx") return xlsxSource(chosen.name, bytes);
  if (kind !== "other" || /\.xls[xm]$/i.test(chosen.name)) throw notAWorkbook(chosen.name, kind);
  return csvSource(chosen.name, bytes);
}
