import type { Grid } from "../core/cell";
import { CellError } from "../core/errors";

export interface Token {
  /** A `word` is a reference or a name; a `call` is a function's name with its opening bracket. */
  readonly kind: "space" | "text" | "array" | "error" | "number" | "call" | "word" | "sign";
  readonly text: string;
  /** Where it starts in the formula, from 0. */
  readonly at: number;
}

const TEXT = `"(?:[^"]|"")*"`;
const ERROR = "#(?:N/A|DIV/0!|NAME\\?|(?:VALUE|REF|NUM|NULL|SPILL|CALC)!)";
const NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d+)?";
const LETTER = "[\\p{L}\\p{M}\\p{N}_.$\\\\?]";
/** A Table's columns, in brackets two deep, where ' takes the meaning from the next character. */
const BRACKETS = "\\[(?:'.|[^'[\\]]|\\[(?:'.|[^'[\\]])*\\])*\\]";

const PATTERNS: readonly (readonly [Token["kind"], string])[] = [
  ["space", "\\s+"],
  ["text", TEXT],
  ["array", `\\{(?:${TEXT}|[^"{}])*\\}`],
  ["error", ERROR],
  ["number", `${NUMBER}(?!${LETTER}|!)`],
  ["call", `${LETTER}+\\(`],
  ["word", `(?:'(?:[^']|'')+'!|${BRACKETS}|${LETTER}|!(?:#REF!)?)+`],
  ["sign", "<>|<=|>=|[^]"],
];

const TOKEN = new RegExp(PATTERNS.map(([, pattern]) => `(${pattern})`).join("|"), "giu");

/** Splits a formula. The tokens' texts always join to give it back; what fits nothing else is a `sign`. */
export function tokenize(formula: string): Token[] {
  return Array.from(formula.matchAll(TOKEN), (match) => ({
    kind: PATTERNS.find((_, index) => match[index + 1] !== undefined)![0],
    text: match[0],
    at: match.index,
  }));
}

const ITEM = new RegExp(`\\s*(?:(${TEXT})|(${ERROR})|([+-]?${NUMBER})|(TRUE|FALSE))\\s*([,;}])`, "iy");

/** The rows of an array constant, or undefined where it is not a rectangle of plain values. */
export function readArrayConstant(constant: string): Grid | undefined {
  const rows: Grid = [[]];
  ITEM.lastIndex = 1;
  for (let item; (item = ITEM.exec(constant));) {
    const [, text, error, number, flag, after] = item;
    const cells = rows.at(-1)!;
    if (text) cells.push(text.slice(1, -1).replaceAll('""', '"'));
    else if (error) cells.push(new CellError(error.toUpperCase()));
    else cells.push(number ? Number(number) : flag!.toUpperCase() === "TRUE");
    if (after === ";") rows.push([]);
    if (after === "}") return rows.every((row) => row.length === cells.length) ? rows : undefined;
  }
  return undefined;
}
