import { findLimit } from "../../../src/axis/limit";
import { finished } from "../../../src/axis/steps";
import { BUILT_IN } from "../../../src/catalog";
import { withEntry } from "../../../src/taskpane/axis/design/design";
import { PRESETS } from "../../../src/taskpane/axis/design/presets";
import { remediesOf } from "../../../src/taskpane/axis/results/single-changes";
import { designOf, rowsOf, sized } from "./support";
import { sampled } from "../../support/draws";

const remedies = (design, system?) => finished(remediesOf(sized(design, system)));
const offers = (design, system?) =>
  Object.fromEntries(
    remedies(design, system).map(({ name, to, status }) => [name, `${to.replace("\u00a0", " ")} ${status}`]),
  );

// With fC 0.81 and fW 2, 50,000 km allows 2580 · 0.81 / 2 / 10 = 104.49 N a bushing: 42.62 kg, or 93.96 lb.
const HEAVY = designOf({ targetKm: 50000 });

test("a limit is rounded to the side that passes, in the units on show", () => {
  expect(offers(HEAVY)).toMatchObject({ Mass: "42.6 kg OK", Part: "LMES40UU OK" });
  expect(offers(HEAVY, "inch")).toMatchObject({ Mass: "93.9 lb OK" });
});

test("a mass in the table of loads is varied too", () => {
  const design = designOf({ targetKm: 50000, mass: 20 }, { loads: rowsOf({ name: "Crate", mass: 60 }) });
  expect(offers(design)["Mass of Crate"]).toBe("22.6 kg OK");
  expect(offers(design).Mass).toBeUndefined();
});

test("a shaft that is too short is made as long as the stroke, the spacing and a bushing", () => {
  expect(offers(designOf({ mass: 10, shaftLength: 470 }))["Shaft length"]).toMatch(/^49[56] mm OK/);
});

test("a shaft that bends too far is shortened to LB.AXISLIMIT's length, or clamped", () => {
  const design = designOf({ mass: 20, shaftLength: 900, maxDeflection: 0.4 });
  const { value } = findLimit(sized(design).source, BUILT_IN, "Shaft length", "max");
  expect(offers(design)).toMatchObject({ "Shaft length": `${Math.floor(value)} mm OK`, Support: "fixed OK" });
});

test("a change that leaves a CHECK says so", () => {
  // The stroke is under twice the bushing's length.
  expect(offers(designOf({ targetKm: 50000, stroke: 60, fW: 2 })).Mass).toBe("42.6 kg CHECK");
});

test("a doubt that no value lifts does not hide a change", () => {
  // One shaft cannot hold the roll of a mass beside it. Two bushings in a row take 2 · 104.49 N, or 21.31 kg.
  const design = designOf({ targetKm: 50000, massY: 20 }, { bushings: rowsOf({ x: -50 }, { x: 50 }) });
  expect(offers(design).Mass).toBe("21.3 kg CHECK");
});

test("where no part of a series will do, a change lets one", () => {
  const [first] = remedies(designOf({ part: "LMES", mass: 1000, targetKm: 50000 }));
  expect(first.name).toBe("Mass");
  expect(sized(first.design).axis.choice).toBe("smallest");
});

test("nothing is offered for two faults that no one change mends", () => {
  expect(remedies(designOf({ targetKm: 50000, shaftMaterial: "aluminium" }))).toEqual([]);
});

test.each(sampled(PRESETS).map((preset) => [preset.example, preset] as const))(
  "each change to a failing %s gives its status when typed as shown",
  (_, preset) => {
    const limit = sized(preset).axis.duty.bending().toolDeflection.value * 0.8;
    const design = withEntry(preset, { key: "maxToolDeflection" }, { text: `${limit}`, system: "metric" });
    const found = remedies(design).filter(({ key }) => key !== "part");
    expect(found.length).toBeGreaterThan(0);
    for (const { key, to, status } of found) {
      const [table, row, column] = key.split(".");
      const field = column ? { table, row: Number(row), key: column } : { key };
      const { verdict, duty } = sized(withEntry(design, field, { text: to, system: "metric" })).axis;
      expect([key, verdict.status]).toEqual([key, status]);
      expect(duty.bending().toolDeflection.value).toBeLessThanOrEqual(limit);
    }
  },
);
