import { invalid } from "../core/errors";
import { nearest } from "../core/words";
import { declarations } from "../functions";
import type { Declaration } from "../functions/define";

const BY_NAME = new Map(declarations.map((fn) => [fn.name, fn]));

export function declaration(name: string): Declaration {
  const fn = BY_NAME.get(name.toUpperCase().replace(/^LB\./, ""));
  if (!fn) throw invalid(`There is no function ${name}. The nearest is ${nearest(name, [...BY_NAME.keys()])[0]}.`);
  return fn;
}
