import type { Declaration } from "./define";
import { lifeFunctions } from "./life";

export const NAMESPACE = "LB";

/** Every LB function, in the order of the reference. */
export const declarations: readonly Declaration[] = [...lifeFunctions];
