// Excel caches functions.json for up to a day, so after an update it may be older or newer than functions.js.
import { readFileSync } from "node:fs";
import path from "node:path";
import { declarations } from "../../src/functions";
import { openAddIn } from "../support/office-host.cjs";
import { sampled } from "../support/draws";

const root = path.resolve(__dirname, "../..");
const readJson = (file: string) => JSON.parse(readFileSync(path.join(root, file), "utf8"));
const released = readJson("test/excel/fixtures/functions-0.1.0.json");
const current = readJson("dist/functions.json");

const withParameters = (change) => ({
  ...current,
  functions: current.functions.map((fn) => ({ ...fn, parameters: change(fn.parameters) })),
});

async function callBehind(metadata, calls: { name: string; args: readonly unknown[] }[]) {
  const addIn = await openAddIn(root, { metadata });
  try {
    return await Promise.all(calls.map(({ name, args }) => addIn.call(name, args)));
  } finally {
    addIn.close();
  }
}

test.each([
  ["the one of release 0.1.0", released],
  ["one that lacks every optional argument", withParameters((all) => all.filter(({ optional }) => !optional))],
])("behind a cached functions.json, %s, each function gives what it gives behind today's", async (_, metadata) => {
  const calls = metadata.functions.flatMap(({ name, parameters }) =>
    declarations
      .find((fn) => fn.name === name)
      .examples.map(({ args }) => ({ name, args: args.slice(0, parameters.length) })),
  );
  expect(calls.length).toBeGreaterThanOrEqual(released.functions.length);
  const some = sampled(calls);
  expect(await callBehind(metadata, some)).toEqual(await callBehind(current, some));
});

test("an argument that a cached functions.js does not know is refused, not ignored", async () => {
  const added = { name: "added", type: "any", dimensionality: "matrix", optional: true };
  const known = declarations.find(({ name }) => name === "SPEED").params.length;
  const withAdded = Object.assign([250, 60], { [known]: 2 });
  const results = await callBehind(
    withParameters((all) => [...all, added]),
    [[250, 60], withAdded].map((args) => ({ name: "SPEED", args })),
  );
  expect(results).toEqual([30, { error: "#VALUE!", message: expect.stringContaining("has been updated") }]);
});
