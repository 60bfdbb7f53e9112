// Finds designations in free text. Every pattern here reads a bounded stretch, so the time is linear in the text.
import { MAX_TEXT } from "../core/cell";
import { lazy } from "../core/lazy";
import { partOf } from "./build";
import { type Context, contextAt, isSomethingElse } from "./context";
import {
  decode,
  type Designation,
  type Head,
  headPattern,
  heads,
  normalise,
  optionsOf,
  readWhole,
} from "./designation";
import { allFamilies } from "./families";
import type { Part } from "./part";
import { classify } from "./vocabulary";

/** Passes every text that could hold a bushing's designation, and little else. */
const MAY_HOLD =
  /(?:l[^a-z\d]{0,3}m|[st]\W{0,3}[cb]|c\W?l\W?b)(?:[^a-z\d]{0,3}[befhjklmprsuvw]){0,5}[^a-z\d]{0,4}\d|(?:^|[^a-z])le?[^a-z\d]{0,3}\d|l[мкне]|[\uff21-\uff5a]/i;

const START = lazy(() => {
  const bushings = [...heads()].filter(([, { series }]) => series.kind === "bushing" || series.kind === "block");
  const letters = headPattern(
    bushings.map(([name]) => name),
    "[ _-]?",
  );
  return new RegExp(`(${letters})[ ._,#-]{0,3}(\\d{1,3})(?!\\d)`, "g");
});

/** What may touch a designation's first letter: a count, as in 4xLM8UU, or a word that names it. */
const JOINS = /(?:^|[^A-Z]|\d ?X|PCS?|BEARINGS?|LAGER|LINEAR|THK)$/;

/** Options that a space or a dash may part from the rest. A lone letter is one only where it cannot be a word. */
const SHAPE =
  /[ _-]{1,3}((?:[SLVW]?UU?(?:OP|AJ)?|(?:OP|AJ)(?:UU)?)(?![A-WYZ]|X[A-Z]| (?:DE|HET|EEN|AMP)\b)|[SLVW](?=[ _-]?UU?\b)|[LVW]$)/y;
const DASHED = /-([LVW](?![A-Z]|[ =:-]{0,3}\d{2})|[ANRSCM]{1,3}(?![A-Z\d])|1(?![\dA-Z.,]))/y;
const ATTACHED = /[A-Z]{0,24}/y;
/** "LM8UU long" is LM8LUU, but not so "LM8UU long life". */
const IN_WORDS =
  /[ ,(-]{1,3}(?:(LONG|LANG|LARGO|LUNGO|LONGER)|OPEN|OFFEN)(?= ?[),]| ?$| (?:TYPE|VERSION|LINEAR|BEARING|BUSH))/y;
/** The further sizes of "LM8/10/12UU" and "LM8UU/10UU". */
const MORE_SIZES = /((?: ?[/,] ?\d{1,2}){1,12})(L?UU)/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

interface Mention {
  readonly designations: Designation[];
  readonly start: number;
  readonly end: number;
}

/** Reads on from the size's digits, which end at `from`. */
function readTail(text: string, from: number, head: Head, digits: string): Omit<Mention, "start"> | undefined {
  const attached = matchAt(ATTACHED, text, from)![0];
  // A count or a word may touch the seals: LM8UUx4, LM8UUbearing.
  const beforeWord = /^([SLVW]?UU(?:OP|AJ)??)(?:X|[A-Z]{4,})$/.exec(attached)?.[1];
  let tail = beforeWord && !decode(head, digits, attached) ? beforeWord : attached;
  let end = from + tail.length;
  for (let pieces = 0; pieces < 6; pieces++) {
    const next = matchAt(SHAPE, text, end) ?? matchAt(DASHED, text, end);
    if (!next) break;
    // A finish that the series lacks is left for a word. A form that it lacks makes another part.
    if (/^[ANRSCM]+$/.test(next[1]!) && !decode(head, digits, tail + next[1])) break;
    tail += next[1];
    end += next[0].length;
  }
  const more = matchAt(MORE_SIZES, text, end);
  if (more) {
    const sizes = more[1]!.match(/\d+/g)!.map((size) => decode(head, size, more[2]!));
    const designations = [decode(head, digits, tail || more[2]!), ...sizes].filter((each) => each !== undefined);
    return designations.length > 1 ? { designations, end: end + more[0].length } : undefined;
  }
  const inWords = matchAt(IN_WORDS, text, end);
  const designation =
    (inWords && decode(head, digits, inWords[1] ? `L${tail}` : `${tail}OP`)) || decode(head, digits, tail);
  const runsOn = !tail.includes("U") && /^(?:[.,]?\d|[\u00c0-\u024f])/.test(text.slice(end, end + 2));
  return designation && !runsOn ? { designations: [designation], end } : undefined;
}

