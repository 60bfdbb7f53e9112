export { type Description, describesBushing, likelyParts } from "./describe";
export { describesOtherThing } from "./context";
export { explainDesignation, type Piece } from "./explain";
export { type Field, FIELDS, type PartField, partFields } from "./fields";
export { findParts } from "./find";
export { allParts, equivalents, families, familyParts, isFamily, isRated, siblings } from "./lists";
export type { Part, PartKind, RatedPart } from "./part";
export { nearestParts, ratingOf, resolvePart } from "./resolve";
