import { deflection, sag, tilt } from "../../src/formulas/shafts";
import { near } from "../support/call";

const [LENGTH, STEPS, EI] = [600, 6000, (205940 * Math.PI * (16 ** 4 - 10 ** 4)) / 64];
const shaft = { length: LENGTH, d: 16, di: 10 };

/** Integrates y'' = M/EI twice, and turns the curve so that it is 0 at both supports (or level at a clamp). */
function bend(moment, supports = [0, LENGTH], clamped = false) {
  const dx = LENGTH / STEPS;
  let moments = Array.from({ length: STEPS }, (_, i) => moment((i + 0.5) * dx));
  // Clamped ends add the constant moment that leaves both ends level.
  const mean = moments.reduce((a, b) => a + b) / STEPS;
  if (clamped) moments = moments.map((value) => value - mean);
  const [slopes, ys] = [[0], [0]];
  moments.forEach((value, i) => {
    slopes.push(slopes[i] + (value / EI) * dx);
    ys.push(ys[i] + ((slopes[i] + slopes[i + 1]) / 2) * dx);
  });
  const turn = supports[1] ? ys[supports[1] / dx] / supports[1] : 0;
  const at = (x) => Math.abs(ys[Math.round(x / dx)] - turn * x);
  return { at, degrees: (Math.max(...slopes.map((slope) => Math.abs(slope - turn))) * 180) / Math.PI };
}

describe.each(["simple", "fixed"])(
  "on %s supports, the formulas agree with the integrated beam equation",
  (support) => {
    test.each([undefined, 60, 200, 300])("with a = %s", (a) => {
      const fromEnd = (x) => Math.min(x, LENGTH - x);
      const curve = bend((x) => (a ? 80 * Math.min(fromEnd(x), a) : 40 * fromEnd(x)), undefined, support === "fixed");
      expect(deflection(80, { ...shaft, support, a })).toEqual(near(curve.at(300), 1e-4));
      expect(deflection(80, { ...shaft, support, a }, "load")).toEqual(near(curve.at(a ?? 300), 1e-4));
      expect(tilt(80, { ...shaft, support, a })).toEqual(near(curve.degrees, 1e-4));
    });
  },
);

test.each([undefined, 150, 450])("an overhang with a = %s agrees with the integrated beam equation", (a) => {
  const span = LENGTH - (a ?? LENGTH);
  const curve = bend((x) => (x < span ? (80 * a * x) / span : 80 * (LENGTH - x)), [0, span]);
  expect(deflection(80, { ...shaft, support: "overhang", a })).toEqual(near(curve.at(LENGTH), 1e-4));
  expect(tilt(80, { ...shaft, support: "overhang", a })).toEqual(near(curve.degrees, 1e-4));
});

test("sag agrees with the integrated beam equation", () => {
  const w = 7850e-9 * 9.80665 * Math.PI * (8 ** 2 - 5 ** 2);
  const between = (x) => (w * x * (LENGTH - x)) / 2;
  expect(sag(shaft)).toEqual(near(bend(between).at(300), 1e-4));
  expect(sag({ ...shaft, support: "fixed" })).toEqual(near(bend(between, undefined, true).at(300), 1e-4));
  const cantilever = bend((x) => (w * (LENGTH - x) ** 2) / 2, [0, 0]);
  expect(sag({ ...shaft, support: "overhang" })).toEqual(near(cantilever.at(LENGTH), 1e-4));
});

test("Samick's coefficients for kgf come back", () => {
  const unit = { length: 1, d: 1 };
  expect(deflection(9.80665, unit)).toEqual(near(2.021e-5, 1e-3));
  expect(deflection(9.80665, { ...unit, support: "fixed" })).toEqual(near(5.053e-6, 1e-3));
  expect(deflection(9.80665, { ...unit, support: "overhang" })).toEqual(near(3.234e-4, 1e-3));
});
