import { InterceptorEffectEnum } from "@univerjs/core";
import { type BaseValueObject, ErrorValueObject, IFormulaRuntimeService } from "@univerjs/engine-formula";
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/sheets";
import { CellError } from "../../core/errors";
import { listOf, someOf } from "../../core/words";
import { CIRCULAR } from "../../engine";
import { whyNotCalculated } from "../../engine/grid-formulas";
import { examiner } from "../../engine/inspect";
import { toGrid, toOperand } from "../../engine/operands";
import { override } from "../../engine/override";
import { fitTo, NOISE, sameGrid } from "../../engine/recalc/results";
import { type FormulaCell, gridOf } from "../../files/xlsx";
import { unmarkedArrays } from "../../files/xlsx/bind";
import { NAMESPACE } from "../../functions";
import { type Area, formatCell, type Position } from "../../sheet/address";
import { cellArea, contains } from "../../sheet/areas";
import type { CellNote } from "../grid/alerts";
import type { SheetArea, UniverGrid } from "../grid/grid";
import type { OpenedFile } from "./opened-file";

const CALLS_LB = new RegExp(`\\b${NAMESPACE}\\.\\w+\\(`, "i");
const WHAT_IF = { fault: "is a what-if table", unverified: [] };
const MARK = { tr: { color: "#D97706", size: 7 } };

/**
 * Watches over the results that an opened file holds. A formula that the engine cannot evaluate keeps its result, and
 * one that calls an unverified function is marked where its result changes.
 */
export class StoredResults {
  /** Why each is kept. */
  private readonly kept = new Map<FormulaCell, string>();
  /** Those whose very text shows it. The others are found out as they are calculated. */
  private readonly faults = new Map<FormulaCell, string>();
  /** The unverified functions of the formulas that call any. */
  private readonly unverified = new Map<FormulaCell, readonly string[]>();
  /** Those of them whose results differ from the file's. */
  private readonly changed = new Set<FormulaCell>();

  constructor(
    private readonly grid: UniverGrid,
    private readonly file: OpenedFile,
  ) {
    const examine = examiner(file.book);
    for (const { stored } of file.sheets.values()) {
      for (const cell of stored.formulas) {
        const { fault, unverified } = cell.kind === "dataTable" ? WHAT_IF : examine(cell.formula, stored.name, cell);
        if (unverified.length > 0) this.unverified.set(cell, unverified);
        if (fault) this.faults.set(cell, `it ${fault}`);
      }
    }
    const unmarked = new Set([...file.sheets.values()].flatMap(({ stored }) => unmarkedArrays(file.book, stored)));
    grid.engine.isPlain = (sheetId, at) => {
      const cell = this.unchanged(sheetId, at);
      return cell?.kind === "plain" && !unmarked.has(cell);
    };
    this.stepIn();
    this.markCells();
  }

  /** What the user must know of that cell's value, if anything. */
  noteAt(sheetId: string, at: Position): CellNote | undefined {
    const cell = this.unchanged(sheetId, at);
    if (!cell) return undefined;
    const reason = this.kept.get(cell);
    if (reason) {
      const message = `This formula is not calculated, because ${reason}. It shows the file's value, whatever its inputs are now.`;
      return { title: "Stored value", message };
    }
    if (!this.changed.has(cell)) return undefined;
    const functions = listOf(this.unverified.get(cell) ?? [], "and");
    const message = `This differs from the file's value, and LB has not verified ${functions} against Excel. Check it there.`;
    return { title: "Not verified", message };
  }

  keepsAny(sheetId: string, area: Area): boolean {
    const formulas = this.file.sheets.get(sheetId)?.stored.formulas ?? [];
    return formulas.some((cell) => contains(area, cell) && this.kept.has(cell) && this.unchanged(sheetId, cell));
  }

