// The checks that only an axis has: whether its parts fit, and what the bending comes to. See docs/axis.md.
import type { Part } from "../catalog/part";
import { figure } from "../core/cell";
import { highest } from "../core/lists";
import { staticSafety } from "../formulas/life";
import { isUnder } from "../sizing/assess";
import { type Conditions, known } from "../sizing/conditions";
import { type Finding, found, remark } from "../sizing/findings";
import { leastSizeOf, widthOf } from "../sizing/least-size";
import { notEvaluated } from "../sizing/rules";
import type { Service } from "../sizing/service";
import type { Bending } from "./bending";
import type { BushingLoads } from "./bushing-loads";
import { bendingGapOf, diameterOf } from "./shafts";
import type { AxisStatics } from "./statics";

/** In degrees: SKF's limit for LBBR, the only one in print for a bushing that does not align itself. */
export const RIGID_MISALIGNMENT = 0.25;

/** Without Max deflection, a shaft may bend by its span over this. It is our own caution. */
const SPAN_OVER_DEFLECTION = 300;

/** In mm. Only bushings in the very same place are closer than this. */
const NO_SIZE = 1e-6;

const { abs, hypot, max } = Math;

/** What holds whichever part is fitted. */
export function motionFindings({ model, cycle, phases }: AxisStatics): Finding[] {
  const findings: Finding[] = [];
  if (model.cycles && isUnder(60 / model.cycles, cycle.seconds)) {
    findings.push(found("too-slow", cycle.seconds, 60 / model.cycles));
  }
  const roll = max(...phases.map(({ unheldRoll }) => abs(unheldRoll)));
  if (roll > 0) findings.push(found("free-to-roll", roll));
  if (!model.cycles && cycle.perMinute) {
    findings.push(
      remark(
        `Without Cycles, a cycle takes ${figure(cycle.seconds)} s, which is ${figure(cycle.perMinute, 3)} a minute.`,
      ),
    );
  }
  if (cycle.neededSpeed !== undefined) {
    findings.push(
      remark(
        `Without Speed, the top speed is taken as ${figure(cycle.neededSpeed)} m/min, the least that the cycles need.`,
      ),
    );
  }
  const short = cycle.moves.find(({ move, profile }) => isUnder(profile?.top, move.speed));
  if (short?.profile) {
    findings.push(
      remark(
        `The move "${short.move.name}" is too short to reach Speed: it peaks at ${figure(short.profile.top)} m/min.`,
      ),
    );
  }
  return findings;
}

/** The pair of bushings that lacks the most room, if any do. */
function overlapOf({ carriage: { bushings } }: AxisStatics, length: number, width: number): Finding | undefined {
  const overlaps = bushings.flatMap((a) =>
    bushings.slice(a.index + 1).flatMap((b) => {
      const [along, across] = [abs(a.x - b.x), hypot(a.y - b.y, a.z - b.z)];
      if (!isUnder(along, length) || !isUnder(across, width)) return [];
      const pair = `${a.index + 1} and ${b.index + 1}`;
      return along / length >= across / width
        ? found("overlap", along, length, pair)
        : found("overlap", across, width, pair);
    }),
  );
  return overlaps.length > 0 ? highest(overlaps, ({ value = 0, limit = 0 }) => limit - value) : undefined;
}

/** Two shafts that are closer than their diameter, as a mistyped y makes them. */
function shaftOverlapOf({ carriage }: AxisStatics, diameter: number): Finding | undefined {
  const firsts = carriage.shafts.flatMap((bushings) => bushings.slice(0, 1));
  for (const [at, a] of firsts.entries()) {
    for (const b of firsts.slice(at + 1)) {
      const apart = hypot(a.y - b.y, a.z - b.z);
      if (isUnder(apart, diameter))
        return found("shafts-overlap", apart, diameter, `${a.index + 1} and ${b.index + 1}`);
    }
  }
  return undefined;
}

