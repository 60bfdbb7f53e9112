import { calculateLayout } from "../../src/engine";
import { declarations } from "../../src/functions";
import { templates } from "../../src/templates";
import { calculate, changed, layoutOf, reading } from "./sheet";

const formulasOf = ({ blocks }) =>
  blocks.flatMap(({ entries }) => entries.flat()).flatMap((entry) => entry?.formula ?? []);

test("every function is tested, and passes", async () => {
  const { line, values, verdict } = await calculate("selftest");
  expect(values.slice(7).filter((cells) => cells[3] === "FAIL")).toEqual([]);
  expect(declarations.map(({ name }) => line(`LB.${name}`)[3])).toEqual(declarations.map(() => "OK"));
  expect(verdict).toBe("OK");
});

test.each([7454.6, "7454", null, { formula: "=1/0" }])("the wrong result %j fails the whole", async (result) => {
  const { line, verdict } = await calculate("selftest", { "LB.HOURS": result });
  expect([line("LB.HOURS")[3], verdict]).toEqual(["FAIL", "FAIL"]);
});

test("without the add-in, no row passes", async () => {
  const layout = JSON.parse(JSON.stringify(layoutOf("selftest")).replace(/LB\.([A-Z]+)\(/g, "UNKNOWN.$1("));
  const { values, verdict } = reading((await calculateLayout(layout)).values);
  expect(values.filter((cells) => cells[3] === "OK")).toEqual([]);
  expect(verdict).toBe("FAIL");
});

test("a file stores no pass, and its switch makes every call calculate", async () => {
  const layout = templates.find(({ name }) => name === "selftest").fileLayout();
  const { values, verdict } = reading((await calculateLayout(layout)).values);
  expect(verdict).toBe("NOT RUN");
  expect(values.map((cells) => cells[3])).not.toContain("OK");
  const calls = [...formulasOf(layout), layout.tables[0].calculated[0].formula].filter((text) => text.includes("LB."));
  expect(calls.length).toBeGreaterThan(declarations.length);
  expect(calls.filter((text) => !text.startsWith('=IF($B$10="yes",'))).toEqual([]);
  expect(reading((await calculateLayout(changed(layout, { Run: "yes" }))).values).verdict).toBe("OK");
});
