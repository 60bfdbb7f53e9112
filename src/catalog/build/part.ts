// Makes a Part of a designation.
import { remembering } from "../../core/remember";
import { INCH, tidy } from "../../core/units";
import { FIELDS } from "../fields";
import { plainFamily, type Series } from "../load/families";
import { figuresOf } from "../load/tables";
import { nameOf } from "../names/contenders";
import { type Designation, familyName, spell } from "../names/designation";
import { typedFamilyName } from "../names/family-names";
import type { Part } from "../part";
import { gather, type Gathered } from "./figures";
import { linksOf, noteOf, sourceOf, unlistedIn } from "./wording";

export const boreOf = ({ inch }: Series, size: string): number =>
  inch ? tidy((Number(size) * INCH) / 16) : parseInt(size);

/** Whose rating a part has, and what may be done with it. */
function provenance({ series }: Designation, gathered: Gathered): Partial<Part> & Pick<Part, "recommendable"> {
  const { family, figures, own, rating, printedByOther } = gathered;
  const maker = own?.maker ?? (family ?? plainFamily(series)).maker;
  if (!family || figures.C === undefined) return { maker, recommendable: false };
  const isOwn = own?.C !== undefined;
  const ratedBy = isOwn ? maker : rating?.maker;
  const lacksC0 = (size: string): boolean => figuresOf(family.figures, size)?.C0 === undefined;
  const byRows = series.orientation === "row" || figures.open;
  return {
    maker: family.maker ?? ratedBy,
    ratedBy,
    lent: ratedBy !== family.maker,
    lender: isOwn || printedByOther ? undefined : rating?.name,
    origin: isOwn || printedByOther ? "printed" : "derived",
    recommendable: family.like === undefined,
    basisAssumed: (isOwn && series.basis === undefined) || undefined,
    bestOrientation: series.orientation === "best" || undefined,
    seriesLacksC0: (figures.C0 === undefined && family.sizes.every(lacksC0)) || undefined,
    // Without a stated orientation, the rating may be the best already.
    layoutFactor: byRows ? undefined : (figures.layoutFactor ?? 1),
  };
}

const PUBLIC: readonly (keyof Part)[] = ["size", ...FIELDS.map(({ property }) => property)];

const designations = new WeakMap<Part, readonly Designation[]>();

/** The designation behind a built-in part. One that several makers use has several. */
export const designationsOf = (part: Part): readonly Designation[] => designations.get(part) ?? [];

/**
 * A part with only its public fields, which cannot be changed. It has them all, known or not, since the checks read
 * objects of one shape several times as fast.
 */
export function finished(fields: Part, behind: readonly Designation[]): Part {
  const part = Object.freeze(Object.fromEntries(PUBLIC.map((field) => [field, fields[field]]))) as unknown as Part;
  designations.set(part, behind);
  return part;
}

function assemble(designation: Designation): Part {
  const { series, size } = designation;
  const gathered = gather(designation);
  // Copying so many fields for each of some 1,600 parts would be felt, so the figures are added to in place.
  const part = Object.assign(gathered.figures, provenance(designation, gathered), {
    name: nameOf(designation),
    series: series.name + (designation.infix ?? ""),
    family: typedFamilyName(series, familyName(designation)),
    kind: (gathered.family ?? plainFamily(series)).kind,
    size,
    bore: boreOf(series, size),
    unlisted: unlistedIn(designation, gathered.figures).length > 0 || undefined,
    source: sourceOf(designation, gathered),
    links: linksOf(gathered),
  });
  return finished(Object.assign(part, { note: noteOf(designation, gathered, part) }), [designation]);
}

const placeFor = remembering<string, { part?: Part }>(() => ({}), 10_000);

export function partOf(designation: Designation): Part {
  const { maker, name } = designation.series;
  return (placeFor(`${maker.folder}/${name} ${spell(designation)}`).part ??= assemble(designation));
}
