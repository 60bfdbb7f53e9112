// Workloads that are whole programs, each run in a new process.
const assert = require("node:assert/strict");
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { BOM_DEFAULTS, BOM_HEADER, bomRow, bushingsIn, list } = require("./data");

const DIST = path.resolve(__dirname, "../../dist");

const PARSE_ONLY = `
  const text = require("node:fs").readFileSync(process.argv[1], "utf8");
  console.log(require(${JSON.stringify(require.resolve("papaparse"))}).parse(text, { skipEmptyLines: true }).data.length);`;

/** Runs Node with its output to a file, and gives what that process used. */
function node(args, output) {
  const out = fs.openSync(output, "w");
  const start = performance.now();
  const child = spawnSync(process.execPath, ["-r", require.resolve("./usage.js"), ...args], {
    stdio: ["ignore", out, "pipe", "pipe"],
  });
  const elapsed = performance.now() - start;
  fs.closeSync(out);
  // lb bom exits with 1 when a row fails, as some here do.
  assert.ok(child.status === 0 || child.status === 1, String(child.stderr));
  return { elapsed, ...JSON.parse(child.output[3]) };
}

/** In pieces, since on Linux a child's peak memory starts at that of its parent. */
function writeList(file, rows) {
  fs.writeFileSync(file, `${BOM_HEADER}\n`);
  for (let first = 0; first < rows; first += 1000) {
    fs.appendFileSync(file, list(Math.min(1000, rows - first), (row) => `${bomRow(first + row)}\n`).join(""));
  }
}

async function countIn(file, pattern) {
  let count = 0;
  for await (const line of (await fs.promises.open(file)).readLines()) count += line.match(pattern)?.length ?? 0;
  return count;
}

function bom({ rows, baseline, format, folder }) {
  const [input, output] = [path.join(folder, "parts.csv"), path.join(folder, "output")];
  writeList(input, rows);
  if (baseline) {
    return {
      measure: () => node(["-e", PARSE_ONLY, input], output),
      check: () => assert.equal(Number(fs.readFileSync(output)), rows + 1),
    };
  }
  const defaults = BOM_DEFAULTS.flatMap(([name, value]) => ["--set", `${name}=${value}`]);
  const args = [path.join(DIST, "cli/lb.js"), "bom", input, ...defaults, ...(format ? ["--format", format] : [])];
  return {
    measure: () => node(args, output),
    check: async () => assert.ok((await countIn(output, /\b(OK|CHECK|FAIL)\b/g)) >= bushingsIn(rows)),
  };
}

const REGISTER = `
  const source = require("node:fs").readFileSync(process.argv[1], "utf8");
  let count = 0;
  globalThis.CustomFunctions = { associate: () => count++ };
  const start = performance.now();
  require("node:vm").runInThisContext(source);
  console.log(JSON.stringify({ elapsed: performance.now() - start, count }));`;

/** Compiles and runs functions.js once in a new process, as a page does when Excel starts it. */
function registration({ folder }) {
  const output = path.join(folder, "output");
  const result = () => JSON.parse(fs.readFileSync(output, "utf8"));
  return {
    measure: () => ({ ...node(["-e", REGISTER, path.join(DIST, "functions.js")], output), ...result() }),
    check: () => assert.equal(result().count, require(path.join(DIST, "functions.json")).functions.length),
  };
}

module.exports = { bom, registration };