/** Whether the bushings have room beside each other and on their shafts. */
export function roomFindings(statics: AxisStatics, conditions: Conditions, part?: Part): Finding[] {
  const { model, carriage, cycle } = statics;
  const findings: Finding[] = [];
  const length = known(conditions.length) ?? part?.length;
  const diameter = diameterOf(statics, part);
  const width = part && widthOf(part);
  const least = part ? leastSizeOf(part) : {};
  const overlap =
    overlapOf(statics, length ?? least.length ?? NO_SIZE, least.width ?? diameter ?? NO_SIZE) ??
    shaftOverlapOf(statics, diameter ?? NO_SIZE);
  if (overlap) findings.push(overlap);
  const needed = cycle.stroke + carriage.spread + (length ?? least.length ?? 0);
  if (isUnder(model.shafts.length, needed)) findings.push(found("room", needed, model.shafts.length));
  const { di } = model.shafts;
  if (di !== undefined && diameter !== undefined && di >= diameter) findings.push(found("shaft-wall", di, diameter));

  if (length === undefined) findings.push(remark("Without Length, the room that the bushings need is not checked."));
  else if (width === undefined && carriage.shafts.length > 1) {
    findings.push(remark("The part's width is not known, so the room across the shafts is not checked."));
  }
  const flange = part?.flangeFlats ?? part?.flangeDiameter;
  if (!overlap && flange && length && overlapOf(statics, length, flange)) {
    findings.push(remark("The flanges may touch: check their size."));
  }
  return findings;
}

export function openTypeRemark(loads: readonly BushingLoads[]): Finding {
  const derated = loads.filter(({ phases }) => phases.some(({ factor }) => factor < 1));
  if (derated.length === 0) return remark("The openings face −z, and every load bears on the rail.");
  const least = Math.min(...derated.map(({ phases }) => Math.min(...phases.map(({ factor }) => factor))));
  const numbers = derated.map(({ index }) => index + 1).join(", ");
  return remark(
    `The openings face −z. By their load's direction, C and C0 of bushing ${numbers} fall to as little as ${figure(least, 2)} times.`,
  );
}

function limitsNotEvaluated(statics: AxisStatics, part?: Part): Finding[] {
  const gap = bendingGapOf(statics, part);
  if (!gap) return [];
  const { deflection, toolDeflection, stress } = statics.model.limits;
  const given = [deflection && "Max deflection", toolDeflection && "Max tool deflection", stress && "Max stress"];
  return given.flatMap((name) => (name ? notEvaluated(name, gap.lacking) : []));
}

export interface CoupledRating {
  readonly C0?: number;
  readonly service: Service;
}

export function bendingFindings(
  statics: AxisStatics,
  bending: Bending | undefined,
  rating: CoupledRating,
  part?: Part,
): Finding[] {
  if (!bending) return limitsNotEvaluated(statics, part);
  const { limits, bushingStiffness } = statics.model;
  const findings: Finding[] = [];
  const over = (code: Finding["code"], { value }: { value: number }, limit: number | undefined): void => {
    if (isUnder(limit, value)) findings.push(found(code, value, limit));
  };
  const { shaft, deflection, toolDeflection, misalignment, coupledLoad } = bending;
  if (limits.deflection) over("deflection", deflection, limits.deflection);
  else if (shaft) over("slender-shaft", deflection, shaft.length / SPAN_OVER_DEFLECTION);
  if (limits.toolDeflection) over("tool-deflection", toolDeflection, limits.toolDeflection);
  else over("tool-over-limit", toolDeflection, limits.deflection);
  over("stress", bending.stress, limits.stress);
  if (part?.selfAligning && part.misalignment) over("self-alignment", misalignment, part.misalignment);
  else over("misalignment", misalignment, RIGID_MISALIGNMENT);

  const { C0, service } = rating;
  // On rails the coupled load is the shared one, which Safety has judged already.
  if (shaft && C0 && service.fH && service.fT && service.fC && coupledLoad.value > 0) {
    const safety = staticSafety(C0, coupledLoad.value, service);
    if (isUnder(safety, service.minSafety)) findings.push(found("coupled-safety", safety, service.minSafety));
  }
  if (bushingStiffness === undefined) {
    const limited = !shaft && (limits.deflection ?? limits.toolDeflection) !== undefined;
    findings.push(
      limited ? found("rigid-rails") : remark("Without Bushing stiffness, the bushings are taken as rigid."),
    );
  }
  return findings;
}
