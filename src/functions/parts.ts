import type { Declaration } from "./define";

export const partFunctions: Declaration[] = [];
