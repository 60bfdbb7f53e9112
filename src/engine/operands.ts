import {
  ArrayValueObject,
  type BaseReferenceObject,
  type BaseValueObject,
  BooleanValueObject,
  type ErrorType,
  ErrorValueObject,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/engine-formula";
import { type Cell, type Grid, MAX_CELLS } from "../core/cell";
import { CellError } from "../core/errors";
import { mapArea, readCell, toArea } from "./cells";

/** What a part of a formula gives in Univer: a value, an array of values, or a reference to cells. */
export type Operand = BaseValueObject | BaseReferenceObject;

export function toGrid(operand: Operand): Grid {
  if (operand.isReferenceObject()) return readReference(operand as BaseReferenceObject);
  if (!operand.isArray()) return [[toCell(operand as BaseValueObject)]];
  const array = operand as ArrayValueObject;
  const area = { row: 0, column: 0, rows: array.getRowCount(), columns: array.getColumnCount() };
  return mapArea(area, (row, column) => toCell(array.get(row, column) || null));
}

/** Reads the cells themselves: Univer's own conversion makes an object of each, and looks up its number format. */
function readReference(reference: BaseReferenceObject): Grid {
  if (reference.isMultiArea()) return [[new CellError("#VALUE!", "Give one block of cells, not several.")]];
  if (!reference.getCurrentActiveSheetData()) return [[new CellError("#REF!")]];
  const area = toArea(reference.getRangePosition());
  // `evaluate` refuses such a range by its shape alone, so its cells are not read.
  if (area.rows * area.columns > MAX_CELLS) return new Array(area.rows).fill(new Array(area.columns));
  return mapArea(area, (row, column) => readCell(reference.getCellData(row, column)));
}

function toCell(value: BaseValueObject | null): Cell {
  if (!value || value.isNull()) return null;
  if (value instanceof ErrorValueObject) return new CellError(value.getErrorType(), value.getErrorContent());
  if (value.isLambda()) return new CellError("#VALUE!", "A LAMBDA must be called before its result can be used.");
  return value.getValue();
}

export function toOperand(grid: Grid): BaseValueObject {
  const [rowCount, columnCount] = [grid.length, grid[0]!.length];
  if (rowCount === 1 && columnCount === 1) return toValue(grid[0]![0]!);
  return toArray(grid.map((cells) => cells.map(toValue)));
}

export const toArray = (values: BaseValueObject[][]): ArrayValueObject =>
  ArrayValueObject.create({
    calculateValueList: values,
    rowCount: values.length,
    columnCount: values[0]!.length,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });

/** Built by type, since Univer's factory would turn the text "20" into a number and "#N/A" into an error. */
export function toValue(cell: Cell): BaseValueObject {
  if (typeof cell === "number") return NumberValueObject.create(cell);
  if (typeof cell === "boolean") return BooleanValueObject.create(cell);
  if (cell instanceof CellError) return ErrorValueObject.create(cell.code as ErrorType, cell.message);
  return new StringValueObject(cell ?? "");
}
