import { editDistance } from "../../core/words";
import { declarations } from "../../functions";
import type { Declaration } from "../../functions/define";

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

/** What users ask for in words that the help does not have. */
const ALSO: Record<string, string> = {
  LIFE: "lifetime lifespan last l10",
  DEFLECTION: "bending stiffness flex",
  EQUIVALENT: "replacement alternative substitute interchange",
  RECOMMEND: "select choose pick",
  FIT: "press sliding",
  OIL: "lubricant lubrication viscosity",
};

const FILLERS = new Set("how what which much does do is will it the an of for to my".split(" "));

/** How well one word of a query fits a function: 0 for not at all. */
function score(word: string, fn: Declaration): number {
  const name = fn.name.toLowerCase();
  const starts = (text: string): boolean => wordsOf(text).some((other) => other.startsWith(word));
  if (name === word) return 100;
  if (name.includes(word)) return name.startsWith(word) ? 40 : 20;
  if (starts(`${fn.help} ${ALSO[fn.name] ?? ""}`)) return 10;
  if (word.length > 3 && editDistance(word, name) <= (word.length > 5 ? 2 : 1)) return 8;
  return starts([fn.group, fn.details, ...fn.params.flatMap((param) => [param.name, param.help])].join(" ")) ? 1 : 0;
}

/** The functions that fit every word of the query, best first. */
export function searchFunctions(query: string): Declaration[] {
  const words = wordsOf(query.replace(/^\s*=?\s*lb\./i, "").replace(/\(.*/, "")).filter((word) => !FILLERS.has(word));
  return declarations
    .map((fn) => ({ fn, scores: words.map((word) => score(word, fn)) }))
    .filter(({ scores }) => scores.every((points) => points > 0))
    .map(({ fn, scores }) => ({ fn, total: scores.reduce((sum, points) => sum + points, 0) }))
    .sort((a, b) => b.total - a.total)
    .map(({ fn }) => fn);
}
