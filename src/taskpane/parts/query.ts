// Reads what is typed into the search box: dimensions, a bore, a rating, descriptive words and a name, in any order.
import type { Part } from "../../catalog";
import { attempt, CellError } from "../../core/errors";
import { readQuantity } from "../../core/quantity";
import { INCH, type Kind } from "../../core/units";
import { editDistance } from "../../core/words";
import { hasBore, isNear, systemOf } from "./traits";

export type Test = (part: Part) => boolean;

export interface Query {
  readonly tests: readonly Test[];
  /** What is left over, as `compact` spells it: the start of a designation, or "". */
  readonly name: string;
  /** The words that were passed over. */
  readonly skipped: readonly string[];
}

export const compact = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, "");

const ANY: Test = () => true;

const WORDS: [words: string, test: Test][] = [
  ["op open opened offen ouvert abierto", (part) => part.open],
  ["closed", (part) => !part.open],
  ["plain", (part) => part.kind === "bushing" && !part.flange && !part.open],
  ["long double lang", (part) => part.long],
  ["short standard", (part) => !part.long],
  ["flange flanged flansch bride brida", (part) => part.flange !== undefined],
  ["round circular", (part) => part.flange === "round"],
  ["square", (part) => part.flange === "square"],
  ["oval", (part) => part.flange === "oval"],
  ["pilot", (part) => part.flangePosition === "pilot"],
  ["middle centre center", (part) => part.flangePosition === "middle"],
  ["block blocks pillow housing housed unit", (part) => part.kind === "block"],
  ["aj adjustable slit", (part) => part.adjustable],
  ["aligning selfaligning superball", (part) => part.misalignment !== undefined],
  ["compact", (part) => part.series === "CLB"],
  ["inch imperial", (part) => systemOf(part) === "inch"],
  ["metric", (part) => systemOf(part) === "metric"],
  ["rail rails", (part) => part.kind === "rail"],
  ["support", (part) => part.kind === "support" || part.kind === "rail"],
  ...["thk", "samick", "ozak", "automotion"].map((maker): [string, Test] => [
    maker,
    (part) => part.maker?.toLowerCase().includes(maker) === true,
  ]),
  [
    "linear ball bearing bearings bushing bushings bush bore shaft rod diameter dia id for with a type series sealed self mm",
    ANY,
  ],
];

const TESTS = new Map(WORDS.flatMap(([words, test]) => words.split(" ").map((word) => [word, test] as const)));

const undoubled = (text: string): string => text.replace(/(\D)\1+/g, "$1");

/** The edit distance, where the likeliest slips count half: a letter doubled, or two that have changed places. */
export function slips(typed: string, wanted: string): number {
  const distance = editDistance(typed, wanted);
  if (distance === 1 && undoubled(typed) === undoubled(wanted)) return 0.5;
  if (distance !== 2) return distance;
  const at = [...typed].findIndex((letter, place) => letter !== wanted[place]);
  return typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2) === wanted ? 0.5 : 2;
}

/** A word that is misspelled, or still being typed, counts too. Short ones must be exact: "sc" is no "square". */
function testFor(word: string): Test | undefined {
  if (TESTS.has(word) || word.length < 3 || /\d/.test(word)) return TESTS.get(word);
  const words = [...TESTS.keys()];
  const allowed = word.length < 4 ? 0 : word.length < 7 ? 1 : 2;
  const match = words.find((known) => known.startsWith(word)) ?? words.find((known) => slips(word, known) <= allowed);
  return match === undefined ? undefined : TESTS.get(match);
}

const NUMBER = String.raw`(?:\d+[ -])?\d+/\d+|\d*[.,]?\d+`;
const UNIT = String.raw`mm|cm|inch(?:es)?|in\b|["″”]`;
const SIZE = `ø? ?(${NUMBER}) ?(${UNIT})?`;
const START = String.raw`(?<![\p{L}\d.,/])`;
const END = String.raw`(?![\p{L}\d])`;
const DIMENSIONS = new RegExp(`${START}${SIZE} ?[x×*] ?${SIZE}(?: ?[x×*] ?(?:${SIZE})?)?${END}`, "u");
/** A size before or after one of these words. */
const labelled = (words: string): RegExp[] =>
  [`(?:${words}) ?[=:]? ?${SIZE}`, `${SIZE} (?:${words})`].map((form) => new RegExp(START + form + END, "u"));
