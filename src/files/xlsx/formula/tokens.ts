export type TokenKind =
  | "space"
  | "text"
  | "number"
  | "error"
  /** A cell, a range, or whole rows or columns. */
  | "range"
  /** A structured reference: Parts[Load], [@Load]. */
  | "table"
  /** A defined name, a Table's name, a variable of LET or LAMBDA, TRUE or FALSE. */
  | "name"
  /** A function's name. Its "(" is the next token. */
  | "function"
  /** An operator, a bracket, a separator, or any character that is none of the above. */
  | "symbol";

export interface Token {
  readonly kind: TokenKind;
  /** The sheet or workbook that it is qualified by, with its "!", or "". */
  readonly prefix: string;
  readonly text: string;
}

const LETTER = String.raw`\p{L}\p{M}\p{N}_.\\?\u0080-\u009f\u00a1-\u{10ffff}`;
const WORD = String.raw`(?![\d.?])[${LETTER}]+`;
const CELL = String.raw`\$?[A-Z]{1,3}\$?\d{1,7}`;

const sticky = (source: string): RegExp => new RegExp(source, "iuy");

const QUOTED_SHEET = "'(?:[^']|'')+'";
/** [2]Sheet1, or [2] alone. */
const IN_A_WORKBOOK = String.raw`\[[^[\]]+\][${LETTER}:]*`;
/** Sheet1, or Jan:Mar. In A1:Sheet2!B2, though, A1 is the first cell of a range. */
const SHEETS = `(?:(?!${CELL}:)[${LETTER}]+:)?[${LETTER}]+`;
const DELETED_SHEET = String.raw`#REF(?=![$\w])`;
const PREFIX = sticky(`(?:${QUOTED_SHEET}|${IN_A_WORKBOOK}|${SHEETS}|${DELETED_SHEET})!`);

const WHOLE_COLUMNS = String.raw`\$?[A-Z]{1,3}:\$?[A-Z]{1,3}`;
const WHOLE_ROWS = String.raw`\$?\d+:\$?\d+`;
/** What would make it the start of a name, a call, a Table or a sheet instead. */
const GOES_ON = `[${LETTER}([!$]`;
/** A character within a Table's brackets, where ' makes the next one plain. */
const IN_BRACKETS = String.raw`'.|[^[\]']`;

const PATTERNS: readonly (readonly [TokenKind, RegExp])[] = [
  ["space", sticky(String.raw`\s+`)],
  ["text", sticky('"(?:[^"]|"")*"')],
  ["error", sticky(String.raw`#(?:N/A|DIV/0!|NAME\?|GETTING_DATA|[A-Z]+!)`)],
  ["function", sticky(String.raw`${WORD}(?=\()`)],
  ["range", sticky(`(?:${CELL}(?::${CELL})?|${WHOLE_COLUMNS}|${WHOLE_ROWS})(?!${GOES_ON})`)],
  ["number", sticky(String.raw`(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?`)],
  ["table", sticky(String.raw`(?:${WORD})?\[(?:${IN_BRACKETS}|\[(?:${IN_BRACKETS})*\])*\]`)],
  ["name", sticky(WORD)],
  ["symbol", sticky("<>|<=|>=|[^]")],
];

function matchAt(pattern: RegExp, formula: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(formula)?.[0];
}

/** ZZZ1 and A0 look like cells, but lie outside the grid, and so are names. */
function isOnSheet(range: string): boolean {
  return (range.toUpperCase().match(/[A-Z]+|\d+/g) ?? []).every((part) =>
    part < "A" ? Number(part) >= 1 && Number(part) <= 1_048_576 : part.length < 3 || part <= "XFD",
  );
}

/** Splits a formula, without its "=". Any text can be split, and the tokens join up to it again. */
export function tokenize(formula: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < formula.length;) {
    if ("(),+-*/&^={};%".includes(formula.charAt(at))) {
      tokens.push({ kind: "symbol", prefix: "", text: formula.charAt(at++) });
      continue;
    }
    let prefix = matchAt(PREFIX, formula, at) ?? "";
    if (at + prefix.length === formula.length) prefix = "";
    for (const [kind, pattern] of PATTERNS) {
      const text = matchAt(pattern, formula, at + prefix.length);
      if (text === undefined || (kind === "range" && !isOnSheet(text))) continue;
      tokens.push({ kind, prefix, text });
      at += prefix.length + text.length;
      break;
    }
  }
  return tokens;
}

export const joinTokens = (tokens: readonly Token[]): string =>
  tokens.map(({ prefix, text }) => prefix + text).join("");

export const symbol = (text: string): Token => ({ kind: "symbol", prefix: "", text });

export const isSymbol = (token: Token | undefined, text: string): boolean =>
  token?.kind === "symbol" && token.text === text;

/** The arguments within the bracket that opens at `open`, as spans of tokens, and where it closes. */
export function argumentsAt(tokens: readonly Token[], open: number): { spans: [number, number][]; close: number } {
  const spans: [number, number][] = [];
  let [depth, start, at] = [0, open + 1, open + 1];
  for (; at < tokens.length; at++) {
    const { kind, text } = tokens[at]!;
    if (kind !== "symbol") continue;
    if (text === "(" || text === "{") depth++;
    else if ((text === ")" || text === "}") && depth-- === 0) break;
    else if (text === "," && depth === 0) {
      spans.push([start, at]);
      start = at + 1;
    }
  }
  return { spans: [...spans, [start, at]], close: at };
}
