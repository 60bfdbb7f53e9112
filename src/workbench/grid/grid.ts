import {
  CommandType,
  ICommandService,
  type Injector,
  IUniverInstanceService,
  type IWorkbookData,
  LifecycleService,
  LifecycleStages,
  mergeWorksheetSnapshotWithDefault,
  type Univer,
  type Workbook,
  type Worksheet,
} from "@univerjs/core";
import { FormulaCalculationTriggerService, SetTriggerFormulaCalculationStartMutation } from "@univerjs/engine-formula";
import { IEditorBridgeService } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import { InsertSheetMutation, SetWorksheetColumnCountMutation, SetWorksheetRowCountMutation } from "@univerjs/sheets";
import { toRange } from "../../engine/cells";
import { installLb } from "../../engine/install";
import { type SheetValues, sheetValues } from "../../engine/values";
import type { Area } from "../../sheet/address";
import { freeName } from "../../sheet/sheet";
import { roomFor, type SheetData } from "../convert/sheet-data";
import { addRules } from "./rules";
import { spillAsExcelDoes } from "./spills";
import { startUniver } from "./univer";

/** Mutations that change no content: the sheet's size, and row heights that follow the text. */
const HOUSEKEEPING = /row-count|column-count|row-auto-height|\.empty$|mark-dirty/;

export interface Cells {
  readonly sheetId: string;
  readonly area: Area;
}

/** Joins single cells that stand one above another: Univer holds every formula against every place that is due. */
function joinDownwards(cells: readonly Cells[]): Cells[] {
  const sorted = [...cells].sort(
    (a, b) =>
      Number(a.sheetId > b.sheetId) - Number(a.sheetId < b.sheetId) ||
      a.area.column - b.area.column ||
      a.area.row - b.area.row,
  );
  const runs: Cells[] = [];
  for (const { sheetId, area } of sorted) {
    const run = runs.at(-1);
    const joins =
      run?.sheetId === sheetId && run.area.column === area.column && area.row <= run.area.row + run.area.rows;
    if (joins) runs[runs.length - 1] = { sheetId, area: { ...run.area, rows: area.row - run.area.row + 1 } };
    else runs.push({ sheetId, area });
  }
  return runs;
}

/** One workbook in Univer's UI, with the LB functions. */
export class Grid {
  readonly api: FUniver;
  readonly injector: Injector;
  readonly workbook: Workbook;
  readonly commands: ICommandService;
  /** Why a write to those cells would be turned down, if it would. */
  refusal: (sheetId: string, area: Area) => string | undefined = () => undefined;
  /** True while the workbench itself builds a sheet, which no guard is to stop. */
  building = false;

  private readonly univer: Univer;
  private readonly element = document.createElement("div");

  /** Takes the snapshot over. Nothing is calculated until `calculate` is called or a cell changes. */
  constructor(parent: HTMLElement, snapshot: Partial<IWorkbookData>, isFile: boolean) {
    parent.replaceChildren(this.element);
    ({ univer: this.univer, univerAPI: this.api } = startUniver(this.element, isFile));
    this.injector = this.univer.__getInjector();
    const unitId = this.api.createWorkbook(snapshot).getId();
    this.workbook = this.injector.get(IUniverInstanceService).getUnit<Workbook>(unitId)!;
    this.commands = this.injector.get(ICommandService);
    installLb(this.injector);
    spillAsExcelDoes(this);
  }

  get unitId(): string {
    return this.workbook.getUnitId();
  }

  get isEditing(): boolean {
    return this.injector.get(IEditorBridgeService).isVisible().visible;
  }

  /** Resolves once the grid is drawn and takes keys. */
  rendered(): Promise<void> {
    return this.injector.get(LifecycleService).onStage(LifecycleStages.Rendered);
  }

  values(sheetId: string): SheetValues {
    return sheetValues(this.injector, this.workbook, sheetId);
  }

  /** Starts to calculate the formulas in those single cells and all that depends on them, or else every formula. */
  calculate(places?: readonly Cells[]): void {
    const dirtyRanges =
      places &&
      joinDownwards(places).map(({ sheetId, area }) => ({ unitId: this.unitId, sheetId, range: toRange(area) }));
    const params = dirtyRanges ? { dirtyRanges } : { forceCalculation: true };
    this.commands.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, params, { onlyLocal: true });
  }

  /** Resolves when no calculation is running or due. Univer's own way waits half a second for one that might start. */
  async calculated(): Promise<void> {
    const trigger = this.injector.get(FormulaCalculationTriggerService) as unknown as {
      _waitingCommandQueue: unknown[];
      _hasPendingCalculation: boolean;
      _executionInProgress: boolean;
    };
    while (trigger._waitingCommandQueue.length > 0 || trigger._hasPendingCalculation || trigger._executionInProgress) {
      if (!this.element.isConnected) return;
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
  }

  /** Enters what is being typed into a cell, as the Enter key would. */
  async finishEditing(): Promise<void> {
    if (this.isEditing) await this.api.getActiveWorkbook()!.endEditingAsync(true);
  }

  /** Calls back on each change to the workbook, other than a formula's new result. */
  onChange(listener: () => void): void {
    this.commands.onCommandExecuted(({ id, type, params }, options) => {
      const ours = (params as { unitId?: string } | undefined)?.unitId === this.unitId;
      const content = type === CommandType.MUTATION && !id.startsWith("formula.") && !HOUSEKEEPING.test(id);
      if (ours && content && !options?.onlyLocal) listener();
    });
  }

  /** Adds a sheet at the end, and shows it. Its name is numbered if it is taken. */
  addSheet(data: SheetData): Worksheet {
    const taken = this.workbook.getSheets().map((sheet) => sheet.getName());
    const sheet = mergeWorksheetSnapshotWithDefault({ ...data.sheet, name: freeName(data.sheet.name, taken) });
    this.building = true;
    try {
      this.commands.syncExecuteCommand(InsertSheetMutation.id, { unitId: this.unitId, index: taken.length, sheet });
      addRules(this.injector, this.unitId, data);
    } finally {
      this.building = false;
    }
    this.api.getActiveWorkbook()!.setActiveSheet(sheet.id).getRange(0, 0).activate();
    return this.workbook.getSheetBySheetId(sheet.id)!;
  }

  /** Makes the sheet large enough to hold `area`. */
  grow(sheet: Worksheet, { row, column, rows, columns }: Area): void {
    const place = { unitId: this.unitId, subUnitId: sheet.getSheetId() };
    const { rowCount, columnCount } = roomFor(row + rows, column + columns);
    if (row + rows > sheet.getRowCount()) {
      this.commands.syncExecuteCommand(SetWorksheetRowCountMutation.id, { ...place, rowCount });
    }
    if (column + columns > sheet.getColumnCount()) {
      this.commands.syncExecuteCommand(SetWorksheetColumnCountMutation.id, { ...place, columnCount });
    }
  }

  dispose(): void {
    this.univer.dispose();
    this.element.remove();
  }
}
