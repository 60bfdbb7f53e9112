import { type Catalog, type CatalogField, FIELDS, findParts, isRated, type Part, ratingOf } from "../catalog";
import { describe, MAX_TEXT, type Value } from "../core/cell";
import { invalid, missing } from "../core/errors";
import { lazy } from "../core/lazy";
import { readUnit } from "../core/quantity";
import { NOT_NEGATIVE, refuse } from "../core/readers";
import { fromBase } from "../core/units";
import { fold, listOf, nearest } from "../core/words";
import { type CellParam, define } from "./define";
import { keyword, optional, quantity, resultUnit, text } from "./params";
import { replacementsFor, replacementsOf } from "./parts-replace";
import { catalogTable, fieldTable } from "./parts-tables";
import { parts } from "./shared-params";

const notText = (cell: Value | null): Error => refuse("part", cell, "a part number such as LM8UU");

const part: CellParam<string | number> = {
  name: "part",
  help: 'A part number in any spelling, with its maker if you know it ("NTN KH2030"), or a text that names one.',
  read(cell) {
    if (cell === null || typeof cell === "boolean") throw notText(cell);
    return cell;
  },
};

/** One of the user's own order numbers may be all digits, which Excel delivers as a number. */
function partNamed(cell: string | number, catalog: Catalog): Part {
  if (typeof cell === "string") return catalog.resolvePart(cell);
  const own = catalog.findParts(String(cell)).find(({ origin }) => origin === "user");
  if (!own) throw notText(cell);
  return own;
}

export const seriesName = text(
  "series",
  'A series, such as "LM", "LMES" or "NTN KH". Long and open types are "LM-L" and "LMES-OP"',
  'a series such as "LM"',
);

const fieldsByKey = lazy(() => new Map(FIELDS.map((field) => [fold(field.key), field])));

const field: CellParam<CatalogField> = {
  name: "field",
  help: 'Such as "bore", "outer", "length", "mass", "C", "shaftfit", "source" or "note".',
  read(cell) {
    // K is that of one bushing.
    const found = fieldsByKey().get(fold(String(cell)).replace(/^k$/, "k1"));
    if (found) return found;
    const keys = FIELDS.map(({ key }) => key);
    const like = typeof cell === "string" ? `The nearest is ${nearest(cell, keys)[0]}. ` : "";
    const common = "name, bore, outer, length, mass, C or C0";
    throw invalid(`field is ${describe(cell)}, but must be one such as ${common}. ${like}Leave it out to list them.`);
  },
};

function fieldOf(part: Part, { key, kind, read }: CatalogField, unit: string | undefined): Value {
  if (unit !== undefined && (!kind || kind === "number")) {
    throw invalid(`unit is ${describe(unit)}, but the field ${key} takes no unit. Leave it out.`);
  }
  const wanted = unit === undefined || !kind ? undefined : readUnit(unit, kind, "unit");
  const value = read(part);
  if (value === undefined) throw missing(`The catalog does not give the field ${key} for ${part.name}.`);
  return wanted && typeof value === "number" ? fromBase(value, wanted) : value;
}

/** Any cell but an empty one is a text to search, since a column of descriptions may hold numbers too. */
const freeText: CellParam<string> = {
  name: "text",
  help: "Any text, such as a line of a parts list, a shop's title or its address.",
  read(cell) {
    if (cell === null) throw refuse("text", cell, "a text to search");
    return String(cell);
  },
};

function onlyPartIn(text: string): string {
  const names = findParts(text).map(({ name }) => name);
  if (names[0] && names.length === 1) return names[0];
  if (names.length > 1) throw missing(`text names more than one part: ${listOf(names.slice(0, 4), "and")}.`);
  const why =
    text.length > MAX_TEXT ? `is over ${MAX_TEXT} characters long` : "names no bushing or block in the catalog";
  throw missing(`text is ${describe(text)}, which ${why}.`);
}

