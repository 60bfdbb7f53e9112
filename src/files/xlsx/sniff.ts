import { FileError } from "../errors";
import { Damage } from "./damage";
import { listZip } from "./zip-entries";

const RESAVE = "and save it as .xlsx";

const REFUSALS = {
  xls: `is an Excel 97-2003 workbook (.xls). Open it in Excel or LibreOffice ${RESAVE}`,
  xlsb: `is a binary workbook (.xlsb). Open it in Excel ${RESAVE}`,
  ods: `is an OpenDocument file (.ods). Open it in LibreOffice or Excel ${RESAVE}`,
  numbers: "is an Apple Numbers file. Export it from Numbers as .xlsx",
  encrypted: "is encrypted with a password. Open it, remove the password, and save it again",
  document: "is a Word or PowerPoint document, not a workbook. Copy its table into a sheet, " + RESAVE,
  zip: "is a zip archive, not a workbook. Unpack it, and name the file inside",
  pdf: "is a PDF, not a workbook. Export the table from its source as .xlsx",
  markup: `is an HTML or XML export, not an xlsx workbook. Open it in Excel or LibreOffice ${RESAVE}`,
  damaged: "is damaged (it is cut short, or its list of parts is broken). Get a fresh copy, or repair it in Excel",
  empty: "is empty. Save it again, or get a fresh copy",
  other: `is not an xlsx workbook. If it is CSV or another format, open it in Excel or LibreOffice ${RESAVE}`,
};

/** "xlsx" covers xlsm, xltx and xltm. "other" is whatever has no known signature, such as CSV. */
export type FileKind = "xlsx" | keyof typeof REFUSALS;

/** Whether a compound file, the container of .xls and of encrypted workbooks, lists a stream of that name. */
function hasStream(bytes: Uint8Array, name: string): boolean {
  const letters = [...`${name}\0`].map((letter) => letter.charCodeAt(0));
  for (let at = 512; at < bytes.length; at += 128) {
    if (letters.every((letter, index) => bytes[at + 2 * index] === letter)) return true;
  }
  return false;
}

function zipKind(bytes: Uint8Array): FileKind {
  try {
    const entries = listZip(bytes);
    const has = (pattern: RegExp): boolean => entries.some(({ name }) => pattern.test(name));
    if (entries.some(({ flags }) => flags & 1)) return "encrypted";
    if (has(/^xl[/\\]workbook\.bin$/i)) return "xlsb";
    if (has(/^(word|ppt)\//i)) return "document";
    if (has(/^\/?\[Content_Types\]\.xml$/i)) return "xlsx";
    if (has(/^content\.xml$/)) return "ods";
    if (has(/^xl\/workbook\.xml$/i)) return "damaged";
    return has(/\.iwa$/) ? "numbers" : "zip";
  } catch (error) {
    if (error instanceof Damage) return "damaged";
    throw error;
  }
}

/** What a file is by its contents, whatever its name says. Nothing is unpacked. */
export function fileKind(bytes: Uint8Array): FileKind {
  if (bytes.length === 0) return "empty";
  const startsWith = (...signature: number[]): boolean => signature.every((byte, at) => bytes[at] === byte);
  if (startsWith(0x50, 0x4b, 3, 4) || startsWith(0x50, 0x4b, 5, 6)) return zipKind(bytes);
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
    if (hasStream(bytes, "EncryptedPackage")) return "encrypted";
    return hasStream(bytes, "WordDocument") ? "document" : "xls";
  }
  const start = new TextDecoder().decode(bytes.subarray(0, 256));
  if (start.startsWith("%PDF-")) return "pdf";
  return /^\s*<(\?xml|!doctype|html|table|workbook)\b/i.test(start) ? "markup" : "other";
}

/** The line for a file that is not an xlsx workbook: what it is, and the way out. */
export function notAWorkbook(file: string, kind: Exclude<FileKind, "xlsx">): FileError {
  return new FileError(`${file} ${REFUSALS[kind]}.`);
}
