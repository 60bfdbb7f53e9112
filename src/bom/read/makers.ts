// The maker that a row names apart from its designation. It counts as one beside it does: IKO's LM8UU is not THK's.
import { allMakers } from "../../catalog";
import { lazy } from "../../core/lazy";
import { remembering } from "../../core/remember";
import type { RowTexts } from "./cell-texts";
import { type ListRow, MAX_TEXTS } from "./cells";
import { type TableColumns, Trust } from "./columns";
import type { BushingMention } from "./mentions";
import { spelledPlainly, splitPurpose } from "./text";

const LONGEST_NAME = 60;

const wordsOf = (text: string): string =>
  ` ${text
    .toUpperCase()
    .replace(/[^A-Z\d]+/g, " ")
    .trim()} `;

const isWithin = (words: string) => (name: string) => words.includes(wordsOf(name));

const namedMakers = lazy(() => allMakers().filter(({ unnamed }) => !unnamed));
const spelledNames = lazy(() => new Set(namedMakers().flatMap(({ names }) => names.map(wordsOf))));

export interface MakerFinder {
  /** From a column such as Maker or Brand. */
  readonly stated: (row: ListRow, columns: TableColumns) => string | undefined;
  /** From any other cell of a row that is known to be a bushing's: "IKO" under Supplier, "IKO linear bushing". */
  readonly implied: (row: ListRow, texts: RowTexts, columns: TableColumns) => string | undefined;
}

/** The maker of a cell that is a maker's name and no more, or that describes a bushing of one maker. Else "". */
function nameIn(cell: string, mention: BushingMention | undefined): string {
  const whole = wordsOf(cell);
  if (spelledNames().has(whole)) return cell;
  if (!mention?.description) return "";
  const words = wordsOf(splitPurpose(spelledPlainly(cell))[0]);
  const [name = "", another] = namedMakers().flatMap(
    ({ names, ordinaryNames }) => names.filter((each) => !ordinaryNames.includes(each)).find(isWithin(words)) ?? [],
  );
  return another ? "" : name;
}

export function makerFinder(): MakerFinder {
  const namesMaker = remembering(
    (cell: string) => allMakers().some(({ names }) => names.some(isWithin(wordsOf(cell)))),
    MAX_TEXTS,
  );
  return {
    stated(row, { maker }) {
      const cell = maker === undefined ? undefined : row[maker];
      return typeof cell === "string" && cell.length <= LONGEST_NAME && namesMaker(cell) ? cell : undefined;
    },
    implied(row, texts, { trust, assembly }) {
      for (let at = 0; at < row.length; at++) {
        const text = texts[at];
        if (!text || at === assembly || (trust[at] ?? Trust.Plain) > Trust.Plain) continue;
        text.maker ??= nameIn(String(row[at]), text.mention);
        if (text.maker) return text.maker;
      }
      return undefined;
    },
  };
}
