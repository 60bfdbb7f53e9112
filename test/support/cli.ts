// Runs the built command, as a user does.
import { spawn, spawnSync, type SpawnSyncOptions } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { lbInThread } from "./cli-thread.cjs";
import { IS_QUICK_LOOP } from "./draws";

export const LB = path.resolve(__dirname, "../../dist/cli/lb.js");

/** Runs `lb ARGS` to its end. `options` may give `cwd`, `env` and `input`; the last two always get a new process. */
export function lb(args: string[], options: SpawnSyncOptions = {}) {
  if (IS_QUICK_LOOP && Object.keys(options).every((option) => option === "cwd")) return lbInThread(args, options.cwd);
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [LB, ...args], {
    maxBuffer: 2 ** 28,
    timeout: 110_000,
    ...options,
    encoding: "utf8",
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Starts `lb ARGS` and leaves it running. `ended` gives its exit code and all that it printed. */
export function startLb(args: string[]) {
  const child = spawn(process.execPath, [LB, ...args]);
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  const ended = new Promise<typeof output & { status: number | null }>((resolve) =>
    child.on("close", (status) => resolve({ status, ...output })),
  );
  return { child, ended };
}

/** A new empty folder, removed after the file's tests. Call it at the top of a test file or in `describe`. */
export function scratchFolder(): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "lb-test-")));
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}
