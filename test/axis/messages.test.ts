import { call, invalid, missing } from "../support/call";
import { valuesOf } from "./support";

const CARRIAGE = { Part: "LM20UU", Mass: 5, "Bushing spacing": 100, "Shaft spacing": 80 };
const IN_INCHES = { ...CARRIAGE, Stroke: 200, Cycles: 5, Units: "inch" };

describe("a figure in a message has the unit of the results, and names it", () => {
  test("the gap that the moves leave", () => {
    const moves = [{ Travel: "10 in" }, { Travel: "-8 in" }];
    expect(valuesOf({ inputs: IN_INCHES, moves })).toEqual(invalid(/adds up to 2 in\./));
  });

  test("a Shaft bore that is too wide", () => {
    // 20 mm / 25.4 = 0.787402 in
    expect(valuesOf({ inputs: { ...IN_INCHES, "Shaft bore": "1 in" } })).toEqual(
      invalid(/Shaft bore is 1 in, .* diameter of 0\.787402 in\./),
    );
  });

  test.each([
    [{ "Shaft spacing": "4 in" }, "Shaft spacing", /still do at 4000 in,/],
    [{ "Shaft spacing": "4 in", Units: "metric" }, "Shaft spacing", /still do at 101600 mm,/],
    [{ "Shaft spacing": "4 in", Mass: 1e4 }, "Shaft spacing", /from 0\.004 in to 4000 in\./],
    [{ Mass: 1e6 }, "Mass", /from 1000 kg to /],
  ])("the ends of AXISLIMIT's search: %j", (more, name, message) => {
    expect(call("AXISLIMIT", Object.entries({ ...IN_INCHES, ...more }), name)).toEqual(missing(message));
  });
});

describe("the note says which moves were taken without inertia", () => {
  const cycle = [
    { Name: "up", Travel: 200 },
    { Name: "wait", Dwell: 1 },
    { Name: "down", Travel: -200 },
  ];
  const stop = { Name: "stop", Travel: 50, Deceleration: 20, Rare: true };
  const noteOf = (moves, more = {}) => valuesOf({ inputs: { ...CARRIAGE, Speed: 30, ...more }, moves }).Note;

  test("all", () => expect(noteOf(cycle)).toContain("no inertia,"));
  test("some", () => expect(noteOf([...cycle, stop])).toContain('no inertia in "up" and "down",'));
  test("none", () => expect(noteOf([...cycle, stop], { Acceleration: 2 })).not.toContain("inertia"));
});
