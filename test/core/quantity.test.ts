import { attempt } from "../../src/core/errors";
import { readQuantity } from "../../src/core/quantity";
import { findUnit } from "../../src/core/units";
import { invalid, near } from "../support/call";

const read = (cell, kind = "number", options?) => attempt(() => readQuantity(cell, kind, "x", options));

test.each([
  ["0,250", 0.25],
  ["1,25", 1.25],
  ["1,2500", 1.25],
  ["1250,000", 1250],
  ["1.250", 1.25],
  ["1 250", 1250],
  ["1\u00a0250,5", 1250.5],
  ["1\u202f250,500", 1250.5],
  ["1'250.5", 1250.5],
  ["1,250.5", 1250.5],
  ["1.250,5", 1250.5],
  ["1,250,000", 1250000],
  ["1.250.000", 1250000],
  [".5", 0.5],
  ["5.", 5],
  [" +7 ", 7],
  ["−3,5", -3.5],
  ["2.5e3", 2500],
  ["1E-3", 0.001],
  ["２５", 25],
  ["81 %", 0.81],
])("%j is %d", (text, value) => expect(read(text)).toBe(value));

test.each([
  ["25 kgf", "force", 245.16625],
  ["25kg", "force", 245.16625],
  ["1,5 kN", "force", 1500],
  ["10 daN", "force", 100],
  ["57 LBF", "force", 253.5486321],
  ["2 lbs.", "force", 8.896443231],
  ["3/4 in", "length", 19.05],
  ['1 1/4"', "length", 31.75],
  ["25/16 in", "length", 39.6875],
  ["1-1/4 inch", "length", 31.75],
  ["1¼″", "length", 31.75],
  ["-1 1/2 in", "length", -38.1],
  ["Ø20", "length", 20],
  ["⌀ 2 cm", "length", 20],
  ["5 µm", "length", 0.005],
  ["5 μm", "length", 0.005],
  ["2 ft", "length", 609.6],
  ["500 m", "distance", 0.5],
  ["2000000 in", "distance", 50.8],
  ["10 miles", "distance", 16.09344],
  ["2 N·m", "moment", 2000],
  ["2Nm", "moment", 2000],
  ["2 N-mm", "moment", 2],
  ["1 kgf*cm", "moment", 98.0665],
  ["1 in-lbf", "moment", 112.984829],
  ["1 lb ft", "moment", 1355.817948],
  ["90 min", "time", 1.5],
  ["500 g", "mass", 0.5],
  ["10 lb", "mass", 4.5359237],
  ["176 °F", "temperature", 80],
  ["-40F", "temperature", -40],
  ["20 ℃", "temperature", 20],
  ["300 K", "temperature", 26.85],
  ["2 Hz", "rate", 120],
  ["60 1/min", "rate", 60],
  ["60/min", "rate", 60],
  ["60 min⁻¹", "rate", 60],
  ["600 cycles per hour", "rate", 10],
  ["500 mm/s", "speed", 30],
  ["10 ft/s", "speed", 182.88],
  ["6 km/h", "speed", 100],
  ["3000 mm/s²", "acceleration", 3],
  ["2 m/s^2", "acceleration", 2],
  ["0.5 g", "acceleration", 4.903325],
  ["200 GPa", "pressure", 200000],
  ["21000 kgf/mm²", "pressure", 205939.65],
  ["30e6 psi", "pressure", 206842.7188],
  ["2.7 g/cm³", "density", 2700],
])("%j as a %s is %d", (text, kind, value) => expect(read(text, kind)).toEqual(near(value, 1e-8)));

test("a conversion that is a short decimal comes out exactly", () => {
  expect(["0.018 m", "3/4 in", "0.07 cm"].map((text) => read(text, "length"))).toEqual([18, 19.05, 0.7]);
});

test.each(["1,250", "-12,500 N", "100,000"])("%j reads two ways, and the error gives both", (text) => {
  expect(read(text, "force")).toEqual(invalid(/reads as -?\d+ or -?[\d.]+\./));
});

test("a known decimal mark settles it", () => {
  const both = (decimal) => ["1,250", "1.250"].map((text) => read(text, "force", { decimal }));
  expect(both(",")).toEqual([1.25, 1250]);
  expect(both(".")).toEqual([1250, 1.25]);
});

test("a cell's own unit overrides its column's", () => {
  const unit = findUnit("kN", "force");
  expect([2, "2", "2 N"].map((cell) => read(cell, "force", { unit }))).toEqual([2000, 2000, 2]);
});

const NOT_NUMBERS = ["abc", "N", "1 25", "12,34,56", "1.2.3", "1,25.5", "10-20", "100/200", "1/0", "2x250", "0x10"];
test.each([...NOT_NUMBERS, "Infinity", "1e999", "5 constructor", "5 MN", "1".repeat(2001), true])(
  "%j is refused by name",
  (cell) => expect(read(cell, "force")).toEqual(invalid(/^x is /)),
);

test("a unit of the wrong kind is named, with those that would do", () => {
  expect(read("250 mm", "force")).toEqual(invalid(/"mm" measures a length.*kgf/));
  expect(read("2 N", "number")).toEqual(invalid(/"N" measures a force/));
});
