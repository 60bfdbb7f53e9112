// What an axis asks of each part that is tried on it.
import type { Part } from "../catalog/part";
import { lazy } from "../core/lazy";
import { highest } from "../core/lists";
import { type BushingDuty } from "../sizing/assess";
import { type Conditions, known, UNKNOWN } from "../sizing/conditions";
import { foundAbout, remark } from "../sizing/findings";
import { serviceOf } from "../sizing/service";
import type { Bending } from "./bending";
import { type BushingLoads, bushingLoadsOf, ratedLoad } from "./bushing-loads";
import { bendingFindings, motionFindings, openTypeRemark, roomFindings } from "./rules";
import { bendingGapOf, bendingSolver } from "./shafts";
import type { AxisStatics } from "./statics";

export interface AxisDuty extends BushingDuty {
  /** Undefined where they depend on a moment factor that the catalog lacks. */
  readonly loads?: readonly BushingLoads[];
  /** The bushings that decide life and safety. */
  readonly forLife?: BushingLoads;
  readonly forSafety?: BushingLoads;
  /** It is solved when first asked for. */
  readonly bending: () => Bending | undefined;
}

/** `part` is undefined for one that the catalog lacks, which `conditions` then rate. */
export type DutyMaker = (conditions: Conditions, part?: Part) => AxisDuty;

/** The conditions as the checks take them: the stroke and the cycles are those that the moves come to. */
export const conditionsOf = ({ model, cycle }: AxisStatics): Conditions => ({
  ...model.conditions,
  stroke: cycle.stroke || undefined,
  cycles: cycle.perMinute,
  speed: undefined,
});

export function dutyMaker(statics: AxisStatics): DutyMaker {
  const { model, carriage, cycle } = statics;
  const perShaft = Math.max(...carriage.shafts.map(({ length }) => length));
  const service = serviceOf(conditionsOf(statics), { perShaft, travel: cycle.travel, topSpeed: cycle.topSpeed });
  const common = [...motionFindings(statics), ...model.remarks.map(remark)];
  const hasRareMove = model.moves.some(({ rare }) => rare);
  const bendingOf = bendingSolver(statics);
  const atOneX = carriage.spread === 0;
  const closedLoads = lazy(() => bushingLoadsOf(statics));

  return (conditions, part) => {
    const loads = part?.open || atOneX ? bushingLoadsOf(statics, part) : closedLoads();
    const lacksK = atOneX && part?.K1 === undefined;
    const forLife = loads && highest(loads, ({ ratedMean = 0 }) => ratedMean);
    const forSafety = loads && highest(loads, ({ ratedPeak }) => ratedLoad(ratedPeak));
    const findings = roomFindings(statics, conditions, part);
    if (lacksK) findings.push(foundAbout("no-K", part?.name ?? "this part"));
    if (loads && part?.open) findings.push(openTypeRemark(loads));
    const rating = { C0: known(conditions.C0) ?? part?.C0, service };
    return {
      part,
      load: lacksK ? UNKNOWN : forLife?.ratedMean,
      peak: lacksK || !forSafety ? UNKNOWN : ratedLoad(forSafety.ratedPeak),
      conditions,
      service,
      findings: [...findings, ...common],
      axis: {
        bendingFindings: () => bendingFindings(statics, bendingOf(part), rating, part),
        judgesDeflection: !bendingGapOf(statics, part) && (!part?.open || model.bushingStiffness !== undefined),
        hasRareMove,
      },
      loads,
      forLife,
      forSafety,
      bending: () => bendingOf(part),
    };
  };
}
