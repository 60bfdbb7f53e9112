// The sizes in a plainly spelled description, each with what the words beside it say that it measures.
import { matchesOf } from "../../core/matches";
import { INCH, tidy } from "../../core/units";
import { anyOf, CLASS_MARK, words } from "./text";
import { PIECES } from "./vocabulary";

export type Measured = "diameter" | "bore" | "outer" | "length" | "other";

export interface Measure {
  /** As it was written. */
  readonly number: number;
  /** Undefined for a bare number. */
  unit?: "mm" | "cm" | "m" | "in" | "ft";
  of?: Measured;
}

/** Sizes with an x between them, as in "8 x 15 x 24", or one size alone. */
export type Chain = Measure[];

const MM_PER = { mm: 1, cm: 10, m: 1000, in: INCH, ft: 12 * INCH };

export const mmOf = ({ number, unit = "mm" }: Measure): number =>
  unit === "mm" ? number : tidy(number * MM_PER[unit]);

const UNITS: readonly (readonly [NonNullable<Measure["unit"]>, string])[] = [
  ["mm", "MM MILLIMET[ER]+S? 毫米"],
  ["cm", "CM СМ"],
  ["in", 'INCHES INCH IN " ZOLL PULGADAS? POUCES?'],
  ["ft", "FT FEET FOOT '"],
  ["m", "METERS? METRES? METROS? M"],
];

const LABELS: readonly (readonly [Measured, string])[] = [
  ["bore", "ID I\\.D\\.? BORE (?:INNER|INSIDE|INTERNAL)(?:~DIA[A-Z]*)? INNEN[A-Z]* BOHRUNG ALESAGE INTERIOR 内径"],
  ["outer", "OD O\\.D\\.? (?:OUTER|OUTSIDE|EXTERNAL)(?:~DIA[A-Z]*)? AUSSEN[A-Z]* EXTERIOR 外径"],
  ["diameter", "Ø DIAM[A-Z]* DIA DURCHM[A-Z]* DM D SREDNICA FI ДИАМЕТР[А-Я]* 直径 軸径 轴径 径 직경"],
  [
    "length",
    "LENGTHS? LENGHT LEN LONG LONGUEUR LONGITUD LG L LAE?NGE? LARGO LUNGHEZZA LENGTE ДЛИН[А-Я]* 长度? 長さ? 全長 길이",
  ],
  ["other", "DEEP DEPTH TIEF HOLES? PITCH WALL HIGH HEIGHT TALL CHAMFER STROKE TRAVEL HUB SPACING APART CENT[ER]+S?"],
];

/** Numbers that measure nothing. */
const NOISE = new RegExp(
  [
    String.raw`[$€£] ?[\d.,]+|[\d.,]+ ?[$€£%°#]|# ?\d+`,
    String.raw`${words("PACK SET LOT BOX BAG")} OF \d+|${words("QTY NO NR POS NEMA DIN ISO REV")}[ .:=]*\d+`,
    String.raw`(?<![\d.,A-Z]|\dX)\d+[ -]?${words(PIECES.toUpperCase().replaceAll("|", " "), "PACK PK SETS?")}`,
    // A count or a CAD instance in brackets, and "3D".
    String.raw`\(\d{1,2}\)|(?<![\dA-Z])[23]D(?![A-Z])`,
    String.raw`(?:HRC|HV) ?\d+(?: ?[-~] ?\d+)?(?! ?MM|\d)|\d+(?: ?[-~±] ?\d+)? ?(?:HRC|HV)`,
    String.raw`${words("CF CK C SUJ GCR")} \d\d?(?![\d.]| ?(?:MM|X))|(?<![\d.])1\.\d{4}(?! ?(?:"|IN))|45 ?号?钢`,
    // Deviations, and a thread with its pitch or depth.
    String.raw`(?:±|\+/-|0 ?/ ?-) ?[\d.,]+(?: ?MM)?|(?<![A-Z\d${CLASS_MARK}])M\d+(?:\.\d)?(?: ?[X*] ?\d\d?(?:\.\d+)?(?!\d)(?: ?MM)?)?`,
    String.raw`\d+/\d+"?-\d\d(?![\d.]| ?(?:"|IN))`,
  ].join("|"),
  "g",
);

