// What can be told of a formula without calculating it.
import { CellError } from "../../core/errors";
import { ON_POSITIONS, type Takes } from "../../files/xlsx/formula/parameters";
import { type FormulaNode, type ParsedFormula, REFERENCE_OPERATORS } from "../../files/xlsx/formula/parse";
import type { Token } from "../../files/xlsx/formula/tokens";
import { lbFunction } from "../../files/xlsx/formula/typed";
import { argumentTakes, findFunction, unknownFunction } from "../built-ins";
import { groupByArguments } from "../built-ins/group-by";
import { isVerified, VOLATILE } from "../built-ins/verified";
import { Unsupported } from "./errors";
import type { PlacedFormula } from "./interpret";
import { intersect, type Places, type BookArea, type Site, type FormulaViewpoint } from "./places";

export interface FormulaSurvey {
  /** The cells that it is known to read. */
  readonly reads: BookArea[];
  /** The functions that it calls which are not verified against Excel or LibreOffice. */
  readonly unverified: string[];
  callsLb: boolean;
  /** Whether it may find further cells to read as it runs, through OFFSET, INDIRECT or the like. */
  roams: boolean;
  /** Whether it gives another result each time, as RAND does. */
  volatile: boolean;
  /** Why it cannot be calculated, as words that follow "it". */
  fault?: string;
}

interface Context extends FormulaViewpoint {
  /** "position" is an argument such as that of ROW, whose cells are not read. */
  readonly takes: Takes | "position";
  readonly variables: readonly string[];
  /** The names that it lies within, outside any LAMBDA, which may well call itself. */
  readonly within: readonly ParsedFormula[];
}

class Surveyor {
  readonly found: FormulaSurvey = { reads: [], unverified: [], callsLb: false, roams: false, volatile: false };
  /** The ways in which each name was followed. Names that use each other twice over would grow without bound. */
  private followed?: Map<ParsedFormula, string[]>;

  constructor(
    private readonly places: Places,
    private readonly site: Site,
  ) {}

  /** A fault does not stop the work, since all that the formula reads must still be known. */
  visit(node: FormulaNode, context: Context): void {
    try {
      if (node.type === "reference") this.reference(node.token, context);
      else if (node.type === "call") this.call(node.token, node.args, context);
      else if (node.type === "apply") this.all([node.callee, ...node.args], context, "array");
      else if (node.type === "operator") this.operator(node.sign, node.args, context);
    } catch (error) {
      this.found.fault ??= error instanceof Unsupported ? error.message : "is nested too deeply";
    }
  }

  private all(nodes: readonly FormulaNode[], context: Context, takes: Takes): void {
    for (const node of nodes) this.visit(node, takes === context.takes ? context : { ...context, takes });
  }

  private operator(sign: string, args: readonly FormulaNode[], context: Context): void {
    this.found.roams ||= sign === ":";
    // With @, the formula depends on the one cell that is picked, not on the whole range.
    if (sign === "@" && args[0]!.type === "reference") return this.all(args, context, "value");
    const whole = REFERENCE_OPERATORS.includes(sign) || context.takes === "array" || context.takes === "position";
    this.all(args, context, whole ? "array" : "value");
  }

  private reference(token: Token, context: Context): void {
    if (token.kind === "name" && this.name(token, context)) return;
    const areas = this.places.cells(token, context, this.site);
    if (areas instanceof CellError || context.takes === "position") return;
    for (const area of areas) {
      const read = context.takes === "value" ? intersect(area, this.site) : area;
      if (read) this.found.reads.push(read);
    }
  }

  /** Follows a variable or a defined name, and tells whether it is one. */
  private name(token: Token, context: Context): boolean {
    if (context.variables.includes((token.prefix + token.text).toLowerCase())) return true;
    const [definition, viewpoint] = this.places.name(token, context, this.site) ?? [];
    if (!definition || !viewpoint) return false;
    if (context.within.includes(definition))
      throw new Unsupported(`uses the name ${token.text}, which refers to itself`);
    if (definition.fault) this.found.fault ??= `uses the name ${token.text}, which does not parse`;
    const takes = definition.tree.type === "reference" ? context.takes : "array";
    const [ways = [], way] = [(this.followed ??= new Map()).get(definition), `${takes} ${viewpoint.scope}`];
    if (ways.includes(way)) return true;
    this.followed.set(definition, [...ways, way]);
    this.visit(definition.tree, { ...viewpoint, takes, variables: [], within: [...context.within, definition] });
    return true;
  }

  /** LET and LAMBDA. */
  private bind(name: string, args: readonly FormulaNode[], outer: Context): void {
    let context: Context = { ...outer, takes: "array", within: name === "LET" ? outer.within : [] };
    for (let at = 0; at < args.length - 1; at++) {
      const declared = args[at]!;
      if (name === "LET") this.visit(args[++at]!, context);
      const variable = declared.type === "reference" ? declared.token.text.toLowerCase() : "";
      context = { ...context, variables: [...context.variables, variable] };
    }
    this.all(args.slice(-1), context, "array");
  }

  private call(token: Token, args: readonly FormulaNode[], context: Context): void {
    const { found } = this;
    const name = token.text.toUpperCase();
    if (name === "LET" || name === "LAMBDA") return this.bind(name, args, context);
    const builtIn = token.prefix || context.variables.includes(name.toLowerCase()) ? undefined : findFunction(name);
    if (builtIn && name === "GROUPBY") args = groupByArguments(args, (each) => this.name(each, context));
    const outer = context.takes === "position" ? "array" : context.takes;
    const reads = args.map((arg, index) => {
      const from = found.reads.length;
      const isPosition = index === 0 && ON_POSITIONS.has(name);
      this.visit(arg, {
        ...context,
        takes: isPosition ? "position" : builtIn ? argumentTakes(name, index, outer) : "array",
      });
      return arg.type === "reference" ? found.reads[from] : undefined;
    });
    if (!builtIn && this.name(token, context)) return;
    const isLb = lbFunction(token) !== undefined;
    found.callsLb ||= isLb;
    if (!builtIn) throw unknownFunction(name);
    if (!isLb && !isVerified(name) && !found.unverified.includes(name)) found.unverified.push(name);
    found.volatile ||= VOLATILE.has(name);
    found.roams ||= name === "OFFSET" || name === "INDIRECT";
    if ((name === "SUMIF" || name === "AVERAGEIF") && args.length === 3) {
      // The cells that SUMIF adds up have the shape of those that it tests, whatever was written.
      const [tested, , added] = reads;
      found.roams ||= !tested || !added || tested.rows !== added.rows || tested.columns !== added.columns;
    }
  }
}

export function survey(places: Places, { parsed, site, shift, plain }: PlacedFormula): FormulaSurvey {
  const surveyor = new Surveyor(places, site);
  if (parsed.fault) surveyor.found.fault = `does not parse. ${parsed.fault.replace(/\.$/, "")}`;
  const takes = plain ? "value" : "array";
  surveyor.visit(parsed.tree, { takes, scope: site.sheet, shift, inName: false, variables: [], within: [] });
  return surveyor.found;
}
