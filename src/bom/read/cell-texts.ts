// What each text of a list says. A long list repeats its texts, so each is read once, and looked up once for a cell.
import type { Catalog } from "../../catalog";
import { remembering } from "../../core/remember";
import { isDigits, type ListRow, MAX_TEXTS } from "./cells";
import { type BushingMention, readMention } from "./mentions";
import type { Statement } from "./stated-sizes";
import type { Stock } from "./stock";

export interface CellText {
  readonly mention: BushingMention | undefined;
  /** These three matter only in a bushing's row, and are read for the first such row. */
  maker?: string;
  statement?: Statement;
  kit?: readonly Stock[];
  /** This one matters only in any other row. */
  mayHoldStock?: boolean;
}

/** For each cell of a row, undefined where it holds no words. */
export type RowTexts = readonly (CellText | undefined)[];

export function cellTextReader(catalog: Catalog): (text: string) => CellText {
  const read = (text: string): CellText => ({
    mention: readMention(text, catalog),
    maker: undefined,
    statement: undefined,
    kit: undefined,
    mayHoldStock: undefined,
  });
  return remembering(read, MAX_TEXTS);
}

export const textsOf = (row: ListRow, read: (text: string) => CellText): RowTexts =>
  row.map((cell) => (typeof cell === "string" && !isDigits(cell) ? read(cell) : undefined));
