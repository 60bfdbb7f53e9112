// Writes the site into a folder that may hold other people's files.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { someOf } from "../core/words";
import { FileError } from "../files/errors";
import { readInput, writeOutput } from "./disk";

/** Lists what was written, with each file's digest, so that the next run can tell its own files from the user's. */
const RECORD = ".lb-site.json";
const FORMAT = 1;

/** A path that stays inside the folder. */
const PLAIN_PATH = /^[\w@-][\w@.-]*(\/[\w@-][\w@.-]*)*$/;

const DIGEST = /^[0-9a-f]{64}$/;

const digest = (contents: Uint8Array): string => createHash("sha256").update(contents).digest("hex");

function readRecord(folder: string): Map<string, unknown> {
  const file = path.join(folder, RECORD);
  if (!fs.existsSync(file)) return new Map();
  try {
    const { format, files } = JSON.parse(fs.readFileSync(file, "utf8"));
    if (format === FORMAT)
      return new Map(Object.entries(files).filter(([name, sum]) => PLAIN_PATH.test(name) && DIGEST.test(`${sum}`)));
  } catch {
    // Refused below, as one of another format is.
  }
  throw new FileError(`${file} is damaged, or from a newer lb. Choose an empty folder.`);
}

/** The digest of the file `name`, "absent" if it is free to write, or "other" if a link or the like is in its way. */
function inspect(folder: string, name: string): string {
  let at = folder;
  const steps = name.split("/");
  for (const [depth, step] of steps.entries()) {
    at = path.join(at, step);
    const found = fs.lstatSync(at, { throwIfNoEntry: false });
    if (!found) return "absent";
    if (depth === steps.length - 1 ? !found.isFile() : !found.isDirectory()) return "other";
  }
  return digest(readInput(at));
}

function update(folder: string, files: ReadonlyMap<string, Uint8Array>): void {
  const before = readRecord(folder);
  const after = new Map([...files].map(([name, contents]) => [name, digest(contents)]));

  const foreign = [...files.keys()].filter(
    (name) => !["absent", before.get(name), after.get(name)].includes(inspect(folder, name)),
  );
  if (foreign.length > 0) {
    const names = someOf(foreign, 4);
    throw new FileError(
      `Nothing was written: in ${folder}, the site would replace ${names}, which lb did not write or which changed ` +
        "since. Choose an empty folder, or move what is in the way.",
    );
  }

  for (const [name, contents] of files) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeOutput(path.join(folder, name), contents);
  }
  for (const [name, written] of before) {
    if (!files.has(name) && inspect(folder, name) === written) fs.rmSync(path.join(folder, name));
  }
  const record = { format: FORMAT, files: Object.fromEntries(after) };
  writeOutput(path.join(folder, RECORD), `${JSON.stringify(record, null, 2)}\n`);
}

/** Replaces or removes only files that an earlier run wrote and nobody has changed. Otherwise it writes nothing. */
export function writeSite(folder: string, files: ReadonlyMap<string, Uint8Array>): void {
  try {
    if (fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw new FileError(`${folder} is a file. Name a folder.`);
    }
    update(folder, files);
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new FileError(`Cannot write the site to ${folder}: ${error.message}.`);
  }
}
