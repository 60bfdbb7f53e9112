// The vocabulary of a part's drawing. A view is in mm about the shaft's axis, with y downwards.

/** body: a solid's outline. hole: a cut through it. line, hidden, axis: strokes alone. ball: a ball row. */
export type Pen = "body" | "hole" | "line" | "hidden" | "axis" | "ball";

export interface Shape {
  readonly pen: Pen;
  /** An SVG path. */
  readonly path: string;
}

export interface Dimension {
  readonly name: string;
  /** The catalog's figure. Where it has none, the dimension is left off. */
  readonly value: number | undefined;
  readonly diameter?: boolean;
  readonly side: "top" | "bottom" | "left" | "right";
  /** What it spans, along that side. */
  readonly from: number;
  readonly to: number;
  /** Where its extension lines start, across that side. */
  readonly start: number;
}

export interface View {
  /** The view spans ±width/2, and from `top` to `bottom`. */
  readonly width: number;
  readonly top: number;
  readonly bottom: number;
  readonly shapes: readonly Shape[];
  /** On each side, the first stands nearest. */
  readonly dimensions: readonly Dimension[];
}

export const shape = (pen: Pen, ...paths: string[]): Shape => ({ pen, path: paths.join("") });

export const line = (x1: number, y1: number, x2: number, y2: number): string => `M${x1} ${y1}L${x2} ${y2}`;

export const box = (left: number, top: number, right: number, bottom: number): string =>
  `M${left} ${top}H${right}V${bottom}H${left}Z`;

export const circle = (r: number, x = 0, y = 0): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;

/** A dimension that lies evenly about the axis. */
export const centred = (
  name: string,
  value: number | undefined,
  side: Dimension["side"],
  start: number,
  diameter = false,
): Dimension => ({
  name,
  value,
  diameter,
  side,
  from: -(value ?? 0) / 2,
  to: (value ?? 0) / 2,
  start,
});

/** The bore as hidden lines, in a view along the shaft. */
export const boreLines = (length: number, bore: number): Shape =>
  shape("hidden", ...[-1, 1].map((side) => line(-length / 2, (side * bore) / 2, length / 2, (side * bore) / 2)));
