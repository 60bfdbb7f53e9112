import { describe, MAX_TEXT } from "../core/cell";
import { CellError, missing } from "../core/errors";
import { lazy } from "../core/lazy";
import { editDistance, listOf } from "../core/words";
import { partOf } from "./build";
import { decode, type Head, heads, normalise, readWhole, spell, split } from "./designation";
import { allSeries } from "./families";
import { findParts } from "./find";
import { familyParts, isFamily } from "./lists";
import type { Part } from "./part";

/** The sizes on either side of `digits`, with as much of `tail` as the series takes. */
function nearSizes(head: Head, digits: string, tail: string): string[] {
  const off = (size: string): number => Math.abs(parseInt(size) - Number(digits));
  const sizes = head.series.sizes.filter((size) => size !== "8S").sort((a, b) => off(a) - off(b));
  return sizes.slice(0, off(sizes[0]!) === 0 && /^\d+$/.test(sizes[0]!) ? 1 : 2).map((size) => {
    const read = (codes: string): ReturnType<typeof decode> =>
      decode(head, String(parseInt(size)), size.replace(/\d+/, "") + codes);
    return spell(read(tail) ?? (tail.includes("UU") ? read("UU") : undefined) ?? read("")!);
  });
}

const letterSet = (name: string): number =>
  [...name].reduce((set, letter) => set | (1 << (letter.charCodeAt(0) % 32)), 0);
const lettered = lazy(() =>
  allSeries()
    .filter(({ name, listed }) => listed && /^[A-Z]{2,}$/.test(name))
    .map(({ name }) => ({ name, set: letterSet(name) })),
);

/** The series within a slip or two of these letters. Sets of letters rule most out, which keeps a long column quick. */
function nearSeries(letters: string): string[] {
  const set = letterSet(letters);
  const close = lettered().filter((series) => {
    let differing = series.set ^ set;
    differing &= differing - 1;
    return (differing & (differing - 1)) === 0 && Math.abs(series.name.length - letters.length) <= 1;
  });
  // The same letters in another order are the likeliest slip.
  const scored = close.map(({ name, set: its }) => ({ name, slips: its === set ? 0.5 : editDistance(letters, name) }));
  return scored
    .filter(({ slips }) => slips <= 1)
    .sort((a, b) => a.slips - b.slips)
    .slice(0, 3)
    .map(({ name }) => name);
}

/** The designations that a normalised text may be a slip for. */
function nearestNames(text: string): string[] {
  const pieces = split(text);
  if (pieces && pieces[0].series.name !== "L") return nearSizes(...pieces);
  const [, letters, digits = "", tail = ""] =
    /(?:^|[^A-Z])([A-Z]{2,6})[ -]?(\d{1,4})[ -]?([A-Z]{0,6})/.exec(text) ?? [];
  if (!letters) return pieces ? nearSizes(...pieces) : [];
  const head = heads().get(letters);
  return head
    ? nearSizes(head, digits, tail)
    : nearSeries(letters).map((name) => nearSizes(heads().get(name)!, digits, tail)[0]!);
}

function lookUp(text: string): Part | CellError {
  const refuse = (why: string): CellError => missing(`part is ${describe(text)}, ${why}.`);
  if (text.length > MAX_TEXT) return refuse(`which is over ${MAX_TEXT} characters long and is not searched`);
  const plain = normalise(text);
  const whole = readWhole(plain);
  if (whole) return partOf(whole);
  const found = findParts(text);
  if (found.length === 1) return found[0]!;
  if (found.length > 1) {
    return refuse(
      `which names ${listOf(
        found.slice(0, 4).map(({ name }) => name),
        "and",
      )}. Give one part`,
    );
  }
  if (isFamily(text)) return refuse(`which is a series. Give a size too, as in ${familyParts(text)[0]!.name}`);
  const near = nearestNames(plain);
  const hint = near.length > 0 ? `Nearest: ${listOf(near)}` : "Parts are named like LM8UU, LMES20UU or SC12UU";
  return refuse(`which names no part in the catalog. ${hint}`);
}

/** The parts that a text which names none may be a slip for. */
export const nearestParts = (text: string): string[] => (text.length > MAX_TEXT ? [] : nearestNames(normalise(text)));

const MAX_REMEMBERED = 2000;
const remembered = new Map<string, Part | CellError>();

/** The part that a text names: a designation however it is spelled, or a longer text that names one bushing. */
export function resolvePart(text: string): Part {
  let answer = remembered.get(text);
  if (!answer) {
    answer = lookUp(text);
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    if (text.length <= MAX_TEXT) remembered.set(text, answer);
  }
  if (answer instanceof CellError) throw answer;
  return answer;
}

export function ratingOf(part: Part, field: "C" | "C0"): number {
  const rating = part[field];
  if (rating !== undefined) return rating;
  if (part.kind !== "bushing" && part.kind !== "block") {
    throw missing(`${part.name} is a ${part.kind}, which has no load rating. Give a bushing or a block.`);
  }
  throw missing(`No source gives ${field} for ${part.name}. Give its maker's figure as a number.`);
}
