import { NAMESPACE } from "../../../functions";
import { argumentsAt, joinTokens, symbol, tokenize, type Token } from "./tokens";

const STORAGE_PREFIXES = /^(?:_xl(?:fn|ws|pm|op|eta|udf)\.)+/i;
const LB_CALL = new RegExp(String.raw`^(?:_xl(?:l|udf)\.)?(?:_xldudf_${NAMESPACE}[_.]|${NAMESPACE}\.)(.+)$`, "i");

/** "LIFE" for LB.LIFE in any of its spellings, and undefined for any other token. */
export const lbFunction = ({ kind, text }: Token): string | undefined =>
  kind === "function" ? LB_CALL.exec(text)?.[1]?.toUpperCase() : undefined;

function respell(token: Token): Token {
  const name = lbFunction(token);
  // A prefix such as [2]! is the workbook in which the call was first typed, and says nothing more.
  if (name !== undefined) return { kind: "function", prefix: "", text: `${NAMESPACE}.${name}` };
  if (token.kind !== "function" && token.kind !== "name") return token;
  return { ...token, text: token.text.replace(STORAGE_PREFIXES, "") };
}

/** Whether tokens are one reference, value or call, which an operator can stand beside without brackets. */
function isOperand(tokens: readonly Token[]): boolean {
  if (tokens[0]?.kind === "function") return argumentsAt(tokens, 1).close === tokens.length - 1;
  return tokens.length === 1 || (tokens.length === 2 && tokens[1]!.text === "#");
}

/** A stored formula as Excel shows it, with "=": LB.LIFE for _xldudf_LB_LIFE, A1# for ANCHORARRAY, @ for SINGLE. */
export function typedFormula(stored: string): string {
  if (!/_xl|anchorarray|single|lb\./i.test(stored)) return `=${stored}`;
  const tokens = tokenize(stored).map(respell);
  for (let at = tokens.length - 1; at >= 0; at--) {
    const name = tokens[at]!.kind === "function" ? tokens[at]!.text.toUpperCase() : "";
    if (name !== "ANCHORARRAY" && name !== "SINGLE") continue;
    const { close } = argumentsAt(tokens, at + 1);
    const inner = tokens.slice(at + 2, close);
    const operand = isOperand(inner) ? inner : [symbol("("), ...inner, symbol(")")];
    tokens.splice(at, close + 1 - at, ...(name === "SINGLE" ? [symbol("@"), ...operand] : [...operand, symbol("#")]));
  }
  return `=${joinTokens(tokens)}`;
}
