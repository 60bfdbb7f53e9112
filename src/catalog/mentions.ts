// Picks designations out of free text. Every pattern reads a bounded stretch, so the time is linear in the text.
import { lazy } from "../core/lazy";
import { partOf } from "./build";
import { decode, type Designation, type Head, headPattern, heads } from "./designation";
import { saysLong, saysOpen } from "./form-words";

const START = lazy(() => {
  const bushings = [...heads()].filter(([, { series }]) => series.kind === "bushing" || series.kind === "block");
  const letters = headPattern(
    bushings.map(([name]) => name),
    "[ _-]?",
  );
  return new RegExp(`(${letters})[ ._,#-]{0,3}(\\d{1,3})(?!\\d)`, "g");
});

/** What may touch a designation's first letter: a count, as in 4xLM8UU, or a word that names it. */
const JOINS = /(?:(?:^|[^A-Z\d])(?:\d{1,3} ?(?:X|PCS?|MM|UD|STK)?)?|BEARINGS?|LAGER|LINEAR|THK)$/;

/** Options that a space or a dash may part from the rest. A lone letter is one only where it cannot be a word. */
const SHAPE =
  /[ ./_-]{1,3}((?:[SLVW]?UU?(?:OP|AJ)?|(?:OP|AJ)(?:UU)?)(?![A-WYZ]|X[A-Z]| (?:DE|HET|EEN|AMP)\b)|[SLVW](?=[ _-]?UU?\b)|[LVW]$)/y;
const DASHED = /-([LVW](?![A-Z\d]|[ =:-]{0,3}\d{2})|[ANRSCM]{1,3}(?![A-Z\d])|1(?![\dA-Z.,]))/y;
const ATTACHED = /[A-Z]{0,24}/y;
/** The further sizes of "LM8/10/12UU" and "LM8UU/10UU". */
const MORE_SIZES = /((?: ?[/,] ?\d{1,2}){1,12})(L?UU)/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export interface Mention {
  readonly designations: Designation[];
  readonly start: number;
  readonly end: number;
}

/** The long or open form, where a word beside the designation asks for it. `read` decodes with a changed tail. */
function inWords(
  text: string,
  start: number,
  end: number,
  read: (change: (tail: string) => string) => Designation | undefined,
): Designation | undefined {
  const opened = saysOpen(text, start, end) ? read((tail) => `${tail}OP`) : undefined;
  const long = opened ? undefined : saysLong(text, start, end);
  const designation = long && read((tail) => `L${tail}`);
  if (!designation) return opened;
  // "LM8UU, long 24 mm" only gives the short one's length.
  return !long.length || long.length === partOf(designation).length ? designation : undefined;
}

/** Reads on from the size's digits, which end at `from`. */
function readTail(text: string, start: number, from: number, head: Head, digits: string): Mention | undefined {
  const attached = matchAt(ATTACHED, text, from)![0];
  // A count or a word may touch the seals: LM8UUx4, LM8UUbearing.
  const beforeWord = /^([SLVW]?UU(?:OP|AJ)??)(?:X|[A-Z]{4,})$/.exec(attached)?.[1];
  let tail = beforeWord && !decode(head, digits, attached) ? beforeWord : attached;
  let end = from + tail.length;
  for (let pieces = 0; pieces < 6; pieces++) {
    const next = matchAt(SHAPE, text, end) ?? matchAt(DASHED, text, end);
    if (!next) break;
    // A form that the series lacks makes another part, and so does Automotion's -1. Anything else that it lacks is
    // a word, a version or a CAD instance: LM8UU-C, LM8UU-V, LM8UU-1.
    const decisive = /^L|OP|AJ|^[SVW]U/.test(next[1]!) || head.series.grammar.digits;
    if (!decisive && tail && !decode(head, digits, tail + next[1])) break;
    tail += next[1];
    end += next[0].length;
  }
  const more = matchAt(MORE_SIZES, text, end);
  if (more) {
    const sizes = more[1]!.match(/\d+/g)!.map((size) => decode(head, size, more[2]!));
    const designations = [decode(head, digits, tail || more[2]!), ...sizes].filter((each) => each !== undefined);
    return designations.length > 1 ? { designations, start, end: end + more[0].length } : undefined;
  }
  const designation =
    inWords(text, start, end, (form) => decode(head, digits, form(tail))) ?? decode(head, digits, tail);
  const runsOn = !tail.includes("UU") && /^(?:[.,]?\d|[\u00c0-\u024f])/.test(text.slice(end, end + 2));
  return designation && !runsOn ? { designations: [designation], start, end } : undefined;
}

/** Every designation of a bushing or block in a normalised text, whatever the words around it say. */
export function mentionsIn(text: string): Mention[] {
  const mentions: Mention[] = [];
  for (let at = 0, match; (match = matchAt(START(), text, at));) {
    const start = match.index;
    const joins = JOINS.test(text.slice(Math.max(0, start - 12), start));
    const head = heads().get(match[1]!.replace(/[ _-]/g, ""))!;
    const mention = joins ? readTail(text, start, start + match[0].length, head, match[2]!) : undefined;
    if (mention) mentions.push(mention);
    at = mention?.end ?? start + 1;
  }
  return mentions;
}