const LABELLED = [
  ["outer", labelled("od|(?:outer|outside)(?: diameter| dia)?")],
  ["length", labelled("length")],
] as const;
const RATING = new RegExp(`${START}(\\d[\\d.,]*) ?(kn|dan|n|kgf?|lbf|lbs?)${END}`, "u");
const BORE = new RegExp(
  `${START}(?:(?:ø|d=?) ?(${NUMBER}) ?(${UNIT})?|(${NUMBER}) ?(${UNIT})|((?:\\d+[ -])?\\d+/\\d+))${END}`,
  "u",
);

/** NaN, which no part has, for what cannot be read. */
function quantity(text: string, kind: Kind): number {
  const value = attempt(() => readQuantity(text, kind, "search"));
  return value instanceof CellError ? NaN : value;
}

/** A fraction is in inches. */
const lengthOf = (digits: string, unit: string | undefined): number =>
  quantity(`${digits} ${unit ?? (digits.includes("/") ? "in" : "mm")}`, "length");

function dimensionsTest(groups: (string | undefined)[]): Test {
  const digits = groups.filter((_, at) => at % 2 === 0).filter((size) => size !== undefined);
  const unit = groups.findLast((text, at) => at % 2 === 1 && text) ?? (digits.join().includes("/") ? "in" : "mm");
  const sizes = digits.map((size, at) => lengthOf(size, groups[2 * at + 1] ?? unit));
  // Shops also put the outer diameter or the length first.
  if (sizes.some((size) => size < sizes[0]!)) sizes.sort((a, b) => a - b);
  return (part) => sizes.every((size, at) => isNear([part.bore, part.outer, part.length][at], size));
}

/** With `lenient`, an unknown word that has no digit is passed over, rather than taken for a piece of a name. */
export function readQuery(typed: string, lenient = false): Query {
  const tests: Test[] = [];
  let text = typed
    .replace(/[¼-¾⅐-⅞]/g, " $&")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/⁄/g, "/")
    .replace(/[⌀∅φ]/g, "ø")
    .replace(/\s+/g, " ")
    .replace(/^ ?(\d+)[ -](\d+)[ -](\d+)(?![\d/])/, "$1x$2x$3");
  const take = (pattern: RegExp, test: (groups: (string | undefined)[]) => Test): void => {
    const match = pattern.exec(text);
    if (!match) return;
    tests.push(test(match.slice(1)));
    text = text.replace(pattern, " ");
  };

  take(DIMENSIONS, dimensionsTest);
  take(RATING, ([digits, unit]) => {
    const least = quantity(`${digits} ${unit}`, "force");
    return (part) => part.C !== undefined && part.C >= least;
  });
  for (const [field, patterns] of LABELLED) {
    for (const pattern of patterns) {
      take(pattern, ([digits, unit]) => {
        const size = lengthOf(digits!, unit);
        return (part) => isNear(part[field], size);
      });
    }
  }
  take(BORE, (groups) => {
    const [digits, unit] = groups.filter((group) => group !== undefined);
    const bore = lengthOf(digits!, unit);
    return (part) => hasBore(part, bore);
  });

  const rest: string[] = [];
  const skipped: string[] = [];
  for (const word of text.split(/[\s;]+|(?<!\d),|,(?!\d)|(?<=self)-/).filter(Boolean)) {
    const test = testFor(compact(word));
    if (test) tests.push(test);
    else (lenient && !/\d/.test(word) ? skipped : rest).push(word);
  }
  // A number on its own is a bore, unless it is one of Automotion's series.
  const bare = /^\d{1,3}([.,]\d*)?$|^\.\d+$/.test(rest.join(" ")) ? quantity(rest.pop()!, "number") : undefined;
  if (bare !== undefined) tests.push((part) => hasBore(part, bare) || (bare < 3 && hasBore(part, bare * INCH)));
  // "8 lm" is "lm 8".
  if (rest.length === 2 && /^\d+ \p{L}+$/u.test(rest.join(" "))) rest.reverse();
  return { tests, name: compact(rest.join("")), skipped };
}
