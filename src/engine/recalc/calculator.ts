import {
  DateSystem,
  type ICellData,
  type Injector,
  LogLevel,
  ObjectMatrix,
  Univer,
  UniverInstanceType,
} from "@univerjs/core";
import {
  AstTreeBuilder,
  type BaseAstNode,
  generateAstNode,
  IFormulaCurrentConfigService,
  IFormulaRuntimeService,
  IFunctionService,
  Interpreter,
  Lexer,
  UniverFormulaEnginePlugin,
} from "@univerjs/engine-formula";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import type { Grid } from "../../core/cell";
import { MAX_COLUMNS, MAX_ROWS } from "../../sheet/address";
import { cellData } from "../cells";
import { installLb } from "../install";
import { type Operand, toGrid } from "../operands";
import { forms, type Running, UNIT } from "./forms";
import type { SheetStore } from "./store";

/** Univer's operators are functions of these names, which in a workbook can only be its own LAMBDAs. */
const INTERNAL = new Set(["COMPARE", "CUBE", "DIVIDED", "MINUS", "MULTIPLY", "PLUS"]);

/** Shows Univer a sheet's values without copying them. */
class LiveCells extends ObjectMatrix<ICellData> {
  constructor(private readonly store: SheetStore) {
    super();
  }

  override getValue(row: number, column: number): ICellData | undefined {
    const value = this.store.get(row, column);
    if (value === null) return undefined;
    const data = cellData(value);
    // SUBTOTAL reads a cell's formula, to leave other subtotals out.
    data.f = this.store.formulaAt({ row, column })?.formula;
    return data;
  }
}

/** Univer's parser and functions, on one formula at a time. What to calculate, and in which order, is not left to it. */
export class Calculator {
  private readonly univer = new Univer({ logLevel: LogLevel.SILENT });
  private readonly injector: Injector;
  private readonly runtime: IFormulaRuntimeService;
  private readonly interpreter: Interpreter;
  private readonly functions: IFunctionService;
  private readonly trees = new Map<string, BaseAstNode>();
  private running!: Running;

  constructor(stores: readonly SheetStore[], date1904: boolean) {
    this.univer.registerPlugin(UniverFormulaEnginePlugin);
    this.univer.registerPlugin(UniverSheetsPlugin);
    const sheets = stores.map(({ sheet }, index) => {
      const hidden = [...sheet.rowSettings].filter(([, row]) => row.hidden).map(([row]) => [row, { hd: 1 }]);
      return {
        id: `${index}`,
        name: `S${index}`,
        rowCount: MAX_ROWS,
        columnCount: MAX_COLUMNS,
        rowData: Object.fromEntries(hidden),
      };
    });
    this.univer.createUnit(UniverInstanceType.UNIVER_SHEET, {
      id: UNIT,
      dateSystem: date1904 ? DateSystem.Date1904 : DateSystem.Date1900,
      sheetOrder: sheets.map(({ id }) => id),
      sheets: Object.fromEntries(sheets.map((sheet) => [sheet.id, sheet])),
    });
    const injector = (this.injector = this.univer.__getInjector());
    installLb(injector);
    this.runtime = injector.get(IFormulaRuntimeService);
    this.interpreter = injector.get(Interpreter);
    this.functions = injector.get(IFunctionService);
    this.functions.registerExecutors(...forms(() => this.running));

    const config = injector.get(IFormulaCurrentConfigService);
    config.loadDataLite();
    stores.forEach((store, index) => (config.getUnitData()[UNIT]![index]!.cellData = new LiveCells(store)));
  }

  knows(functionName: string): boolean {
    return !INTERNAL.has(functionName) && this.functions.getExecutor(functionName)?.isAsync() === false;
  }

  /** Univer remembers the ranges that it has read. Call this once cells that were read may have changed. */
  forget(): void {
    this.runtime.reset();
  }

  evaluate(text: string, running: Running): Grid {
    const { sheet, row, column } = running.site;
    this.running = running;
    this.runtime.setCurrent(row, column, MAX_ROWS, MAX_COLUMNS, `${sheet}`, UNIT);
    const node = this.parse(text);
    try {
      return toGrid(this.interpreter.execute({ node, refOffsetX: 0, refOffsetY: 0 }) as Operand);
    } finally {
      node.resetCalculationState();
    }
  }

  dispose(): void {
    this.univer.dispose();
  }

  private parse(text: string): BaseAstNode {
    let tree = this.trees.get(text);
    if (!tree) {
      const { injector } = this;
      const config = injector.get(IFormulaCurrentConfigService);
      tree = generateAstNode(UNIT, `=${text}`, injector.get(Lexer), injector.get(AstTreeBuilder), config);
      this.trees.set(text, tree);
    }
    return tree;
  }
}
