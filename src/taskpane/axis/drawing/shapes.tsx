// The solids and symbols that the drawing is made of.
import type { ReactElement, SVGProps } from "react";
import { type Vector, vector } from "../../../axis/model";
import { PAINT } from "../Picture";
import { acrossOf, type Camera, dot, moved, type Pixel, shifted, sizeOf, normalised } from "./camera";

export const pathThrough = (pixels: readonly Pixel[]): string =>
  `M${pixels.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;

const RING = Array.from({ length: 20 }, (_, at) =>
  vector(0, Math.cos((at * Math.PI) / 10), Math.sin((at * Math.PI) / 10)),
);

interface TubeProps {
  camera: Camera;
  /** Its centre line, from the far end to the near one. */
  line: readonly Vector[];
  diameter: number;
  fill: string;
  stroke: string;
}

/** A round bar that runs along x, and may be bent. */
export function Tube({ camera, line, diameter, fill, stroke }: TubeProps): ReactElement {
  const radius = Math.max(diameter / 2, 1 / camera.scale);
  const face = (centre: Vector | undefined): ReactElement | undefined =>
    centre && <path d={`${pathThrough(RING.map((out) => camera.project(moved(centre, out, radius))))}Z`} />;
  const along = normalised(camera.heading(vector(1)));
  const edge = (side: number): Pixel[] =>
    along ? line.map((point) => shifted(camera.project(point), acrossOf(along), side * radius * camera.scale)) : [];
  return (
    <g fill={fill} stroke={stroke} strokeWidth={0.8} strokeLinejoin="round">
      {along && (
        <>
          {face(line[0])}
          <path d={`${pathThrough([...edge(1), ...edge(-1).reverse()])}Z`} stroke="none" />
          <path
            d={pathThrough(edge(-0.4))}
            fill="none"
            stroke="white"
            strokeOpacity={0.4}
            strokeWidth={radius * camera.scale * 0.45}
          />
          <path d={pathThrough(edge(1)) + pathThrough(edge(-1))} fill="none" />
        </>
      )}
      {face(line.at(-1))}
    </g>
  );
}

const centreOf = (points: readonly Vector[]): Vector =>
  points.reduce((sum, point) => moved(sum, point, 1 / points.length), vector());

const cross = (a: Vector, b: Vector): Vector =>
  vector(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);

/** The two like ends of a convex solid, corner for corner. */
export type PrismEnds = readonly [readonly Vector[], readonly Vector[]];

export function boxBetween(low: Vector, high: Vector): PrismEnds {
  const end = (x: number): Vector[] => [
    vector(x, low.y, low.z),
    vector(x, high.y, low.z),
    vector(x, high.y, high.z),
    vector(x, low.y, high.z),
  ];
  return [end(low.x), end(high.x)];
}

/** The faces of a convex solid that are turned to the viewer. */
export function Prism({
  camera,
  ends,
  ...paint
}: { camera: Camera; ends: PrismEnds } & SVGProps<SVGPathElement>): ReactElement {
  const [first, second] = ends;
  const sides = first.map((_, at) => {
    const next = (at + 1) % first.length;
    return [first[at], first[next], second[next], second[at]].filter((corner) => corner !== undefined);
  });
  const centre = centreOf([...first, ...second]);
  const visible = [first, second, ...sides].filter((face) => {
    const [a = centre, b = centre, c = centre] = face;
    const normal = cross(moved(b, a, -1), moved(c, a, -1));
    return dot(normal, camera.towards) * dot(normal, moved(a, centre, -1)) > 0;
  });
  const d = visible.map((face) => `${pathThrough(face.map(camera.project))}Z`).join("");
  return <path d={d} fill={PAINT.ground} stroke={PAINT.faint} strokeWidth={0.7} strokeLinejoin="round" {...paint} />;
}

export function Arrow({
  from,
  to,
  colour,
  weight = 2,
}: {
  from: Pixel;
  to: Pixel;
  colour: string;
  weight?: number;
}): ReactElement | null {
  const step = shifted(to, from, -1);
  const along = normalised(step);
  if (!along) return null;
  const head = Math.min(3 + 2.5 * weight, sizeOf(step));
  const neck = shifted(to, along, -head);
  const barb = (side: number): Pixel => shifted(neck, acrossOf(along), side * head * 0.42);
  return (
    <g>
      <path d={pathThrough([from, neck])} stroke={colour} strokeWidth={weight} />
      <path d={`${pathThrough([to, barb(1), barb(-1)])}Z`} fill={colour} />
    </g>
  );
}

/** An arrow that is seen along its length: a dot where it comes at the viewer, and a cross where it goes away. */
export function ArrowEnd({ at, coming, colour }: { at: Pixel; coming: boolean; colour: string }): ReactElement {
  return (
    <g transform={`translate(${at.x} ${at.y})`} stroke={colour} strokeWidth={1.3}>
      <circle r={4.5} fill={PAINT.paper} />
      {coming ? <circle r={1} fill={colour} /> : <path d="M-3 -3L3 3M-3 3L3 -3" />}
    </g>
  );
}

export function CentreOfMass({ at, radius: r }: { at: Pixel; radius: number }): ReactElement {
  return (
    <g transform={`translate(${at.x} ${at.y})`}>
      <circle r={r} fill={PAINT.paper} stroke={PAINT.line} />
      <path d={`M0 0H${r}A${r} ${r} 0 0 0 0 ${-r}ZM0 0H${-r}A${r} ${r} 0 0 0 0 ${r}Z`} fill={PAINT.line} />
    </g>
  );
}

/** It is open, since the tool is often at a centre of mass. */
export function ToolPoint({ at }: { at: Pixel }): ReactElement {
  return (
    <g transform={`translate(${at.x} ${at.y})`} stroke={PAINT.tool} strokeWidth={1.4}>
      <circle r={6.5} />
      <path d="M-10 0h6M10 0h-6M0 -10v6M0 10v-6" />
    </g>
  );
}