  /** A sentence on the cells that are kept, and one on those that an unverified function has changed. */
  sentences(): string[] {
    const listed = (marked: { has(cell: FormulaCell): boolean }, detail?: (cell: FormulaCell) => string) =>
      [...this.file.sheets.values()].flatMap(({ id, stored }) =>
        stored.formulas
          .filter((cell) => marked.has(cell) && this.unchanged(id, cell))
          .map((cell) => `${stored.name}!${formatCell(cell)}${detail?.(cell) ?? ""}`),
      );
    const kept = listed(this.kept);
    const changed = listed(this.changed, (cell) => ` (${this.unverified.get(cell)?.join(", ")})`);
    const keep =
      kept.length > 1 ? "formulas cannot be calculated here, and keep" : "formula cannot be calculated here, and keeps";
    return [
      ...(kept.length > 0 ? [`${kept.length} ${keep} what the file holds: ${someOf(kept)}.`] : []),
      ...(changed.length > 0
        ? [`A function that is not verified against Excel has changed the value of ${someOf(changed)}.`]
        : []),
    ];
  }

  /**
   * The formulas to calculate when the file opens. The rest keep Excel's results until their inputs change. A stored 0
   * is among them because it is what Excel leaves in a circular reference.
   */
  due(): SheetArea[] {
    return [...this.file.sheets.values()].flatMap(({ id, stored }) =>
      stored.formulas
        .filter((cell) => {
          const value = stored.values[cell.row]?.[cell.column] ?? 0;
          const settled = cell.kind === "plain" && value !== 0 && !(value instanceof CellError);
          return !settled || this.faults.has(cell) || CALLS_LB.test(cell.formula);
        })
        .map((cell) => ({ sheetId: id, area: cellArea(cell) })),
    );
  }

  /** The file's formula in that cell, unless the user has replaced it. */
  private unchanged(sheetId: string, at: Position): FormulaCell | undefined {
    const cell = this.file.formulaAt(sheetId, at);
    const current = cell && this.grid.sheet(sheetId).getCellRaw(at.row, at.column)?.f;
    return cell?.formula === current ? cell : undefined;
  }

  private whyKept(result: BaseValueObject): string | undefined {
    if (!(result instanceof ErrorValueObject)) return undefined;
    if (result.getErrorContent() === CIRCULAR) return "it is a circular reference";
    const cause = result.getErrorType() === "#NAME?" ? "gives #NAME? here" : whyNotCalculated(result.getErrorContent());
    return cause && `it ${cause}`;
  }

  private stepIn(): void {
    const runtime = this.grid.injector.get(IFormulaRuntimeService);
    override<(result: BaseValueObject) => void>(runtime, "setRuntimeData", (set) => (result) => {
      const sheetId = runtime.currentSubUnitId;
      const cell = this.unchanged(sheetId, { row: runtime.currentRow, column: runtime.currentColumn });
      const stored = this.file.sheets.get(sheetId)?.stored;
      if (!cell || !stored) return set(result);
      this.changed.delete(cell);
      const value = stored.values[cell.row]?.[cell.column];
      const reason = this.faults.get(cell) ?? this.whyKept(result);
      const hasResult = value !== undefined && !(value instanceof CellError && value.code === "#NAME?");
      if (reason && hasResult) {
        this.kept.set(cell, reason);
        return set(toOperand(gridOf(stored, cell.area)));
      }
      this.kept.delete(cell);
      const fitted = cell.kind === "array" ? toOperand(fitTo(cell.area, toGrid(result))) : result;
      if (hasResult && this.unverified.has(cell) && !sameGrid(gridOf(stored, cell.area), toGrid(fitted), NOISE)) {
        this.changed.add(cell);
      }
      set(fitted);
    });
  }

  private markCells(): void {
    this.grid.injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
      effect: InterceptorEffectEnum.Style,
      handler: (cell, { subUnitId, row, col: column }, next) =>
        next(
          cell?.f && this.noteAt(subUnitId, { row, column })
            ? { ...cell, markers: { ...cell.markers, ...MARK } }
            : cell,
        ),
    });
  }
}
