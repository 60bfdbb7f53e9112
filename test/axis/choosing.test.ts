import { firstPassing } from "../../src/axis/search";
import { finished } from "../../src/axis/steps";
import { axis, axisLimit, compare } from "../../src";
import { call, column, invalid, missing, near } from "../support/call";
import { drawnAxes, G, holds, tablesOf, valuesOf } from "./support";
import { sampled, draws } from "../support/draws";

// LM20UU is 20 × 32 × 42 mm, with C 863 N and C0 1370 N.
const SLIDE = { Part: "LM20UU", Mass: 5, "Bushing spacing": 100, "Shaft spacing": 80, Stroke: 200, Cycles: 5 };
const inputs = (more) => Object.entries({ ...SLIDE, ...more });
const limit = (more, ...args) => call("AXISLIMIT", inputs(more), ...args);

describe("AXISLIMIT", () => {
  test.each([
    ["a load of C/2", {}, "Mass", "max", (2 * 863) / G],
    ["the life", { "Target km": 50000, fC: 1, fW: 1 }, "mass", "max", (4 * 86.3) / G],
    [
      "the life, from a value that fails",
      { "Target km": 50000, fC: 1, fW: 1, Mass: 900 },
      "Mass",
      "max",
      (4 * 86.3) / G,
    ],
    ["C/2, for a series without C0", { Part: "SUPER 12" }, "Mass", "max", 2 * 600 * 0.45359237],
    ["the bushings' length", {}, "Bushing spacing", "min", 42],
    ["their diameter", {}, "Shaft spacing", "min", 32],
    ["the shafts' length", { "Shaft length": 500 }, "Stroke", "max", 358],
    ["the speed's class", { Speed: 5, Mass: 40, "Target km": 5000 }, "Speed", "max", 15],
    ["the load, for a negative force", { "Force z": -10 }, "Force z", "min", 5 * G - 2 * 863],
    ["a window of 0.5 %, between overlap and room", { "Shaft length": 284.2 }, "Bushing spacing", "max", 42.2],
    ["that window's other end", { "Shaft length": 284.2 }, "Bushing spacing", "min", 42],
  ])("is set by %s", (_, more, name, which, expected) =>
    expect(limit(more, name, which)).toEqual(near(expected, 0.001)),
  );

  test("finds a narrow window whose two sides fail alike", () => {
    // 1000 N hang at z = 130 on an upright axis. Each bushing carries 5 N for every mm that the drive is off that line.
    const lift = { Mounting: "vertical", Mass: 1000 / G, "Mass z": 130, "Drive z": 10, fC: 1, "Min safety": 274 };
    expect(limit(lift, "Drive z", [["min", "max"]])).toEqual([[near(129, 0.001), near(131, 0.001)]]);
  });

  test("gives the unit that the name or Units asks for", () => {
    expect(limit({}, "Mass (lb)")).toEqual(near((2 * 863) / G / 0.45359237, 0.001));
    expect(limit({ Units: "inch" }, "Bushing spacing", "min")).toEqual(near(42 / 25.4, 0.001));
  });

  test("counts bushings one by one", () => expect(limit({ Mass: 60, Bushings: 4 }, "Bushings", "min")).toBe(2));

  test.each([
    [{}, "Mass", "min", missing(/not reached.*0.005/)],
    [{ fW: 1.5 }, "fW", "max", missing(/not reached/)],
    [{ "Shaft spacing": 10 }, "Mass", "max", missing(/with no Mass from 0.005 kg to 5000 kg.*overlap/)],
    [{ "Max deflection": 1 }, "Mass", "max", missing(/cannot be evaluated without Shaft length/)],
    [{ Part: "XB", C: 900, C0: 900, "Shaft length": 800 }, "Mass", "max", invalid(/Shaft diameter/)],
    [{ Part: "LM" }, "Mass", "max", invalid(/series/)],
    [{}, "Shaft length", "max", invalid(/must give Shaft length/)],
    [{}, "Mounting", "max", invalid(/a number/)],
    [{}, "Mas", "max", invalid(/nearest is Mass/)],
    [{ Stroke: 0 }, "Mass", "max", invalid(/must give Stroke/)],
  ])("%j has no limit of %s at its %s", (more, name, which, error) => expect(limit(more, name, which)).toEqual(error));

  test("on drawn axes, the part does at the limit and not 0.1 % past it", () => {
    const bounded = /over C\/2|coupled load would|Misalignment .* over|1\/300|cannot hold/;
    let found = 0;
    holds(draws(25), drawnAxes, (drawn) => {
      const given = {
        ...drawn.inputs,
        Part: "LM30UU",
        "Max stress": 400,
        "Shaft length": drawn.inputs["Shaft length"] + 20,
      };
      const Mass = call("AXISLIMIT", Object.entries(given), "Mass", "max", ...tablesOf(drawn));
      if (typeof Mass !== "number") return;
      found++;
      const does = (mass) => {
        const { Status, Note } = valuesOf({ ...drawn, inputs: { ...given, Mass: mass } });
        return Status !== "FAIL" && !bounded.test(Note);
      };
      expect([does(Mass), does(Mass * 1.001)]).toEqual([true, false]);
    });
    expect(found).toBeGreaterThanOrEqual(Math.floor(draws(25) / 6));
  });

  test("the search ends, however an obstacle wavers", () => {
    const obstaclesAt = jest.fn((at) => new Map([["wavy", 2 + Math.sin(1e5 * at)]]));
    expect(finished(firstPassing(obstaclesAt, { start: 3, end: -3, steps: 36, precision: 1e-9 }))).toBeUndefined();
    expect(obstaclesAt.mock.calls.length).toBeLessThan(500);
  });
});

