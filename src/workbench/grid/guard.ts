import { type ICellData, type IExecutionOptions, type IRange, ObjectMatrix } from "@univerjs/core";
import { type ISetRangeValuesMutationParams, SetRangeValuesMutation } from "@univerjs/sheets";
import { CLEARED, readCell } from "../../engine/cells";
import { override } from "../../engine/override";
import type { Grid } from "./grid";

/** What to do with a command: run it with those parameters, pass over it quietly, or tell the user why not. */
type Verdict = { params: unknown } | "skip" | { refusal: string };

const NEVER_SAVED = /^sheet\.command\..*(defined-name|frozen|hidden|hide-|protection|calculation-settings)/;

/** The commands that change no more than values, formulas, column widths and the view. */
const FOR_FILES = new RegExp(
  `^sheet\\.command\\.(${[
    "scroll.*|set-scroll.*|select.*|.*-selection|move-selection-enter-tab|.*zoom.*|set-worksheet-activate",
    "copy|copy-(down|right|formula-only)|paste.*|optional-paste|auto-fill|refill|auto-clear-content",
    "set-range-values|clear-selection-content|text-to-number|mobile-formula-bar.*",
    "delta-column-width|set-worksheet-col-width|set-col-.*auto-width",
  ].join("|")})$`,
);

const HARMLESS_MUTATIONS =
  /^sheet\.mutation\.(set-worksheet-(col-width|row-auto-height|row-count|column-count)|empty)$/;

const ONLY_CELLS =
  "In an opened file the workbench saves values, formulas and column widths, so other changes are turned off. " +
  "Make that change in Excel.";

/** A paste or a fill brings formats with it. They are left behind, since the file would not get them. */
function contentOnly(cell: ICellData | null | undefined): ICellData {
  if (!cell) return CLEARED;
  const content = { ...cell };
  delete content.s;
  return content.p ? { ...content, p: null, v: readCell(content) as string } : content;
}

function judgeCells(grid: Grid, params: ISetRangeValuesMutationParams): Verdict {
  const cells = new ObjectMatrix(params.cellValue);
  const cellValue = new ObjectMatrix<ICellData>();
  let refusal: string | undefined;
  cells.forValue((row, column, cell) => {
    refusal ??= grid.refusal(params.subUnitId, { row, column, rows: 1, columns: 1 });
    cellValue.setValue(row, column, contentOnly(cell ?? null));
  });
  return refusal ? { refusal } : { params: { ...params, cellValue: cellValue.getMatrix(), isOverrideStyle: false } };
}

/** A paste past the sheet's end adds rows or columns there, which moves nothing. */
function appends(grid: Grid, id: string, { subUnitId, range }: { subUnitId: string; range: IRange }): boolean {
  const sheet = grid.workbook.getSheetBySheetId(subUnitId)!;
  if (/(insert-row|remove-rows)$/.test(id)) return range.startRow > sheet.getLastRowWithContent();
  return /(insert|remove)-col$/.test(id) && range.startColumn > sheet.getLastColumnWithContent();
}

function judge(grid: Grid, isFile: boolean, id: string, params: never): Verdict {
  if (NEVER_SAVED.test(id)) return { refusal: "The workbench cannot save that change, so it is turned off." };
  if (!isFile) return { params };
  if (id === "univer.command.cut" || (id.startsWith("sheet.command.") && !FOR_FILES.test(id))) {
    return id === "univer.command.cut" && grid.isEditing ? { params } : { refusal: ONLY_CELLS };
  }
  if (id === SetRangeValuesMutation.id) return judgeCells(grid, params);
  const changesSheet = /^(sheet|data-validation)\.mutation\./.test(id);
  return !changesSheet || HARMLESS_MUTATIONS.test(id) || appends(grid, id, params) ? { params } : "skip";
}

/** Stops every edit that saving would lose, however it is asked for: by a menu, a key, a drag or a paste. */
export function guardEdits(grid: Grid, isFile: boolean, tell: (refusal: string) => void): void {
  type Execute = (id: string, params?: unknown, options?: IExecutionOptions) => unknown;
  const guarded =
    (answer: (done: boolean) => unknown) =>
    (execute: Execute): Execute =>
    (id, params, options) => {
      if (grid.building || options?.onlyLocal) return execute(id, params, options);
      const verdict = judge(grid, isFile, id, params as never);
      if (verdict === "skip") return answer(true);
      if ("params" in verdict) return execute(id, verdict.params, options);
      tell(verdict.refusal);
      return answer(false);
    };
  override(
    grid.commands,
    "syncExecuteCommand",
    guarded((done) => done),
  );
  override(
    grid.commands,
    "executeCommand",
    guarded((done) => Promise.resolve(done)),
  );
}