const CLASS = new RegExp(
  String.raw`(?:${CLASS_MARK}([DMNP]\d+)|(?<![A-Z]|[A-WYZ]-)((?:JS|[EFGHJK])[4-9]|H1[01]))(?![\d.]\d|\d|[A-WYZ])`,
);
const EVERY_CLASS = new RegExp(CLASS, "g");
/** "12 h6" is a diameter, even without a unit. */
const SIZE_WITH_CLASS = new RegExp(String.raw`(?<![\d.,A-ZØ*/]|[X*ØL=] )([1-7]?\d) ?(?=${CLASS.source})`);

/** The tolerance class in a shaft's description, in small letters: there, H6 can only mean h6. */
export function classIn(plain: string): string | undefined {
  const [, marked, usual] = CLASS.exec(plain) ?? [];
  return (marked ?? usual)?.toLowerCase();
}

const FRACTION = String.raw`(?:(?<whole>\d+-|1 +))?(?<top>\d{1,2})/(?<bottom>64|32|16|8|4|2)(?!\d| ?MM)`;
const DECIMAL = String.raw`(?<decimal>\d+,\d\d?(?!\d)|\d*\.\d+|\d+)`;
const UNIT = `(?:[ -]?(?<unit>${anyOf(...UNITS.map(([, list]) => list))})(?![A-WYZ]))?`;
const LABEL = anyOf(...LABELS.map(([, list]) => list));
/** What may touch a size from behind: "8x", "500L". Any other letter makes it a code, such as 20T. */
const SIZE_END = `(?=$|[^A-Z\\d]|X|${LABEL}(?![A-Z]))`;

const TOKEN = new RegExp(
  [
    `(?:${FRACTION}|${DECIMAL})${UNIT}${SIZE_END}`,
    String.raw`(?<times>\*|(?:X|BY)(?=[ Ø\d.]|${LABEL}[ =\d]))`,
    `(?<label>${LABEL})(?![A-ZА-Я])\\.?(?<points> ?[:=]|(?=[\\dØ]))?`,
    // Any other word or code, and any mark that parts two phrases. "8 mm de diámetro" is one phrase.
    String.raw`(?<filler>${words("DE DI OF IN")})|[A-ZА-Я\d]+(?:\.\d+)?|[,;()/]`,
  ].join("|"),
  "g",
);

const matching = <T>(table: readonly (readonly [T, string])[]): ((text: string) => T | undefined) => {
  const patterns = table.map(([meaning, list]) => [meaning, new RegExp(`^${anyOf(list)}$`)] as const);
  return (text) => patterns.find(([, pattern]) => pattern.test(text))?.[0];
};
const [unitOf, dimensionOf] = [matching(UNITS), matching(LABELS)];

type Token =
  | { readonly type: "size"; readonly measure: Measure }
  /** `points` is for a label that is sure to mean the size after it: "L=300", "Ø8". */
  | { readonly type: "label"; readonly of: Measured; readonly points: boolean }
  | { readonly type: "times" | "other" };

/** Undefined for a filler word. */
function tokenOf({ groups = {} }: RegExpExecArray): Token | undefined {
  const { whole = "0", top, bottom, decimal, unit, times, label, points, filler } = groups;
  const of = label && dimensionOf(label);
  if (of) return { type: "label", of, points: points !== undefined };
  if (!top && !decimal) return filler ? undefined : { type: times ? "times" : "other" };
  const number = decimal ? Number(decimal.replace(",", ".")) : parseInt(whole) + Number(top) / Number(bottom);
  return { type: "size", measure: { number, unit: unit ? unitOf(unit) : top ? "in" : undefined } };
}

