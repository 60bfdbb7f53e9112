// An Euler–Bernoulli beam in one plane, in closed form: E·I·y'''' = load. Lengths are in mm and forces in N.
import type { ShaftSupport } from "./shafts";

/** An overhang is clamped at 0. */
export interface Beam {
  readonly length: number;
  readonly support: ShaftSupport;
  readonly EI: number;
}

/** A force along the deflection, and a couple that turns the way the slope rises. */
export interface BeamLoad {
  readonly at: number;
  readonly force: number;
  readonly couple: number;
}

/** The beam between two loads: the deflection y at its start, and the four derivatives of y there. */
export interface Piece {
  readonly start: number;
  readonly length: number;
  readonly y: number;
  readonly slope: number;
  readonly curvature: number;
  readonly third: number;
  readonly fourth: number;
}

/** `s` runs from the piece's start. */
const deflectionIn = (p: Piece, s: number): number =>
  p.y + s * (p.slope + s * (p.curvature / 2 + s * (p.third / 6 + (s * p.fourth) / 24)));

const slopeIn = (p: Piece, s: number): number => p.slope + s * (p.curvature + s * (p.third / 2 + (s * p.fourth) / 6));

/** The bending moment is E·I times this. */
const curvatureIn = (p: Piece, s: number): number => p.curvature + s * (p.third + (s * p.fourth) / 2);

/** The slope, curvature and third derivative at 0 that meet the supports' conditions at the far end. */
function startOf(
  { length: l, support, EI }: Beam,
  loads: readonly BeamLoad[],
  weight: number,
): [number, number, number] {
  // E·I times what y and its derivatives would be at the far end, if all were 0 at the near one.
  let y = (weight * l * l * l * l) / 24;
  let slope = (weight * l * l * l) / 6;
  let moment = (weight * l * l) / 2;
  let shear = weight * l;
  for (const { at, force, couple } of loads) {
    const b = l - at;
    y += (force * b * b * b) / 6 - (couple * b * b) / 2;
    slope += (force * b * b) / 2 - couple * b;
    moment += force * b - couple;
    shear += force;
  }
  if (support === "overhang") return [0, (shear * l - moment) / EI, -shear / EI];
  if (support === "fixed")
    return [0, (2 * l * slope - 6 * y) / (l * l * EI), (12 * y - 6 * l * slope) / (l * l * l * EI)];
  return [((moment * l) / 6 - y / l) / EI, 0, -moment / (l * EI)];
}

/**
 * The bent beam, under `loads` in the order of their places and a `weight` in N/mm. There is one piece before the
 * first load and one after each, so piece i + 1 starts at load i.
 */
export function bend(beam: Beam, loads: readonly BeamLoad[], weight: number): Piece[] {
  const { length, EI } = beam;
  const [slope, curvature, third] = startOf(beam, loads, weight);
  const fourth = weight / EI;
  let piece: Piece = { start: 0, length: loads[0]?.at ?? length, y: 0, slope, curvature, third, fourth };
  const pieces = [piece];
  for (const { at, force, couple } of loads) {
    const s = piece.length;
    piece = {
      start: at,
      length: (loads[pieces.length]?.at ?? length) - at,
      y: deflectionIn(piece, s),
      slope: slopeIn(piece, s),
      curvature: curvatureIn(piece, s) - couple / EI,
      third: piece.third + s * fourth + force / EI,
      fourth,
    };
    pieces.push(piece);
  }
  return pieces;
}

/** The deflection at any place of the beam. */
export function deflectionAt(pieces: readonly Piece[], x: number): number {
  const piece = pieces.reduce((found, each) => (each.start <= x ? each : found));
  return deflectionIn(piece, x - piece.start);
}

const { max, sqrt } = Math;

/** A piece is a quartic, which this many steps and a parabola through the best three follow to well within 0.1 %. */
const STEPS = 8;

/** The squares at the steps of one piece. It is shared, since a sweep over the travel comes here thousands of times. */
const squares = new Float64Array(STEPS + 1);

/** The greatest square of the radial deflection, or of the curvature, in one piece that is bent in two planes. */
function greatestSquareIn(inY: Piece, inZ: Piece, ofCurvature: boolean): number {
  const step = inY.length / STEPS;
  let best = 0;
  for (let at = 0; at <= STEPS; at++) {
    const y = ofCurvature ? curvatureIn(inY, at * step) : deflectionIn(inY, at * step);
    const z = ofCurvature ? curvatureIn(inZ, at * step) : deflectionIn(inZ, at * step);
    squares[at] = y * y + z * z;
    if (y * y + z * z > (squares[best] ?? 0)) best = at;
  }
  const highest = squares[best] ?? 0;
  const middle = best === 0 ? 1 : best === STEPS ? STEPS - 1 : best;
  const before = squares[middle - 1] ?? 0;
  const after = squares[middle + 1] ?? 0;
  const top = step * (middle + (before - after) / (2 * (before - 2 * (squares[middle] ?? 0) + after)));
  if (!(top > 0 && top < inY.length)) return highest;
  const y = ofCurvature ? curvatureIn(inY, top) : deflectionIn(inY, top);
  const z = ofCurvature ? curvatureIn(inZ, top) : deflectionIn(inZ, top);
  return max(highest, y * y + z * z);
}

/** The greatest radial deflection or curvature along a beam that is bent in two planes. */
export function greatestAlong(inY: readonly Piece[], inZ: readonly Piece[], of: "deflection" | "curvature"): number {
  let greatest = 0;
  for (let at = 0; at < inY.length; at++) {
    const y = inY[at];
    const z = inZ[at];
    if (y && z && y.length > 0) greatest = max(greatest, greatestSquareIn(y, z, of === "curvature"));
  }
  return sqrt(greatest);
}
