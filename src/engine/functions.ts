import { BaseFunction, type BaseValueObject } from "@univerjs/engine-formula";
import { invalid } from "../core/errors";
import { declarations, NAMESPACE } from "../functions";
import type { Declaration } from "../functions/define";
import { evaluate } from "../functions/evaluate";
import { type Operand, toGrid, toOperand, toValue } from "./operands";

type CalculateAst = Parameters<BaseFunction["calculateAst"]>;

/** Univer's NodeType.NULL, which it does not export: an argument that was skipped. */
const SKIPPED = 13;

class LbFunction extends BaseFunction {
  override needsReferenceObject = true;
  // Only the syntax tells a skipped argument, which takes its default, from an empty value, which never does.
  override needsAstChildren = true;

  constructor(private readonly declaration: Declaration) {
    super(`${NAMESPACE}.${declaration.name}`);
  }

  override calculateAst(...[nodes, operandOf]: CalculateAst): BaseValueObject {
    const most = this.declaration.params.length;
    if (nodes.length > most) {
      return toValue(
        invalid(`${this.name} takes at most ${most} argument${most > 1 ? "s" : ""}, not ${nodes.length}.`),
      );
    }
    const grids = nodes.map((node) => {
      if (node.nodeType === SKIPPED) return undefined;
      const operand = operandOf(node) as Operand | null;
      return operand ? toGrid(operand) : [[invalid("An argument could not be calculated.")]];
    });
    return toOperand(evaluate(this.declaration, grids));
  }
}

/** Every declared function, for Univer. */
export const lbFunctions = (): BaseFunction[] => declarations.map((declaration) => new LbFunction(declaration));
