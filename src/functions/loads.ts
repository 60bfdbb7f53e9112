import { isEmpty } from "../core/cell";
import { CellError, invalid, missing, passOn } from "../core/errors";
import { ANY, FRACTION, NOT_NEGATIVE, POSITIVE } from "../core/readers";
import * as loads from "../formulas/loads";
import { define, type CellParam, type RangeParam } from "./define";
import { factor, keyword, load, optional, quantity } from "./params";
import { orPart } from "./shared-params";

const group = "Loads";

/** A range that is read as a list, row by row. */
function list({ name, help, read }: CellParam<number>): RangeParam<number[]> {
  return {
    name,
    help,
    readRange(grid) {
      const cells = grid.flat();
      const error = cells.find((cell) => cell instanceof CellError);
      if (error) throw passOn(error, name);
      return cells.map((cell) => read(isEmpty(cell) ? null : (cell as Exclude<typeof cell, CellError>)));
    },
  };
}

const momentFactor = orPart(factor("part", "The factor K in 1/mm", POSITIVE), (part) => part);

export const loadFunctions = [
  define({
    name: "MEANLOAD",
    group,
    help: "The steady load, in N, that wears a bushing as a series of load steps does: their cubic mean over distance.",
    details: "A step of no distance counts for nothing. Check static safety with the largest load, not with this one.",
    params: [
      list(load("loads", "A range: each step's load", ANY)),
      list(quantity("length", "distances", "A range of as many cells: each step's travel", NOT_NEGATIVE)),
    ],
    examples: [{ args: [[[100, 300, 200]], [[50, 150, 50]]], result: 262.07 }],
    compute(steps, distances) {
      if (steps.length !== distances.length) {
        throw invalid(`loads has ${steps.length} cells and distances ${distances.length}, but they must have as many.`);
      }
      return loads.meanLoad(steps.map((load, at) => ({ load, distance: distances[at]! })));
    },
  }),
  define({
    name: "MEANLINEAR",
    group,
    help: "Mean load in N, for a load that rises or falls steadily over the stroke: (Pmin + 2·Pmax) / 3.",
    params: [load("Pmin", "Load at one end", ANY), load("Pmax", "Load at the other end", ANY)],
    examples: [{ args: [100, 400], result: 300 }],
    compute: loads.meanLinearLoad,
  }),
  define({
    name: "MEANSINE",
    group,
    help: "Mean load in N, for a load that follows a sine: 0.65·Pmax pulsating between 0 and Pmax, 0.75·Pmax reversing between ±Pmax.",
    details: 'Half-sine arches count as "reversing".',
    params: [load("Pmax", "Peak load"), keyword("shape", "The wave", ["pulsating", "reversing"])],
    examples: [{ args: [100, "pulsating"], result: 65 }],
    compute: loads.meanSineLoad,
  }),
  define({
    name: "CARRIAGE",
    group,
    help: "The radial loads F1 to F4, in N, on the four bushings of a carriage on two shafts, at rest or at a steady speed.",
    details:
      "With x along the shafts and y across them, the bushings stand at (+x, −y), (−x, −y), (−x, +y) and (+x, +y). " +
      "Horizontal loads are signed, and a negative one lifts. Side and vertical loads are magnitudes. " +
      "LB.AXIS adds inertia, a drive and process forces.",
    params: [
      load("W", "Load on the carriage"),
      quantity("length", "d0", "Spacing of the bushings along a shaft"),
      quantity("length", "d1", "Spacing of the shafts"),
      quantity("length", "d2", "The load's signed offset along the shafts (vertical: across them)", ANY),
      quantity("length", "d3", "Its signed offset across the shafts (side and vertical: out of their plane)", ANY),
      optional(keyword("mounting", "How the shafts lie", ["horizontal", "side", "vertical"]), "horizontal"),
      optional(
        keyword("field", "One bushing, or the largest magnitude", ["1", "2", "3", "4", "max"]),
        undefined,
        "all four",
      ),
    ],
    spill: { size: 4, unless: "field" },
    examples: [
      { args: [1000, 200, 100, 40, 10], result: [[300, 100, 200, 400]] },
      { args: [1000, 200, 150, 30, 40, "vertical", "max"], result: 125 },
    ],
    compute(W, d0, d1, d2, d3, mounting, field) {
      const all = loads.carriageLoads(W, d0, d1, d2, d3, mounting);
      if (field === undefined) return all;
      return field === "max" ? Math.max(...all.map(Math.abs)) : all[Number(field) - 1]!;
    },
  }),
  define({
    name: "MOMENTLOAD",
    group,
    help: "The radial load, in N, that stands for a tilting moment on one bushing or on two side by side: K·M + radial.",
    details: "Two bushings that stand well apart carry a moment far better: use LB.CARRIAGE or LB.AXIS for those.",
    params: [
      momentFactor,
      quantity("moment", "M", "Tilting moment", ANY),
      optional(factor("count", "Bushings side by side", { allows: (n) => n === 1 || n === 2, text: "1 or 2" }), 1),
      optional(load("radial", "Radial load on a bushing besides", ANY), 0),
    ],
    examples: [{ args: ["LM20UU", "2 N·m", 2, 50], result: 192 }],
    compute(part, M, count, radial) {
      if (typeof part === "number") return loads.momentLoad(part, M, radial);
      const K = count === 1 ? part.K1 : part.K2;
      if (K !== undefined) return loads.momentLoad(K, M, radial);
      const what = count === 1 ? part.name : `two ${part.name} side by side`;
      throw missing(`The catalog has no moment factor K for ${what}. Give the maker's K in place of the part.`);
    },
  }),
  define({
    name: "FRICTION",
    group,
    help: "The force, in N, that it takes to move a loaded bushing: mu·P + drag.",
    details: "Under light loads the drag of the seals is the larger part: NBS gives 2 to 5 N for one bushing.",
    params: [
      load("P", "Load"),
      optional(factor("mu", "Coefficient of friction", FRACTION), loads.FRICTION_COEFFICIENT),
      optional(load("drag", "Drag of the seals", ANY), 0),
    ],
    examples: [{ args: [1000, undefined, 2], result: 5 }],
    compute: loads.friction,
  }),
];