function mentionsIn(text: string): Mention[] {
  const mentions: Mention[] = [];
  for (let at = 0, match; (match = matchAt(START(), text, at));) {
    const start = match.index;
    const joins = JOINS.test(text.slice(Math.max(0, start - 9), start));
    const head = heads().get(match[1]!.replace(/[ _-]/g, ""))!;
    const tail = joins ? readTail(text, start + match[0].length, head, match[2]!) : undefined;
    if (tail) mentions.push({ ...tail, start });
    at = tail?.end ?? start + 1;
  }
  return mentions;
}

/** Without seals, these also name chips (LM35, LMF60) or casting alloys (LM6, LM25). */
const CLASHES = /^(?:LM(?:3|4|5|6|10|12|20|25|35|40|50|60|80|100|120|150)|LMF(?:10|40|60))$/;

/** Whether a designation without seals, which is short enough to be many things, is a bushing here. */
function isBorneOut(designation: Designation, { before, after }: Context, text: string, sure: boolean): boolean {
  const { series, size } = designation;
  const around = before + after;
  const alone = /^[9n,]*$/.test(around);
  if (around.includes("E")) return false;
  if (series.maker === "OZAK") {
    // L25 is far more often a length.
    return (
      /OZAK/.test(text) ||
      (/\bLE?-\d/.test(text) && /^[9n,B]*$/.test(around) && (sure || /B/.test(around) || (size === "25" && !around)))
    );
  }
  // SBR16 is how rails are sold, and SC 12V is a voltage.
  if (series.form.open) return !around.includes("R") && (/[BKS]/.test(around) || (sure && !around));
  if (series.kind === "block" && !series.maker)
    return /[BK]/.test(around) || (alone && (sure || /^SC(?:S|E|J|V|\d+[VW])/.test(text)));
  const formed = optionsOf(designation, "form").length > 0 || size.endsWith("S");
  if (sure || around.includes("B")) return true;
  if (!formed && CLASHES.test(series.name + size)) return false;
  return alone || formed || !/^(?:LM|CLB)$/.test(series.name);
}

/** "SC8UU with LM8UU inside" is one part. */
function withoutInserts(parts: Part[], text: string, classes: string): Part[] {
  if (!/D[^D]*[WI][^D]*D/.test(classes) && !/INSIDE|INSERT/.test(text)) return parts;
  const holds = (block: Part, part: Part): boolean =>
    block.kind === "block" &&
    part.kind === "bushing" &&
    part.bore === block.bore &&
    allFamilies().get(block.family)?.rating?.split("-")[0] === part.series;
  return parts.filter((part) => !parts.some((block) => holds(block, part)));
}

function partsIn(text: string, sure: boolean): Part[] {
  const mentions = mentionsIn(text);
  if (mentions.length === 0) {
    const whole = readWhole(text);
    const part = whole && partOf(whole);
    return part?.seals && part.kind !== "rail" ? [part] : [];
  }
  let classes = "";
  const places = mentions.map(({ start }, i) => {
    classes += `${classify(text.slice(mentions[i - 1]?.end ?? 0, start))}D`;
    return classes.length - 1;
  });
  classes += classify(text.slice(mentions.at(-1)!.end));

  // One part may be named twice, with and without its options. The fuller name is kept.
  const found = new Map<string, Part>();
  mentions.forEach(({ designations, start, end }, i) => {
    const context = contextAt(classes, places[i]!);
    const nearby = text.slice(Math.max(0, start - 40), end + 40).trim();
    for (const designation of designations) {
      const part = partOf(designation);
      if (part.kind === "rail" || isSomethingElse(context, part.kind === "block")) continue;
      if (optionsOf(designation, "seal").length === 0 && !isBorneOut(designation, context, nearby, sure)) continue;
      const key = `${part.family} ${part.size}`;
      if (part.name.length > (found.get(key)?.name.length ?? 0)) found.set(key, part);
    }
  });
  return found.size > 1 ? withoutInserts([...found.values()], text, classes) : [...found.values()];
}

/**
 * The stretches of a normalised text that may name the part, likeliest first. In a shop's address the folders are
 * categories, and the query may be what the buyer searched for before choosing something else.
 */
export function stretchesOf(text: string): string[] {
  const address = /(?:HTTPS?:\/\/|WWW\.)([^ ?#]*)([^ ]*)/.exec(text);
  if (!address) return [text];
  const [all, path = "", query = ""] = address;
  const folders = path.split("/").slice(1).join(";").replace(/[+_]/g, "-");
  const rest = text.slice(0, address.index) + text.slice(address.index + all.length);
  return [rest, folders, /[HSRP]/.test(classify(folders)) ? "" : query.replace(/\+/g, " ")];
}

/**
 * The distinct bushings and bushing blocks that a free text names. `sure` says that the caller knows from elsewhere
 * that the text is about a bushing, so that a bare LM35 is one.
 */
export function findParts(text: string, sure = false): Part[] {
  if (text.length > MAX_TEXT || !MAY_HOLD.test(text)) return [];
  for (const stretch of stretchesOf(normalise(text))) {
    const parts = partsIn(stretch.trim(), sure);
    if (parts.length > 0) return parts;
  }
  return [];
}
