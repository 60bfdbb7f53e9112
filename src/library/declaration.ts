import { invalid } from "../core/errors";
import { nearest } from "../core/words";
import { declarationsByName } from "../functions";
import type { Declaration } from "../functions/define";

export function declaration(name: string): Declaration {
  const fn = declarationsByName.get(name.toUpperCase().replace(/^LB\./, ""));
  if (!fn)
    throw invalid(`There is no function ${name}. The nearest is ${nearest(name, [...declarationsByName.keys()])[0]}.`);
  return fn;
}
