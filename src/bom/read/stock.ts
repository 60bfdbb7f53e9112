// The shafts, rails, supports, pins and plain bushings of a row, with sizes that may be spread over its cells.
import type { Catalog, Part } from "../../catalog";
import { remembering } from "../../core/remember";
import { materialIn, readMaterial, type ShaftMaterial } from "../../formulas/materials";
import type { RowTexts } from "./cell-texts";
import { isDigits, MAX_TEXTS, type ListRow, shortened } from "./cells";
import { type TableColumns, Trust } from "./columns";
import { type Item, itemReader } from "./items";
import { chainsIn, classIn, withoutCounts } from "./measures";
import { nounsIn } from "./nouns";
import { anyOf, phrasesOf, spelledPlainly, splitPurpose, words } from "./text";
import { type Thing, thingIn, type ThingKind } from "./things";
import { traitCell, traitText } from "./traits";

/** A thing that a bushing runs on or is used with, or that stands in for one. Sizes are in mm. */
export interface Stock {
  readonly kind: Exclude<ThingKind, "profile" | "other">;
  readonly name: string;
  /** Where an order number names it. */
  readonly part?: Part;
  /** For a support and a plain bushing, that of the shaft that it takes. */
  readonly diameter?: number;
  readonly length?: number;
  /** A shaft's class, such as h6. */
  readonly tolerance?: string;
  readonly material?: ShaftMaterial;
}

export interface StockReader {
  /** The stock of a row that is no ball bushing's. */
  readonly stockOf: (row: ListRow, texts: RowTexts, columns: TableColumns) => readonly Stock[];
  /** What comes in a kit with the bushings that a text names: "4 LM8UU + 2 rods 8 x 300". */
  readonly kitOf: (text: string) => readonly Stock[];
  /** What the row's name says that it is, where that is not a ball bushing. */
  readonly kindOf: (row: ListRow, columns: TableColumns) => ThingKind | undefined;
}

/** In mm. No shaft for a bushing is this short. */
const SURELY_A_DIAMETER = 25;

/** "Not 304" says what to avoid, but "not hardened" what the shaft is. */
const RULED_OUT = new RegExp(
  String.raw`${words("NOT AVOID NICHT KEINE?")} (?:STAINLESS |AISI ?|SUS ?)?${anyOf("30[34]L? 316L? V[24]A ALU[A-Z]* MILD~STEEL")}`,
  "g",
);

const NO_STOCK: readonly Stock[] = [];

const isStock = (thing: Thing | undefined): thing is Thing & Pick<Stock, "kind"> =>
  thing !== undefined && thing.kind !== "other" && thing.kind !== "profile";

const kindOfItem = ({ part, thing }: Omit<Item, "plain">): ThingKind | undefined =>
  part?.kind === "plain" || part?.kind === "shaft" || part?.kind === "rail" || part?.kind === "support"
    ? part.kind
    : thing?.kind;

interface NamingCell {
  readonly at: number;
  readonly items: readonly Item[];
}

const WORDS_ALONE = /^[A-Z ]{5,}$/;

/** A list's own number, such as ROD-2, says less than the description beside it. */
const isRodNumber = ({ thing, plain }: Item): boolean =>
  thing?.kind === "shaft" && !thing.diameter && !plain.includes(" ") && /\d/.test(plain);

/** Such a text is a shaft's even beside a cell that names the group that it belongs to, such as "Motor mount". */
const isFullShaft = ({ thing }: Item): boolean =>
  thing?.kind === "shaft" && Boolean(thing.guide && thing.diameter && thing.length);

/** The one cell that says what a row is. Where none does alone, all: "Bar" needs its sizes to show that it is round. */
function likeliestCells(cells: readonly NamingCell[]): readonly NamingCell[] {
  const where = (test: (item: Item) => unknown): NamingCell | undefined =>
    cells.find(({ items: [first] }) => first && test(first));
  const named = where((item) => item.part || (item.thing && !isRodNumber(item))) ?? where(isRodNumber);
  const namesOther = named?.items[0]?.thing?.kind === "other" && !named.items[0].part;
  const best = (namesOther ? undefined : where(({ part }) => part)) ?? where(isFullShaft) ?? named;
  return best ? [best] : cells;
}