describe("COMPARE", () => {
  const design = {
    Mass: 30,
    "Shaft length": 600,
    "Max deflection": 0.3,
    "Target hours": 20000,
    "Bushing spacing": 150,
    "Shaft spacing": 150,
  };

  test("each row is what AXIS gives for that part, OK first, then the thinner shaft, then the longer life", () => {
    const [header, ...rows] = call("COMPARE", inputs({ ...design, Part: "no such part", C: 5 }));
    expect(header).toEqual(["Part", "Maker", "Bore", "Outer", "Length", "Life h", "Safety", "Deflection", "Status"]);
    expect(rows.length).toBeGreaterThan(20);
    for (const [Part, , , , , hours, safety, Deflection, Status] of sampled(rows)) {
      const Safety = safety === "" ? missing() : safety;
      expect(valuesOf({ inputs: { ...SLIDE, ...design, Part } })).toMatchObject({
        Part,
        "Life h": hours,
        Safety,
        Deflection,
        Status,
      });
    }
    const merit = (a, b) => (a[8] === "CHECK") - (b[8] === "CHECK") || a[2] - b[2] || b[5] - a[5];
    expect(rows).toEqual(rows.toSorted(merit));
  });

  test("leaves out a series in which nothing will do, and takes each once", () => {
    const table = call(
      "COMPARE",
      inputs({ ...design, Part: null, "Shaft diameter": 25 }),
      column("LMBS", "lmes", null, "LMES"),
    );
    expect(table.map(([part]) => part)).toEqual(["Part", "LMES25UU"]);
  });

  test.each([
    [{ Mass: 1e6 }, undefined, missing(/No part of any series/)],
    [{}, "LMX", missing(/no series/)],
    [{}, [[null]], invalid(/series/)],
  ])("%j of %j is an error", (more, series, error) => expect(call("COMPARE", inputs(more), series)).toEqual(error));
});

test("the library takes the tables as objects or as rows", () => {
  const bushings = [{ x: -60 }, { x: 0 }, { x: 60 }];
  const loads = [
    ["Mass", "Moves"],
    [25, "out"],
  ];
  const result = axis(SLIDE, { bushings, loads });
  expect(result["Peak load 3"].Value).toEqual(near(10 * G));
  expect(result.Unchecked.Value).toContain("deflection");
  expect(axisLimit(SLIDE, "Mass", { bushings })).toEqual(near((1.5 * 863) / G, 0.001));
  expect(compare(SLIDE, { series: ["LMES"] })).toMatchObject([{ Part: "LMES10UU", Bore: 10, Status: "OK" }]);
  expect(() => axis(SLIDE, { load: loads })).toThrow(/no option load/);
  expect(() => axis(SLIDE, { loads: 5 })).toThrow(/array of rows/);
});
