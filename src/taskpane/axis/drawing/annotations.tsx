// What is drawn over the machine: loads, masses, the tool, the span and the directions. Each comes with its labels.
import type { ReactNode } from "react";
import { type Vector, vector } from "../../../axis/model";
import type { Phase } from "../../../axis/statics";
import { highest } from "../../../core/lists";
import { inResultUnits } from "../../../sizing/display";
import { number } from "../../format";
import type { UnitSystem } from "../../units";
import { resultText } from "../figures";
import { PAINT } from "../Picture";
import { loadsIn } from "../pose";
import { acrossOf, type Camera, dot, type Pixel, type PixelBox, shifted, sizeOf, normalised } from "./camera";
import { boxAround, type DrawingLabel, pixelsAlong } from "./labels";
import type { DrawnAxis } from "./Machine";
import { Arrow, ArrowEnd, CentreOfMass, pathThrough, ToolPoint } from "./shapes";

export interface AxisAnnotation {
  readonly shape: ReactNode;
  readonly label?: DrawingLabel;
  /** What no label may cover. */
  readonly covers: readonly PixelBox[];
  /** What a label had better not cover. */
  readonly crosses?: readonly PixelBox[];
}

export interface AnnotatedAxis extends DrawnAxis {
  readonly phase: Phase;
  readonly system: UnitSystem;
  /** The length of the longest arrow, in pixels. */
  readonly reach: number;
}

const [UP, DOWN] = [
  { x: 0, y: -1 },
  { x: 0, y: 1 },
];
const lengthOf = ({ x, y, z }: Vector): number => Math.hypot(x, y, z);
const shortened = (name: string): string => (name.length > 16 ? `${name.slice(0, 15)}…` : name);

type LabelText = Pick<DrawingLabel, "text" | "badge" | "colour" | "bold">;

interface ArrowSpec {
  /** The point on which it acts. */
  readonly at: Pixel;
  readonly direction: Vector;
  /** Its length when it is seen square on. */
  readonly pixels: number;
  readonly weight?: number;
  /** The room that it leaves around the point. */
  readonly gap?: number;
  /** It pushes on the point rather than pulls, if that keeps it further from this place. */
  readonly awayFrom?: Pixel;
}

/** An arrow with a label at its free end. */
function arrowAlong(camera: Camera, spec: ArrowSpec, text: LabelText): AxisAnnotation {
  const { at, direction, pixels, weight, gap = 0, awayFrom = at } = spec;
  const step = shifted({ x: 0, y: 0 }, camera.heading(direction), 1 / (lengthOf(direction) || 1));
  const along = normalised(step);
  const outwards = shifted(at, awayFrom, -1);
  if (!along || sizeOf(step) < 0.2) {
    const coming = dot(direction, camera.towards) > 0;
    return {
      shape: lengthOf(direction) > 0 && <ArrowEnd at={at} coming={coming} colour={text.colour} />,
      label: { ...text, subject: at, side: outwards.y < 0 ? UP : DOWN, clearance: Math.max(gap + 3, 8) },
      covers: [boxAround(at, 5)],
    };
  }
  const pushes = along.x * outwards.x + along.y * outwards.y < -1;
  const side = shifted({ x: 0, y: 0 }, along, pushes ? -1 : 1);
  const near = shifted(at, side, gap);
  const free = shifted(near, side, Math.max(6, pixels * sizeOf(step)));
  return {
    shape: <Arrow from={pushes ? free : near} to={pushes ? near : free} colour={text.colour} weight={weight} />,
    label: { ...text, subject: free, side, clearance: 2 },
    covers: pixelsAlong(at, shifted(free, side, -4)).map((pixel) => boxAround(pixel, 2.5)),
  };
}

/** The arrows have one scale through the cycle, which only a greater rare load changes. The greatest comes first. */
export function bushingLoads({ axis, build, posed, camera, phase, system, reach }: AnnotatedAxis): AxisAnnotation[] {
  const { carriage, phases } = axis.statics;
  const greatest = phases
    .filter((each) => each === phase || !each.move.rare)
    .reduce((most, { forces }) => Math.max(most, ...forces.map(({ y, z }) => Math.hypot(y, z))), 0);
  const loads = loadsIn(axis, phase);
  const heaviest = Math.max(...loads);
  const shared = { gap: build.outer * camera.scale * 0.4, awayFrom: camera.project(posed.onCarriage(carriage.centre)) };
  return carriage.shafts
    .flatMap((seats, shaft) =>
      seats.map(({ index, x }) => ({ index, load: loads[index] ?? 0, at: posed.onShaft(shaft, posed.origin + x) })),
    )
    .sort((a, b) => b.load - a.load)
    .map(({ index, load, at }) => {
      const direction = { x: 0, y: 0, z: 0, ...phase.forces[index] };
      const text = resultText(load, "force", system, 3);
      const label = { text, badge: `${index + 1}`, colour: PAINT.force, bold: load > heaviest * 0.9999 };
      const pixels = (reach * lengthOf(direction)) / greatest;
      return arrowAlong(camera, { ...shared, at: camera.project(at), direction, pixels }, label);
    });
}