const textAt = (row: ListRow, at: number): string | undefined => {
  const cell = row[at];
  return typeof cell === "string" && !isDigits(cell) ? cell : undefined;
};

/** The columns that may say what a row is: those for names, then those whose header is not known. */
function namingColumns(row: ListRow, { trust, aside }: TableColumns): number[] {
  const filled = [...row.keys()].filter((at) => textAt(row, at) !== undefined && !aside.has(at));
  const trusted = (wanted: number): number[] => filled.filter((at) => (trust[at] ?? Trust.Plain) === wanted);
  return [...trusted(Trust.Name), ...trusted(Trust.Plain)];
}

/** The phrases of another cell that describe the row's thing: not an order number, and no words on other parts. */
function describingPhrases(text: string, isRemark: boolean): string[] {
  const [own] = splitPurpose(withoutCounts(spelledPlainly(text)));
  return phrasesOf(own).filter((phrase) => {
    if (nounsIn(phrase).some(({ kind }) => kind === "other" || kind === "bearing" || kind === "holder")) return false;
    const hasSize = chainsIn(phrase).some((chain) => chain.length > 1 || chain[0]?.unit || chain[0]?.of);
    const wordCount = phrase.match(/[A-Z]{3,}/g)?.length ?? 0;
    // A remark's sentence may be about anything, such as what not to buy.
    if (isRemark && (wordCount > 3 || /\b(?:NOT?|AVOID|OR|ALSO|NICHT|KEINE?)\b(?! HARD| GEH)/.test(phrase)))
      return false;
    return (
      hasSize || !/\d/.test(phrase) || materialIn(phrase) !== undefined || /(?<![A-Za-z\d])[fghjk][5-9]\b/.test(text)
    );
  });
}

/** What the cells other than the one at `naming` add to its description. */
function detailsOf(row: ListRow, columns: TableColumns, naming: number): string[] {
  const { trust, aside, traits } = columns;
  const details = traits.flatMap((trait) => (trait.at !== naming && traitText(trait, row)) || []);
  for (const at of row.keys()) {
    const [text, rank = Trust.Plain] = [textAt(row, at), trust[at]];
    if (!text || at === naming || aside.has(at) || rank > Trust.Remark || traits.some((trait) => trait.at === at))
      continue;
    details.push(...describingPhrases(text.slice(0, 500), rank === Trust.Remark));
  }
  return details;
}

function materialOfPart({ hardened, hardness, material }: Part): ShaftMaterial | undefined {
  if (hardened === false) return { hardened, name: material ?? "unhardened steel" };
  return hardness === undefined ? undefined : { hardened: true, name: material ?? "hardened steel", hrc: hardness };
}

/** With the columns Material and Hardness. "C45" under Material is hard where the description says "hardened". */
function withColumns(
  described: ShaftMaterial | undefined,
  row: ListRow,
  columns: TableColumns,
): ShaftMaterial | undefined {
  const hardness = traitCell(row, columns, "hardness");
  const inText = (hardness === undefined ? undefined : materialIn(hardness)) ?? described;
  const cell = traitCell(row, columns, "material");
  if (cell === undefined || inText?.hardened === false) return inText;
  return readMaterial(inText ? `${cell}, ${inText.hrc} HRC` : cell) ?? inText;
}

