import { total } from "../../core/lists";
import { editDistance, listOf } from "../../core/words";
import { declarations } from "../../functions";
import type { Declaration } from "../../functions/define";

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

/** What users ask for in words that a function's help does not have. */
const ALSO: Record<string, string> = {
  LIFE: "lifetime lifespan last l10",
  DEFLECTION: "bending stiffness flex",
  EQUIVALENT: "replacement alternative substitute interchange",
  RECOMMEND: "select choose pick",
  FIT: "press sliding",
  OIL: "lubricant lubrication viscosity",
};

/** The help's word for a thing that has other names. */
const HELP_WORDS = new Map([
  ["rod", "shaft"],
  ["bar", "shaft"],
  ["bearing", "bushing"],
  ["bush", "bushing"],
  ["weight", "mass"],
]);

const FILLERS = new Set("how what which much does do is will it a the an of for to my in on with and".split(" "));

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

/** A word as typed, without a plural's "s", and as the help would have it. */
function spellingsOf(word: string): string[] {
  const singular = word.length > 3 ? word.replace(/s$/, "") : word;
  return [word, singular, HELP_WORDS.get(singular) ?? singular];
}

const AFTER_NAME = /\(.*/;
const BEFORE_NAME = /^\s*=?\s*lb\./i;

export interface FunctionMatches {
  /** Best first. */
  readonly functions: Declaration[];
  /** Says how the functions fall short of the query, where they do. */
  readonly shortfall?: string;
}

/** The functions that fit every word of the query, or else those that fit the most words. */
export function searchFunctions(query: string): FunctionMatches {
  const words = wordsOf(query.replace(BEFORE_NAME, "").replace(AFTER_NAME, "")).filter((word) => !FILLERS.has(word));
  const scored = declarations.map((fn) => {
    const scores = words.map((word) => Math.max(...spellingsOf(word).map((spelling) => score(spelling, fn))));
    return { fn, scores, fitting: scores.filter(Boolean).length, total: total(scores) };
  });
  const most = Math.max(...scored.map(({ fitting }) => fitting));
  if (most === 0 && words.length > 0) return { functions: [] };

  const functions = scored
    .filter(({ fitting }) => fitting === most)
    .sort((a, b) => b.total - a.total)
    .map(({ fn }) => fn);
  if (most === words.length) return { functions };
  const unknown = words.filter((_, at) => scored.every(({ scores }) => scores[at] === 0)).map((word) => `“${word}”`);
  const shortfall =
    most + unknown.length === words.length
      ? `No function mentions ${listOf(unknown, "or")}. These fit the rest.`
      : "No function fits every word. These fit the most.";
  return { functions, shortfall };
}
