// Builds a Layout on an empty worksheet. These functions only queue requests: the caller sends them.
import { parseArea } from "../sheet/address";
import type { Layout, Side, Style, Table } from "../sheet/layout";
import { rangeOf, toExcel } from "./cells";

const POINTS_PER_PIXEL = 0.75;
const ALIGN = { left: "Left", center: "Center", right: "Right" } as const;
const VALIGN = { top: "Top", middle: "Center", bottom: "Bottom" } as const;
const EDGES = { top: "EdgeTop", bottom: "EdgeBottom", left: "EdgeLeft", right: "EdgeRight" } as const;

const filled = <T>(rows: number, columns: number, value: T): T[][] =>
  Array.from({ length: rows }, () => new Array<T>(columns).fill(value));

function applyStyle(worksheet: Excel.Worksheet, address: string, style: Style): void {
  const { rows, columns } = parseArea(address);
  const range = worksheet.getRange(address);
  const { format } = range;
  if (style.bold !== undefined) format.font.bold = style.bold;
  if (style.italic !== undefined) format.font.italic = style.italic;
  if (style.size) format.font.size = style.size;
  if (style.color) format.font.color = style.color;
  if (style.fill) format.fill.color = style.fill;
  if (style.align) format.horizontalAlignment = ALIGN[style.align];
  if (style.valign) format.verticalAlignment = VALIGN[style.valign];
  if (style.wrap !== undefined) format.wrapText = style.wrap;
  if (style.format) range.numberFormat = filled(rows, columns, style.format);
  if (!style.border) return;

  // A Layout's border is on every cell, and Excel's edges are those of the whole range.
  const { sides, color, weight } = style.border;
  const has = (...wanted: Side[]): boolean => wanted.some((side) => sides.includes(side));
  const lines = [
    ...sides.map((side) => EDGES[side]),
    ...(rows > 1 && has("top", "bottom") ? (["InsideHorizontal"] as const) : []),
    ...(columns > 1 && has("left", "right") ? (["InsideVertical"] as const) : []),
  ];
  for (const line of lines) {
    const border = format.borders.getItem(line);
    border.style = "Continuous";
    border.weight = weight === "medium" ? "Medium" : "Thin";
    border.color = color;
  }
}

function addTable(worksheet: Excel.Worksheet, { range, calculated }: Table): void {
  const table = worksheet.tables.add(worksheet.getRange(range), true);
  for (const { header, formula } of calculated) {
    table.columns.getItem(header).getDataBodyRange().formulas = filled(parseArea(range).rows - 1, 1, formula);
  }
}

export function build(worksheet: Excel.Worksheet, layout: Layout): void {
  // Cells come before formats: in a cell formatted as text, a formula would be text too.
  for (const { at, entries } of layout.blocks) {
    const columns = Math.max(0, ...entries.map((row) => row.length));
    if (columns === 0) continue;
    // Blocks may overlap, so a gap in one must leave the cell alone, as null does.
    rangeOf(worksheet, { ...parseArea(at), rows: entries.length, columns }).formulas = entries.map((row) =>
      Array.from({ length: columns }, (_, column) => ((row[column] ?? null) === null ? null : toExcel(row[column]))),
    );
  }
  for (const table of layout.tables ?? []) addTable(worksheet, table);
  for (const range of layout.merges ?? []) worksheet.getRange(range).merge(false);
  for (const { range, style } of layout.styles) applyStyle(worksheet, range, style);

  layout.widths.forEach((characters, column) => {
    worksheet.getCell(0, column).format.columnWidth = (characters * 7 + 5) * POINTS_PER_PIXEL;
  });
  for (const [row, points] of Object.entries(layout.heights ?? {})) {
    worksheet.getCell(Number(row) - 1, 0).format.rowHeight = points;
  }
  for (const { range, options, open } of layout.dropDowns ?? []) {
    const { dataValidation } = worksheet.getRange(range);
    dataValidation.rule = { list: { inCellDropDown: true, source: options.join(",") } };
    dataValidation.errorAlert = {
      showAlert: !open,
      style: "Stop",
      title: "LB",
      message: "Pick a value from the list.",
    };
  }
  for (const { range, when, color, fill } of layout.highlights ?? []) {
    const { custom } = worksheet.getRange(range).conditionalFormats.add("Custom");
    custom.rule.formula = when;
    custom.format.font.color = color;
    custom.format.fill.color = fill;
  }
  if (layout.gridlines === false) worksheet.showGridlines = false;
}

export function setUpPrinting(worksheet: Excel.Worksheet, layout: Layout): void {
  const { pageLayout } = worksheet;
  pageLayout.orientation = layout.landscape ? "Landscape" : "Portrait";
  // 0 is as many pages as it takes.
  pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: layout.onePage ? 1 : 0 };
  for (const row of layout.pageBreaks ?? []) worksheet.horizontalPageBreaks.add(`A${row}`);
}
