// Which ball bushing a row is about, if any.
import { type Catalog, designatedParts, type Part } from "../../catalog";
import { describe } from "../../core/cell";
import { CellError } from "../../core/errors";
import { remembering } from "../../core/remember";
import { listOf } from "../../core/words";
import type { RowTexts } from "./cell-texts";
import { errorIn, filledCells, isBlank, isDigits, isNumeric, MAX_TEXTS, type ListRow, shortened } from "./cells";
import { type TableColumns, Trust } from "./columns";
import { makerFinder } from "./makers";
import { type BushingMention, OTHER_THING, quantityIn, readMention } from "./mentions";
import type { ThingKind } from "./things";

export interface Subject {
  /** The part's standard spelling, or else the row's order number or its own words. */
  readonly name: string;
  readonly part?: Part;
  /** The bushing of a carriage. It does not rate the row, but must fit the shafts. */
  readonly carried?: Part;
  /** In mm. A description may give it without a part. */
  readonly bore?: number;
  /** The quantity that its text gives. */
  readonly qty?: number;
  /** Why it cannot be taken at its word. */
  readonly doubt?: string;
  /** What it is likely to be, where it names no part. */
  readonly hint?: string;
  /** An error stands where its name should. */
  readonly isBroken?: boolean;
}

/** A subject, and the column that names it. */
export interface SubjectAt {
  readonly subject: Subject;
  readonly column?: number;
}

/** "LM8" and "LM8UU" are one bushing, named more and less fully. */
const alike = (a: Part, b: Part): boolean => a.family === b.family && a.bore === b.bore && a.C === b.C;

const isWords = (cell: unknown): cell is string =>
  typeof cell === "string" && !isDigits(cell) && /\p{L}/u.test(cell) && !errorIn(cell);

/** One word with letters and digits, such as XB-2045. */
const CODE = /^(?=.*\d)(?=.*[a-z])[a-z\d][a-z\d./-]{3,30}$/i;
const SIZE = /^[\d.,/]+(?:mm|in|x)/i;

/** A number of under four digits is likelier the row's place in the list. */
function orderNumberOf(row: ListRow, { numbers, trust }: TableColumns): string | undefined {
  const stated = numbers
    .map((at) => row[at])
    .find((cell) => !errorIn(cell) && /\d/.test(`${cell}`) && `${cell}`.length > 3);
  const code = row.find(
    (cell, at) => trust[at] === Trust.Name && isWords(cell) && CODE.test(cell.trim()) && !SIZE.test(cell),
  );
  return (stated ?? code) === undefined ? undefined : shortened(String(stated ?? code));
}

/** The row's own words: from a column for names, or else its first text. */
function wordsOf(row: ListRow, { trust, aside }: TableColumns): string {
  const text =
    row.find((cell, at) => trust[at] === Trust.Name && isWords(cell)) ??
    row.find((cell, at) => trust[at] === Trust.Name && !isBlank(cell) && !errorIn(cell)) ??
    row.find((cell, at) => (trust[at] ?? Trust.Plain) === Trust.Plain && !aside.has(at) && isWords(cell));
  return shortened(String(text ?? ""));
}

const hintOf = (likely: readonly string[]): string | undefined =>
  likely.length > 0 ? `Likely parts: ${likely.slice(0, 5).join(", ")}.` : undefined;

const commonBore = (parts: readonly Part[]): number | undefined =>
  parts.every(({ bore }) => bore === parts[0]?.bore) ? parts[0]?.bore : undefined;

function fromMentions(mentions: readonly [BushingMention, ...BushingMention[]]): Subject {
  const qty = mentions.find((mention) => mention.qty)?.qty;
  const named = mentions.flatMap(({ parts }) => parts).sort((a, b) => b.name.length - a.name.length);
  const parts = named.filter((part, at) => named.findIndex((other) => alike(other, part)) === at);
  const [part, second] = parts;
  if (part && !second) return { name: part.name, part, bore: part.bore, qty };

  const { text, likely, carried } = mentions.find((mention) => mention.likely.length > 0) ?? mentions[0];
  const name = shortened(text);
  const namesOf = (some: readonly Part[]): string =>
    listOf(
      some.slice(0, 5).map((each) => each.name),
      "and",
    );
  if (second) {
    const [shared] = mentions.filter((mention) => designatedParts(mention.text).length > 1);
    if (shared) {
      const doubt = `Makers use ${shortened(shared.text)} for different parts (${namesOf(parts)}): name the maker.`;
      return { name, qty, bore: commonBore(parts), doubt };
    }
    return {
      name,
      qty,
      bore: commonBore(parts),
      doubt: `The row names ${namesOf(parts)}: give each a row of its own.`,
    };
  }
  if (carried) {
    const doubt = `The row is a carriage for ${namesOf(carried)}. If it includes the bushings, give them a row of their own.`;
    return { name, carried: carried.length === 1 ? carried[0] : undefined, bore: commonBore(carried), doubt };
  }
  return {
    name,
    qty,
    bore: mentions.find(({ description }) => description?.bore)?.description?.bore,
    hint: hintOf(likely),
  };
}

