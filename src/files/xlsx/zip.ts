import { Deflate } from "fflate";
import { total } from "../../core/lists";
import { FileError } from "../errors";
import { crc32 } from "./crc";
import { DEFLATED, SIGNATURE, type ZipEntry } from "./zip-entries";

const UTF8_NAME = 0x800;
const SIZES_FOLLOW_DATA = 0x8;
/** 1980-01-01, as Excel stamps its parts. The same input so gives the same bytes. */
const EPOCH = 0x21 << 16;

function join(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(total(pieces.map(({ length }) => length)));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

export function pack(name: string, contents: Iterable<Uint8Array>): ZipEntry {
  const pieces: Uint8Array[] = [];
  const deflate = new Deflate({ level: 3 }, (piece) => pieces.push(piece));
  let [size, crc] = [0, 0];
  for (const piece of contents) {
    size += piece.length;
    crc = crc32(piece, crc);
    deflate.push(piece);
  }
  deflate.push(new Uint8Array(0), true);
  const rawName = new TextEncoder().encode(name);
  return { name, rawName, flags: UTF8_NAME, method: DEFLATED, stamp: EPOCH, crc, size, packed: join(pieces) };
}

/** Little-endian fields, each given with its width in bytes. */
function record(...fields: (readonly [value: number, width: 2 | 4])[]): Uint8Array {
  return Uint8Array.from(fields.flatMap(([value, width]) => [0, 8, 16, 24].slice(0, width).map((by) => value >>> by)));
}

/** Makes a zip of entries that are already packed, so that those which did not change are copied as they were. */
export function writeZip(entries: readonly ZipEntry[]): Uint8Array {
  if (entries.length >= 0xffff) throw new FileError("The workbook has too many parts to be written. Split it.");
  const files: Uint8Array[] = [];
  const listing: Uint8Array[] = [];
  let offset = 0;
  for (const { rawName, flags, method, stamp, crc, size, packed } of entries) {
    const header = join([
      record([20, 2], [flags & ~SIZES_FOLLOW_DATA, 2], [method, 2], [stamp, 4]),
      record([crc, 4], [packed.length, 4], [size, 4], [rawName.length, 2], [0, 2]),
    ]);
    files.push(record([SIGNATURE.local, 4]), header, rawName, packed);
    listing.push(record([SIGNATURE.central, 4], [20, 2]), header, new Uint8Array(10), record([offset, 4]), rawName);
    offset += 30 + rawName.length + packed.length;
  }
  const directory = join(listing);
  const count = [entries.length, 2] as const;
  const end = record([SIGNATURE.end, 4], [0, 4], count, count, [directory.length, 4], [offset, 4], [0, 2]);
  return join([...files, directory, end]);
}
