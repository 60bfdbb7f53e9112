import type { Part } from "../../catalog";
import { formulaInsertion, type Insertion } from "../output/insertion";

/** One field of a part, as a live formula. */
export const fieldInsertion = (part: Part, field: string): Insertion =>
  formulaInsertion("the formula", ["C", "C0", "C100"].includes(field) ? "RATING" : "PART", [part.name, field]);

export const dataInsertion = (part: Part): Insertion =>
  formulaInsertion(`the data of ${part.name}`, "PART", [part.name]);