const TOTAL = /^(sub[ -]?|grand )?(totale?s?|sum|summe|gesamt|somme|suma)( (load|last|charge|carga))?\W*$/i;
const NOTHING = /^\s*(n\.?\/?a\.?|none|nil)\s*$/i;

/** Whether the row has a load or a rating. A column "C" of letters is no rating. */
const hasClaim = (row: ListRow, { claims }: TableColumns): boolean =>
  claims.some(({ at, label, read }) => {
    const cell = row[at];
    const reading = isBlank(cell) ? null : read(cell, row);
    return reading instanceof CellError ? label.length >= 3 && !NOTHING.test(String(cell)) : reading !== null;
  });

const hasOwnC = (row: ListRow, { fields }: TableColumns): boolean =>
  fields.some(({ key, columns }) => (key === "C" || key === "C100") && columns.some(({ at }) => !isBlank(row[at])));

/** A row whose name is an error may be a bushing's. One that says in other words what it is, is not in doubt. */
function brokenSubject(row: ListRow, { trust, aside, labels }: TableColumns): Subject | undefined {
  if (!row.some(errorIn)) return undefined;
  const hasNames = trust.includes(Trust.Name);
  const naming = [...row.keys()].filter((at) =>
    hasNames ? trust[at] === Trust.Name : (trust[at] ?? Trust.Plain) === Trust.Plain && !aside.has(at),
  );
  const at = naming.find((column) => errorIn(row[column]));
  if (at === undefined || naming.some((column) => isWords(row[column]) && /\p{L}{3}/u.test(row[column])))
    return undefined;
  const cell = labels[at] ? `Column ${describe(labels[at])}` : "A cell";
  return {
    name: "",
    isBroken: true,
    doubt: `${cell} holds the error ${errorIn(row[at])}, so the row's part is not known.`,
  };
}

/** "Linear bearings" over a group of rows, or a title that speaks of bushings above the header. */
function isCaption(row: ListRow, columns: TableColumns, subject: Subject, text: string, aboveHeader: boolean): boolean {
  if (subject.qty) return false;
  const cells = filledCells(row);
  if (aboveHeader) return !cells.some(isNumeric) && (!subject.part || text.trim().split(/\s+/).length > 1);
  if (/\d/.test(text) || cells.some((cell) => cell !== text)) return false;
  return columns.fields.length > 0 || isPlural(text);
}

export const isPlural = (text: string): boolean => /(s|en|:)\s*$|^\S+s /i.test(text);

type Mentions = (text: string, column: number) => BushingMention | undefined;

/** A part number ranks as its column's Trust. A description is worse than any, and a carriage's bushing worse still. */
const [DESCRIBED, CARRIED] = [10, 11];

interface Found {
  /** Those of the best rank. */
  readonly mentions: [BushingMention, ...BushingMention[]];
  readonly rank: number;
  readonly column: number;
  /** A column for names that calls the row something else. */
  other?: number;
}

function search(row: ListRow, columns: TableColumns, mentionOf: Mentions): Found | undefined {
  let found: Found | undefined;
  let other: number | undefined;
  for (let column = 0; column < row.length; column++) {
    const cell = row[column];
    if (typeof cell !== "string" || isDigits(cell)) continue;
    const trust = columns.trust[column] ?? Trust.Plain;
    const mention = trust === Trust.Ignored ? undefined : mentionOf(cell, column);
    if (mention === OTHER_THING && trust === Trust.Name) other = column;
    if (!mention || mention === OTHER_THING) continue;
    if (mention.parts.length === 0 && (trust > Trust.Plain || column === columns.assembly)) continue;
    const rank = mention.carried ? CARRIED : mention.parts.length === 0 ? DESCRIBED : trust;
    if (!found || rank < found.rank) found = { mentions: [mention], rank, column, other };
    else if (rank === found.rank) found.mentions.push(mention);
  }
  if (found) found.other = other;
  return found;
}

/** A sentence, as against a part number alone. */
const SENTENCE = /\S\s+\p{L}{3}|\p{L}{3}\s+\S/u;

/**
 * Makes the function that finds a row's subject. `kindOf` gives what else a row's name says that it is, and
 * `aboveHeader` is for the rows before a table's first header.
 */
