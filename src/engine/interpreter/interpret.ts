// Calculates one formula. `lb eval`, `lb recalc` and the grid all come here, so that they cannot disagree.
import type { Cell, Grid } from "../../core/cell";
import { CellError, invalid } from "../../core/errors";
import { gives, type Takes } from "../../files/xlsx/formula/parameters";
import { type FormulaNode, type ParsedFormula, REFERENCE_OPERATORS } from "../../files/xlsx/formula/parse";
import type { Token } from "../../files/xlsx/formula/tokens";
import { formatCell, MAX_COLUMNS, MAX_ROWS, type Position } from "../../sheet/address";
import { overlaps, union } from "../../sheet/areas";
import { argumentTakes, findFunction, unknownFunction } from "../built-ins";
import { type Caller, takesBetween } from "../built-ins/declare";
import { groupByArguments } from "../built-ins/group-by";
import type { CellSource } from "./book";
import { BAD_NUMBER, BAD_REFERENCE, BAD_VALUE, fail, Unresolved, Unsupported } from "./errors";
import { broadcast, firstCell, isSeveral, Lambda, ValueMatrix, type Operand, Ranges, toMatrix } from "./matrix";
import { LAST_OPERATIONS, OPERATIONS, OPERATORS_BY_NAME } from "./operators";
import { intersect, type BookArea, type Site, type FormulaViewpoint } from "./places";

/** A formula in its cell. */
export interface PlacedFormula {
  readonly parsed: ParsedFormula;
  readonly site: Site;
  /** From the cell in which it was written, as that of a shared formula is. */
  readonly shift: Position;
  /** Whether implicit intersection applies, as in a formula that a file does not mark as an array. */
  readonly plain: boolean;
}

export type Evaluation = {
  /** The cells that it found only as it ran, through OFFSET, INDIRECT or the like. */
  readonly visited: BookArea[];
} & ({ readonly result: Grid; readonly fault?: undefined } | { readonly result?: undefined; readonly fault: string });

interface Scope extends FormulaViewpoint {
  /** The variables of LET and LAMBDA, in small letters. */
  readonly variables: ReadonlyMap<string, Operand>;
}

const NO_VARIABLES = new Map<string, Operand>();

/** A LAMBDA that calls itself may never end. */
const MAX_CALLS = 5_000_000;
const MAX_DEPTH = 300;

/** A shorter range is read to its end, without asking how far its sheet is filled. */
const TALL = 1000;

function areaOf(operand: Operand): BookArea {
  if (operand instanceof ValueMatrix && operand.area) return operand.area;
  const cell = firstCell(operand);
  return fail(cell instanceof CellError ? cell : BAD_VALUE);
}

function variableName(node: FormulaNode): string {
  if (node.type === "reference" && node.token.kind === "name") return node.token.text.toLowerCase();
  throw new Unsupported("has a variable of LET or LAMBDA that is not a plain name");
}

class Interpreter implements Caller {
  readonly visited: BookArea[] = [];
  /** What each defined name gave. It is undefined while the name is being calculated. */
  private names?: Map<ParsedFormula, { scope: number; operand: Operand }>;
  private calls = 0;
  private depth = 0;

  constructor(
    readonly book: CellSource,
    readonly site: Site,
    private readonly root: FormulaNode,
  ) {}

  find(area: BookArea): ValueMatrix {
    this.visited.push(area);
    return this.range(area);
  }

  /** An error is a value like any other, and ends only the operation that threw it. */
  evaluate(node: FormulaNode, scope: Scope, wanted: Takes): Operand {
    try {
      const operand = this.whole(node, scope, wanted);
      return wanted === "value" ? this.single(operand) : operand;
    } catch (error) {
      if (error instanceof CellError) return error;
      if (error instanceof Unresolved) return error.error;
      throw error;
    }
  }

  private whole(node: FormulaNode, scope: Scope, wanted: Takes): Operand {
    switch (node.type) {
      case "skipped":
        return undefined;
      case "value":
        return node.value.length > 1 || node.value[0]!.length > 1 ? ValueMatrix.of(node.value) : node.value[0]![0];
      case "reference":
        return this.reference(node.token, scope);
      case "call":
        return this.call(node.token, node.args, scope, wanted);
      case "apply":
        return this.apply(this.evaluate(node.callee, scope, "array"), node.args, scope);
    }
    const onCells = REFERENCE_OPERATORS.includes(node.sign);
    const operands = node.args.map((arg) =>
      this.evaluate(arg, scope, onCells || wanted === "array" ? "array" : "value"),
    );
    if (onCells) return this.combine(node.sign, operands);
    if (node.sign === "%") return operate(OPERATIONS["/"]!, operands[0], 100);
    // A plus sign leaves a value as it is, even a text, but makes an array of a range.
    if (operands.length === 1 && node.sign === "+") return operate((_, cell) => cell, 0, operands[0]);
    if (operands.length === 1) return operate(OPERATIONS["-"]!, 0, operands[0]);
    return operate((node === this.root ? LAST_OPERATIONS : OPERATIONS)[node.sign]!, operands[0], operands[1]);
  }