export const partFunctions = [
  define({
    name: "RATING",
    group: "Parts",
    help: "A part's load rating in N: C for 50 km, the static C0, or C100 for 100 km.",
    details:
      "Makers rate one size very differently, so name yours. LM and LME parts alone carry THK's figures, and a number " +
      'that several makers use carries the lowest. LB.PART with "note" says whose they are. Seals do not change a rating.',
    params: [
      part,
      optional(keyword("field", "Which rating", ["C", "C0", "C100"], { co: "C0" }), "C"),
      resultUnit("force"),
      parts,
    ],
    examples: [
      { args: ["LMES25"], result: 3800 },
      { args: ["lm8uu", "C0"], result: 402 },
      { args: ["LMBS12UU", "C", "lbf"], result: 500 },
      { args: ["IKO LM8UU"], result: 121, note: "IKO rates its bushing of that size lower than THK does." },
    ],
    compute(name, field, unit, catalog) {
      const rating = ratingOf(partNamed(name, catalog), field);
      return unit ? fromBase(rating, unit) : rating;
    },
  }),
  define({
    name: "PART",
    group: "Parts",
    help: "One field of a ball or plain bushing, block, shaft, rail, support or seal, or a table of all that is known of it.",
    details:
      "The table has each field's name, value and unit, and grows with the catalog; a unit converts the fields of its kind. " +
      'Leave out field to see which fields a part has. Common ones are "bore", "outer", "length", "mass", "C", "C0", "shaftfit", "housingfit", "source" and "note". ' +
      "A field that has no source is #N/A.",
    params: [
      part,
      optional(field, undefined, "all, as a table"),
      optional(text("unit", "Unit of the result, such as in, g, lbf or °F", "a unit such as in or lbf")),
      parts,
    ],
    spill: { size: "table", unless: "field" },
    examples: [
      { args: ["LM8UU", "outer"], result: 15 },
      { args: ["LMBS8", "bore", "in"], result: 0.5 },
      { args: ["SC12UU", "origin"], result: "derived", note: "The block takes the rating of the LM12 inside it." },
    ],
    compute(name, field, unit, catalog) {
      const part = partNamed(name, catalog);
      return field ? fieldOf(part, field, unit) : fieldTable(part, unit);
    },
  }),
  define({
    name: "FINDPART",
    group: "Parts",
    help: "The bushing or bushing block that a text names, in its standard spelling. #N/A for none, or for two.",
    details: "Look-alikes such as the LM35 sensor, rails, shafts, plain bushings and holders for a bushing are none.",
    params: [freeText],
    examples: [
      { args: ["4x lm8uu bearings"], result: "LM8UU" },
      { args: ["Linearlager LML8UU"], result: "LM8LUU" },
    ],
    compute: onlyPartIn,
  }),
  define({
    name: "CATALOG",
    group: "Parts",
    help: "A table of rated parts by series and bore: Part, Maker, Bore, Outer, Length, C, C0, Origin.",
    details:
      "Sizes are in mm and ratings in N, for 50 km. Maker says whose figures they are. The table grows with the catalog, so leave room under it.",
    params: [
      optional(seriesName, undefined, "all"),
      optional(quantity("length", "minBore", "Least bore", NOT_NEGATIVE), 0),
      optional(quantity("length", "maxBore", "Greatest bore"), Infinity, "no limit"),
      optional(quantity("force", "minC", "Least dynamic rating", NOT_NEGATIVE), 0),
      parts,
    ],
    spill: { size: "table" },
    examples: [
      {
        args: ["CLB", 25, 40, 2500],
        result: [
          ["Part", "Maker", "Bore", "Outer", "Length", "C", "C0", "Origin"],
          ["CLB30UU", "Samick", 30, 40, 50, 2870, 2100, "printed"],
          ["CLB40UU", "Samick", 40, 52, 60, 5200, 4100, "printed"],
        ],
      },
    ],
    compute(series, minBore, maxBore, minC, catalog) {
      if (minBore > maxBore) throw invalid(`minBore is ${minBore} mm, but must be at most maxBore, ${maxBore} mm.`);
      const all = series === undefined ? catalog.allParts().filter(isRated) : catalog.seriesParts(series);
      const found = all.filter(({ bore, C }) => bore >= minBore && bore <= maxBore && C >= minC);
      if (found.length === 0) throw missing("No rated part has such a bore and rating. Widen the limits.");
      return catalogTable(found);
    },
  }),
  define({
    name: "EQUIVALENT",
    group: "Parts",
    help: 'Every maker\'s parts that drop into the place of a part, or of a measured size such as "8x15x23.9", strongest first.',
    details:
      "Life ratio is the other part's life over this one's, under the same load; all ratings are for 50 km. Plain " +
      "bushings come last. Flanges share the bolt pattern, and blocks the centre height and holes. A measured size " +
      "finds closed bushings without a flange, within 0.15 mm in diameter and 0.5 mm in length. Check ring grooves " +
      "yourself. The table grows with the catalog, so leave room under it.",
    params: [
      { ...part, help: 'A part number, or bore, outer diameter and length: "8x15x24", "1/2 x 7/8 x 1 1/4 in".' },
      parts,
    ],
    spill: { size: "table" },
    examples: [
      {
        args: ["LME20UU"],
        result: [
          ["Part", "Maker", "Bore", "Outer", "Length", "C"],
          ["LMES20UU", "Samick", 20, 32, 45, 2580],
        ],
      },
    ],
    compute: (name, catalog) =>
      typeof name === "string" ? replacementsFor(name, catalog) : replacementsOf(partNamed(name, catalog), catalog),
  }),
];
