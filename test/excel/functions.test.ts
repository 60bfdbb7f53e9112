import { readFileSync } from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { declarations } from "../../src/functions";
import { openAddIn } from "../support/office-host.cjs";
import { call, column } from "../support/call";

const root = path.resolve(__dirname, "../..");
let addIn;
beforeAll(async () => (addIn = await openAddIn(root)));
afterAll(() => addIn.close());

test("every example gives the same through Microsoft's runtime as from the source", async () => {
  const examples = declarations.flatMap(({ name, examples }) => examples.map(({ args }) => ({ name, args })));
  const results = await Promise.all(examples.map(({ name, args }) => addIn.call(name, args)));
  expect(results).toEqual(examples.map(({ name, args }) => call(name, ...args)));
});

test("the five errors that may leave a custom function pass through, alone and in a spill", async () => {
  const errors = ["#N/A", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!"].map((error) => ({ error }));
  const [spill, ...alone] = await Promise.all(
    [column(...errors), ...errors].map((arg) => addIn.call("SPEED", [arg, 60])),
  );
  expect(spill).toMatchObject(column(...errors));
  expect(alone).toMatchObject(errors);
});

test.each(["#REF!", "#NAME?", "#SPILL!", "#CALC!"])("%s becomes a #VALUE! that names it", async (error) => {
  const named = { error: "#VALUE!", message: expect.stringContaining(error) };
  expect(await addIn.call("SPEED", [column({ error }, 250), 60])).toEqual([[named], [30]]);
});

test("the bundle registers every function with no DOM and no Office but `associate`", () => {
  const names = [];
  const CustomFunctions = { associate: (name) => names.push(name) };
  vm.runInNewContext(readFileSync(path.join(root, "dist/functions.js"), "utf8"), { CustomFunctions });
  expect(names).toEqual(addIn.metadata.functions.map(({ id }) => id));
});
