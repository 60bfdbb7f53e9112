import { columnIndex, columnName, MAX_COLUMNS, MAX_ROWS, type Area } from "../../../sheet/address";
import { joinTokens, tokenize } from "./tokens";

const COORDINATE = /(\$?)([A-Z]+|\d+)/gi;

/**
 * Moves the relative parts of a range. One that leaves the sheet is #REF!, or with `wrap` comes back in at the far
 * edge, as those of a defined name do.
 */
export function shiftRange(range: string, rows: number, columns: number, wrap = false): string {
  let lost = false;
  const moved = range.replace(COORDINATE, (whole, fixed: string, part: string) => {
    if (fixed) return whole;
    const isRow = part < "A";
    const [index, limit] = isRow ? [Number(part) - 1 + rows, MAX_ROWS] : [columnIndex(part) + columns, MAX_COLUMNS];
    lost ||= !wrap && (index < 0 || index >= limit);
    const inside = (index + limit) % limit;
    return isRow ? String(inside + 1) : columnName(inside);
  });
  return lost ? "#REF!" : moved;
}

/** A formula as it reads when it is filled that many rows down and columns across. */
export function shiftFormula(formula: string, rows: number, columns: number): string {
  if (rows === 0 && columns === 0) return formula;
  return joinTokens(
    tokenize(formula).map((token) =>
      token.kind === "range" ? { ...token, text: shiftRange(token.text, rows, columns) } : token,
    ),
  );
}

/** The cells of a range token: B2, $B$2:C9, B:C or 2:9. */
export function rangeArea(range: string): Area {
  const parts = range.match(/[A-Z]+|\d+/gi) ?? [];
  const span = (indexes: number[], limit: number): [number, number] =>
    indexes.length === 0 ? [0, limit] : [Math.min(...indexes), Math.max(...indexes) - Math.min(...indexes) + 1];
  const numbers = parts.filter((part) => part < "A").map((part) => Number(part) - 1);
  const [row, rows] = span(numbers, MAX_ROWS);
  const [column, columns] = span(parts.filter((part) => part >= "A").map(columnIndex), MAX_COLUMNS);
  return { row, column, rows, columns };
}
