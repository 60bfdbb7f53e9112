import {
  allParts,
  borrowingParts,
  designatedParts,
  type Envelope,
  fitsMeasured,
  isFamily,
  type Part,
  resolvePart,
  seriesParts,
} from "../../catalog";
import { attempt, CellError } from "../../core/errors";
import { lazy } from "../../core/lazy";
import { total } from "../../core/lists";
import { compact, type PartQuery, readQuery, slips } from "./query";
import { FORMS, formOf, hasBore, isNear } from "./traits";

export interface Filters {
  readonly maker?: string;
  readonly series?: string;
  readonly bore?: number;
  /** The least dynamic rating, in N. */
  readonly C?: number;
}

export interface Found {
  readonly parts: readonly Part[];
  /** Where these are not what was typed, a sentence that says how they differ. */
  readonly doubt?: string;
}

const MOST_GUESSES = 8;

/** A name without its maker, as a query spells it. */
const keyOf = ({ name, maker = "" }: Part): string =>
  compact(name.startsWith(`${maker} `) ? name.slice(maker.length) : name);

type PartIndex = readonly { readonly part: Part; readonly key: string }[];

/** Rated parts first, in the catalog's order. */
const indexOf = (parts: readonly Part[]): PartIndex =>
  [...parts]
    .sort((a, b) => Number(a.C === undefined) - Number(b.C === undefined))
    .map((part) => ({ part, key: keyOf(part) }));

const listed = lazy(() => indexOf(allParts()));

/** Searched only where nothing else is found, since their figures are not their makers'. */
const borrowing = lazy(() => indexOf(borrowingParts()));

export function partsOfMaker(name: string): Part[] {
  const own = allParts().filter(({ maker }) => maker === name);
  return own.length > 0 ? own : borrowingParts().filter(({ maker }) => maker === name);
}

function designated(text: string): Part | undefined {
  const part = attempt(() => resolvePart(text));
  return part instanceof CellError ? undefined : part;
}

/** The parts whose name starts so. "lm8" is the start of LM8UU before it is the start of LM80UU. */
function named(index: PartIndex, name: string): Part[] {
  // The letter before 1718.020 or 0658 is often left out.
  const stem =
    (/^\d{4}/.test(name) && index.find(({ key }) => key.startsWith(name, 1))?.key.slice(0, name.length + 1)) || name;
  const starting = index.filter(({ key }) => key.startsWith(stem));
  const splits = (key: string): number => Number(/\d\d|\D\D/.test(key.slice(stem.length - 1, stem.length + 1)));
  const parts = starting.sort((a, b) => splits(a.key) - splits(b.key)).map(({ part }) => part);
  // "lm-l" and "scs" name a family without being the start of its parts' names.
  return isFamily(name) ? [...new Set([...seriesParts(name), ...parts])] : parts;
}

function misspelled(name: string): Part[] {
  if (name.length < 3 || name.length > 20) return [];
  const digits = /\d+/.exec(name)?.[0];
  const sizeGap = ({ size }: Part): number => (digits ? Math.abs(parseInt(size) - Number(digits)) : 0);
  return listed()
    .map(({ part, key }) => {
      const forms = [key, key.replace("uu", ""), ...(digits ? [] : [compact(part.series)])];
      const distance = Math.min(...forms.map((form, at) => slips(name, form) + at / 10));
      // A slip among the letters is likelier than a wrong size.
      return { part, distance: distance + (digits && digits !== /\d+/.exec(key)?.[0] ? 0.5 : 0) };
    })
    .filter(({ distance }) => distance < (name.length < 5 ? 1.9 : 2.4))
    .sort((a, b) => a.distance - b.distance || sizeGap(a.part) - sizeGap(b.part))
    .map(({ part }) => part);
}

const FIELDS = ["bore", "outer", "length"] as const;

const hasSizes = (part: Part, sizes: Envelope): boolean =>
  FIELDS.every((field) => sizes[field] === undefined || isNear(part[field], sizes[field]));

/** A diameter is measured more surely than a length, and so counts for more. */
const WEIGHTS = { bore: 3, outer: 3, length: 1 };

/** How far a part is from the typed sizes, in mm of length. */
const distanceOf = (part: Part, sizes: Envelope): number =>
  total(
    FIELDS.map((field) => {
      const wanted = sizes[field];
      return wanted === undefined ? 0 : WEIGHTS[field] * Math.abs((part[field] ?? Infinity) - wanted);
    }),
  );

/** A part that is farther than this from the typed sizes is no likely mismeasurement. */
const FARTHEST = 4;

/** The simplest parts first, and those without a rating last. */
const simplicity = (part: Part): number => (part.C === undefined ? FORMS.length : FORMS.indexOf(formOf(part)));

const readingOf = (sizes: Envelope): string =>
  FIELDS.flatMap((field) => (sizes[field] === undefined ? [] : field === "outer" ? "outer diameter" : field)).join(
    " × ",
  );

