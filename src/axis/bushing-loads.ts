// What each bushing of one part carries over the cycle, by the makers' method.
import type { Part } from "../catalog/part";
import { highest } from "../core/lists";
import { openFactor } from "../formulas/factors";
import { meanLoad, momentLoad } from "../formulas/loads";
import type { AxisStatics, Phase } from "./statics";

export interface LoadInPhase {
  readonly phase: Phase;
  readonly load: number;
  /** What the load's direction leaves of an open type's ratings. It is 1 for a closed type. */
  readonly factor: number;
}

export interface BushingLoads {
  /** From 0. */
  readonly index: number;
  readonly phases: readonly LoadInPhase[];
  /** The cubic mean over the cycle's distance. Undefined where the axis does not move. */
  readonly mean?: number;
  readonly peak: LoadInPhase;
  /** The same two of load / factor, which is what the whole rating is held against. */
  readonly ratedMean?: number;
  readonly ratedPeak: LoadInPhase;
}

const { hypot } = Math;

export const ratedLoad = ({ load, factor }: LoadInPhase): number => load / factor;

export const countsForLife = ({ phase }: LoadInPhase): boolean => phase.distance > 0 && !phase.move.rare;

function meanOf(phases: readonly LoadInPhase[], loadOf: (each: LoadInPhase) => number): number | undefined {
  const steps = phases.filter(countsForLife).map((each) => ({ load: loadOf(each), distance: each.phase.distance }));
  return steps.length > 0 ? meanLoad(steps) : undefined;
}

/** Undefined where the bushings carry a moment, and the part has no factor K for it. */
export function bushingLoadsOf({ carriage, phases }: AxisStatics, part?: Part): BushingLoads[] | undefined {
  const K = part?.K1;
  if (K === undefined && phases.some(({ moment }) => moment > 0)) return undefined;
  return carriage.bushings.map(({ index }) => {
    const inPhases = phases.map((phase) => {
      const { y = 0, z = 0 } = phase.forces[index] ?? {};
      const radial = hypot(y, z);
      // A moment alone lifts one end of the bushing, so it counts as a load towards the opening.
      const cosine = radial > 0 ? z / radial : phase.moment > 0 ? 1 : -1;
      const factor = part?.open ? openFactor(cosine, part.reversedFactor) : 1;
      return { phase, load: momentLoad(K ?? 0, phase.moment, radial), factor };
    });
    const mean = meanOf(inPhases, ({ load }) => load);
    return {
      index,
      phases: inPhases,
      mean,
      peak: highest(inPhases, ({ load }) => load),
      ratedMean: part?.open ? meanOf(inPhases, ratedLoad) : mean,
      ratedPeak: highest(inPhases, ratedLoad),
    };
  });
}