function tokensOf(plain: string): Token[] {
  const text = plain.replace(NOISE, " ; ").replace(SIZE_WITH_CLASS, "Ø$1").replace(EVERY_CLASS, " ");
  return matchesOf(TOKEN, text)
    .map(tokenOf)
    .filter((token) => token !== undefined);
}

const freeMeasure = (token: Token | undefined): Measure | undefined =>
  token?.type === "size" && !token.measure.of ? token.measure : undefined;

/** A label between two sizes takes the likelier one: in "8 mm length 300 mm" the length is 300. */
function attachLabels(tokens: readonly Token[]): void {
  const labels = tokens.flatMap((token, at) => (token.type === "label" ? [{ ...token, at }] : []));
  for (const { of, points, at } of labels.sort((a, b) => Number(b.points) - Number(a.points))) {
    const [before, after] = [points ? undefined : freeMeasure(tokens[at - 1]), freeMeasure(tokens[at + 1])];
    const [smaller, larger] = before && after && mmOf(after) < mmOf(before) ? [after, before] : [before, after];
    const byOrder = before ?? after;
    const meant = before && after ? (of === "length" ? larger : of === "diameter" ? smaller : byOrder) : byOrder;
    if (meant) meant.of = of;
  }
}

/** The last unit serves the sizes before it where that is likely: "0.5 x 12 in" is all inches, but "8 x 1 m" is not. */
function shareUnit(chain: Chain): void {
  // No guide is under a millimetre thick, so ".375 x 12" is in inches.
  const [first] = chain;
  if (first && first.number < 1 && (first.number * 16) % 1 === 0 && chain.every((each) => !each.unit))
    first.unit = "in";
  const unit = chain.at(-1)?.unit;
  for (const measure of chain) {
    if (unit === "mm" || ((unit === "in" || unit === "cm") && measure.number < 3)) measure.unit ??= unit;
  }
  if (chain[0]?.unit === "in") for (const measure of chain) if (measure.number < 100) measure.unit ??= "in";
}

export function chainsIn(plain: string): Chain[] {
  if (!/\d/.test(plain)) return [];
  const tokens = tokensOf(plain);
  attachLabels(tokens);
  const chains: Chain[] = [];
  let joined = false;
  let last: Chain | undefined;
  for (const token of tokens) {
    if (token.type === "label") continue;
    if (token.type !== "size") {
      if (token.type === "other") last = undefined;
    } else if (joined && last) last.push(token.measure);
    else chains.push((last = [token.measure]));
    joined = token.type === "times";
  }
  chains.forEach(shareUnit);
  return chains;
}

/** A count before an x: "4x rod", "2x 8 mm", "2 x 8 x 300". "8x300" and "8 x 300" are sizes. */
const LEADING_COUNT = new RegExp(
  "^[ (*•-]*" +
    anyOf(
      String.raw`\d+X(?=\s)`,
      String.raw`\d+\s?X(?=\s?[A-KM-Z\u00d8])`,
      String.raw`[12]\s?X`,
      String.raw`[34]\sX`,
      // Before a size that is too small for a length, or before two sizes of which the first is the smaller.
      String.raw`[1-9]\s?X(?=\s?(?:[12]?\d\s?MM(?!\s?[X*]\s?\d\d?(?!\d))|\d\d?\s?(?:MM)?\s?[X*]\s?\d{3}|\d+/\d))`,
    ),
);
/** "8 mm x2", "(x4)" and "(4x)". */
const TRAILING_COUNT = /(?<=[ (])X\d\d?(?=\)|$|,)|(?<=[ (])\d\d?X(?=\)|$|,| [A-Z]{3})/g;

export const withoutCounts = (plain: string): string => plain.replace(LEADING_COUNT, " ").replace(TRAILING_COUNT, " ");
