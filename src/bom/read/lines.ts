// Reads a parts list as users keep it, with titles, gaps and other parts, into lines on which the rules can work.
import { BUILT_IN, type Catalog } from "../../catalog";
import { remembering } from "../../core/remember";
import { assemblyFinder, type AssemblyName } from "./assemblies";
import { cellTextReader, type RowTexts, textsOf } from "./cell-texts";
import { filledCells, isBlank, isNumeric, type ListRow } from "./cells";
import { columnsOf, type TableColumns } from "./columns";
import { extend, findHeaders, type Header, labelsOf } from "./headers";
import { decimalMarks } from "./marks";
import type { BushingMention } from "./mentions";
import { withoutOwnBlocks } from "./own-results";
import { type Statement, statementOf } from "./stated-sizes";
import { type Stock, stockReader } from "./stock";
import { isPlural, type Subject, subjectFinder } from "./subject";

export interface ListOptions {
  /** The parts that are known. Default: the built-in ones. */
  readonly catalog?: Catalog;
  /** The header, where it stands apart from the rows. A second row may hold units. */
  readonly header?: readonly ListRow[];
  /** The rows at which the file itself says that a table starts, as Markdown does. */
  readonly tableStarts?: readonly number[];
  /** The rows come from where the comma is usually the decimal mark, as those of a file with semicolons do. */
  readonly commaLocale?: boolean;
  /** The rows were split at commas, so one that is longer than its header may have been split within a cell. */
  readonly splitAtCommas?: boolean;
  /** No line is wanted for any other part, which saves reading the shafts and supports. */
  readonly bushingsOnly?: boolean;
  /** Is told now and then how many rows are done. */
  readonly onProgress?: (done: number) => void;
}

/** A header and the rows under it. The rows above the first header are a table without one. */
export interface ListTable {
  readonly columns: TableColumns;
  readonly start: number;
  readonly end: number;
}

interface LineOfRow {
  /** Counted from 0. */
  readonly row: number;
  readonly assemblies: readonly AssemblyName[];
}

/** A ball bushing or its block, or a row that may be one. */
export interface BushingLine extends LineOfRow {
  readonly kind: "bushing";
  readonly subject: Subject;
  readonly statement: Statement;
  /** `valuesOf` reads the row's inputs from these two. */
  readonly cells: ListRow;
  readonly table: ListTable;
}

/** A plain bushing, a shaft, a rail, a support or a pin. */
export interface StockLine extends LineOfRow {
  readonly kind: Stock["kind"];
  readonly stock: Stock;
  /** For a plain bushing with an order number, what its row says of its sizes. */
  readonly statement?: Statement;
}

/** A row of any other part gives no line, and a kit's row gives one for each of its items. */
export type ListLine = BushingLine | StockLine;

export interface PartsList {
  /** The rows that are headers. */
  readonly headers: number[];
  /** Reads row after row, and hands on each line at once, so that a long report need not be held in memory. */
  readonly eachLine: (take: (line: ListLine) => void) => void;
}

function headerApart([labels = [], ...more]: readonly ListRow[]): Header {
  const header = { row: -1, end: 0, labels: labelsOf(labels), known: 0, doubtful: false };
  for (const row of more) extend(header, row, true);
  return { ...header, end: 0 };
}

function tablesOf(rows: readonly ListRow[], headers: readonly Header[], commaLocale: boolean): ListTable[] {
  const inputColumns = new Set<number>();
  const marks = decimalMarks(rows, inputColumns, commaLocale);
  // A header that is repeated on every page shares its columns, and the texts that they have read.
  const columnsFor = remembering((labels: string) => columnsOf(JSON.parse(labels) as string[], marks), 1000);
  return [undefined, ...headers].map((header, at) => {
    const columns = columnsFor(JSON.stringify(header?.labels ?? []));
    for (const field of columns.fields) for (const column of field.columns) inputColumns.add(column.at);
    return { columns, start: header?.end ?? 0, end: Math.max(0, headers[at]?.row ?? rows.length) };
  });
}

const SHIFTED = "The row has more fields than its header, so they may be shifted: put a field with a comma in quotes.";

const overflows = (row: ListRow, { labels, fields }: TableColumns): boolean =>
  row.length > labels.length && fields.length > 0 && !row.slice(labels.length).every(isBlank);

/** A title above the header, or "Smooth rods" over a group of rows that have quantities. */
function isCaption(row: ListRow, columns: TableColumns, { name, diameter }: Stock, aboveHeader: boolean): boolean {
  const cells = filledCells(row);
  if (aboveHeader) return !cells.some(isNumeric);
  return (
    diameter === undefined && cells.length === 1 && columns.fields.length > 0 && isPlural(name) && !/\d/.test(name)
  );
}

const PROGRESS_ROWS = 8192;

export function readList(given: readonly ListRow[], options: ListOptions = {}): PartsList {
  const rows = withoutOwnBlocks(given);
  const { catalog = BUILT_IN, header, tableStarts, commaLocale = false, splitAtCommas, onProgress } = options;
  const readText = cellTextReader(catalog);
  const mentionOf = (text: string): BushingMention | undefined => readText(text).mention;
  const { stockOf, kitOf, kindOf } = stockReader(catalog);
  const subjectOf = subjectFinder(catalog, mentionOf, kindOf);
  const headers = findHeaders(rows, mentionOf, header && headerApart(header), new Set(tableStarts));
  const tables = tablesOf(rows, headers, commaLocale);

  function kitAt(cells: ListRow, texts: RowTexts, naming = -1): readonly Stock[] {
    const text = naming < 0 ? undefined : texts[naming];
    return text ? (text.kit ??= kitOf(String(cells[naming]))) : [];
  }

  /** Makes the function that reads one row of a table. */
  function rowReader(table: ListTable, take: (line: ListLine) => void): (row: number) => void {
    const { columns, start, end } = table;
    const aboveHeader = table === tables[0] && headers.length > 0;
    const assembliesOf = assemblyFinder(rows, columns.assembly, start, end);
    return (row) => {
      const cells = rows[row] ?? [];
      const texts = textsOf(cells, readText);
      const found = subjectOf(cells, texts, columns, aboveHeader);
      if (found) {
        const isShifted = splitAtCommas && overflows(cells, columns);
        const subject = isShifted ? { ...found.subject, doubt: SHIFTED } : found.subject;
        const statement = statementOf(cells, texts, columns, found.column);
        take({ kind: "bushing", row, assemblies: assembliesOf(row), subject, statement, cells, table });
      }
      if (options.bushingsOnly) return;
      for (const stock of found ? kitAt(cells, texts, found.column) : stockOf(cells, texts, columns)) {
        if (isCaption(cells, columns, stock, aboveHeader)) continue;
        const statement = stock.part?.kind === "plain" ? statementOf(cells, texts, columns, undefined) : undefined;
        take({ kind: stock.kind, row, assemblies: assembliesOf(row), stock, statement });
      }
    };
  }

  function eachLine(take: (line: ListLine) => void): void {
    for (const table of tables) {
      const readRow = rowReader(table, take);
      for (let row = table.start; row < table.end; row++) {
        readRow(row);
        if ((row + 1) % PROGRESS_ROWS === 0) onProgress?.(row + 1);
      }
    }
  }
  return { headers: headers.flatMap(({ row, end }) => (row >= 0 && end > row ? [row] : [])), eachLine };
}
