// The list of the files in a zip, which is read without unpacking any.
import { Damage } from "./damage";

/** A file in a zip, still packed. fflate's own reader gives neither these bytes nor the checksum. */
export interface ZipEntry {
  readonly name: string;
  readonly rawName: Uint8Array;
  readonly flags: number;
  readonly method: number;
  /** Time and date in the zip's own form. */
  readonly stamp: number;
  readonly crc: number;
  /** Unpacked, as the zip declares it. */
  readonly size: number;
  readonly packed: Uint8Array;
}

export const SIGNATURE = { local: 0x04034b50, central: 0x02014b50, end: 0x06054b50, locator64: 0x07064b50 };
export const DEFLATED = 8;
export const STORED = 0;
const SEE_ZIP64 = 0xffffffff;

const CUT_SHORT = "it is cut short, or its list of parts is broken";

function findDirectory(view: DataView): { start: number; count: number } {
  const earliest = Math.max(0, view.byteLength - 22 - 0xffff);
  for (let end = view.byteLength - 22; end >= earliest; end--) {
    if (view.getUint32(end, true) !== SIGNATURE.end) continue;
    if (end < 20 || view.getUint32(end - 20, true) !== SIGNATURE.locator64) {
      return { start: view.getUint32(end + 16, true), count: view.getUint16(end + 10, true) };
    }
    const long = (at: number): number => Number(view.getBigUint64(at, true));
    return { start: long(long(end - 12) + 48), count: long(long(end - 12) + 32) };
  }
  throw new Damage(CUT_SHORT);
}

/** The unpacked size, the packed size and the place of the entry that is listed at `at`. */
function readExtent(view: DataView, at: number): number[] {
  const fields = [24, 20, 42].map((offset) => view.getUint32(at + offset, true));
  let extra = at + 46 + view.getUint16(at + 28, true);
  const end = extra + view.getUint16(at + 30, true);
  for (; extra + 4 <= end; extra += 4 + view.getUint16(extra + 2, true)) {
    if (view.getUint16(extra, true) !== 1) continue;
    let next = extra - 4;
    return fields.map((field) => (field === SEE_ZIP64 ? Number(view.getBigUint64((next += 8), true)) : field));
  }
  return fields;
}

/** Lists a zip's files without unpacking any. */
export function listZip(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const decoder = new TextDecoder();
  const entries: ZipEntry[] = [];
  try {
    const { start, count } = findDirectory(view);
    let unclaimed = bytes.length;
    for (let at = start; entries.length < count;) {
      const short = (offset: number): number => view.getUint16(at + offset, true);
      if (view.getUint32(at, true) !== SIGNATURE.central) throw new Damage(CUT_SHORT);
      const [size = 0, packedSize = 0, local = 0] = readExtent(view, at);
      if (view.getUint32(local, true) !== SIGNATURE.local) throw new Damage(CUT_SHORT);
      const data = local + 30 + view.getUint16(local + 26, true) + view.getUint16(local + 28, true);
      // Entries that share their bytes would multiply when they are copied.
      unclaimed -= packedSize;
      if (data + packedSize > bytes.length || unclaimed < 0) throw new Damage(CUT_SHORT);
      const rawName = bytes.subarray(at + 46, at + 46 + short(28));
      entries.push({
        name: decoder.decode(rawName),
        rawName,
        flags: short(8),
        method: short(10),
        stamp: view.getUint32(at + 12, true),
        crc: view.getUint32(at + 16, true),
        size,
        packed: bytes.subarray(data, data + packedSize),
      });
      at += 46 + short(28) + short(30) + short(32);
    }
  } catch (error) {
    throw (error as Error).name === "RangeError" ? new Damage(CUT_SHORT) : error;
  }
  return entries;
}
