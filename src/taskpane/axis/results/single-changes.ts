// The single changes that would pass a design. Each is tried as it is shown, rounding and all.
import { obstaclesOf } from "../../../axis/limit";
import type { AxisSource } from "../../../axis/read";
import { firstPassing, type Obstacles } from "../../../axis/search";
import type { Steps } from "../../../axis/steps";
import type { Status } from "../../../sizing/checks";
import type { FindingCode } from "../../../sizing/findings";
import type { InputGroup } from "../../../sizing/inputs";
import { converted, shownAmount } from "../design/cells";
import {
  type AxisDesign,
  type FieldAddress,
  type FieldEntry,
  fieldId,
  inputAt,
  rowName,
  withEntry,
  withPart,
} from "../design/design";
import { usedKeys } from "../design/reading";
import { sizeDesign, type SizedDesign } from "../design/sizing";

export interface AxisRemedy {
  readonly key: string;
  /** Such as "Shaft length", "700 mm" and "640 mm". */
  readonly name: string;
  readonly from: string;
  readonly to: string;
  /** The design with the change, and the status that it then has. */
  readonly design: AxisDesign;
  readonly status: Status;
  /** How many times greater or smaller the value becomes. It is 1 for another part or support. */
  readonly times: number;
}

/** The inputs that a remedy may change. Targets, ratings and the shafts' material are not among them. */
const VARIED_GROUPS: readonly InputGroup[] = ["Layout", "Loads", "Motion"];
const VARIED_SHAFT_INPUTS = ["shaftLength", "shaftBore", "bushingStiffness"];
const VARIED_COLUMNS = {
  loads: ["mass", "x", "y", "z", "forceX", "forceY", "forceZ"],
  moves: ["speed", "acceleration", "deceleration"],
} as const;

/** The search runs over powers of ten, as far as 10 times smaller and greater. */
const SEARCH = { start: 0, steps: 6, precision: 2e-4 };

/** No other value lifts these CHECKs, so they must not hide a change that ends a FAIL. */
const LASTING_DOUBTS: readonly string[] = [
  "free-to-roll",
  "rigid-rails",
  "no-C0",
  "no-K",
  "not-evaluated",
] satisfies FindingCode[];

/** A number of the design, in its base unit. */
interface Variable {
  readonly field: FieldAddress;
  readonly name: string;
  readonly entry?: FieldEntry;
  readonly value: unknown;
  readonly sourceWith: (value: number) => AxisSource;
}

const valueIn = (values: object | undefined, key: string): unknown =>
  Object.entries(values ?? {}).find(([name]) => name === key)?.[1];

function variablesOf({ design, source }: SizedDesign): Variable[] {
  const inputs = usedKeys(design)
    .filter(
      (key) =>
        VARIED_SHAFT_INPUTS.includes(key) ||
        (VARIED_GROUPS.includes(inputAt({ key }).group) && !inputAt({ key }).options),
    )
    .map((key): Variable => ({
      field: { key },
      name: inputAt({ key }).name,
      entry: design.inputs[key],
      value: valueIn(source.inputs, key),
      sourceWith: (value) => ({ ...source, inputs: { ...source.inputs, [key]: value } }),
    }));
  const cells = (["loads", "moves"] as const).flatMap((table) =>
    design[table].flatMap((row, at) =>
      VARIED_COLUMNS[table].map((key): Variable => ({
        field: { table, row: row.id, key },
        name: `${inputAt({ table, key }).name} of ${rowName(table, row, at)}`,
        entry: row.entries[key],
        value: valueIn(source[table]?.[at], key),
        sourceWith: (value) => ({
          ...source,
          [table]: source[table]?.map((each, index) => (index === at ? { ...each, [key]: value } : each)),
        }),
      })),
    ),
  );
  return [...inputs, ...cells];
}

/** To `digits` significant ones, away from 0 if `way` is 1 and towards it if −1. */
function rounded(value: number, digits: number, way: number): number {
  const step = 10 ** (Math.floor(Math.log10(Math.abs(value))) + 1 - digits);
  const steps = (way > 0 ? Math.ceil : Math.floor)(Math.abs(value) / step);
  return Number((Math.sign(value) * steps * step).toPrecision(digits));
}

/** The status of a changed design, if that is better: no FAIL for a FAIL, and OK for a CHECK. */
function betterStatus({ axis, system }: SizedDesign, design: AxisDesign): Status | undefined {
  const status = sizeDesign(design, system).sized?.axis.verdict.status;
  return status === "OK" || (status === "CHECK" && axis.verdict.status === "FAIL") ? status : undefined;
}

/** Searches from the given value outwards, by the rule of LB.AXISLIMIT, and so finds the nearest that will do. */
function* remedyBy(
  sized: SizedDesign,
  { field, name, entry, value: given, sourceWith }: Variable,
): Steps<AxisRemedy | undefined> {
  if (typeof given !== "number" || given === 0) return undefined;
  const { system, axis } = sized;
  const input = inputAt(field);
  const obstaclesAt = (power: number): Obstacles => {
    const obstacles = obstaclesOf(sourceWith(given * 10 ** power), axis.duty.part);
    return new Map([...obstacles].filter(([code]) => !LASTING_DOUBTS.includes(code)));
  };
  for (const way of [-1, 1]) {
    const edge = yield* firstPassing(obstaclesAt, { ...SEARCH, end: way });
    if (!edge || edge.at === 0) continue;
    const limit = converted(given * 10 ** edge.at, input, "metric", system);
    for (const digits of [3, 4, 5]) {
      const changed = { text: `${rounded(limit, digits, way)}`, system };
      const design = withEntry(sized.design, field, changed);
      const status = betterStatus(sized, design);
      const [from = "", to = ""] = [entry, changed].map((each) => shownAmount(input, each, system));
      if (status) return { key: fieldId(field), name, from, to, design, status, times: 10 ** Math.abs(edge.at) };
      yield;
    }
  }
  return undefined;
}

/** Another size of the series, and clamped ends for shafts that rest on supports. */
function swapsOf({
  design,
  system,
  axis: { inputs, suggestion, statics },
}: SizedDesign): Omit<AxisRemedy, "status" | "times">[] {
  const { length, support } = statics.model.shafts;
  const part = suggestion?.part?.name;
  const clamped = withEntry(design, { key: "support" }, { text: "fixed", system });
  return [
    ...(part ? [{ key: "part", name: "Part", from: inputs.part ?? "", to: part, design: withPart(design, part) }] : []),
    ...(length && support === "simple"
      ? [{ key: "support", name: "Support", from: support, to: "fixed", design: clamped }]
      : []),
  ];
}

/** Those that give OK come first, and then the smaller change. */
export function* remediesOf(sized: SizedDesign): Steps<AxisRemedy[]> {
  const remedies: AxisRemedy[] = [];
  for (const swap of swapsOf(sized)) {
    const status = betterStatus(sized, swap.design);
    if (status) remedies.push({ ...swap, status, times: 1 });
    yield;
  }
  for (const variable of variablesOf(sized)) {
    const remedy = yield* remedyBy(sized, variable);
    if (remedy) remedies.push(remedy);
  }
  return remedies.sort((a, b) => Number(a.status !== "OK") - Number(b.status !== "OK") || a.times - b.times);
}
