import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import project from "../../package.json";
import { LB, lb, scratchFolder, startLb } from "../support/cli";

const COMMANDS = ["eval", "bom", "recalc", "template", "serve", "site"];
const folder = scratchFolder();

test("--version gives the package's", () => {
  expect(lb(["--version"])).toEqual({ status: 0, stdout: `${project.version}\n`, stderr: "" });
});

test("--help lists every command, and no arguments at all is bad usage", () => {
  const { status, stdout } = lb(["--help"]);
  expect(status).toBe(0);
  expect(stdout.match(/(?<=^ {2})[a-z]+/gm)).toEqual(expect.arrayContaining(COMMANDS));
  expect(lb([])).toEqual({ status: 2, stdout: "", stderr: stdout });
});

test.each(COMMANDS)("%s has help, and refuses an unknown option in one line", (name) => {
  const help = lb([name, "--help"]);
  expect(help).toMatchObject({ status: 0, stdout: expect.stringContaining(`Usage: lb ${name}`), stderr: "" });
  expect(lb(["help", name])).toEqual(help);
  expect(lb([name, "--colour"])).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/^lb: .*--colour.*\n$/),
  });
});

test.each([
  ["evl", /Unknown command 'evl'.*'eval'/],
  ["constructor", /Unknown command/],
  ["--frob", /Unknown option '--frob'/],
])("%s is refused", (word, message) => {
  expect(lb([word])).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test("a file that cannot be read gives one line, whatever its name", () => {
  const { status, stderr } = lb(["bom", path.join(folder, "no\nsuch.csv")]);
  expect(stderr).toMatch(/^lb: Cannot read .*such\.csv.*\n$/);
  expect(status).toBe(2);
});

describe("Univer", () => {
  const probe = path.join(folder, "probe.js");
  const list = path.join(folder, "list.csv");
  fs.writeFileSync(probe, 'process.on("exit", () => console.error(JSON.stringify(Object.keys(require.cache))));');
  fs.writeFileSync(list, "Part,Load\nLM8UU,50\n");

  function loadsUniver(args) {
    const { status, stderr } = lb(args, { env: { ...process.env, NODE_OPTIONS: `-r ${JSON.stringify(probe)}` } });
    expect(status).toBe(0);
    // The name of one of its services, which minifying leaves as it is.
    return JSON.parse(stderr).some((file) => fs.readFileSync(file, "utf8").includes("univer.core.command-service"));
  }

  test("is loaded to evaluate a formula", () => expect(loadsUniver(["eval", "=1"])).toBe(true));

  test.each([
    [["--help"]],
    ...COMMANDS.map((name) => [[name, "--help"]]),
    [["template"]],
    [["bom", list]],
    [["site", path.join(folder, "site"), "--url", "https://example.com/"]],
  ])("is not loaded for %j", (args) => expect(loadsUniver(args)).toBe(false));
});

describe("a pipe", () => {
  // 600 KB, which is far more than a pipe holds.
  const long = ["eval", '=REPT("x",2999)&SEQUENCE(200,1,1,0)'];

  test("gives a slow reader everything", async () => {
    const { child, ended } = startLb(long);
    await once(child.stdout, "data");
    child.stdout.pause();
    await pause(500);
    child.stdout.resume();
    const { status, stdout } = await ended;
    expect([status, stdout.length]).toEqual([0, 200 * 3001]);
  });

  test("that closes early is no error", async () => {
    const { child, ended } = startLb(long);
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: "" });
  });
});

test("the command is a script that a shell can run", () => {
  expect(fs.readFileSync(LB, "utf8")).toMatch(/^#!\/usr\/bin\/env node\n/);
  expect(() => fs.accessSync(LB, fs.constants.X_OK)).not.toThrow();
});
