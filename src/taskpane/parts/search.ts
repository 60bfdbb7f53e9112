import { allParts, isFamily, familyParts, type Part, resolvePart } from "../../catalog";
import { attempt, CellError } from "../../core/errors";
import { lazy } from "../../core/lazy";
import { compact, type Query, readQuery, slips } from "./query";
import { FORMS, formOf, hasBore } from "./traits";

export interface Filters {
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

/** Rated parts first, in the catalog's order, each with its name as a query spells it. */
const index = lazy(() =>
  [...allParts()]
    .sort((a, b) => Number(a.C === undefined) - Number(b.C === undefined))
    .map((part) => ({ part, key: compact(part.name) })),
);

function designated(text: string): Part | undefined {
  const part = attempt(() => resolvePart(text));
  return part instanceof CellError ? undefined : part;
}

/** The parts whose name starts so. "lm8" is the start of LM8UU before it is the start of LM80UU. */
function named(name: string): Part[] {
  const stem = /^\d{4}/.test(name) ? `l${name}` : name;
  const starting = index().filter(({ key }) => key.startsWith(stem));
  const splits = (key: string): number => Number(/\d\d|\D\D/.test(key.slice(stem.length - 1, stem.length + 1)));
  const parts = starting.sort((a, b) => splits(a.key) - splits(b.key)).map(({ part }) => part);
  // "lm-l" and "scs" name a family without being the start of its parts' names.
  return isFamily(name) ? [...new Set([...familyParts(name), ...parts])] : parts;
}

function misspelled(name: string): Part[] {
  if (name.length < 3 || name.length > 20) return [];
  const digits = /\d+/.exec(name)?.[0];
  const sizeGap = ({ size }: Part): number => (digits ? Math.abs(parseInt(size) - Number(digits)) : 0);
  return index()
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

const listed = (): Part[] => index().map(({ part }) => part);

/** `exact` is the part that the whole text designates, if any. */
function search({ tests, name }: Query, exact: Part | undefined, { series, bore, C }: Filters): Found {
  const passes = (part: Part): boolean =>
    (series === undefined || part.series === series) &&
    (bore === undefined || hasBore(part, bore)) &&
    (C === undefined || (part.C !== undefined && part.C >= C));
  const fits = (part: Part): boolean => passes(part) && tests.every((test) => test(part));

  if (name === "") {
    const parts = listed().filter(fits);
    // Where a size or a form is asked for, the simplest parts come first.
    const order = (part: Part): number => (part.C === undefined ? FORMS.length : FORMS.indexOf(formOf(part)));
    return { parts: tests.length > 0 || bore !== undefined ? parts.sort((a, b) => order(a) - order(b)) : parts };
  }

  if (!exact) {
    const parts = named(name).filter(fits);
    if (parts.length > 0) return { parts };
    const guesses = misspelled(name).filter(fits).slice(0, MOST_GUESSES);
    return {
      parts: guesses,
      doubt: guesses.length > 0 ? "No part has that name. These are spelled most like it." : undefined,
    };
  }

  // "scs12" is SC12, which has no seals. The SC12UU of the shops follows it.
  const sealed = listed().filter(({ family, size }) => family === exact.family && size === exact.size);
  const others = [...new Set([...sealed, ...named(name)])].filter((part) => part.name !== exact.name && fits(part));
  if (fits(exact)) return { parts: [exact, ...others] };
  if (others.length > 0 || !passes(exact)) return { parts: others };
  const kin = listed().filter((part) => part.series.startsWith(exact.series) && part.bore === exact.bore && fits(part));
  const doubt = `${exact.name} does not fit the rest of the search.`;
  return { parts: [exact, ...kin], doubt: kin.length > 0 ? `${doubt} Those under it do.` : doubt };
}

export function searchParts(text: string, filters: Filters = {}): Found {
  if (text.trim() !== "" && compact(text.normalize("NFKC")) === "") return { parts: [] };
  const query = readQuery(text);
  // The catalog's own reader knows the market's spellings, and finds a designation within a longer text.
  const exact = designated(text) ?? designated(query.name);
  const found = search(query, exact, filters);
  if (found.parts.length > 0 || exact) return found;

  const loose = readQuery(text, true);
  const narrows = loose.name !== "" || !listed().every((part) => loose.tests.every((test) => test(part)));
  if (loose.skipped.length === 0 || !narrows) return found;
  const { parts, doubt } = search(loose, designated(loose.name), filters);
  if (parts.length === 0 || doubt) return found;
  return { parts, doubt: `Nothing fits all of that. These were found without “${loose.skipped.join(" ")}”.` };
}
