import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { FileError, MAX_FILE_BYTES } from "../files/errors";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder. Check the path",
  ENOTDIR: "a part of the path is not a folder. Check the path",
  EISDIR: "it is a folder. Name a file",
  EACCES: "permission is denied",
  EPERM: "permission is denied. If it is open in Excel, close it there",
  EBUSY: "another program holds it. If it is open in Excel, close it there",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

function explain(verb: string, file: string, error: unknown): FileError {
  if (error instanceof FileError) return error;
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new FileError(`Cannot ${verb} ${file}: ${CAUSES[code] ?? message}.`);
}

/** A file's bytes. One past the size limit is refused unread. */
export function readInput(file: string): Uint8Array {
  try {
    if (fs.statSync(file).size > MAX_FILE_BYTES) {
      throw new FileError(`${file} is over the limit of 200 MB. Save the sheet that you need as a file of its own.`);
    }
    return fs.readFileSync(file);
  } catch (error) {
    throw explain("read", file, error);
  }
}

/** Writes a temporary file and renames it, so that `file` is either whole and new, or as it was. */
export function writeOutput(file: string, contents: Uint8Array | string): void {
  let temporary: string | undefined;
  try {
    const old = fs.statSync(file, { throwIfNoEntry: false });
    // A rename would replace a device or a pipe, such as /dev/stdout, rather than write to it.
    if (old && !old.isFile()) return fs.writeFileSync(file, contents);
    const target = old ? fs.realpathSync(file) : file;
    temporary = path.join(path.dirname(target), `.lb-${randomUUID()}.tmp`);
    fs.writeFileSync(temporary, contents, { flag: "wx", mode: old?.mode, flush: true });
    fs.renameSync(temporary, target);
  } catch (error) {
    if (temporary && fs.existsSync(temporary)) fs.rmSync(temporary);
    throw explain("write", file, error);
  }
}