/** The parts of the typed sizes. Failing that, those of another reading of them, or of nearly those sizes. */
function bySize(parts: readonly Part[], readings: PartQuery["sizes"]): Found {
  for (const sizes of readings) {
    const exact = parts.filter((part) => hasSizes(part, sizes));
    if (exact.length === 0) continue;
    if (sizes === readings[0]) return { parts: exact };
    return { parts: exact, doubt: `No part has that bore and outer diameter. These have it as ${readingOf(sizes)}.` };
  }
  const nearestFirst = (sizes: Envelope, isClose: (part: Part) => boolean): Part[] =>
    parts.filter(isClose).sort((a, b) => distanceOf(a, sizes) - distanceOf(b, sizes));
  const measured = readings.map((sizes) => nearestFirst(sizes, (part) => fitsMeasured(part, sizes)));
  const several = readings.filter((sizes) => Object.keys(sizes).length > 1);
  const farther = several.map((sizes) => nearestFirst(sizes, (part) => distanceOf(part, sizes) <= FARTHEST));
  const nearest = [...measured, ...farther].find(({ length }) => length > 0);
  return nearest
    ? { parts: nearest, doubt: "No part has exactly that size. These are the nearest: compare their dimensions." }
    : { parts: [] };
}

const passing =
  ({ maker, series, bore, C }: Filters) =>
  (part: Part): boolean =>
    (maker === undefined || part.maker === maker) &&
    (series === undefined || part.series === series) &&
    (bore === undefined || hasBore(part, bore)) &&
    (C === undefined || (part.C !== undefined && part.C >= C));

/** `exact` is the part that the text designates, if any. */
function search(index: PartIndex, { tests, sizes, name }: PartQuery, exact: Part | undefined, filters: Filters): Found {
  const passes = passing(filters);
  const suits = (part: Part): boolean => passes(part) && tests.every((test) => test(part));
  const fits = (part: Part): boolean => suits(part) && hasSizes(part, sizes[0]);
  const all = index.map(({ part }) => part);

  if (name === "") {
    const isNarrowed = tests.length > 0 || Object.keys(sizes[0]).length > 0 || filters.bore !== undefined;
    const parts = all.filter(suits);
    return bySize(isNarrowed ? parts.sort((a, b) => simplicity(a) - simplicity(b)) : parts, sizes);
  }
  if (!exact) return bySize(named(index, name).filter(suits), sizes);

  // "scs12" is SC12, which has no seals. The SC12UU of the shops follows it.
  const sealed = all.filter(({ family, size }) => family === exact.family && size === exact.size);
  // "lm8" starts IKO's LM 81524 too, but names the size 8 here.
  const alike = named(index, name).filter((part) => part.bore === exact.bore);
  const others = [...new Set([...sealed, ...alike])].filter((part) => part.name !== exact.name && fits(part));
  if (fits(exact)) return { parts: [exact, ...others] };
  if (others.length > 0 || !passes(exact)) return { parts: others };
  const kin = all.filter((part) => part.series.startsWith(exact.series) && part.bore === exact.bore && fits(part));
  const doubt = `${exact.name} does not fit the rest of the search.`;
  return { parts: [exact, ...kin], doubt: kin.length > 0 ? `${doubt} Those under it do.` : doubt };
}

function guesses({ tests, sizes, name }: PartQuery, filters: Filters): Found {
  const fits = (part: Part): boolean =>
    passing(filters)(part) && hasSizes(part, sizes[0]) && tests.every((test) => test(part));
  const parts = misspelled(name).filter(fits).slice(0, MOST_GUESSES);
  return parts.length > 0 ? { parts, doubt: "No part has that name. These are spelled most like it." } : { parts };
}

/** What is found without the words that mean nothing to the search. */
function withoutUnknownWords(text: string, filters: Filters): Found {
  const loose = readQuery(text, true);
  const narrows = loose.name !== "" || search(listed(), loose, undefined, {}).parts.length < listed().length;
  if (loose.skipped.length === 0 || !narrows) return { parts: [] };
  const { parts, doubt } = search(listed(), loose, designated(loose.name), filters);
  if (parts.length === 0 || (doubt && loose.name !== "")) return { parts: [] };
  return {
    parts,
    doubt: `Nothing fits all of that. These were found without “${loose.skipped.join(" ")}”. ${doubt ?? ""}`.trim(),
  };
}

export function searchParts(text: string, filters: Filters = {}): Found {
  if (text.trim() !== "" && compact(text.normalize("NFKC")) === "") return { parts: [] };
  // An order number may hold what looks like a rating or a size: LM 101929 N, 0658-220-40.
  const [whole, ...rivals] = designatedParts(text.slice(0, 100));
  if (whole && rivals.length > 0) {
    const doubt = "Makers use that designation for different parts. Choose the maker's.";
    return { parts: [whole, ...rivals].filter(passing(filters)), doubt };
  }
  const query: PartQuery = whole
    ? { tests: [], sizes: [{}], name: compact(text.normalize("NFKC")), skipped: [] }
    : readQuery(text);
  if (query.fault) return { parts: [], doubt: query.fault };
  // The catalog's own reader knows the market's spellings, and finds a designation within a longer text.
  const exact = whole ?? designated(text) ?? designated(query.name);
  const found = search(listed(), query, exact, filters);
  if (found.parts.length > 0) return found;
  const attempts = [
    () => search(borrowing(), query, exact, filters),
    ...(exact ? [] : [() => guesses(query, filters), () => withoutUnknownWords(text, filters)]),
  ];
  for (const next of attempts) {
    const other = next();
    if (other.parts.length > 0) return other;
  }
  return found;
}
