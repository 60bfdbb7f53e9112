// Reads the public interface off the product: the functions and commands from source, and the rest from the build.
import { createRequire } from "node:module";
import path from "node:path";
import ts from "typescript";
import { calculate, type Grid } from "../../src";
import { FIELDS } from "../../src/catalog";
import { HELP, loadCommand } from "../../src/cli/dispatch";
import { DIST, siteFiles } from "../../src/cli/site-files";
import { declarations, NAMESPACE } from "../../src/functions";
import type { Param } from "../../src/functions/define";
import { AXIS_INPUTS } from "../../src/axis/inputs";
import { ROW_INPUTS } from "../../src/bom";
import { templates } from "../../src/templates";
import type { Surface } from "./compare";

type Lists = Record<string, string[]>;

const argument = ({ name, omitted }: Param): string => (omitted ? `[${name}]` : name);

/** A function that must know whether an argument was given has its default only in the help. */
function defaultOf({ omitted }: Param): unknown {
  return omitted?.value ?? (/^[\d.]+$/.test(omitted?.shown ?? "") ? omitted?.shown : undefined);
}

const defaults = (): string[] =>
  declarations.flatMap((fn) =>
    fn.params
      .filter((param) => ["number", "string", "boolean"].includes(typeof defaultOf(param)))
      .map((param) => `${fn.name} ${param.name} = ${defaultOf(param)}`),
  );

function tables(): Lists {
  const header = (table: Grid): string[] => table[0]!.map(String);
  const slide = { Part: "LM20UU", Mass: 10, "Bushing spacing": 200, "Shaft spacing": 300, Stroke: 250, Cycles: 30 };
  const axis = calculate("AXIS", Object.entries(slide));
  return {
    "BOM columns": header(
      calculate("BOM", [
        ["Part", "Load"],
        ["LM8UU", 50],
      ]),
    ),
    "CATALOG columns": header(calculate("CATALOG")),
    "EQUIVALENT columns": header(calculate("EQUIVALENT", "LME20UU")),
    // PART has no header, so one of its rows shows the columns.
    "PART columns": header(calculate("PART", "LM8UU").filter(([field]) => field === "bore")),
    "PART fields": FIELDS.map(({ key }) => key),
    "AXIS columns": header(axis),
    "AXIS quantities": axis.slice(1).map(([quantity, , unit]) => (unit ? `${quantity} (${unit})` : `${quantity}`)),
  };
}

const flagsIn = (help: string): string[] => [...new Set(help.match(/(?<=[\s[])(-[a-z]|--[a-z][a-z-]+)\b/g))].sort();

/** A flag counts if the help names it and the command takes it, and so objects only to the one that follows. */
async function flagsOf(name: string): Promise<string[]> {
  const { help, run } = await loadCommand(name);
  const taken: string[] = [];
  for (const flag of flagsIn(help)) {
    const objection = await run([flag, "1", "--no-such-flag"]).then(String, String);
    if (objection.includes("--no-such-flag")) taken.push(flag);
  }
  return taken;
}

async function commands(): Promise<Lists> {
  const names = HELP.match(/(?<=^ {2})[a-z]+/gm) ?? [];
  const lists: Lists = { commands: [...names], "lb flags": flagsIn(HELP) };
  for (const name of names) lists[`lb ${name} flags`] = await flagsOf(name);
  return lists;
}

/** Each export, value or type, with the keys of the objects that it is, takes or gives. */
function library(): string[] {
  const entry = path.join(DIST, "lib/index.d.ts");
  const program = ts.createProgram([entry], { types: [], lib: ["lib.es2020.d.ts"] });
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations }: ts.Symbol): boolean =>
    declarations?.some((node) => !program.isSourceFileDefaultLibrary(node.getSourceFile())) ?? false;
  const keys = (name: string, type: ts.Type): string[] =>
    checker
      .getPropertiesOfType(checker.getNonNullableType(type))
      .filter(isOurs)
      .map((key) => `${name}.${key.name}`);

  const built = new Set(Object.keys(createRequire(entry)("./index.js")));
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const { name } = exported;
    if (symbol.flags & ts.SymbolFlags.Value && !built.has(name)) return [];
    if (symbol.flags & ts.SymbolFlags.Type) return [name, ...keys(name, checker.getDeclaredTypeOfSymbol(symbol))];
    const params = checker.getTypeOfSymbol(symbol).getCallSignatures()[0]?.parameters ?? [];
    return [
      name,
      ...params.flatMap((param, at) => [
        `${name} ${at + 1}: ${param.name}`,
        ...keys(`${name} ${param.name}`, checker.getTypeOfSymbol(param)),
      ]),
    ];
  });
}

/** The addresses that a manifest, a bookmark or a link may hold. Scripts that only our own pages load are left out. */
const routes = (): string[] =>
  siteFiles(DIST)
    .filter((file) => /\.html$|^functions\.js(on)?$|^manifest\.xml$|^assets\/icon/.test(file))
    .map((file) => `/${file}`);

export async function collect(): Promise<Surface> {
  const names = (inputs: object): string[] => Object.values(inputs).map(({ name }) => name);
  return {
    ordered: {
      ...Object.fromEntries(declarations.map(({ name, params }) => [`${name} arguments`, params.map(argument)])),
      ...tables(),
    },
    unordered: {
      functions: declarations.map(({ name }) => `${NAMESPACE}.${name}`),
      defaults: defaults(),
      "BOM inputs": names(ROW_INPUTS),
      "AXIS inputs": names(AXIS_INPUTS),
      ...(await commands()),
      templates: templates.map(({ name }) => name),
      routes: routes(),
      library: library(),
    },
  };
}
