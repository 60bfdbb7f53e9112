import type { Declaration } from "./define";

export const bomFunctions: Declaration[] = [];