  private single(operand: Operand): Operand {
    if (!isSeveral(operand)) return operand;
    if (!operand.area) return operand.at(0, 0);
    return this.range(intersect(operand.area, this.site) ?? fail(BAD_VALUE));
  }

  private range(area: BookArea): ValueMatrix {
    const { row, column, rows, columns } = area;
    const sheet = this.book.sheet(area.sheet);
    const varied = rows < TALL ? rows : Math.max(1, Math.min(rows, sheet.usedRows - row + 1));
    return new ValueMatrix(rows, columns, (down, across) => sheet.get(row + down, column + across), varied, area);
  }

  private reference(token: Token, scope: Scope): Operand {
    const named = token.kind === "name" ? this.named(token, scope) : undefined;
    if (named) return named.operand;
    const areas = this.book.places.cells(token, scope, this.site);
    if (areas instanceof CellError) return areas;
    return areas.length === 1 ? this.range(areas[0]!) : new Ranges(areas.map((area) => this.range(area)));
  }

  /** A variable, or else a defined name, whose formula is always calculated as an array. */
  private named(token: Token, scope: Scope): { operand: Operand } | undefined {
    const variable = (token.prefix + token.text).toLowerCase();
    if (scope.variables.has(variable)) return { operand: scope.variables.get(variable) };
    const [definition, viewpoint] = this.book.places.name(token, scope, this.site) ?? [];
    if (!definition || !viewpoint) return undefined;
    if (definition.fault) throw new Unsupported(`uses the name ${token.text}, which does not parse`);
    let known = (this.names ??= new Map()).get(definition);
    if (known?.scope !== viewpoint.scope) {
      this.names.set(definition, (known = { scope: viewpoint.scope, operand: undefined }));
      known.operand = this.evaluate(definition.tree, { ...viewpoint, variables: NO_VARIABLES }, "array");
    }
    if (known.operand === undefined) throw new Unsupported(`uses the name ${token.text}, which refers to itself`);
    return known;
  }

  private combine(sign: string, operands: readonly Operand[]): Operand {
    if (sign === "@") return this.single(operands[0]);
    if (sign === ",") {
      return new Ranges(operands.flatMap((each) => (each instanceof Ranges ? each.parts : this.range(areaOf(each)))));
    }
    const [a, b] = operands.map(areaOf) as [BookArea, BookArea];
    if (sign === "#") return this.spill(a);
    if (a.sheet !== b.sheet) return BAD_VALUE;
    if (sign === ":") return this.find({ ...union(a, b), sheet: a.sheet });
    if (!overlaps(a, b)) return new CellError("#NULL!");
    const [row, column] = [Math.max(a.row, b.row), Math.max(a.column, b.column)];
    const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
    const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
    return this.range({ sheet: a.sheet, row, column, rows, columns });
  }

  private spill(anchor: BookArea): Operand {
    const sheet = this.book.sheet(anchor.sheet);
    const area = sheet.spill(anchor);
    if (area) return this.range({ ...area, sheet: anchor.sheet });
    const cause = sheet.formula(anchor) ? "has no room to spill" : "holds no formula, so it has no spill";
    return new CellError(BAD_REFERENCE.code, `${formatCell(anchor)} ${cause}.`);
  }

  private call(token: Token, args: readonly FormulaNode[], scope: Scope, wanted: Takes): Operand {
    const name = token.text.toUpperCase();
    if (name === "LET") return this.let(args, scope);
    if (name === "LAMBDA") return this.lambda(args, scope);
    const builtIn = token.prefix || scope.variables.has(name.toLowerCase()) ? undefined : findFunction(name);
    if (!builtIn) {
      const own = this.named(token, scope);
      return own ? this.apply(own.operand, args, scope) : this.operatorByName(name, args, scope, wanted);
    }
    if (name === "GROUPBY") args = groupByArguments(args, (each) => this.named(each, scope) !== undefined);
    const fault = builtIn.countFault(name, args.length);
    if (fault) return invalid(fault);
    const later = args.map((arg, index) => () => this.evaluate(arg, scope, argumentTakes(name, index, wanted)));
    const result = builtIn.run(later, this);
    // Excel would have cut a range down first, if the function takes one value there.
    if (wanted === "value" && isSeveral(result) && builtIn.borrowed && gives(name) === "unknown") {
      throw new Unsupported("gives a range to a function that takes one value. Enter it again in Excel");
    }
    return result;
  }

