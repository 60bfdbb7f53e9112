// What may stand before a size, and how sizes may be written. Both follow from a series' order number.
import { lazy } from "../../core/lazy";
import { remembering } from "../../core/remember";
import { allSeries, plainFamily, type Series } from "../load/families";
import { required } from "../load/files";
import type { PartOption } from "../load/options";
import { figuresOf, rowOf } from "../load/tables";
import { lettersAndDigits, squash } from "./spelling";

/** One entry for each slot of a series. */
export type ChosenOptions = readonly (PartOption | undefined)[];

/** An order number's pattern, taken apart. */
interface NumberPattern {
  readonly before: string;
  /** Whether letters that no source explains may stand before the size, and after it. */
  readonly takesInfix: boolean;
  readonly takesDetails: boolean;
  /** The digits to which the size is padded. */
  readonly digits: number;
  /** Whether the size is written as its table's code. */
  readonly coded: boolean;
}

export const patternOf = remembering((number: string): NumberPattern => {
  const [, before = "", infix, size = "", details] = required(
    /^(.+?)(\*?)(#+|\$)(\*?)$/.exec(number) ?? undefined,
    `a place for the size in ${number}`,
  );
  return { before, takesInfix: infix === "*", takesDetails: details === "*", digits: size.length, coded: size === "$" };
}, 1000);

/** The letters before a size. */
export interface Head {
  readonly series: Series;
  /** With the spaces and dashes of the standard spelling. */
  readonly written: string;
  readonly key: string;
  /** The leading options among them: the S of SMS20. */
  readonly options: ChosenOptions;
  /** The codes of further options that this spelling implies: the L of LML8UU. */
  readonly implied: string;
  /** Set where only one size is spelled so. */
  readonly onlySize?: string;
}

/** Every way to fill the slots that stand before the size. */
const leadingChoices = ({ slots }: Series): ChosenOptions[] =>
  slots.reduce<ChosenOptions[]>(
    (choices, { role, options, standard }) => {
      const own = role !== "leading" ? [undefined] : standard ? [undefined, ...options] : options;
      return choices.flatMap((before) => own.map((option) => [...before, option]));
    },
    [[]],
  );

/** The letters before the size, with the leading options in their place. */
export function writtenHead(before: string, { slots }: Series, options: ChosenOptions): string {
  const leading = options.filter((_, slot) => slots[slot]?.role === "leading");
  return before.replace("@", leading.map((option) => option?.written ?? "").join(""));
}

function headsOf(series: Series): Head[] {
  const { figures, sizes } = plainFamily(series);
  const sold = series.families.flatMap(({ name, spellings }) =>
    spellings.map((spelling) => {
      const [before = "", implied = ""] = spelling.split("=");
      return { before, implied: lettersAndDigits(name.slice(series.name.length)) + implied };
    }),
  );
  const odd = sizes.flatMap((size) => {
    const number = rowOf(figures, size)?.number;
    return number ? [{ before: patternOf(number).before, implied: "", onlySize: size }] : [];
  });
  return [{ before: patternOf(series.number).before, implied: "" }, ...sold, ...odd].flatMap(({ before, ...rest }) =>
    leadingChoices(series).map((options) => {
      const written = writtenHead(before, series, options);
      return { series, written, key: lettersAndDigits(written), options, ...rest };
    }),
  );
}

export const allHeads = lazy((): readonly Head[] => allSeries().flatMap(headsOf));

const byKey = lazy(() => {
  const heads = new Map<string, Head[]>();
  for (const head of allHeads()) heads.set(head.key, [...(heads.get(head.key) ?? []), head]);
  return heads;
});

/** The heads with these letters and digits. Several makers may share them. */
export const headsSpelled = (key: string): readonly Head[] => byKey().get(key) ?? [];

export interface SizeSpelling {
  readonly size: string;
  /** It says more than the bore: 2030. */
  readonly coded: boolean;
  /** It has a leading zero that its maker does not print, or lacks one that it does. */
  readonly loose: boolean;
}

/** The size as a series' order number has it. */
export function writtenSize(series: Series, size: string): string {
  const { coded, digits } = patternOf(series.number);
  const { figures, like } = plainFamily(series);
  const code = coded ? (figuresOf(figures, size) ?? figuresOf(like, size))?.code : undefined;
  return code ?? size.padStart(digits, "0");
}

/** Every way in which a series' sizes are typed, as `squash` leaves them. */
export const sizeSpellings = remembering((series: Series): ReadonlyMap<string, SizeSpelling> => {
  const spellings = new Map<string, SizeSpelling>();
  for (const size of plainFamily(series).sizes) {
    const printed = squash(writtenSize(series, size));
    const unpadded = printed.replace(/^0+/, "");
    const coded = unpadded !== size;
    if (!series.exact) {
      const padded = parseInt(size) < 10 ? `0${size}` : size;
      spellings.set(padded, { size, coded: false, loose: !printed.startsWith(padded) });
      spellings.set(size, { size, coded: false, loose: !coded && printed !== size });
      // "KH 20 30" has a space between bore and length.
      const length = /^\d+$/.exec(unpadded.slice(size.length))?.[0];
      for (const bore of length ? [size, padded] : [])
        spellings.set(`${bore}-${length}`, { size, coded, loose: false });
    }
    if (coded || patternOf(series.number).coded) spellings.set(unpadded, { size, coded, loose: true });
    spellings.set(printed, { size, coded, loose: false });
  }
  return spellings;
}, 1000);
