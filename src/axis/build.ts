// Fills the model from what the user gave. The inputs alone make the usual carriage; each table replaces a part of it.
import { describe } from "../core/cell";
import { invalid } from "../core/errors";
import { fold, listOf, someOf } from "../core/words";
import { cleanSum } from "../formulas/linear";
import type { Ramps } from "../formulas/motion";
import { AXIS_INPUTS } from "./inputs";
import { type AxisLoad, type AxisModel, type AxisMove, type BushingSeat, type Vector, vector } from "./model";
import { amountText } from "./quantity";
import type { AxisInputs, AxisSource, LoadRow, MoveRow } from "./read";

type InputKey = keyof typeof AXIS_INPUTS;

/** The inputs that this axis cannot do without. `Part` is for the caller to require, since COMPARE needs none. */
export function requiredInputs({ inputs, loads, moves, bushings }: AxisSource): InputKey[] {
  const count = bushings?.length ? 0 : (inputs.bushings ?? 4);
  const required: (InputKey | false)[] = [
    !loads?.length && "mass",
    count > 2 && "bushingSpacing",
    count > 1 && "shaftSpacing",
    !moves?.length && "stroke",
    !moves?.length && "cycles",
  ];
  return required.filter((key) => key !== false);
}

export function requireInputs({ inputs }: AxisSource, keys: readonly InputKey[]): void {
  const names = keys.filter((key) => inputs[key] === undefined).map((key) => AXIS_INPUTS[key].name);
  if (names.length === 0) return;
  throw invalid(`inputs must give ${listOf(names, "and")}: each name in the first column, its value in the second.`);
}

function bushingsOf({ inputs, bushings }: AxisSource): BushingSeat[] {
  const seat = (x = 0, y = 0, z = 0, floats = false): BushingSeat => ({ x, y, z, floats });
  if (bushings?.length) return bushings.map(({ x, y, z, floats }) => seat(x, y, z, floats));
  const { bushings: count = 4, bushingSpacing = 0, shaftSpacing = 0 } = inputs;
  const [x, y] = [bushingSpacing / 2, shaftSpacing / 2];
  if (count === 1) return [seat()];
  if (count === 2) return [seat(0, -y), seat(0, y)];
  return [seat(x, -y), seat(-x, -y), ...(count === 3 ? [seat(0, y, 0, true)] : [seat(-x, y), seat(x, y)])];
}

const MOUNTING_ANGLES = { horizontal: [0, 0], inverted: [0, 180], side: [0, 90], vertical: [90, 0] } as const;

/** Exact at the right angles, so that an upright axis has no trace of weight across its shafts. */
function sine(degrees: number): number {
  const value = Math.sin((degrees * Math.PI) / 180);
  return degrees % 90 === 0 ? Math.round(value) : value;
}

function downOf({ mounting = "horizontal", incline, roll }: AxisInputs): Vector {
  const [i, r] = (incline ?? roll) === undefined ? MOUNTING_ANGLES[mounting] : [incline ?? 0, roll ?? 0];
  return vector(0 - sine(i), 0 - sine(90 - i) * sine(r), 0 - sine(90 - i) * sine(90 - r));
}

/** Where only one rate is given, it serves at both ends. */
function rampsOf(move: MoveRow, inputs: AxisInputs): Ramps | undefined {
  const acceleration = move.acceleration ?? inputs.acceleration ?? inputs.deceleration ?? move.deceleration;
  if (acceleration === undefined) return undefined;
  return { acceleration, deceleration: move.deceleration ?? inputs.deceleration ?? acceleration };
}

function movesOf({ inputs, moves: given }: AxisSource): AxisMove[] {
  const { stroke = 0 } = inputs;
  const outAndBack: MoveRow[] = [
    { name: "out", travel: stroke },
    { name: "back", travel: -stroke },
  ];
  const stop = given?.find(
    ({ rare, travel, acceleration, deceleration }) => rare && !travel && (acceleration ?? deceleration),
  );
  if (stop) {
    throw invalid(
      `moves: the Rare move ${stop.name ? `${describe(stop.name)} ` : ""}has a rate but no Travel, so it would not brake. Give it a Travel, whose sign is its direction.`,
    );
  }
  const moves = (given?.length ? given : outAndBack).map((row, at) => ({
    name: row.name ?? `move ${at + 1}`,
    travel: row.travel ?? 0,
    speed: row.speed ?? inputs.speed,
    ramps: rampsOf(row, inputs),
    dwell: row.dwell ?? 0,
    rare: row.rare ?? false,
  }));
  if (given?.length) checkMoves(moves, inputs);
  return moves;
}

function checkMoves(moves: readonly AxisMove[], { cycles, units }: AxisInputs): void {
  const cycle = moves.filter(({ rare }) => !rare);
  if (cycle.length === 0) throw invalid("moves has only Rare moves, but must have the moves of the cycle too.");
  const gap = cleanSum(cycle.map(({ travel }) => travel));
  if (Math.abs(gap) > 1e-6) {
    throw invalid(
      `moves must end where they began, but the Travel of those that are not Rare adds up to ${amountText(gap, "length", units, 6)}.`,
    );
  }
  const untimed = moves.find(({ travel, speed, ramps }) => travel !== 0 && !speed && (ramps || cycles === undefined));
  if (untimed) {
    const why = untimed.ramps ? "it accelerates" : "Cycles is not given";
    throw invalid(`moves: ${describe(untimed.name)} needs a Speed, since ${why}. Give it there or in the inputs.`);
  }
}