/** A thin line from the middle of the carriage to a point that rides on it, along x, then y, then z. */
function stemTo({ build, posed, camera }: DrawnAxis, { x, y, z }: Vector): AxisAnnotation {
  const level = build.plate[1].z;
  const corners = [vector(0, 0, level), vector(x, 0, level), vector(x, y, level), vector(x, y, z)];
  const line = corners.map((corner) => camera.project(posed.onCarriage(corner)));
  return {
    shape: <path d={pathThrough(line)} stroke={PAINT.line} strokeWidth={0.8} strokeDasharray="2 2" />,
    covers: [],
    crosses: line.flatMap((to, at) => pixelsAlong(line[at - 1] ?? to, to)).map((pixel) => boxAround(pixel, 1)),
  };
}

/** The masses and forces that act in the phase. `massText` is a mass in kg as the view shows it. */
export function actingLoads(drawn: AnnotatedAxis, massText: (kg: number) => string): AxisAnnotation[] {
  const { axis, posed, camera, phase, system, reach } = drawn;
  const heaviest = Math.max(...axis.statics.model.loads.map(({ mass }) => mass));
  return phase.acting.flatMap(({ load: { name, mass, force, at } }) => {
    const subject = camera.project(posed.onCarriage(at));
    const named = (figure: string): string =>
      name === "Mass" || name === "Force" ? figure : `${shortened(name)} ${figure}`;
    const annotations: AxisAnnotation[] = [stemTo(drawn, at)];
    if (lengthOf(force) > 0) {
      const text = named(resultText(lengthOf(force), "force", system, 3));
      annotations.push(
        arrowAlong(camera, { at: subject, direction: force, pixels: reach, weight: 1.5 }, { text, colour: PAINT.line }),
      );
    }
    if (mass > 0) {
      const radius = 3 + 3 * Math.cbrt(mass / heaviest);
      annotations.push({
        shape: <CentreOfMass at={subject} radius={radius} />,
        label: { text: named(massText(mass)), colour: PAINT.line, subject, side: UP, clearance: radius + 5 },
        covers: [boxAround(subject, radius)],
      });
    }
    return annotations;
  });
}

export function toolPoint(drawn: DrawnAxis): AxisAnnotation[] {
  const { tool } = drawn.axis.statics.model;
  const subject = drawn.camera.project(drawn.posed.onCarriage(tool));
  const label = { text: "Tool", colour: PAINT.tool, subject, side: { x: -1, y: 0 }, clearance: 11 };
  return [stemTo(drawn, tool), { shape: <ToolPoint at={subject} />, label, covers: [boxAround(subject, 8)] }];
}

/** Names the shafts' size near their −x end, and the drive's line at its +x end. */
export function shaftNames({ axis, build, camera, system }: AnnotatedAxis): AxisAnnotation[] {
  const { shafts, drive, bushings } = axis.statics.model;
  const along = normalised(camera.heading(vector(1)));
  if (!along) return [];
  const side = acrossOf(along);
  const nearStart = build.start + (build.end - build.start) * 0.12;
  const places = bushings.map(({ y, z }) => camera.project(vector(nearStart, y, z)));
  const outermost = highest(places, ({ x, y }) => x * side.x + y * side.y);
  const bore = axis.duty.part?.bore;
  const inUnits = (mm: number): string => resultText(mm, "length", system);
  const text = [
    bore && `Ø${shafts.length ? number(inResultUnits(bore, "length", system)) : inUnits(bore)}`,
    shafts.length && inUnits(shafts.length),
  ];
  const labels: DrawingLabel[] = [
    {
      text: text.filter(Boolean).join(" × "),
      colour: PAINT.faint,
      subject: outermost,
      side,
      clearance: build.diameter * camera.scale * 1.3 + 4,
    },
    {
      text: "Drive",
      colour: PAINT.faint,
      subject: camera.project({ ...drive, x: build.end }),
      side: along,
      clearance: 3,
    },
  ];
  return labels.map((label) => ({ shape: null, label, covers: [] }));
}

/** The directions of x, y and z at one place, and that of gravity at another. */
export function directions({ axis, camera }: DrawnAxis, axesAt: Pixel, gravityAt: Pixel): AxisAnnotation[] {
  const axes = Object.entries({ x: vector(1), y: vector(0, 1), z: vector(0, 0, 1) })
    .filter(([, direction]) => sizeOf(camera.heading(direction)) > 0.2)
    .map(([text, direction]) =>
      arrowAlong(camera, { at: axesAt, direction, pixels: 17, weight: 0.9 }, { text, colour: PAINT.faint }),
    );
  const { down } = axis.statics.model;
  const from = shifted(gravityAt, camera.heading(down), -10);
  return [
    ...axes,
    arrowAlong(camera, { at: from, direction: down, pixels: 20, weight: 1.3 }, { text: "g", colour: PAINT.line }),
  ];
}
