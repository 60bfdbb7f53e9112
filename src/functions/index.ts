import { bomFunctions } from "./bom";
import type { Declaration } from "./define";
import { lifeFunctions } from "./life";
import { partFunctions } from "./parts";

export const NAMESPACE = "LB";

/** Every LB function, in the order of the reference. */
export const declarations: readonly Declaration[] = [...lifeFunctions, ...partFunctions, ...bomFunctions];
