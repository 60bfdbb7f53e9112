// The defaults and the own parts that a sheet's LB.BOM or LB.AUDIT formula has, so that the command reaches the
// same verdict. `tell` gets a sentence wherever a formula has such a range, whether or not it can be used.
import { type ListRow, readDefaults, type RowValues } from "../../../bom";
import type { Catalog } from "../../../catalog";
import { type Grid, isEmpty } from "../../../core/cell";
import { attempt, CellError } from "../../../core/errors";
import { FileError } from "../../../files/errors";
import { gridOf, type Workbook, type Worksheet } from "../../../files/xlsx";
import { heldArea } from "../../../files/xlsx/areas";
import { rangeArea } from "../../../files/xlsx/formula/references";
import { argumentsAt, joinTokens, type Token, tokenize } from "../../../files/xlsx/formula/tokens";
import { lbFunction } from "../../../files/xlsx/formula/typed";
import { catalogWith } from "./list-file";

type Tell = (sentence: string) => void;

interface RangeArgument {
  readonly name: "defaults" | "parts";
  readonly of: "BOM" | "AUDIT";
  /** Counted from 0. */
  readonly position: number;
  /** The option that gives it on the command line. */
  readonly option: string;
}

/** That argument of each such formula on the sheet that has one, by its text. A call on one quoted part checks no list. */
function argumentsOn(
  { formulas }: Worksheet,
  { of, position }: Pick<RangeArgument, "of" | "position">,
): Map<string, Token[]> {
  const found = new Map<string, Token[]>();
  const mayCall = new RegExp(`${of}\\(`, "i");
  for (const { stored } of formulas) {
    const tokens = mayCall.test(stored) ? tokenize(stored) : [];
    tokens.forEach((token, at) => {
      if (lbFunction(token) !== of) return;
      const all = argumentsAt(tokens, at + 1).spans.map((span) =>
        tokens.slice(...span).filter(({ kind }) => kind !== "space"),
      );
      const given = all[0]?.[0]?.text.startsWith('"') ? undefined : all[position];
      if (given?.length) found.set(joinTokens(given).replaceAll("$", ""), given);
    });
  }
  return found;
}

/**
 * The BOM template shows its results on both sides of the list, and picks the list out with INDEX(range, …).
 * Of such a sheet, only that range's columns are the list.
 */
function listColumns(sheet: Worksheet, rows: readonly ListRow[]): readonly ListRow[] {
  const [[call, , range] = [], second] = argumentsOn(sheet, { of: "BOM", position: 0 }).values();
  if (second || call?.text.toUpperCase() !== "INDEX" || range?.kind !== "range" || range.prefix) return rows;
  const { column, columns } = rangeArea(range.text);
  return rows.map((cells) => cells.slice(0, column + columns).fill(null, 0, column));
}

/** The cells of that argument, and the words that name them in an error. */
function rangeOf(
  workbook: Workbook,
  sheet: Worksheet,
  wanted: RangeArgument,
  tell: Tell,
): { grid: Grid; text: string; where: string } | undefined {
  const [first, second] = argumentsOn(sheet, wanted);
  if (!first) return undefined;
  const [text, [token, more]] = first;
  const what = `The ${wanted.name} of LB.${wanted.of} on sheet ${sheet.name}`;
  const name = token?.prefix.replace(/^'?(.*?)'?!$/, "$1").replaceAll("''", "'") || sheet.name;
  if (second || more || token?.kind !== "range" || !workbook.sheets.some((each) => each.name === name)) {
    tell(`${what} are not one plain range, and are not used. Give them with ${wanted.option}.`);
    return undefined;
  }
  const [source, area] = [workbook.sheet(name), rangeArea(token.text)];
  const grid = gridOf(source, { ...area, rows: heldArea(source, area).rows });
  return { grid, where: `${what}, in ${text},`, text };
}

function sheetDefaults(workbook: Workbook, sheet: Worksheet, tell: Tell): RowValues {
  const range = rangeOf(workbook, sheet, { name: "defaults", of: "BOM", position: 1, option: "--set" }, tell);
  if (!range) return {};
  const defaults = attempt(() => readDefaults(range.grid));
  if (defaults instanceof CellError) {
    throw new FileError(`${range.where} cannot be read. ${defaults.message || defaults.code}`);
  }
  tell(`Sheet ${sheet.name} is checked with the defaults of its LB.BOM formula, from ${range.text}.`);
  return defaults;
}

function sheetCatalog(workbook: Workbook, sheet: Worksheet, tell: Tell): Catalog | undefined {
  const range =
    rangeOf(workbook, sheet, { name: "parts", of: "BOM", position: 4, option: "--parts" }, tell) ??
    rangeOf(workbook, sheet, { name: "parts", of: "AUDIT", position: 1, option: "--parts" }, tell);
  if (!range || range.grid.every((row) => row.every(isEmpty))) return undefined;
  const catalog = catalogWith(range.grid, range.where);
  tell(`Sheet ${sheet.name} is checked with your own parts, from ${range.text}.`);
  return catalog;
}

/** What a sheet's own LB.BOM and LB.AUDIT formulas say of how to check it. */
export interface SheetFormulas {
  readonly listIn: (rows: readonly ListRow[]) => readonly ListRow[];
  readonly defaults: () => RowValues;
  readonly catalog: () => Catalog | undefined;
}

export function formulasIn(workbook: Workbook, tell: Tell): (sheet: string) => SheetFormulas {
  return (name) => {
    const sheet = workbook.sheet(name);
    return {
      listIn: (rows) => listColumns(sheet, rows),
      defaults: () => sheetDefaults(workbook, sheet, tell),
      catalog: () => sheetCatalog(workbook, sheet, tell),
    };
  };
}
