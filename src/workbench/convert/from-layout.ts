import { BooleanNumber, generateRandomId, type IStyleData } from "@univerjs/core";
import { mapArea, toRange } from "../../engine/cells";
import { layoutCells } from "../../engine/layout";
import { shapeOf } from "../../files/xlsx/formula/stored";
import { parseArea } from "../../sheet/address";
import type { Layout } from "../../sheet/layout";
import {
  type CellMatrix,
  COLUMN_PADDING,
  PIXELS_PER_CHARACTER,
  PIXELS_PER_POINT,
  roomFor,
  type SheetData,
} from "./sheet-data";
import { univerStyle } from "./styles";

/** The layout's promise holds for its own formulas and their copies, but not for those that the user adds. */
function singleValuedShapes({ singleValued, blocks }: Layout): string[] {
  const entries = singleValued ? blocks.flatMap((block) => block.entries.flat()) : [];
  return [...new Set(entries.flatMap((entry) => (entry && typeof entry === "object" ? shapeOf(entry.formula) : [])))];
}

export function fromLayout(layout: Layout): SheetData {
  const cellData = layoutCells(layout) as CellMatrix;
  for (const { range, style } of layout.styles) {
    mapArea(parseArea(range), (row, column) => {
      const cell = ((cellData[row] ??= {})[column] ??= {});
      cell.s = univerStyle(style, cell.s as IStyleData | undefined);
    });
  }
  const lastKey = (record: object) => Number(Object.keys(record).at(-1) ?? 0);
  const columns = Object.values(cellData).reduce((most, cells) => Math.max(most, lastKey(cells)), layout.widths.length);
  const heights = Object.entries(layout.heights ?? {});
  return {
    sheet: {
      id: generateRandomId(),
      name: layout.name,
      ...roomFor(lastKey(cellData), columns),
      cellData,
      columnData: {
        ...layout.widths.map((width) => ({ w: Math.round(width * PIXELS_PER_CHARACTER + COLUMN_PADDING) })),
      },
      rowData: Object.fromEntries(
        heights.map(([row, points]) => [Number(row) - 1, { h: points * PIXELS_PER_POINT, ia: BooleanNumber.FALSE }]),
      ),
      mergeData: (layout.merges ?? []).map((range) => toRange(parseArea(range))),
      showGridlines: layout.gridlines === false ? BooleanNumber.FALSE : BooleanNumber.TRUE,
      custom: {
        landscape: layout.landscape === true,
        onePage: layout.onePage === true,
        singleValued: singleValuedShapes(layout),
      },
    },
    dropDowns: (layout.dropDowns ?? []).map((list) => ({ ...list, open: list.open === true })),
    highlights: layout.highlights ?? [],
  };
}
