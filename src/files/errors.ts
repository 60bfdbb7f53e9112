/** A file that cannot be read or written. Its message is one line that names the cause and the way out. */
export class FileError extends Error {}

/** The largest file that is read, and the most that one may unpack to, in bytes. */
export const MAX_FILE_BYTES = 200 * 2 ** 20;
export const MAX_UNPACKED_BYTES = 2 ** 30;
