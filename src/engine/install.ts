import type { ICellData, Injector } from "@univerjs/core";
import {
  BaseFunction,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  IFormulaCurrentConfigService,
  IFormulaRuntimeService,
  IFunctionService,
  Lexer,
} from "@univerjs/engine-formula";
import { CellError } from "../core/errors";
import { mendBuiltIns } from "./built-ins";
import { lbFunctions } from "./functions";
import { toArray, toValue } from "./operands";
import { override } from "./override";
import { mendSpills } from "./spills";
import { ARRAY_CONSTANT, nameFault, rewrite, syntaxFault } from "./syntax";
import { readArrayConstant } from "./tokens";

/** Adds the LB functions to a Univer whose formula engine has started, and mends where it would give wrong values. */
export function installLb(injector: Injector): void {
  injector.get(IFunctionService).registerExecutors(...lbFunctions());
  keepErrorMessages(injector);
  mendParsing(injector);
  mendBuiltIns(injector);
  mendSpills(injector);
}

/** Univer stores only an error's code. Its message goes into the cell's custom data, where `readCell` finds it. */
function keepErrorMessages(injector: Injector): void {
  const runtime = injector.get(IFormulaRuntimeService);
  const config = injector.get(IFormulaCurrentConfigService);
  const functions = injector.get(IFunctionService);

  // A spill may hold 100,000 errors of one formula.
  let last = { formula: "", code: "", message: "" };

  function explain(code: string): string {
    if (code !== "#NAME?" && code !== "#VALUE!") return "";
    const { currentUnitId, currentSubUnitId, currentRow, currentColumn } = runtime;
    const formula = config.getFormulaData()[currentUnitId]?.[currentSubUnitId]?.[currentRow]?.[currentColumn]?.f;
    if (!formula) return "";
    if (formula !== last.formula || code !== last.code) {
      const named = () => nameFault(formula, [...functions.getExecutors().keys()].map(String));
      last = { formula, code, message: syntaxFault(formula) ?? (code === "#NAME?" ? named() : undefined) ?? "" };
    }
    return last.message;
  }

  override<(result: unknown) => ICellData>(runtime, "_getValueObjectOfRuntimeData", (toCell) => (result) => {
    const cell = toCell(result);
    if (result instanceof ErrorValueObject) {
      const content = result.getErrorContent();
      // An LB function can tell only that an argument was #NAME?, as when a part number has no quotes.
      const cause = explain(content.includes("#NAME?") ? "#NAME?" : content ? "" : result.getErrorType());
      cell.custom = { message: cause || content };
    }
    return cell;
  });
}

function mendParsing(injector: Injector): void {
  // Univer calculates whatever part of a malformed formula it can, such as the first half of LB.LIFE(1000;50).
  override<Lexer["treeBuilder"]>(
    injector.get(Lexer),
    "treeBuilder",
    (build) =>
      (formula, ...rest) =>
        formula.startsWith("=") && syntaxFault(formula) ? ErrorType.VALUE : build(rewrite(formula), ...rest),
  );
  injector.get(IFunctionService).registerExecutors(new ArrayConstant(ARRAY_CONSTANT));
}

class ArrayConstant extends BaseFunction {
  override calculate(constant: BaseValueObject): BaseValueObject {
    const rows = readArrayConstant(decodeURIComponent(String(constant.getValue())));
    return rows ? toArray(rows.map((cells) => cells.map(toValue))) : toValue(new CellError("#VALUE!"));
  }
}
