// npm run bench [-- CASE...]: prints a Markdown table, and exits with 1 if a goal is missed. See docs/performance.md.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { HEADER, atMost, count, fasterBy, markdown, memoryAtMost, programAtMost, under } = require("./goals");
const { measure } = require("./measure");

const LIFE = { file: "excel", name: "column", rows: 100_000 };
const BOM = { file: "excel", name: "bom", rows: 50_000 };
const SINGLES = { file: "excel", name: "singles", rows: 10_000 };
const UNIVER = { file: "univer", name: "lives", rows: 10_000 };
const COMMAND = { file: "programs", name: "bom", rows: 100_000 };

const against = (workload, baseline, rounds = 7) => measure([workload, { ...workload, baseline }], rounds);

async function tenfold(work, workload) {
  const { rows } = workload;
  const [small, large] = await measure([workload, { ...workload, rows: rows * 10 }], 3);
  const sizes = `${work}, ${count(rows * 10)} against ${count(rows)}`;
  return [atMost(12, `${sizes}: time`, large, small), memoryAtMost(12, `${sizes}: memory`, large, small)];
}

const CASES = {
  life: async () => [atMost(1.3, "LB.LIFE on 100,000 rows, against an echo", ...(await against(LIFE, "echo")))],
  bom: async () => [atMost(2, "LB.BOM on 50,000 rows, against a ready table", ...(await against(BOM, "table", 5)))],
  singles: async () => [
    atMost(1.3, "10,000 single LB.LIFE calls, against empty ones", ...(await against(SINGLES, "empty"))),
  ],
  univer: async () => [
    fasterBy(10, "One spill of 10,000 rows in Univer, against VLOOKUP", ...(await against(UNIVER, "lookup", 5))),
  ],
  async command() {
    const formats = [undefined, "csv", "json"];
    const workloads = [{ ...COMMAND, baseline: "parse" }, ...formats.map((format) => ({ ...COMMAND, format }))];
    const [parsing, ...runs] = await measure(workloads, 11);
    const name = (format) => `\`lb bom${format ? ` --format ${format}` : ""}\``;
    return [
      ...runs.map((run, at) => programAtMost(3, `${name(formats[at])} on 100,000 rows, against parsing`, run, parsing)),
      under(500, "MB", "`lb bom` on 100,000 rows: memory", Math.max(...runs.map((run) => run.memory)) / 1e6),
    ];
  },
  "life-x10": () => tenfold("LB.LIFE rows", LIFE),
  // Ten times 50,000 rows would pass the limit of 2,000,000 cells in a result.
  "bom-x10": () => tenfold("LB.BOM rows", { ...BOM, rows: 15_000 }),
  "singles-x10": () => tenfold("Single calls", SINGLES),
  "univer-x10": () => tenfold("Univer rows", UNIVER),
  "command-x10": () => tenfold("`lb bom` rows", COMMAND),
  async bundle() {
    const [{ elapsed }] = await measure([{ file: "programs", name: "registration" }], 7);
    const { size } = fs.statSync(path.resolve(__dirname, "../../dist/functions.js"));
    return [
      under(250, "KB", "functions.js: size", size / 1000),
      under(50, "ms", "functions.js: registration", elapsed),
    ];
  },
};

async function main(asked) {
  if (!asked.every((name) => Object.hasOwn(CASES, name))) {
    console.error(`Usage: npm run bench [-- CASE...]\nThe cases are: ${Object.keys(CASES).join(", ")}`);
    return 2;
  }
  const machine = `${os.availableParallelism()} × ${os.cpus()[0]?.model.trim()}, ${os.type()}, Node ${process.versions.node}`;
  console.log(`${machine}. Times are elapsed, with the processor's time in brackets.\n\n${HEADER}`);
  let missed = 0;
  for (const name of asked.length > 0 ? asked : Object.keys(CASES)) {
    const rows = await CASES[name]().catch((error) => [{ work: name, measured: error.message, met: false }]);
    for (const row of rows) console.log(markdown(row));
    missed += rows.filter((row) => !row.met).length;
  }
  if (missed > 0) console.error(`\nGoals missed: ${missed}.`);
  return missed > 0 ? 1 : 0;
}

main(process.argv.slice(2)).then((code) => (process.exitCode = code));
