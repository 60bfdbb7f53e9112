import { declarations } from "../../../functions";
import { boundCall } from "./binding";
import { AGGREGATES, MAKE_ARRAYS, NEWER, SUMMARIES, WORKSHEET_ONLY } from "./catalogue";
import { argumentsAt, isSymbol, joinTokens, symbol, tokenize, type Token } from "./tokens";
import { lbFunction } from "./typed";

const call = (name: string, inner: readonly Token[]): Token[] => [
  { kind: "function", prefix: "", text: name },
  symbol("("),
  ...inner,
  symbol(")"),
];

/** The variables of each LET and LAMBDA take _xlpm., within that call alone. */
function markVariables(tokens: Token[]): void {
  tokens.forEach((token, at) => {
    const name = token.kind === "function" ? token.text.toUpperCase() : "";
    if (name !== "LET" && name !== "LAMBDA") return;
    const { spans, close } = argumentsAt(tokens, at + 1);
    spans.slice(0, -1).forEach(([start, end], index) => {
      const variable = tokens.slice(start, end).find(({ kind }) => kind === "name")?.text;
      if (variable === undefined || (name === "LET" && index % 2 === 1) || variable.startsWith("_xlpm.")) return;
      // In LET(rate, rate * 2, ...), the second is the workbook's name.
      const from = name === "LET" ? spans[index + 1]![1] : end;
      for (let use = start; use < close; use = use + 1 === end ? from : use + 1) {
        const { kind, prefix, text } = tokens[use]!;
        const same =
          (kind === "name" || kind === "function") && !prefix && text.toLowerCase() === variable.toLowerCase();
        if (same) tokens[use] = { kind, prefix, text: `_xlpm.${text}` };
      }
    });
  });
}

/** A function that is handed to GROUPBY by its name, as in GROUPBY(A:A,B:B,SUM), takes _xleta. */
function markHandedFunctions(tokens: Token[]): void {
  tokens.forEach((token, at) => {
    if (token.kind !== "function" || token.text.toUpperCase() !== "GROUPBY") return;
    const [start = 0, end = 0] = argumentsAt(tokens, at + 1).spans[2] ?? [];
    tokens.slice(start, end).forEach(({ kind, prefix, text }, step) => {
      const isHanded = kind === "name" && !prefix && SUMMARIES.has(text.toUpperCase());
      if (isHanded) tokens[start + step] = { kind, prefix, text: `_xleta.${text.toUpperCase()}` };
    });
  });
}

/** A file knows neither [@Load] nor a reference without its Table's name. */
function spellTable(text: string, table = ""): string {
  const open = text.indexOf("[");
  const name = text.slice(0, open) || table;
  const inner = text.slice(open + 1, -1);
  if (!inner.startsWith("@")) return `${name}[${inner}]`;
  const columns = inner.slice(1);
  if (columns === "") return `${name}[#This Row]`;
  return `${name}[[#This Row],${columns.startsWith("[") ? columns : `[${columns}]`}]`;
}

function respell(token: Token, table?: string): Token {
  if (token.kind === "table") return { ...token, text: spellTable(token.text, table) };
  if (token.kind === "range") return { ...token, text: token.text.toUpperCase() };
  const [own, name] = [lbFunction(token), token.text.toUpperCase()];
  if (own !== undefined) return boundCall(own);
  if (token.kind !== "function" || token.prefix) return token;
  if (WORKSHEET_ONLY.has(name)) return { ...token, text: `_xlfn._xlws.${name}` };
  return NEWER.has(name) ? { ...token, text: `_xlfn.${name}` } : token;
}

/** Where the operand that starts at `start` ends, with any further ones that ":" joins to it. */
function operandEnd(tokens: readonly Token[], start: number): number {
  const open = tokens[start]?.kind === "function" ? start + 1 : start;
  const bracketed = isSymbol(tokens[open], "(") || isSymbol(tokens[open], "{");
  const end = (bracketed ? argumentsAt(tokens, open).close : start) + 1;
  return isSymbol(tokens[end], ":") ? operandEnd(tokens, end + 1) : end;
}

/** A typed formula as a file spells it, without "=". `table` is the Table that its cell lies in. */
export function storedFormula(typed: string, table?: string): string {
  const parts = tokenize(typed.replace(/^=/, ""));
  markVariables(parts);
  markHandedFunctions(parts);
  const tokens: Token[] = [];
  for (const token of parts) {
    const spill = isSymbol(token, "#") && tokens.length > 0;
    tokens.push(...(spill ? call("_xlfn.ANCHORARRAY", [tokens.pop()!]) : [respell(token, table)]));
  }
  for (let at = tokens.length - 1; at >= 0; at--) {
    if (!isSymbol(tokens[at], "@")) continue;
    const end = operandEnd(tokens, at + 1);
    const bracketed = isSymbol(tokens[at + 1], "(") && argumentsAt(tokens, at + 1).close === end - 1;
    const operand = bracketed ? tokens.slice(at + 2, end - 1) : tokens.slice(at + 1, end);
    tokens.splice(at, end - at, ...call("_xlfn.SINGLE", operand));
  }
  return joinTokens(tokens);
}

const maySpill = (lbName: string | undefined): boolean =>
  lbName !== undefined && !declarations.some(({ name, spill }) => name === lbName && !spill);

/** A formula without the addresses in it, which is the same for its copies and after rows are inserted. */
export const shapeOf = (typed: string): string =>
  joinTokens(
    tokenize(typed).map((token) => (token.kind === "range" ? symbol(token.text.includes(":") ? ":" : "$") : token)),
  );

/**
 * Whether a typed formula must be stored as a dynamic array to keep its meaning. Stored plain, it would get
 * implicit intersection wherever a range or an array stands for one value. `isRange` tells the names that may be one.
 */
export function needsArray(typed: string, isRange: (name: string) => boolean = () => true): boolean {
  const tokens = tokenize(typed.replace(/^=/, "")).filter(({ kind }) => kind !== "space");
  const calls: string[] = [];
  return tokens.some((token, at) => {
    const { kind, text } = token;
    if (isSymbol(token, "(")) calls.push(tokens[at - 1]?.kind === "function" ? tokens[at - 1]!.text.toUpperCase() : "");
    else if (isSymbol(token, ")")) calls.pop();
    if (kind === "function") return maySpill(lbFunction(token)) || MAKE_ARRAYS.has(text.toUpperCase());
    if (kind === "symbol") return "#{:@".includes(text);
    const several =
      (kind === "range" && text.includes(":")) ||
      (kind === "name" && !/^(true|false)$/i.test(text) && isRange(text)) ||
      (kind === "table" && (text.includes("]:[") || !/\[@[^\]]|#This Row\],/i.test(text)));
    const alone = /^[(,]$/.test(tokens[at - 1]?.text ?? "") && /^[,)]$/.test(tokens[at + 1]?.text ?? "");
    return several && !(alone && AGGREGATES.has(calls.at(-1) ?? ""));
  });
}