  /** PLUS(1,2) is 1+2, unless the workbook has a LAMBDA of that name. */
  private operatorByName(name: string, args: readonly FormulaNode[], scope: Scope, wanted: Takes): Operand {
    const sign = OPERATORS_BY_NAME.get(name) ?? fail(unknownFunction(name).error);
    const fault = takesBetween(2, 2)(name, args.length);
    return fault ? invalid(fault) : this.whole({ type: "operator", sign, args }, scope, wanted);
  }

  private apply(callee: Operand, args: readonly FormulaNode[], scope: Scope): Operand {
    if (!(callee instanceof Lambda)) return callee instanceof CellError ? callee : BAD_VALUE;
    return callee.call(...args.map((arg) => this.evaluate(arg, scope, "array")));
  }

  private let(args: readonly FormulaNode[], outer: Scope): Operand {
    if (args.length < 3 || args.length % 2 === 0) return invalid("LET takes names with their values, and a result.");
    let scope = outer;
    for (let at = 0; at < args.length - 1; at += 2) {
      const value = this.evaluate(args[at + 1]!, scope, "array");
      scope = { ...scope, variables: new Map(scope.variables).set(variableName(args[at]!), value) };
    }
    return this.evaluate(args.at(-1)!, scope, "array");
  }

  private lambda(args: readonly FormulaNode[], scope: Scope): Lambda {
    const [names, body] = [args.slice(0, -1).map(variableName), args.at(-1) ?? fail(BAD_VALUE)];
    return new Lambda((...values) => {
      if (values.length > names.length) return invalid("This LAMBDA is given more values than it takes.");
      if (values.length < names.length) throw new Unsupported("calls a LAMBDA without all of its arguments");
      if (++this.calls > MAX_CALLS) throw new Unsupported("calls a LAMBDA over 5,000,000 times");
      if (++this.depth > MAX_DEPTH) throw new Unsupported("has a LAMBDA that calls itself too deeply");
      const variables = new Map(scope.variables);
      names.forEach((name, at) => variables.set(name, values[at]));
      const result = this.evaluate(body, { ...scope, variables }, "array");
      this.depth--;
      return result;
    });
  }
}

function operate(operation: (a: Cell, b: Cell) => Cell, a: Operand, b: Operand): Operand {
  if (!isSeveral(a) && !isSeveral(b)) return operation(firstCell(a), firstCell(b));
  return broadcast([toMatrix(a), toMatrix(b)], ([x, y]) => operation(x!, y!));
}

/** As cells hold it: a formula that gives an empty cell shows 0. */
function settle(operand: Operand, size: { rows: number; columns: number }): Grid {
  if (operand instanceof Lambda) return [[new CellError("#CALC!", "A LAMBDA must be called to give a result.")]];
  const matrix = toMatrix(operand);
  const rows = matrix.rows === MAX_ROWS ? size.rows : matrix.rows;
  const columns = matrix.columns === MAX_COLUMNS ? size.columns : matrix.columns;
  const shown = (cell: Cell): Cell => (typeof cell === "number" && !Number.isFinite(cell) ? BAD_NUMBER : (cell ?? 0));
  return new ValueMatrix(rows, columns, (row, column) => shown(matrix.at(row, column))).toGrid();
}

/** What a formula gives on the cells as they stand, or why it cannot be calculated. */
export function interpret(book: CellSource, { parsed, site, shift, plain }: PlacedFormula): Evaluation {
  const interpreter = new Interpreter(book, site, parsed.tree);
  const { visited } = interpreter;
  if (parsed.fault) return { visited, result: [[invalid(parsed.fault)]] };
  try {
    const scope = { scope: site.sheet, shift, inName: false, variables: NO_VARIABLES };
    const operand = interpreter.evaluate(parsed.tree, scope, plain ? "value" : "array");
    return { visited, result: settle(operand, book.sheet(site.sheet).size) };
  } catch (error) {
    const fault = error instanceof Unsupported ? error.message : `makes the engine fail (${(error as Error).message})`;
    return { visited, fault };
  }
}
