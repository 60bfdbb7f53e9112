// Rules on the classes of the words around a designation (see vocabulary.ts). D is a designation.
import { MAX_TEXT } from "../core/cell";
import { normalise } from "./designation";
import { classify } from "./vocabulary";

/** Only so many words on each side are read, which keeps the time linear however many designations a text has. */
const REACH = 24;

export interface Context {
  readonly before: string;
  readonly after: string;
}

/** The words of the same item as the one at `at`. "LM8UU and LM10UU holders" is one item; "rod + LM8UU" is two. */
export function contextAt(classes: string, at: number): Context {
  const from = Math.max(0, at - REACH);
  const near = classes.slice(from, at + 1 + REACH).replace(/D[C,](?=[9n]*D)/g, "Dn");
  return {
    before: near.slice(0, at - from).replace(/^.*[CW]/, ""),
    after: near.slice(at - from + 1).replace(/[CW].*/, ""),
  };
}

/** Any of these, on the words before a designation, makes the text about something else. */
const BEFORE = [
  // "grease for the LM8UU", but not "bearings for 8 mm LM8UU" or "replacement LM8UU"
  /^(?![9n,]*B[9n]*F9n$|9?X$).*[FX][9nBDP]*$/,
  // "printed LM8UU" and "holder, LM8UU", but not "bearing for the holder: LM8UU"
  /^[^FI]*[PH]/,
];

/** The same for the words after it, up to a "for" or an "in", which only says where the part goes. */
const AFTER = [
  /^[9nD]*X/,
  /P/,
  // "LM8UU bearing holder" and "LM8UU - holder", but not "LM8UU bearings, clamp them lightly"
  /^[9nDKw]{0,5}B?[9nKw]{0,3}H/,
  /^[9nB]*[,:][nwB]?H[^B]?$/,
  // "LM8UU bearing mount", but not "LM8UU (X carriage)" or "LM8UU carriage bearings"
  /^[9nDBKw]{0,5}[SUM][^B]*$/,
];

/** Whether the words make it something other than the bushing itself. A block is its own housing and carriage. */
export function isSomethingElse({ before, after }: Context, isBlock: boolean): boolean {
  const own = (side: string): string =>
    isBlock ? side.replace(/[SUK]/g, "B").replace(/B[HM](?=[nw]*B)/g, "BB") : side;
  const [lead, rest] = [own(before), own(after).replace(/[FI].*/, "")];
  if (BEFORE.some((rule) => rule.test(lead)) || AFTER.some((rule) => rule.test(rest))) return true;
  return (
    // "carriage LM8UU", but not "carriage bearing LM8UU", "X carriage, LM8UU", "rod: LM8UU", "rod, 2 LM8UU" or
    // "rods, LM8UU bearings"
    (/^[^FI]*[SUMR][^B]*$/.test(lead) && !/(?::|wS,)[9n]*$|,9n?$/.test(lead) && !/^[9nD]*B/.test(rest)) ||
    // "LM8UU rod", but not "LM8UU shaft bearing" or "bearing LM8UU, 8 mm rod"
    (/^[nDw]{0,3}R[^B]*$/.test(rest) && !lead.includes("B"))
  );
}

/** Passes every text that could call something printed, plain or a bearing's holder, and little else. */
const MAY_BE_OTHER = /bear|bush|hold|halter|lager|buchse|rodamiento|douille|roulement|igus|drylin/i;

/**
 * Whether a text without a designation says that the thing is a bearing's holder, a printed holder or a plain bushing.
 * "Tool holder" does not, since it may say where a bushing goes.
 */
export function describesOtherThing(text: string): boolean {
  if (text.length > MAX_TEXT || !MAY_BE_OTHER.test(text)) return false;
  const plain = normalise(text);
  return (
    /^(?:IGUS|DRYLIN|LAGERHALTER|GLEIT)/.test(plain) || /^[^FIWC]*(?:BH(?!B)|P[nw]?[BH]|H,P)/.test(classify(plain))
  );
}
