import type { Value } from "../core/cell";
import type { Kind } from "../core/units";
import { C50_OVER_C100 } from "../formulas/life";
import type { Part } from "./part";

export interface CatalogField {
  /** As PART takes it. */
  readonly key: string;
  /** As a Part has it. */
  readonly property: keyof Part;
  readonly label: string;
  /** Undefined for text and for TRUE or FALSE. */
  readonly kind?: Kind;
  /** Of a figure that no `kind` measures. */
  readonly unit?: string;
  readonly read: (part: Part) => Value | undefined;
}

export interface PartField extends Omit<CatalogField, "read" | "property"> {
  readonly value: Value;
}

const field = (name: keyof Part, label: string, kind?: Kind, unit?: string): CatalogField => ({
  key: /^[CK]/.test(name) ? name : name.toLowerCase(),
  property: name,
  label,
  kind,
  unit,
  read: (part) => part[name],
});
const length = (name: keyof Part, label: string): CatalogField => field(name, label, "length");

export const ratingFor100Km = ({ C, C100 }: Part): number | undefined => C100 ?? (C && C / C50_OVER_C100);

/** The fields of PART, in the order of its table. New ones go at the end. */
export const FIELDS: readonly CatalogField[] = [
  field("name", "Part"),
  field("maker", "Maker"),
  field("series", "Series"),
  field("kind", "Kind"),
  length("bore", "Bore"),
  length("outer", "Outer diameter"),
  length("length", "Length"),
  field("mass", "Mass", "mass"),
  field("rows", "Ball rows", "number"),
  field("C", "Dynamic rating C (50 km)", "force"),
  field("C0", "Static rating C0", "force"),
  { ...field("C100", "Dynamic rating C100 (100 km)", "force"), read: ratingFor100Km },
  field("long", "Long"),
  field("open", "Open"),
  field("seals", "Seals", "number"),
  field("shaftfit", "Shaft fit"),
  field("housingfit", "Housing fit"),
  field("mintemp", "Lowest temperature", "temperature"),
  field("maxtemp", "Highest temperature", "temperature"),
  field("maxspeed", "Top speed", "speed"),
  field("misalignment", "Self-alignment", "angle"),
  field("origin", "Origin of the rating"),
  field("source", "Source"),
  field("note", "Note"),
  field("links", "Addresses of the sources"),
  field("family", "Family"),
  field("adjustable", "Adjustable"),
  field("tightShaftFit", "Tight shaft fit"),
  field("tightHousingFit", "Tight housing fit"),
  length("boreUpper", "Bore, upper deviation"),
  length("boreLower", "Bore, lower deviation"),
  length("minClearance", "Least clearance"),
  field("K1", "Moment factor K, one bushing", "number", "1/mm"),
  field("K2", "Moment factor K, two side by side", "number", "1/mm"),
  field("tolerance", "Shaft tolerance"),
  field("outerTolerance", "Outer diameter tolerance"),
  length("lengthTolerance", "Length tolerance ±"),
  length("lengthMin", "Least length"),
  length("grooveSpan", "Span over the grooves"),
  length("grooveSpanTolerance", "Groove span tolerance ±"),
  length("grooveSpanMin", "Least groove span"),
  length("grooveWidth", "Groove width"),
  length("grooveDiameter", "Groove diameter"),
  field("flange", "Flange"),
  field("flangePosition", "Flange position"),
  length("flangeDiameter", "Flange diameter"),
  field("flangeTolerance", "Flange diameter tolerance"),
  length("flangeFlats", "Flange across flats"),
  length("flangeThickness", "Flange thickness"),
  length("flangeOffset", "End to flange"),
  length("squareness", "Flange squareness"),
  length("boltCircle", "Bolt circle"),
  length("hole", "Bolt hole"),
  length("counterbore", "Counterbore"),
  length("counterboreDepth", "Counterbore depth"),
  length("holeSpacingX", "Hole spacing x"),
  length("holeSpacingY", "Hole spacing y"),
  field("thread", "Thread"),
  length("width", "Width"),
  length("height", "Height"),
  length("centreHeight", "Centre height"),
  length("openingWidth", "Opening width"),
  field("openingAngle", "Opening angle", "angle"),
  length("fixingF", "Fixing hole F"),
  length("fixingG", "Fixing hole G"),
  length("fixingJ", "Fixing hole J"),
  length("externalRing", "External C ring"),
  length("internalRing", "Internal C ring"),
  length("externalNeedleRing", "External needle ring"),
  length("internalNeedleRing", "Internal needle ring"),
  field("externalCirclip", "External circlip"),
  field("internalCirclip", "Internal circlip"),
  field("feltSeal", "Felt seal"),
  field("retainer", "Retainer"),
  field("plating", "Plating"),
  field("balls", "Balls"),
  field("ratedBy", "Rated by"),
  field("lent", "Rating only lent"),
  field("recommendable", "May be recommended"),
  field("seriesLacksC0", "Series has no C0"),
  field("selfAligning", "Self-aligning"),
  field("lender", "Rating taken from"),
  field("unlisted", "Not in its maker's range"),
  field("basisAssumed", "50 km assumed"),
  field("bestOrientation", "Rated at the best orientation"),
  field("compact", "Compact"),
  field("Cbest", "C at the best orientation", "force"),
  field("C0best", "C0 at the best orientation", "force"),
  field("layoutFactor", "Layout factor fB", "number"),
  field("reversedFactor", "Factor for a reversed load", "number"),
  field("staticMoment", "Static moment", "moment"),
  field("loadLimit", "Load limit, sliding", "force"),
  field("staticLimit", "Load limit, at rest", "force"),
  length("slitWidth", "Slit width"),
  length("threadDepth", "Thread depth"),
  field("bolt", "Mounting bolt"),
  field("clampBolt", "Clamping bolt"),
  field("shaftBolt", "Shaft bolt"),
  length("baseThickness", "Base thickness"),
  length("bossWidth", "Boss width"),
  field("massPerLength", "Mass per length", "number", "g/m"),
  field("material", "Material"),
  field("hardened", "Hardened"),
  field("hardness", "Least hardness", "number", "HRC"),
  field("hardnessMax", "Greatest hardness", "number", "HRC"),
  length("caseDepth", "Least case depth"),
  length("caseDepthMax", "Greatest case depth"),
  field("finish", "Surface finish"),
  length("straightness", "Straightness over 300 mm"),
  length("shortest", "Shortest length sold"),
  length("longest", "Longest length sold"),
];

/** Every field that is known of a part, in base units. */
export const partFields = (part: Part): PartField[] =>
  FIELDS.flatMap(({ key, label, kind, unit, read }) => {
    const value = read(part);
    if (value === undefined || value === "") return [];
    return [{ key, label, kind: typeof value === "number" ? kind : undefined, unit, value }];
  });
