import { editDistance, nearest } from "../core/words";
import { readArrayConstant, type Token, tokenize } from "./tokens";

const BINARY = new Set(["+", "-", "*", "/", "^", "&", "=", "<", ">", "<=", ">=", "<>", ":"]);
const PREFIX = new Set(["+", "-", "@"]);

const isReference = (token: Token): boolean => token.kind === "word" || token.text === ")" || token.text === "#";

function strayToken({ text, at }: Token): string {
  const where = `at character ${at + 1}`;
  if (text === '"') return `The text that starts ${where} has no closing quote.`;
  if (text === "{") return `The array constant that starts ${where} has no closing }.`;
  if (text === ";")
    return `There is a semicolon ${where}. Separate arguments with commas, and write decimals with a point.`;
  return `${text.slice(0, 40)} ${where} is not expected there.`;
}

/** Why a formula, with its "=", does not parse, if it does not. Univer gives only an error code, or a guess. */
export function syntaxFault(formula: string): string | undefined {
  const tokens = tokenize(formula).filter((token) => token.kind !== "space");
  const open: Token[] = [];
  let needsValue = true;
  for (let index = 1; index < tokens.length; index++) {
    const [before, token] = [tokens[index - 1]!, tokens[index]!];
    const { kind, text } = token;
    if (text === "," || text === ")") {
      const skipped = open.at(-1)?.kind === "call" && (before.kind === "call" || before.text === ",");
      if (open.length === 0 || (needsValue && !skipped)) return strayToken(token);
      if (text === ")") open.pop();
      needsValue = text === ",";
    } else if (kind === "sign" && text !== "(") {
      const suffix = text === "%" || (text === "#" && before.kind === "word");
      if (!(needsValue ? PREFIX.has(text) : suffix || BINARY.has(text))) return strayToken(token);
      needsValue = !suffix;
    } else {
      // Two values meet only where ranges intersect, and where a LAMBDA is called.
      const joins = isReference(before) && (kind === "word" || kind === "call" || text === "(");
      if (!needsValue && !joins) return strayToken(token);
      if (kind === "array" && !readArrayConstant(text)) {
        return `The array constant at character ${token.at + 1} must be rows of one length, of numbers, text in quotes, TRUE or FALSE: {1,2;3,4}.`;
      }
      needsValue = kind === "call" || text === "(";
      if (needsValue) open.push(token);
    }
  }
  if (open.length > 0)
    return `The bracket of ${open.at(-1)!.text} at character ${open.at(-1)!.at + 1} is never closed.`;
  return needsValue ? "It ends where a value should follow." : undefined;
}

/** Univer reads these itself, so they are not among its functions. */
const SPECIAL_FORMS = ["LET", "LAMBDA"];

/** The first function in a formula that `isKnown` turns down. It gets each name in capitals. */
export function unknownFunction(formula: string, isKnown: (name: string) => boolean): string | undefined {
  const tokens = tokenize(rewrite(formula));
  const named = (wanted: Token["kind"]) =>
    tokens.flatMap(({ kind, text }) => (kind === wanted ? [text.toUpperCase()] : []));
  // A word may be the name that LET gives to a LAMBDA.
  const local = new Set([...SPECIAL_FORMS, ...named("word")]);
  return named("call")
    .map((call) => call.slice(0, -1))
    .find((name) => !local.has(name) && !isKnown(name));
}

/** What a formula that gave #NAME? holds that may be the cause. */
export function nameFault(formula: string, functions: readonly string[]): string | undefined {
  const unknown = unknownFunction(formula, (name) => functions.includes(name));
  if (unknown) {
    const close = nearest(unknown, functions).find((name) => editDistance(unknown, name) <= 2);
    const likely = functions.includes(`LB.${unknown}`) ? `LB.${unknown}` : close;
    return `There is no function ${unknown}.${likely ? ` Did you mean ${likely}?` : ""}`;
  }
  const tokens = tokenize(formula);
  const names = tokens
    .filter(({ kind }, index) => kind === "word" && tokens[index - 1]?.text !== ":" && tokens[index + 1]?.text !== ":")
    .map(({ text }) => text)
    .filter((word) => !/^(\$?[A-Z]{1,3}\$?\d+|TRUE|FALSE)$/i.test(word));
  if (names.length === 0) return undefined;
  return `A name or a sheet is not known: check ${[...new Set(names)].join(", ")}. Text needs double quotes.`;
}

const NEEDS_REWRITE = /[#{]|_xl|[+-]\s*"|""""/i;

/** The function that stands for an array constant, whose text it takes with " and % escaped as in a URL. */
export const ARRAY_CONSTANT = "_CONSTANT";

/** The same formula in words that Univer reads rightly. */
export function rewrite(formula: string): string {
  if (!NEEDS_REWRITE.test(formula)) return formula;
  const tokens = tokenize(formula);
  const texts = tokens.map(({ text }) => text);
  let before: Token | undefined;
  for (const [index, token] of tokens.entries()) {
    const { kind, text } = token;
    if (kind === "word" && tokens[index + 1]?.text === "#") {
      // Univer's own # gives the first cell alone.
      texts[index] = `ANCHORARRAY(${text}`;
      texts[index + 1] = ")";
    } else if (kind === "call") {
      texts[index] = text.replace(/^(_xlfn\.|_xlws\.)+/i, "");
    } else if (kind === "array" || (kind === "text" && text.slice(1, -1).includes('""""'))) {
      // Univer splits a constant at every comma and semicolon, even within "1,5 kN", and reads two quotes as one.
      const constant = kind === "array" ? text : `{${text}}`;
      texts[index] = `${ARRAY_CONSTANT}("${constant.replace(/["%]/g, encodeURIComponent)}")`;
    } else if (kind === "text" && (before?.text === "-" || before?.text === "+")) {
      texts[index] = `(${text})`;
    }
    if (kind !== "space") before = token;
  }
  return texts.join("");
}
