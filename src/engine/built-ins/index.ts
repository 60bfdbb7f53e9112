import { remembering } from "../../core/remember";
import { editDistance, nearest } from "../../core/words";
import { takes, type Takes } from "../../files/xlsx/formula/parameters";
import { NAMESPACE } from "../../functions";
import { Unresolved } from "../interpreter/errors";
import { AGGREGATES } from "./aggregates";
import { ARRAYS } from "./arrays";
import { BORROWED } from "./borrowed";
import { CONDITIONAL } from "./conditional";
import type { BuiltIn } from "./declare";
import { FILTERXML } from "./filter-xml";
import { groupBy } from "./group-by";
import { LAMBDAS } from "./lambdas";
import { LB_FUNCTIONS } from "./lb";
import { LOGIC } from "./logic";
import { LOOKUP } from "./lookup";
import { MATH } from "./math";
import { REFERENCES } from "./references";
import { REGRESSION } from "./regression";
import { ROUNDING } from "./rounding";
import { subtotals } from "./subtotals";
import { TEXT } from "./text";

/** For a function that calls others, which are known to exist. */
const builtInNamed = (name: string): BuiltIn => findFunction(name)!;

const functions = new Map<string, BuiltIn>(
  [
    AGGREGATES,
    ARRAYS,
    CONDITIONAL,
    LAMBDAS,
    LB_FUNCTIONS,
    LOGIC,
    LOOKUP,
    MATH,
    REFERENCES,
    REGRESSION,
    ROUNDING,
    TEXT,
    subtotals(builtInNamed),
    { FILTERXML, GROUPBY: groupBy(builtInNamed) },
  ].flatMap(Object.entries),
);

/** A function by its name in capitals: LB's own, or else Univer's. */
export function findFunction(name: string): BuiltIn | undefined {
  const borrow = functions.has(name) ? undefined : BORROWED.get(name);
  if (borrow) functions.set(name, borrow());
  return functions.get(name);
}

/** What an argument of a plain formula's call takes, where the call stands in a place that takes `outer`. */
export const argumentTakes = (name: string, index: number, outer: Takes): Takes =>
  outer !== "array" && findFunction(name)?.parameter?.(index)?.one ? "value" : takes(name, index, outer);

/** What to tell of the functions that the grid offers and LB does not calculate. */
const LACKING = new Map([
  ["GETPIVOTDATA", "GETPIVOTDATA needs a PivotTable, which only Excel has. Refer to the cell itself."],
  ["IMAGE", "IMAGE shows a picture, which only Excel can."],
]);

export const unknownFunction = remembering((name: string): Unresolved => {
  const [own, close] = [`${NAMESPACE}.${name}`, nearest(name, [...functions.keys(), ...BORROWED.keys()])];
  const likely = functions.has(own) ? own : close.find((other) => editDistance(name, other) <= 2);
  const sentence = LACKING.get(name) ?? `There is no function ${name}.${likely ? ` Did you mean ${likely}?` : ""}`;
  return new Unresolved(`calls ${name}, a function that LB does not have`, sentence);
}, 100);
