import fs from "node:fs";
import path from "node:path";
import { FileError, MAX_FILE_BYTES } from "../files/errors";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder. Check the path",
  ENOTDIR: "a part of the path is not a folder. Check the path",
  EISDIR: "it is a folder. Name a file",
  EACCES: "permission is denied. Check your rights to it and to its folder",
  EPERM: "permission is denied. If it is open in Excel, close it there",
  EBUSY: "another program holds it. If it is open in Excel, close it there",
  EROFS: "the disk is read-only. Name a file on another",
  ENOSPC: "the disk is full. Make room, or name a file on another",
  ELOOP: "its links go round in a circle. Name the file itself",
};

function explain(verb: string, file: string, error: unknown): FileError {
  if (error instanceof FileError) return error;
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new FileError(`Cannot ${verb} ${file}: ${CAUSES[code] ?? message}.`);
}

const tooLarge = (file: string): FileError =>
  new FileError(`${file} is over the limit of 200 MB. Save the sheet that you need as a file of its own.`);

/** A pipe states no size, so it is counted as it comes. */
function readPipe(file: string): Uint8Array {
  const handle = fs.openSync(file, "r");
  try {
    const [buffer, pieces] = [Buffer.allocUnsafe(1 << 16), [] as Buffer[]];
    for (let total = 0; total <= MAX_FILE_BYTES;) {
      const count = fs.readSync(handle, buffer);
      if (count === 0) return Buffer.concat(pieces);
      pieces.push(Buffer.from(buffer.subarray(0, count)));
      total += count;
    }
    throw tooLarge(file);
  } finally {
    fs.closeSync(handle);
  }
}

/** A file's bytes. One past the size limit is refused unread. */
export function readInput(file: string): Uint8Array {
  try {
    const stats = fs.statSync(file);
    if (stats.size > MAX_FILE_BYTES) throw tooLarge(file);
    return stats.isFile() ? fs.readFileSync(file) : readPipe(file);
  } catch (error) {
    throw explain("read", file, error);
  }
}

/** The file that a path leads to through its links, even if that is not there yet. */
function followLinks(file: string): string {
  if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  return followLinks(path.resolve(fs.realpathSync(path.dirname(file)), fs.readlinkSync(file)));
}

/** Gives a new file the group, owner and permissions of the one that it replaces. */
function inherit(file: string, { uid, gid, mode }: fs.Stats): void {
  const steps = [() => fs.chownSync(file, -1, gid), () => fs.chownSync(file, uid, -1), () => fs.chmodSync(file, mode)];
  for (const step of steps) {
    try {
      step();
    } catch {
      // Only root may give a file away, and some disks keep none of these.
    }
  }
}

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Lets Node look for signals, which it does once in each turn of its event loop. */
export const afterSignals = (): Promise<void> => new Promise((done) => setImmediate(() => setImmediate(done)));

let holdingSignals = false;

/** Makes Ctrl+C wait for the code that is running now. It then ends the process as it would have. */
function holdSignals(): void {
  if (holdingSignals) return;
  function release(signal?: NodeJS.Signals): void {
    for (const name of STOP_SIGNALS) process.off(name, release);
    holdingSignals = false;
    // Windows can raise no SIGHUP.
    if (signal) process.kill(process.pid, signal === "SIGHUP" ? "SIGTERM" : signal);
  }
  holdingSignals = true;
  for (const name of STOP_SIGNALS) process.on(name, release);
  void afterSignals().then(() => release());
}

/**
 * Writes a temporary file and renames it, so that `file` is either whole and new, or as it was. Ctrl+C waits for the
 * write, and so leaves no temporary file. Await `afterSignals` before any further long work.
 */
export function writeOutput(file: string, contents: Uint8Array | string): void {
  let temporary: string | undefined;
  try {
    const old = fs.statSync(file, { throwIfNoEntry: false });
    // A rename would replace a device or a pipe, such as /dev/stdout, rather than write to it.
    if (old && !old.isFile()) return fs.writeFileSync(file, contents);
    // A rename asks only for rights to the folder, and would pass over the file's own protection.
    if (old && !(old.mode & 0o222)) {
      throw new FileError(`Cannot write ${file}: it is read-only. Name another file, or make it writable.`);
    }
    if (old) fs.accessSync(file, fs.constants.W_OK);
    const target = followLinks(file);
    holdSignals();
    temporary = path.join(path.dirname(target), `.lb-${crypto.randomUUID()}.tmp`);
    fs.writeFileSync(temporary, contents, { flag: "wx", mode: old?.mode, flush: true });
    if (old) inherit(temporary, old);
    fs.renameSync(temporary, target);
  } catch (error) {
    if (temporary && fs.existsSync(temporary)) fs.rmSync(temporary);
    throw explain("write", file, error);
  }
}
