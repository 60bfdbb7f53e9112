import type { Grid } from "../core/cell";
import { type Area, formatArea } from "../sheet/address";
import type { Entry, Layout } from "../sheet/layout";
import { freeName, type Place, type Selection, type Sheet, SheetRefusal } from "../sheet/sheet";
import { fromExcel, rangeOf, toExcel } from "./cells";
import { build, setUpPrinting } from "./layout";
import { run } from "./refusals";

/** The ExcelApi set that has all that we call: getSelectedRanges, Range.getTables and pageLayout are the newest. */
export const API_SET = "1.9";

/** Keeps a reply well under the 5 MB that Excel on the web allows. */
const CELLS_PER_READ = 20_000;
const BOUNDS = "rowIndex,columnIndex,rowCount,columnCount";

const areaOf = (range: Excel.Range): Area => ({
  row: range.rowIndex,
  column: range.columnIndex,
  rows: range.rowCount,
  columns: range.columnCount,
});

const cellsOf = (context: Excel.RequestContext, place: Place): Excel.Range =>
  rangeOf(context.workbook.worksheets.getItem(place.sheet), place);

const selection = (): Promise<Selection> =>
  run(async (context) => {
    // getSelectedRange fails when several areas are selected.
    const selected = context.workbook.getSelectedRanges().areas.getItemAt(0).load(BOUNDS);
    const worksheet = selected.worksheet.load("name");
    const first = selected.getCell(0, 0);
    const region = first.getSurroundingRegion().load(BOUNDS);
    const tables = first.getTables(false).load("items/name");
    await context.sync();
    const found = { ...areaOf(selected), sheet: worksheet.name, region: areaOf(region) };

    const table = tables.items[0];
    if (!table) return found;
    const whole = context.workbook.tables.getItem(table.name).getRange().load(BOUNDS);
    await context.sync();
    return { ...found, table: { name: table.name, area: areaOf(whole) } };
  });

/** Through the common API: unlike a batch, it can be set up while a cell is being edited. */
function onSelectionChange(listener: () => void): () => void {
  const event = Office.EventType.DocumentSelectionChanged;
  const handler = (): void => listener();
  Office.context.document.addHandlerAsync(event, handler);
  return () => Office.context.document.removeHandlerAsync(event, { handler });
}

const read = (place: Place): Promise<Grid> =>
  run(async (context) => {
    const grid: Grid = [];
    const step = Math.max(1, Math.floor(CELLS_PER_READ / place.columns));
    for (let done = 0; done < place.rows; done += step) {
      const slice = { ...place, row: place.row + done, rows: Math.min(step, place.rows - done) };
      const range = cellsOf(context, slice).load("values,valueTypes");
      await context.sync();
      const { values, valueTypes } = range;
      values.forEach((row, r) => grid.push(row.map((value, c) => fromExcel(value, valueTypes[r]?.[c]))));
    }
    return grid;
  });

/** COUNTA also counts formulas that give "" and the cells of a spill, and answers for any area with one number. */
const isBlank = (place: Place): Promise<boolean> =>
  run(async (context) => {
    const count = context.workbook.functions.countA(cellsOf(context, place)).load("value");
    await context.sync();
    return count.value === 0;
  });

/** Drops the empty rows and columns at the end: the room for a long spill need not be sent. */
function trimmed(entries: readonly (readonly Entry[])[]): Entry[][] {
  let [rows, columns] = [1, 1];
  entries.forEach((cells, row) =>
    cells.forEach((entry, column) => {
      if (entry !== null) [rows, columns] = [row + 1, Math.max(columns, column + 1)];
    }),
  );
  return entries.slice(0, rows).map((cells) => cells.slice(0, columns));
}

const write = (place: Place, entries: readonly (readonly Entry[])[]): Promise<void> =>
  run(async (context) => {
    const cells = trimmed(entries);
    const filled = { ...place, rows: cells.length, columns: cells[0]!.length };
    const before = cellsOf(context, filled).load("numberFormat");
    const sheetProtection = context.workbook.worksheets.getItem(place.sheet).protection.load("protected");
    const cellProtection = cellsOf(context, place).format.protection.load("locked");
    await context.sync();
    // `locked` is null where only some of the cells are.
    if (sheetProtection.protected && cellProtection.locked !== false) {
      throw new SheetRefusal(
        `${place.sheet} is protected, so ${formatArea(place)} cannot be changed. Use Review > Unprotect Sheet, or select cells on another sheet.`,
      );
    }

    cellsOf(context, place).clear("Contents");
    const target = cellsOf(context, filled);
    // A cell formatted as text would show a formula instead of calculating it. A null leaves a format as it is.
    const formats = cells.map((row, r) =>
      row.map((entry, c) =>
        before.numberFormat[r]?.[c] === "@" && entry !== null && typeof entry !== "string" ? "General" : null,
      ),
    );
    if (formats.flat().some(Boolean)) target.numberFormat = formats;
    target.formulas = cells.map((row) => row.map(toExcel));
    await context.sync();
  });

const addSheet = (layout: Layout): Promise<string> =>
  run(async (context) => {
    const worksheets = context.workbook.worksheets.load("items/name");
    const protection = context.workbook.protection.load("protected");
    await context.sync();
    if (protection.protected) {
      throw new SheetRefusal(
        "The workbook is protected, so no sheet can be added. Turn off Review > Protect Workbook.",
      );
    }
    const name = freeName(
      layout.name,
      worksheets.items.map((worksheet) => worksheet.name),
    );
    worksheets.add(name);
    await context.sync();

    const worksheet = worksheets.getItem(name);
    try {
      build(worksheet, layout);
      worksheet.activate();
      await context.sync();
    } catch (error) {
      // A batch stops at its first failure, and half a calculation sheet could pass for a whole one.
      worksheet.delete();
      await context.sync().catch(() => undefined);
      throw error;
    }
    // Excel may refuse a page set-up where no printer is installed. The sheet is sound without it.
    setUpPrinting(worksheet, layout);
    await context.sync().catch(() => undefined);
    return name;
  });

/** The workbook that the add-in runs in. */
export const excelSheet: Sheet = { selection, onSelectionChange, read, isBlank, write, addSheet };
