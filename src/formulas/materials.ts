// How hard a shaft is, from what a cell or a description says of its material.
import { MAX_TEXT, rounded } from "../core/cell";
import { attempt } from "../core/errors";
import { lazy } from "../core/lazy";
import { matchesOf } from "../core/matches";
import { readTable } from "../core/table";
import steelsText from "./data/shaft-materials.csv";
import { convertHardness } from "./hardness";

/** `name` is for messages: "Cf53", "304", "aluminium", "hardened steel". `hrc` is the least that it will have. */
export type ShaftMaterial =
  | { readonly hardened: true; readonly name: string; readonly hrc: number }
  | { readonly hardened: false; readonly name: string };

/** The hardness at which a bushing has its full rating, and so what "hardened" alone is taken to promise. */
const HARDENED_HRC = 58;
/** That of 440C, the lowest that a maker prints for a hardened stainless shaft. */
const HARDENED_STAINLESS_HRC = 50;
/** No maker publishes a rating for a softer shaft. */
const LEAST_RATED_HRC = 40;

/** Capitals without accents, and with spaces for underscores. Korean syllables and kana are put together again. */
const plain = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .toUpperCase()
    .replaceAll("_", " ");

const anyOf = (...lists: string[]): string => `(?:${lists.join(" ").replaceAll(" ", "|").replaceAll("~", "[ -]?")})`;
/** Whole words. In a list, spaces part the words, and ~ stands for a space, a dash or nothing. */
const words = (...lists: string[]): string => `(?<![A-ZА-Я])${anyOf(...lists)}(?![A-ZА-Я])`;

const HARDENED_WORD = anyOf(
  "HARDENED HARDEND HARDNED QUENCHED GEHAE?RTET GEHARD TREMPE TEMPLAD[OA] TEMPRAT[OAIE] TEMPERAD[OA] ENDURECID[OA]",
  "CEMENTAD[OA] HARTOWAN KALEN[AY] КАЛЕН ЗАКАЛЕН 淬火 淬硬 焼入 焼き入 열처리",
);
const HARDENED = new RegExp(`${HARDENED_WORD}|${words("HARDEN CASE~HARD HARD~STEEL HARD~SHAFTS? 硬轴")}`);
const NOT = anyOf("UN NON NOT NO NICHT SIN NAO NIE NIET ON НЕ 未 非 不");
const UNHARDENED = new RegExp(
  [
    `(?<![A-ZА-Я])(?!ON )${NOT}[ -]?(?:(?:CASE|SURFACE|INDUCTION|BE)[ -])?${HARDENED_WORD}`,
    words("SOFT ANNEALED WEICH SIN~TEMPLAR 软轴"),
    "焼き?入れ?(?:なし|無)",
  ].join("|"),
);

const STAINLESS_WORD = anyOf(
  "STAINLESS INOX EDELSTAHL ROSTFREI NIRO NIERDZEWN RVS НЕРЖ 不锈钢 不鏽鋼 ステンレス 스테인리스",
  words("SS SST VA"),
);
const STAINLESS = new RegExp(STAINLESS_WORD);

/** Materials that are known by a word, and that no treatment makes hard enough for balls. */
const SOFT_MATERIALS: readonly (readonly [name: string, pattern: RegExp])[] = [
  ["304", new RegExp(`${words("A2 18[/-]8")}[ -]${STAINLESS_WORD}|${STAINLESS_WORD}(?: STEEL)?[ -]A2(?!\\d)`)],
  ["316", new RegExp(`${words("A4")}[ -]${STAINLESS_WORD}|${STAINLESS_WORD}(?: STEEL)?[ -]A4(?!\\d)`)],
  ["mild steel", new RegExp(words("MILD LOW~CARBON BAUSTAHL ACIER~DOUX ACERO~DULCE ACCIAIO~DOLCE") + "|低碳钢|軟鋼")],
  ["aluminium", new RegExp(`ALL?UMIN|АЛЮМИН|铝|鋁|アルミ|알루미늄|${words("ALU")}`)],
  ["brass", new RegExp(`MESSING|ЛАТУН|黄铜|真鍮|${words("BRASS LAITON LATON OTTONE")}`)],
  ["carbon fibre", new RegExp(`CARBON[ -]?FIB|KOHLEFASER|FIBRA DE CARBONO|碳纤维|${words("CFK CFRP")}`)],
];