function movesNamed(names: string | undefined, moves: readonly AxisMove[]): ReadonlySet<AxisMove> {
  const called = (name: string): AxisMove[] => moves.filter((move) => fold(move.name) === fold(name));
  const listed = names?.split(/[,;]/).filter((name) => name.trim() !== "") ?? [];
  if (names === undefined || listed.length === 0) return new Set(moves);
  // A move's own name may hold a comma.
  if (called(names).length > 0) return new Set(called(names));
  const unknown = listed.find((name) => called(name).length === 0);
  if (unknown === undefined) return new Set(listed.flatMap(called));
  const known = listOf(
    moves.slice(0, 6).map(({ name }) => describe(name)),
    "and",
  );
  throw invalid(
    `loads: Moves names ${describe(unknown.trim())}, which is no move. The moves ${moves.length > 6 ? "begin with" : "are"} ${known}.`,
  );
}

const hasForce = ({ forceX, forceY, forceZ }: LoadRow): boolean => Boolean(forceX || forceY || forceZ);

function loadsOf({ inputs, loads = [] }: AxisSource, moves: readonly AxisMove[]): AxisLoad[] {
  const { mass, forceX, forceY, forceZ } = inputs;
  const rows: LoadRow[] = [
    { name: "Mass", mass, x: inputs.massX, y: inputs.massY, z: inputs.massZ },
    { name: "Force", forceX, forceY, forceZ, x: inputs.forceAtX, y: inputs.forceAtY, z: inputs.forceAtZ },
    ...loads.map((row, at) => ({ ...row, name: row.name ?? `load ${at + 1}` })),
  ];
  return rows
    .map((row) => ({
      name: row.name ?? "",
      mass: row.mass ?? 0,
      force: vector(row.forceX, row.forceY, row.forceZ),
      at: vector(row.x, row.y, row.z),
      moves: movesNamed(row.moves, moves),
    }))
    .filter(({ mass, force }) => mass || force.x || force.y || force.z);
}

function toolOf({ inputs, loads }: AxisSource): Vector {
  const { toolX, toolY, toolZ } = inputs;
  if ((toolX ?? toolY ?? toolZ) !== undefined) return vector(toolX, toolY, toolZ);
  if (hasForce(inputs)) return vector(inputs.forceAtX, inputs.forceAtY, inputs.forceAtZ);
  if (inputs.mass !== undefined) return vector(inputs.massX, inputs.massY, inputs.massZ);
  return vector(loads?.[0]?.x, loads?.[0]?.y, loads?.[0]?.z);
}

/** Words for the moves that travel and have no rate, if there are any: their masses count by weight alone. */
function inertiaLeftOut(moves: readonly AxisMove[]): string | undefined {
  if (moves.every(({ ramps }) => !ramps)) return "no inertia";
  const names = moves.filter(({ travel, ramps }) => travel !== 0 && !ramps).map(({ name }) => describe(name));
  return names.length > 0 ? `no inertia in ${someOf(names, 5)}` : undefined;
}

function remarksOn({ inputs, loads = [], moves, bushings }: AxisSource, allMoves: readonly AxisMove[]): string[] {
  const byAngles = (inputs.incline ?? inputs.roll) !== undefined;
  const defaults = [
    !inputs.mounting && !byAngles && "horizontal",
    !inputs.bushings && !bushings?.length && "4 bushings",
    inertiaLeftOut(allMoves),
    inputs.shaftLength !== undefined && !inputs.support && "simple supports",
    inputs.sealDrag === undefined && "no seal drag (makers give 2 to 5 N for each bushing)",
  ].filter(Boolean);
  const empty = loads.flatMap((row, at) => (row.mass || hasForce(row) ? [] : [row.name ? describe(row.name) : at + 1]));
  const remarks = [
    byAngles && inputs.mounting && "Incline and Roll are used, not Mounting.",
    bushings?.length && `The table of bushings gives ${bushings.length} of them.`,
    bushings?.length &&
      bushings.every(({ x, y, z }) => x || y || z) &&
      'A row of zeros is skipped: type "0 mm" for one at the origin.',
    !inputs.mass && (inputs.massX ?? inputs.massY ?? inputs.massZ) && "Mass x, y and z are not used without Mass.",
    !hasForce(inputs) &&
      (inputs.forceAtX ?? inputs.forceAtY ?? inputs.forceAtZ) &&
      "Force at is not used without a force.",
    moves?.length && inputs.stroke !== undefined && "The table of moves is used, not Stroke.",
    empty.length > 0 && `Load ${empty.slice(0, 5).join(", ")} has neither a mass nor a force.`,
    defaults.length > 0 && `By default: ${defaults.join(", ")}.`,
  ];
  return remarks.filter((remark) => typeof remark === "string");
}

/** The model of an axis. It throws an error that names what is lacking, or what does not go together. */
export function buildModel(source: AxisSource): AxisModel {
  requireInputs(source, requiredInputs(source));
  const { inputs } = source;
  const moves = movesOf(source);
  return {
    bushings: bushingsOf(source),
    shafts: {
      length: inputs.shaftLength,
      support: inputs.support ?? "simple",
      di: inputs.shaftBore,
      E: inputs.E,
      density: inputs.density,
    },
    loads: loadsOf(source, moves),
    moves,
    cycles: inputs.cycles,
    down: downOf(inputs),
    drive: vector(0, inputs.driveY, inputs.driveZ),
    tool: toolOf(source),
    bushingStiffness: inputs.bushingStiffness,
    clearance: inputs.clearance,
    sealDrag: inputs.sealDrag ?? 0,
    limits: { deflection: inputs.maxDeflection, toolDeflection: inputs.maxToolDeflection, stress: inputs.maxStress },
    conditions: inputs,
    remarks: remarksOn(source, moves),
  };
}