export function stockReader(catalog: Catalog): StockReader {
  const { itemsIn, mayHoldStock } = itemReader(catalog);
  const thingOf = remembering(thingIn, MAX_TEXTS);
  const materialInText = remembering(materialIn, MAX_TEXTS);

  function fromItem(item: Item, name: string, described: string, thing: Thing | undefined): Stock | undefined {
    const { part } = item;
    const kind = kindOfItem({ part, thing });
    if (!kind || kind === "other" || kind === "profile") return undefined;
    const isShaft = kind === "shaft";
    return {
      kind,
      name: part?.name ?? name,
      part,
      diameter: part ? part.bore : thing?.diameter,
      length: part ? part.length : thing?.length,
      tolerance: isShaft ? (part?.tolerance ?? classIn(described)) : undefined,
      material: isShaft
        ? ((part && materialOfPart(part)) ?? materialInText(described.replace(RULED_OUT, "")))
        : undefined,
    };
  }

  /** An item after a kit's first must show what it is: "knob with 6 mm shaft" holds no guide. */
  const fromKit = (items: readonly Item[], text: string): Stock[] =>
    items.flatMap((item) => {
      const { part, plain, thing } = item;
      const isSure = part || (thing?.diameter && (thing.kind !== "shaft" || thing.guide || thing.length));
      return (isSure && fromItem(item, shortened(text), splitPurpose(plain)[0], thing)) || [];
    });

  function fromRow(
    row: ListRow,
    columns: TableColumns,
    at: number,
    item: Item,
    isAttribute: boolean,
  ): Stock | undefined {
    const [own, purpose] = splitPurpose(item.plain);
    const details = detailsOf(row, columns, at);
    const described = [own, ...details].join(", ");
    let thing = details.length > 0 ? thingOf(`${described} ${purpose}`) : item.thing;
    // The diameter in the name stands against other cells, unless it may be a length or a column states another.
    const { diameter: named, certain } = item.thing ?? {};
    const stands =
      named && (certain || named <= SURELY_A_DIAMETER || !thing?.diameter) && !traitCell(row, columns, "diameter");
    if (isStock(thing) && stands && thing.diameter !== named) thing = { ...thing, diameter: named };
    if (isAttribute && thing?.kind === "shaft" && !thing.guide && !thing.length) thing = { ...thing, kind: "round" };

    const stock = fromItem(item, shortened(textAt(row, at) ?? ""), described, thing);
    if (stock?.kind !== "shaft") return stock;
    const stated = traitCell(row, columns, "tolerance");
    return {
      ...stock,
      tolerance: (stated && classIn(spelledPlainly(stated))) || stock.tolerance || classIn(item.plain),
      material: (item.part && materialOfPart(item.part)) ?? withColumns(stock.material, row, columns),
    };
  }

  function stockOf(row: ListRow, texts: RowTexts, columns: TableColumns): readonly Stock[] {
    if (!texts.some((text, at) => text && (text.mayHoldStock ??= mayHoldStock(String(row[at]))))) return NO_STOCK;
    const cells = namingColumns(row, columns).map((at) => ({ at, items: itemsIn(textAt(row, at) ?? "") }));
    for (const { at, items } of likeliestCells(cells)) {
      const [first, ...more] = items;
      if (!first) continue;
      if (!first.part && first.thing && !isStock(first.thing)) break;
      // Under a name such as "Potentiometer", "6 mm shaft" in a later cell describes that part.
      const earlier = cells.slice(
        0,
        cells.findIndex((cell) => cell.at === at),
      );
      const isAttribute = earlier.some(
        (cell) => columns.trust[cell.at] === Trust.Name && WORDS_ALONE.test(cell.items[0]?.plain ?? ""),
      );
      const stock = fromRow(row, columns, at, first, isAttribute);
      const kit = fromKit(more, textAt(row, at) ?? "");
      if (stock || kit.length > 0) return stock ? [stock, ...kit] : kit;
    }
    return NO_STOCK;
  }

  function kitOf(text: string): readonly Stock[] {
    const items = mayHoldStock(text) ? itemsIn(text) : [];
    return items.length > 1 ? fromKit(items, text).filter(({ kind }) => kind !== "plain") : NO_STOCK;
  }

  function kindOf(row: ListRow, columns: TableColumns): ThingKind | undefined {
    const all = namingColumns(row, columns);
    const names = all.filter((at) => columns.trust[at] === Trust.Name);
    const kinds = (names.length > 0 ? names : all).flatMap((at) =>
      itemsIn(textAt(row, at) ?? "")
        .slice(0, 1)
        .map(kindOfItem),
    );
    return kinds.find((kind) => kind !== undefined && kind !== "round");
  }

  return { stockOf, kitOf, kindOf };
}
