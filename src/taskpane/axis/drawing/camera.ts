// A parallel projection from the axis's millimetres to the picture's pixels.
import { type Vector, vector } from "../../../axis/model";

export const VIEWPOINTS = ["3D", "Side", "Top", "End"] as const;
export type AxisViewpoint = (typeof VIEWPOINTS)[number];

/** In pixels, with y downwards. */
export interface Pixel {
  readonly x: number;
  readonly y: number;
}

export interface PixelBox extends Pixel {
  readonly width: number;
  readonly height: number;
}

export interface Camera {
  /** Pixels for a millimetre. */
  readonly scale: number;
  /** Points at the viewer. */
  readonly towards: Vector;
  readonly project: (point: Vector) => Pixel;
  /** How a direction appears, without the scale. */
  readonly heading: (direction: Vector) => Pixel;
}

export const dot = (a: Vector, b: Vector): number => a.x * b.x + a.y * b.y + a.z * b.z;

/** `point` + `times` · `step` */
export const moved = (point: Vector, step: Vector, times = 1): Vector =>
  vector(point.x + step.x * times, point.y + step.y * times, point.z + step.z * times);

export const shifted = (pixel: Pixel, step: Pixel, times = 1): Pixel => ({
  x: pixel.x + step.x * times,
  y: pixel.y + step.y * times,
});

export const sizeOf = ({ x, y }: Pixel): number => Math.hypot(x, y);

/** The same direction at length 1, or undefined for one that points at the viewer or away. */
export const normalised = (step: Pixel): Pixel | undefined =>
  sizeOf(step) > 1e-6 ? { x: step.x / sizeOf(step), y: step.y / sizeOf(step) } : undefined;

export const acrossOf = ({ x, y }: Pixel): Pixel => ({ x: -y, y: x });

type Bearings = readonly [right: Vector, up: Vector, towards: Vector];

const { asin, atan2, cos, hypot, max, min, PI, sin } = Math;

/** Looks a little from above at the axis as it is mounted, so gravity points down the picture. */
function obliqueBearings(down: Vector): Bearings {
  const incline = asin(-down.x);
  const roll = hypot(down.y, down.z) > 1e-9 ? atan2(-down.y, -down.z) : 0;
  const fromRoom = (east: number, north: number, up: number): Vector => {
    const out = up * cos(incline) - east * sin(incline);
    const along = east * cos(incline) + up * sin(incline);
    return vector(along, north * cos(roll) + out * sin(roll), out * cos(roll) - north * sin(roll));
  };
  // Upright shafts are seen more from the side of +z, or one would hide the other.
  const turn = ((27 + 13 * sin(incline) ** 2) * PI) / 180;
  const rise = ((28 - 10 * max(sin(incline) ** 2, sin(roll) ** 2)) * PI) / 180;
  return [
    fromRoom(cos(turn), -sin(turn), 0),
    fromRoom(sin(turn) * sin(rise), cos(turn) * sin(rise), cos(rise)),
    fromRoom(-sin(turn) * cos(rise), -cos(turn) * cos(rise), sin(rise)),
  ];
}

const SQUARE_BEARINGS: Record<Exclude<AxisViewpoint, "3D">, Bearings> = {
  Side: [vector(1), vector(0, 0, 1), vector(0, -1)],
  Top: [vector(1), vector(0, 1), vector(0, 0, 1)],
  End: [vector(0, 1), vector(0, 0, 1), vector(1)],
};

/** The camera that shows all of `points` as large as `frame` allows. */
export function cameraFor(viewpoint: AxisViewpoint, down: Vector, points: readonly Vector[], frame: PixelBox): Camera {
  const [right, up, towards] = viewpoint === "3D" ? obliqueBearings(down) : SQUARE_BEARINGS[viewpoint];
  const heading = (direction: Vector): Pixel => ({ x: dot(direction, right), y: -dot(direction, up) });
  const [xs, ys] = [points.map((point) => heading(point).x), points.map((point) => heading(point).y)];
  const scale = min(frame.width / (max(...xs) - min(...xs)), frame.height / (max(...ys) - min(...ys)));
  const origin = {
    x: frame.x + (frame.width - scale * (max(...xs) + min(...xs))) / 2,
    y: frame.y + (frame.height - scale * (max(...ys) + min(...ys))) / 2,
  };
  return { scale, towards, heading, project: (point) => shifted(origin, heading(point), scale) };
}
