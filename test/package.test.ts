// The package as a user gets it: packed, and installed outside the checkout.
import { execSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import project from "../package.json";
import { scratchFolder } from "./support/cli";

const ROOT = path.resolve(__dirname, "..");
const home = scratchFolder();
const installed = path.join(home, "node_modules", project.name);
let packed;

const npm = (command, cwd) => execSync(`npm ${command} --offline --ignore-scripts`, { cwd, encoding: "utf8" });
const node = (...args) => spawnSync(process.execPath, args, { cwd: home, encoding: "utf8" });
const write = (name, text) => fs.writeFileSync(path.join(home, name), text);

beforeAll(() => {
  [packed] = Object.values(JSON.parse(npm(`pack --json --pack-destination "${home}"`, ROOT)));
  write("package.json", "{}");
  npm(`install --no-audit --no-fund ./${packed.filename}`, home);
});

test("the install is one package, under 40 MB", () => {
  expect(fs.readdirSync(path.join(home, "node_modules")).filter((name) => name[0] !== ".")).toEqual([project.name]);
  expect(packed.unpackedSize).toBeLessThan(40e6);
});

test("its lb evaluates, and writes a template and a site", () => {
  const lb = (command) => execSync(`npm exec --offline --no -- lb ${command}`, { cwd: home, encoding: "utf8" });
  expect(lb('eval "=LB.SPEED(250,60)"')).toBe("30\n");
  lb("template life -o life.xlsx");
  lb("site site --url https://example.com/");
  expect(fs.readFileSync(path.join(home, "life.xlsx"), "latin1")).toMatch(/^PK/);
  expect(fs.existsSync(path.join(home, "site/workbench/index.html"))).toBe(true);
});

test("require and import give the same library, with names", () => {
  write(
    "both.mjs",
    `import { createRequire } from "node:module";
    import * as imported from "${project.name}";
    const required = createRequire(import.meta.url)("${project.name}");
    const differing = Object.keys(required).filter((name) => imported[name] !== required[name]);
    console.log(JSON.stringify([differing, imported.rating("LMES25")]));`,
  );
  expect(node("both.mjs")).toMatchObject({ stdout: "[[],3800]\n", stderr: "" });
});

test("a strict program compiles against its types, in both module systems", () => {
  const program = `import { CellError, axis, calculate, fit, life, part, type Fit } from "${project.name}";
    export const km: number = life("LMES20UU", "25 kgf", { fW: 1.6 });
    export const limits: Fit = fit("h6", 20);
    export const bore: number | undefined = part("LM8UU").bore;
    export const status = axis({ Part: "LM8UU" })["Status"]?.Value;
    export const codes: string[] = calculate("LIFE", ["LM8UU"], [[50, 60]]).flat().flatMap((cell) => cell instanceof CellError ? [cell.code] : []);
    // @ts-expect-error: the factor is fW
    life(2580, 250, { fw: 1.6 });`;
  write("program.mts", program);
  write("program.cts", program);
  const strict = "--strict --exactOptionalPropertyTypes --skipLibCheck false --module node16 --lib es2020 --noEmit";
  const tsc = node(require.resolve("typescript/lib/tsc.js"), ...strict.split(" "), "program.mts", "program.cts");
  expect(tsc).toMatchObject({ status: 0, stdout: "" });
});

test.each([
  ["cli/cli", ["@univerjs/core", "papaparse", "fflate", "Apache License"]],
  ["taskpane", ["react-dom", "@fluentui/react-button", "Permission is hereby granted"]],
  ["workbench/workbench", ["@univerjs/sheets-ui", "react-dom", "Apache License"]],
])("dist/%s carries the notices of what it bundles", (bundle, names) => {
  const notices = fs.readFileSync(path.join(installed, `dist/${bundle}.NOTICES.txt`), "utf8");
  expect(names.filter((name) => !notices.includes(name))).toEqual([]);
});

test("the lock file names no registry address", () => {
  const { packages } = JSON.parse(fs.readFileSync(path.join(ROOT, "package-lock.json"), "utf8"));
  expect(Object.keys(packages).length).toBeGreaterThan(1);
  expect(Object.keys(packages).filter((name) => packages[name].resolved)).toEqual([]);
});
