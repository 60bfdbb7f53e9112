// Mean loads, carriage loads and friction, in N, mm and N·mm. Sources: Samick, "Mean effective load at varying
// load"; Automotion, "Load rating important information", with two corrections. See docs/method.md.
import { invalid } from "../core/errors";

const { abs, cbrt, hypot, max, min } = Math;

export interface LoadStep {
  readonly load: number;
  readonly distance: number;
}

/** Pm = ∛(Σ P³·L / Σ L), for ball bushings. Samick 0801E misprints a square root. */
export function meanLoad(steps: readonly LoadStep[]): number {
  let [peak, longest] = [0, 0];
  for (const { load, distance } of steps) {
    if (distance > 0) [peak, longest] = [max(peak, abs(load)), max(longest, distance)];
  }
  if (longest === 0) throw invalid("distances are all empty or 0, but at least one step must have a distance.");
  if (peak === 0) return 0;
  // Scaled, so that no cube overflows.
  let [cubes, total] = [0, 0];
  for (const { load, distance } of steps) {
    if (!(distance > 0)) continue;
    cubes += (abs(load) / peak) ** 3 * (distance / longest);
    total += distance / longest;
  }
  return peak * cbrt(cubes / total);
}

/** Pm ≈ (Pmin + 2·Pmax) / 3, for a load that rises steadily over the stroke. */
export const meanLinearLoad = (a: number, b: number): number => (min(abs(a), abs(b)) + 2 * max(abs(a), abs(b))) / 3;

export type Wave = "pulsating" | "reversing";

/** Pm ≈ 0.65·Pmax for a sine between 0 and Pmax, and 0.75·Pmax for one between ±Pmax. */
export const meanSineLoad = (peak: number, shape: Wave): number => (shape === "pulsating" ? 0.65 : 0.75) * abs(peak);

/** x runs along the shafts, y across them, and z out of their plane. */
export interface Vector {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** What the bushings carry between them: the force across the shafts, and the moments about the carriage's centre. */
export interface Resultant {
  readonly Fy: number;
  readonly Fz: number;
  readonly Mx: number;
  readonly My: number;
  readonly Mz: number;
}

/** The sum of forces, and of their moments r × F. The parts along x must cancel: a drive takes them, not a bushing. */
export function resultantOf(forces: readonly { readonly force: Vector; readonly at: Vector }[]): Resultant {
  let [Fy, Fz, Mx, My, Mz] = [0, 0, 0, 0, 0];
  for (const { force, at } of forces) {
    Fy += force.y;
    Fz += force.z;
    Mx += at.y * force.z - at.z * force.y;
    My += at.z * force.x - at.x * force.z;
    Mz += at.x * force.y - at.y * force.x;
  }
  return { Fy, Fz, Mx, My, Mz };
}

/** The force that the carriage puts on one bushing. */
export interface BushingLoad {
  readonly y: number;
  readonly z: number;
}

/**
 * Shares a resultant among the bushings of a rigid carriage, all equally stiff, `along` apart on a shaft and with the
 * shafts `across` apart. Four stand at (+x, −y), (−x, −y), (−x, +y), (+x, +y). Of three, the last is alone at (0, +y)
 * and takes load along z only. Two stand at −y and +y, and My and Mz are left for them to carry as moments.
 */
export function shareLoad(resultant: Resultant, bushings: 2 | 3 | 4, along: number, across: number): BushingLoad[] {
  const { Fy, Fz, Mx, My, Mz } = resultant;
  const [near, far] = [Fz / 2 - Mx / across, Fz / 2 + Mx / across];
  if (bushings === 2) return [near, far].map((z) => ({ y: Fy / 2, z }));
  // The bushings of one shaft take its share along z, and `part` of what the whole carriage has besides.
  const pair = (z: number, part: number): BushingLoad[] =>
    [1, -1].map((end) => ({ y: part * (Fy / 2 + (end * Mz) / along), z: z / 2 - (part * end * My) / along }));
  return bushings === 3 ? [...pair(near, 1), { y: 0, z: far }] : [...pair(near, 0.5), ...pair(far, 0.5).reverse()];
}

export type CarriageMounting = "horizontal" | "side" | "vertical";

/**
 * The radial loads F1 to F4 under a steady load W, for bushings d0 apart on shafts d1 apart, with W at d2 and d3.
 * - horizontal: W/4 ± W·d2/(2·d0) ± W·d3/(2·d1), signed, and positive with W
 * - side: the vector sum of W/4 ± W·d2/(2·d0) and W·d3/(2·d1)
 * - vertical: the vector sum of W·d2/(2·d0) and W·d3/(2·d0)
 */
export function carriageLoads(
  W: number,
  d0: number,
  d1: number,
  d2: number,
  d3: number,
  mounting: CarriageMounting = "horizontal",
): number[] {
  const resultant = {
    horizontal: { Fy: 0, Fz: W, Mx: W * d3, My: -W * d2, Mz: 0 },
    side: { Fy: W, Fz: 0, Mx: -W * d3, My: 0, Mz: W * d2 },
    vertical: { Fy: 0, Fz: 0, Mx: 0, My: W * d3, Mz: -W * d2 },
  }[mounting];
  return shareLoad(resultant, 4, d0, d1).map(({ y, z }) => (mounting === "horizontal" ? z : hypot(y, z)));
}

/** P = K·M + radial (Samick, "Equivalent factor"), with K in 1/mm. P should stay under C0. */
export const momentLoad = (K: number, M: number, radial = 0): number => K * abs(M) + abs(radial);

/** The top of the 0.001 to 0.003 that OZAK and Automotion give for a bushing without seals. */
export const FRICTION_COEFFICIENT = 0.003;

/** F = mu·P + drag (OZAK, "Friction"). No catalog gives the seals' drag. */
export const friction = (P: number, mu = FRICTION_COEFFICIENT, drag = 0): number => mu * abs(P) + abs(drag);