export function subjectFinder(
  catalog: Catalog,
  mentionOf: (text: string) => BushingMention | undefined,
  kindOf: (row: ListRow, columns: TableColumns) => ThingKind | undefined,
): (row: ListRow, texts: RowTexts, columns: TableColumns, aboveHeader: boolean) => SubjectAt | undefined {
  const sureMentionOf = remembering((text: string) => readMention(text, catalog, true), MAX_TEXTS);
  const subjectOfOne = remembering((mention: BushingMention) => fromMentions([mention]), MAX_TEXTS);
  const subjectOf = ({ mentions }: Found): Subject =>
    mentions.length > 1 ? fromMentions(mentions) : subjectOfOne(mentions[0]);

  const makers = makerFinder();

  function withMaker(maker: string, usual: typeof mentionOf): Mentions {
    return (text) => {
      const [alone, named] = [usual(text), text === maker ? undefined : usual(`${maker} ${text}`)];
      return named?.parts.length ? { ...named, text, qty: alone?.qty } : alone;
    };
  }

  /** The row is a bushing's, so a designation that could also be something else now counts. */
  function withBareName(
    subject: Subject,
    row: ListRow,
    texts: RowTexts,
    columns: TableColumns,
    column?: number,
  ): SubjectAt {
    const maker = makers.stated(row, columns) ?? makers.implied(row, texts, columns);
    const bare = search(row, columns, maker ? withMaker(maker, sureMentionOf) : sureMentionOf);
    if (!bare || bare.rank > Trust.Plain) {
      return { subject: { ...subject, name: orderNumberOf(row, columns) ?? subject.name }, column };
    }
    const named = subjectOf(bare);
    return { subject: { ...named, qty: named.qty ?? subject.qty }, column: bare.column };
  }

  /** A row with a load or a rating is a bushing's, unless it names another kind of part. */
  function unnamed(row: ListRow, texts: RowTexts, columns: TableColumns): SubjectAt | undefined {
    const broken = brokenSubject(row, columns);
    if (broken) return { subject: { ...broken, name: orderNumberOf(row, columns) ?? "" } };
    if (!hasClaim(row, columns)) return undefined;
    const [name, kind] = [wordsOf(row, columns), kindOf(row, columns)];
    // A profile rail's carriage has the same life equation, so one that brings its own C is rated.
    const isTotal = TOTAL.test(name) || (name === "" && row.some((cell) => isWords(cell) && TOTAL.test(cell)));
    if (isTotal || (kind && !(kind === "profile" && hasOwnC(row, columns)))) return undefined;
    const hint = hintOf(catalog.nearestParts(orderNumberOf(row, columns) ?? name));
    return withBareName({ name, qty: quantityIn(name), hint }, row, texts, columns);
  }

  function searchWithMaker(row: ListRow, texts: RowTexts, columns: TableColumns): Found | undefined {
    const stated = makers.stated(row, columns);
    if (stated) return search(row, columns, withMaker(stated, mentionOf));
    const found = search(row, columns, (_, column) => texts[column]?.mention);
    const implied = found && found.rank <= Trust.Plain && makers.implied(row, texts, columns);
    return implied ? search(row, columns, withMaker(implied, mentionOf)) : found;
  }

  return (row, texts, columns, aboveHeader) => {
    const found = searchWithMaker(row, texts, columns);
    if (!found) return aboveHeader ? undefined : unnamed(row, texts, columns);
    const { rank, column, other, mentions } = found;
    const subject = subjectOf(found);
    if (rank <= Trust.Plain && other === undefined && !aboveHeader) return { subject, column };
    const { text } = mentions[0];
    if ((aboveHeader || rank >= DESCRIBED) && isCaption(row, columns, subject, text, aboveHeader)) return undefined;

    if (rank === CARRIED) return other === undefined ? { subject, column } : undefined;
    if (rank === DESCRIBED) {
      // "Linear bearing" is also what lists call a plain bushing and a profile rail's carriage.
      const kind = kindOf(row, columns);
      const isOther = kind === "plain" || (kind === "profile" && !hasOwnC(row, columns));
      return isOther ? undefined : withBareName(subject, row, texts, columns, column);
    }
    // The remark on a shaft or a screw may well name the bushing that it goes with.
    if (rank > Trust.Plain && kindOf(row, columns)) return undefined;
    const doubted = (doubt: string, qty?: number): SubjectAt => ({
      subject: { name: wordsOf(row, columns) || subject.name, qty, doubt },
    });
    const labelOf = (at: number): string => describe(columns.labels[at] ?? "");
    if (rank === Trust.Alternative || (rank === Trust.Remark && SENTENCE.test(text))) {
      return doubted(`Only column ${labelOf(column)} names ${subject.name}, so the row may be another part.`);
    }
    if (other === undefined) return { subject, column };
    const says = describe(row[other] ?? "");
    return doubted(`Column ${labelOf(other)} says ${says}, so the row may not be ${subject.name} itself.`, subject.qty);
  };
}
