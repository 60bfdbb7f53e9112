import type { Part } from "../../catalog";
import { formulaInsertion, type Insertion } from "../output/insertion";

/** One field of a part, as a live formula. */
export function fieldInsertion(part: Part, field: string, unit?: string): Insertion {
  if (!["C", "C0", "C100"].includes(field)) return formulaInsertion("the formula", "PART", [part.name, field, unit]);
  return formulaInsertion("the formula", "RATING", [part.name, field, unit]);
}

export const dataInsertion = (part: Part): Insertion =>
  formulaInsertion(`the data of ${part.name}`, "PART", [part.name]);
