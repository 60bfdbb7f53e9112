import { axisFunctions } from "./axis";
import { bomFunctions } from "./bom";
import type { Declaration } from "./define";
import { factorFunctions } from "./factors";
import { fitFunctions } from "./fits";
import { lifeFunctions } from "./life";
import { loadFunctions } from "./loads";
import { partFunctions } from "./parts";
import { recommendFunctions } from "./recommend";
import { shaftFunctions } from "./shafts";

export const NAMESPACE = "LB";

/** Every LB function, in the order of the reference. */
export const declarations: readonly Declaration[] = [
  ...lifeFunctions,
  ...factorFunctions,
  ...loadFunctions,
  ...shaftFunctions,
  ...fitFunctions,
  ...partFunctions,
  ...recommendFunctions,
  ...bomFunctions,
  ...axisFunctions,
];

export const declarationsByName: ReadonlyMap<string, Declaration> = new Map(declarations.map((fn) => [fn.name, fn]));
