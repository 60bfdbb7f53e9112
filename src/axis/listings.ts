// The tables of LB.AXIS's fields "phases" and "travel".
import type { Cell, Grid } from "../core/cell";
import { missing } from "../core/errors";
import type { Kind } from "../core/units";
import { inResultUnits, resultUnitOf } from "../sizing/display";
import type { Bending } from "./bending";
import { COMPONENTS, PLANES } from "./carriage";
import { bendingGapOf } from "./shafts";
import type { SizedAxis } from "./solve";
import { type AxisStatics, type Phase, phasesAt } from "./statics";

type PhaseColumn = readonly [name: string, kind: Kind, valueOf: (phase: Phase) => number];

/** A row for each phase. Fx is what the drive takes; the moments are about the origin. */
export function phasesTable({ inputs: { units = "metric" }, statics: { carriage, phases } }: SizedAxis): Grid {
  const columns: PhaseColumn[] = [
    ["Distance", "length", ({ distance }) => distance],
    ["Acceleration", "acceleration", ({ acceleration }) => acceleration],
    ["Fx", "force", ({ thrust }) => thrust],
    ...COMPONENTS.map((name): PhaseColumn => [
      name,
      name[0] === "F" ? "force" : "moment",
      (phase) => phase.resultant[name],
    ]),
    ...carriage.bushings.flatMap(({ index }) =>
      PLANES.map((plane): PhaseColumn => [
        `${plane} ${index + 1}`,
        "force",
        ({ forces }) => forces[index]?.[plane] ?? 0,
      ]),
    ),
  ];
  return [
    ["Move", ...columns.map(([name, kind]) => `${name} (${resultUnitOf(kind, units)})`)],
    ...phases.map((phase) => [
      phase.move.name,
      ...columns.map(([, kind, valueOf]) => inResultUnits(valueOf(phase), kind, units)),
    ]),
  ];
}

export const TRAVEL_COLUMNS = ["Position", "Deflection", "Tool deflection"];

/** 21 positions, in even steps from the −x end of the travel. */
export const travelPositions = ({ cycle }: AxisStatics): number[] =>
  Array.from({ length: 21 }, (_, step) => (cycle.stroke * step) / 20);

/** The worst deflections at one position, over the phases of the cycle that pass it. */
export function deflectionsAt(statics: AxisStatics, bending: Bending, position: number): [shaft: number, tool: number] {
  const figures = phasesAt(statics, position).map((phase) => bending.figuresAt(phase, position));
  const worst = (name: "deflection" | "toolDeflection"): number =>
    Math.max(0, ...figures.map((each) => each[name].value));
  return [worst("deflection"), worst("toolDeflection")];
}

export function travelTable({ inputs: { units = "metric" }, statics, duty }: SizedAxis): Grid {
  const bending = duty.bending();
  const gap = bendingGapOf(statics, duty.part);
  const unsolved: Cell = gap?.notGiven ? "" : missing(`Deflection cannot be calculated without ${gap?.lacking}.`);
  const shown = (mm: number): number => inResultUnits(mm, "length", units);
  const rows = travelPositions(statics).map((position) => [
    shown(position),
    ...(bending ? deflectionsAt(statics, bending, position).map(shown) : [unsolved, unsolved]),
  ]);
  return [TRAVEL_COLUMNS, ...rows];
}
