// The moment of the cycle that the drawing shows.
import type { SizedAxis } from "../../axis/solve";
import { type Phase, phasesAt } from "../../axis/statics";
import { highest } from "../../core/lists";

export interface AxisPose {
  readonly phase: Phase;
  /** From the −x end of the travel. */
  readonly position: number;
}

/** What the user has chosen of it. The rest is the worst case. */
export interface PoseChoice {
  /** An index into the axis's phases. */
  readonly phase?: number;
  /** The position, from 0 to 1. */
  readonly share?: number;
}

/** Each bushing's load in a phase. Where the catalog lacks the factor for a moment, it is the force alone. */
export function loadsIn({ statics, duty }: SizedAxis, phase: Phase): number[] {
  const at = statics.phases.indexOf(phase);
  return phase.forces.map(({ y, z }, index) => duty.loads?.[index]?.phases[at]?.load ?? Math.hypot(y, z));
}

/** Undefined where none is chosen, or the axis has that phase no longer. */
export const chosenPhase = ({ statics }: SizedAxis, { phase }: PoseChoice): Phase | undefined =>
  phase === undefined ? undefined : statics.phases[phase];

export function poseOf(axis: SizedAxis, choice: PoseChoice): AxisPose {
  const { cycle } = axis.statics;
  const bending = axis.duty.bending();
  const worst = bending?.shaft ? bending.deflection.position : cycle.stroke / 2;
  const position = choice.share === undefined ? worst : choice.share * cycle.stroke;
  const chosen = chosenPhase(axis, choice);
  if (chosen) return { phase: chosen, position: Math.min(chosen.to, Math.max(chosen.from, position)) };

  const severity = (phase: Phase): number =>
    bending?.shaft ? bending.figuresAt(phase, position).deflection.value : Math.max(...loadsIn(axis, phase));
  return { phase: highest(phasesAt(axis.statics, position), severity), position };
}
