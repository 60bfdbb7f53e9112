import { FileError } from "../errors";

/** A fault in a workbook's bytes, found where the file's name is not known. Its message is the cause alone. */
export class Damage extends Error {}

/** Runs `work`, and turns damage into the line that the user reads. */
export function naming<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    const cause = error.message.replace(/[\s\p{Cc}]+/gu, " ").slice(0, 200);
    throw new FileError(`${file} is damaged (${cause}). Open it in Excel and save it again, or get a fresh copy.`);
  }
}
