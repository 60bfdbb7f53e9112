import { readFileSync } from "node:fs";
import path from "node:path";
import { reference } from "../../scripts/reference";
import { declarations } from "../../src/functions";
import { formulaOf, slackOf } from "../../src/functions/help";
import { metadataJson } from "../../src/functions/metadata";
import { call } from "../support/call";

const committed = (file) => readFileSync(path.resolve(__dirname, "../..", file), "utf8");

test("functions.json and docs/functions.md are current (if not: npm run generate)", () => {
  expect(committed("functions.json")).toBe(metadataJson());
  expect(committed("docs/functions.md")).toBe(reference());
});

test.each(declarations.flatMap((fn) => fn.examples.map((example) => [formulaOf(fn, example), fn, example])))(
  "the reference's example %s is right",
  (_formula, fn, { args, result }) => {
    const asGrid = (value) => (Array.isArray(value) ? value : [[value]]);
    const found = asGrid(call(fn.name, ...args));
    const asWritten = (cell, written) =>
      typeof cell === "number" && Math.abs(cell - written) <= slackOf(written) ? written : cell;
    const corner = asGrid(result).map((row, y) => row.map((written, x) => asWritten(found[y]?.[x], written)));
    expect(corner).toEqual(asGrid(result));
  },
);

test.each(declarations.map((fn) => [fn.name, fn]))("%s is declared as Excel needs it", (name, { help, params }) => {
  expect(name).toMatch(/^[A-Z]{3,}$/);
  expect(declarations.filter((other) => other.name === name)).toHaveLength(1);
  expect([help, ...params.map((param) => param.help)].filter((text) => text.length >= 255)).toEqual([]);
  expect(new Set(params.map((param) => param.name.toLowerCase())).size).toBe(params.length);
  // No required argument follows an optional one.
  expect(params.map((param) => (param.omitted ? "o" : "r")).join("")).toMatch(/^r*o*$/);
});
