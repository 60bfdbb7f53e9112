import { allParts, isFamily, familyParts, type Part, resolvePart } from "../../catalog";
import { attempt, CellError } from "../../core/errors";
import { lazy } from "../../core/lazy";
import { compact, readQuery, slips } from "./query";
import { FORMS, formOf, hasBore } from "./traits";

export interface Filters {
  readonly series?: string;
  readonly bore?: number;
  /** The least dynamic rating, in N. */
  readonly C?: number;
}

export interface Found {
  readonly parts: readonly Part[];
  /** Set where nothing fits as typed, and these are the names that are spelled most like it. */
  readonly guessed: boolean;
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
  return index()
    .map(({ part, key }) => {
      const forms = [key, key.replace("uu", ""), ...(digits ? [] : [compact(part.series)])];
      const distance = Math.min(...forms.map((form, at) => slips(name, form) + at / 10));
      // A slip among the letters is likelier than a wrong size.
      return { part, distance: distance + (digits && digits !== /\d+/.exec(key)?.[0] ? 0.5 : 0) };
    })
    .filter(({ distance }) => distance < (name.length < 5 ? 1.9 : 2.4))
    .sort((a, b) => a.distance - b.distance)
    .map(({ part }) => part);
}

export function searchParts(text: string, { series, bore, C }: Filters = {}): Found {
  const passes = (part: Part): boolean =>
    (series === undefined || part.series === series) &&
    (bore === undefined || hasBore(part, bore)) &&
    (C === undefined || (part.C !== undefined && part.C >= C));
  const { tests, name } = readQuery(text);
  const fitting = (parts: readonly Part[]): Part[] =>
    parts.filter((part) => passes(part) && tests.every((test) => test(part)));

  if (name === "") {
    const parts = fitting(index().map(({ part }) => part));
    // Where a size or a form is asked for, the simplest parts come first.
    const order = (part: Part): number => (part.C === undefined ? FORMS.length : FORMS.indexOf(formOf(part)));
    return {
      parts: tests.length > 0 || bore !== undefined ? parts.sort((a, b) => order(a) - order(b)) : parts,
      guessed: false,
    };
  }

  // The catalog's own reader knows the market's spellings, and finds a designation within a longer text.
  const exact = designated(text) ?? designated(name);
  const others = fitting(named(name)).filter((part) => part.name !== exact?.name);
  const contradicted = exact && others.length > 0 && fitting([exact]).length === 0;
  const parts = exact && passes(exact) && !contradicted ? [exact, ...others] : others;
  if (parts.length > 0 || exact) return { parts, guessed: false };
  const guesses = fitting(misspelled(name)).slice(0, MOST_GUESSES);
  return { parts: guesses, guessed: guesses.length > 0 };
}