/** Steels whose name in Chinese is a number: 45#, 45号钢. */
const CHINESE_C45 = /(?<![\d.])45 ?(?:#|号?钢)/;

/** What stands before a grade: AISI 304, SUS440C, SAE 1045. */
const STANDARD = anyOf("AISI SUS SAE SS SST TYPE GRADE EN DIN AW STAHL STEEL ACERO ACIER INOX STAINLESS");
const BEFORE_A_GRADE = new RegExp(`(?<![A-Z])${STANDARD}[ .:#(-]{0,2}$`);
const AFTER_A_GRADE = new RegExp(
  `^[ -]?(?:${STAINLESS_WORD}|STEEL|STAHL|CARBON|ALLOY|BEARING STEEL|ALU|T6|SERIES|GRADE)`,
);
const TIMES = "[X×*]";
/** "L=", "L: " */
const L_EQUALS = "(?<![A-Z])L[ =:]{0,3}";
const LENGTH_EQUALS = "(?:LENGTH|LANGE|LONG)[ =:]{0,3}";
const LONG = "(?:LONG|LG|LANG)";
/** What makes a number a size or a price: 8x304, L=316, $304, 8-304, 304 mm. */
const BEFORE_A_SIZE = new RegExp(String.raw`(?:\d ?(?:MM)? ?${TIMES} ?|${L_EQUALS}|${LENGTH_EQUALS}|[$€£Ø]|\d-)$`);
const AFTER_A_SIZE = new RegExp(String.raw`^ ?(?:MM|CM|${LONG}|${TIMES} ?\d)`);
/** "80 mm long", "300 mm", "x 80", "L=80" */
const A_LENGTH = new RegExp(String.raw`\d{2} ?MM ?${LONG}|\d{3} ?MM|${TIMES} ?\d{2}|${L_EQUALS}\d{2}`);

interface Steel {
  readonly name: string;
  /** When it is hardened. Undefined where it cannot be. */
  readonly hrc: number | undefined;
  readonly hardenedWhenBare: boolean;
}

const steels = lazy(() => {
  const byName = new Map<string, Steel>();
  for (const { steel = "", names = "", hrc, bare } of readTable(steelsText)) {
    const entry = { name: steel, hrc: hrc ? Number(hrc) : undefined, hardenedWhenBare: bare === "hardened" };
    for (const name of names.split(" ")) byName.set(name, entry);
  }
  // People write "Cf 53" and "SUJ-2", so a space or a dash may follow the first letters.
  const spelled = [...byName.keys()]
    .sort((a, b) => b.length - a.length)
    .map((name) => name.replace(".", "\\.").replace(/^([A-Z]{2,3})(?=\d)/, "$1[ -]?"));
  const start = `(?:(?<![A-Z\\d.,])|(?<=(?<![A-Z])${STANDARD})|(?<=[A-Z],))`;
  return { byName, pattern: new RegExp(`${start}(?:${spelled.join("|")})(?![\\d]|[.,]\\d|(?!SS)[A-Z])`, "g") };
});

/** In a description, a grade that is only a number may as well be a length or an order number. */
function isGrade(text: string, start: number, end: number): boolean {
  const [before, after] = [text.slice(Math.max(0, start - 20), start), text.slice(end, end + 20)];
  if (AFTER_A_SIZE.test(after)) return false;
  if (
    BEFORE_A_GRADE.test(before) &&
    (!/(?:STEEL|STAHL|INOX|STAINLESS)\W*$/.test(before) || /^3/.test(text[start] ?? ""))
  )
    return true;
  if (BEFORE_A_SIZE.test(before)) return false;
  if (AFTER_A_GRADE.test(after)) return true;
  const austenitic = /^3(?:04|16)/.test(text.slice(start, end));
  // In "rod 8 304", where no size has a unit, it may well be the length.
  return A_LENGTH.test(text) ? austenitic || end - start > 4 : austenitic && !/\d[ ,]+$/.test(before);
}

function steelsIn(text: string, onlyMaterial: boolean): Steel[] {
  const { byName, pattern } = steels();
  const found = matchesOf(pattern, text).flatMap(({ 0: name, index }) => {
    const couldBeASize = /^\d+L?$/.test(name);
    if (couldBeASize && !onlyMaterial && !isGrade(text, index, index + name.length)) return [];
    return byName.get(name.replace(/[ -]/g, "")) ?? [];
  });
  return CHINESE_C45.test(text) ? [...found, ...steelsIn("C45", true)] : found;
}

const UP_TO = String.raw` ?(?:[-–~/]|TO|BIS|\.\.+) ?\d{2,3}`;
const PLUS_OR_MINUS = String.raw` ?(?:±|\+/?-) ?(?<spread>\d)`;
/** "60", "58-62", "60±2" */
const FIGURES = String.raw`(?<figure>\d{2,3})(?:${UP_TO}|${PLUS_OR_MINUS})?`;
const SCALE = "(?<scale>HRC|RC|ROCKWELL C|HV)";
const AFTER_SCALE = "[ :=>≥]{0,3}";
const NOT_WITHIN_A_SIZE = String.raw`(?<![\d.,]|\d${TIMES})`;
/** In "rod 12 HRC 60", the scale belongs to the figure after it. */
const OWN_FIGURE = String.raw`${AFTER_SCALE}[4-6]\d(?!\d| ?MM)`;
const SCALE_LAST = new RegExp(String.raw`${NOT_WITHIN_A_SIZE}${FIGURES}\+? ?${SCALE}(?![A-Z]|${OWN_FIGURE})`);
const SCALE_FIRST = new RegExp(String.raw`(?<![A-Z])${SCALE}${AFTER_SCALE}${FIGURES}(?!\d)`);

/** The table of hardness ends here, and a little lower in HB. */
const HV_OF_0_HRC = 160;

/** It is 0 for a steel that is softer than the table goes, which must not pass for one whose hardness is not stated. */
function inHrc(value: number, scale: "HV" | "HBW"): number | undefined {
  const hrc = attempt(() => convertHardness(value, scale, "HRC"));
  if (typeof hrc === "number") return hrc;
  return value < HV_OF_0_HRC ? 0 : undefined;
}

/** In "HV30", the figure is the test load in kgf, and no hardness. */
const GREATEST_TEST_LOAD = 100;

/** The low end of a hardness such as "HRC 58-62", "60±2 HRC" or "700 HV", in HRC. */
function statedHardness(text: string): number | undefined {
  const { figure, spread = 0, scale } = (SCALE_LAST.exec(text) ?? SCALE_FIRST.exec(text))?.groups ?? {};
  if (figure === undefined) return undefined;
  const lowest = Number(figure) - Number(spread);
  if (scale !== "HV") return lowest <= 70 ? lowest : undefined;
  // A figure in HV beside a plating is that of the plating, which carries no load.
  if (/CHROM|PLAT/.test(text)) return undefined;
  return lowest > GREATEST_TEST_LOAD ? inHrc(lowest, "HV") : undefined;
}

const BRINELL = "HB[SW]?(?![A-Z])";
const BRINELL_LAST = new RegExp(
  String.raw`${NOT_WITHIN_A_SIZE}(\d{3})(?:${UP_TO})? ?${BRINELL}(?![ :=<≤]{0,3}\d{3}(?! ?MM))`,
);
const BRINELL_FIRST = new RegExp(String.raw`(?<![A-Z])${BRINELL}[ :=<≤]{0,3}(\d{3})(?!\d| ?MM)`);
/** Beside these words, a figure in HB is that of the steel under the hard surface. */
const HAS_A_CORE = new RegExp(`${HARDENED.source}|${words("CORE KERN[A-Z]* COEUR NUCLEO")}`);

/** The low end of a hardness such as "170-210 HB", in HRC. */
function statedInBrinell(text: string): number | undefined {
  if (HAS_A_CORE.test(text)) return undefined;
  const [, digits] = BRINELL_LAST.exec(text) ?? BRINELL_FIRST.exec(text) ?? [];
  return digits === undefined ? undefined : inHrc(Number(digits), "HBW");
}

function materialOf(text: string, onlyMaterial: boolean): ShaftMaterial | undefined {
  const named = steelsIn(text, onlyMaterial);
  const neverHard = named.find(({ hrc }) => hrc === undefined)?.name;
  if (neverHard) return { hardened: false, name: neverHard };
  if (UNHARDENED.test(text)) return { hardened: false, name: named[0]?.name ?? "unhardened steel" };

  const stated = statedHardness(text) ?? statedInBrinell(text);
  if (stated !== undefined && stated < LEAST_RATED_HRC)
    return { hardened: false, name: `steel of ${rounded(stated, 2)} HRC` };
  const saysHardened = stated !== undefined || HARDENED.test(text);
  const bare = saysHardened ? undefined : named.find(({ hardenedWhenBare }) => !hardenedWhenBare);
  if (bare) return { hardened: false, name: bare.name };

  const [softest] = named.sort((a, b) => Number(a.hrc) - Number(b.hrc));
  if (softest?.hrc) return { hardened: true, name: softest.name, hrc: Math.min(softest.hrc, stated ?? Infinity) };
  if (stated !== undefined) return { hardened: true, name: "hardened steel", hrc: stated };

  // "Hardened shaft on an aluminium rail" is steel, but aluminium is not made hard by anodising.
  const soft = SOFT_MATERIALS.find(([, pattern]) => pattern.test(text))?.[0];
  if (soft && (!saysHardened || /^\d/.test(soft) || /ANODI|ELOX/.test(text))) return { hardened: false, name: soft };
  if (!saysHardened) return undefined;
  return STAINLESS.test(text)
    ? { hardened: true, name: "hardened stainless steel", hrc: HARDENED_STAINLESS_HRC }
    : { hardened: true, name: "hardened steel", hrc: HARDENED_HRC };
}

/** The material in a cell that holds nothing else, so that 304 is a steel. "Steel" and "stainless" give undefined. */
export function readMaterial(cell: string | number): ShaftMaterial | undefined {
  const text = String(cell);
  if (text.length > MAX_TEXT) return undefined;
  // A2 and A4 alone are the stainless classes that German lists use for 304 and 316.
  const alone = plain(text).trim();
  return materialOf(/^A[24]$/.test(alone) ? `${alone} STAINLESS` : alone.replace(/^1,(?=\d{4}$)/, "1."), true);
}

/** The material that a shaft's description names. In "rod 8 x 304 mm" there is none. */
export const materialIn = (text: string): ShaftMaterial | undefined =>
  text.length > MAX_TEXT ? undefined : materialOf(plain(text), false);
