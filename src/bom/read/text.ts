// A description in the one spelling that the patterns of this folder are written for.

/** A pattern for any entry of the lists. Spaces part the entries, and ~ stands for a space, a dash or nothing. */
export const anyOf = (...lists: string[]): string =>
  `(?:${lists.join(" ").replaceAll(" ", "|").replaceAll("~", "[ -]?")})`;

const WORD_START = "(?<![A-ZА-Я])";
export const WORD_END = "(?![A-ZА-Я])";

/** The same for whole words. A digit may touch them, as in "8mm" and "rod8". */
export const words = (...lists: string[]): string => WORD_START + anyOf(...lists) + WORD_END;

const ADDRESS = /(?:https?:\/\/|www\.)\S+/gi;
const CAD_ENDING = /\.(?:ste?p|sldprt|sldasm|ipt|iam|fcstd|f3d|igs|par|prt)\b|<\d+>|:\d+$/gi;
/** The joints in "SmoothRod" and "12mmRod". */
const HUMP = /(?<=[a-z]{2})(?=[A-Z][a-z])/g;
/** In small letters after a size, these are tolerance classes. In capitals they are a thread and a diameter. */
const SMALL_CLASS = new RegExp(
  String.raw`(?<=\d)[mnp][56](?!\d)|(?<=\d ?(?:mm)? ?)(?:[mnp][56]|d9|d11)(?![\d.]| ?${anyOf("x~\\d\\d?(?!\\d) tap thread gewinde rosca end hole")})`,
  "g",
);
const AFTER_MM = /(?<=\d ?MM)(?=[A-Z])/g;
const AFTER_A_NOUN = /(?<=RODS?|SHAFTS?|WELLE|STANGE|SMOOTH|PIN)(?=[\dØ])/g;

/** Marks a tolerance class that capitals would turn into something else. */
export const CLASS_MARK = "§";

/** It also gives one spelling to the signs for diameter, inches and "times", for which people use look-alikes. */
function withoutAccents(text: string): string {
  return text
    .replace(/[¼-¾⅐-⅞]/g, " $&")
    .replace(/″|”|“|′′|’’/g, '"')
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .replace(/⁄/g, "/")
    .replace(/[øØ⌀∅φΦϕ]|[фФ](?= ?\d)/g, "Ø")
    .replace(/×|(?<=\d ?(?:мм)? ?)[хХ](?= ?\d)/g, "x")
    .replace(/мм/gi, "mm")
    .replace(/[–—−]/g, "-")
    .replace(/[、。]/g, ",")
    .replace(/[łŁ]/g, "L");
}

/** Capitals without accents, addresses or file endings, and with a space between words that were run together. */
export function spelledPlainly(text: string): string {
  return (/[^ -~]/.test(text) ? withoutAccents(text) : text)
    .replace(ADDRESS, " ")
    .replace(CAD_ENDING, " ")
    .replace(/''/g, '"')
    .replace(HUMP, " ")
    .replace(SMALL_CLASS, `${CLASS_MARK}$&`)
    .toUpperCase()
    .replace(AFTER_MM, " ")
    .replace(AFTER_A_NOUN, " ")
    .replace(/[\s_]+/g, " ")
    .trim();
}

/** What follows one of these says what a thing is for, or where it goes. "In" after a number is inches. */
const PURPOSE = new RegExp(
  `${words("FOR FUE?R PARA POUR PER VOOR DLA ДЛЯ ПОД FITS? SUITS? HOLDS? TO ON ONTO INTO AT AUF SUR SOBRE")}|(?<![\\d ]) IN |用于`,
);

/** A plainly spelled text up to its purpose, and from there on: "holder" and "for 8 mm rod". */
export function splitPurpose(plain: string): [thing: string, purpose: string] {
  const at = plain.search(PURPOSE);
  return at < 0 ? [plain, ""] : [plain.slice(0, at), plain.slice(at)];
}

const BEFORE_PURPOSE = new RegExp(`(?=${PURPOSE.source})`);

/** The stretches between the words of purpose, each with the word that leads it. */
export const stretchesOf = (plain: string): string[] => plain.split(BEFORE_PURPOSE);

const PHRASE_END = /[;:()[\]|]|,(?!\d)|(?<!\d),| [-/] /;

export const phrasesOf = (plain: string): string[] => plain.split(PHRASE_END);
