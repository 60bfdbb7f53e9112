import { Inflate } from "fflate";
import { crc32 } from "./crc";
import { Damage } from "./damage";
import { DEFLATED, STORED, type ZipEntry } from "./zip-entries";

/** Deflate expands at most 1,032 times, so a step yields at most 17 MB. */
const STEP = 16_384;

/** Unpacks piece by piece, and stops as soon as the entry outgrows the size that it declared. */
export function* unpack({ name, method, packed, size, crc }: ZipEntry): Generator<Uint8Array> {
  if (method !== STORED && method !== DEFLATED) throw new Damage(`${name} is packed by an unknown method`);
  const ready: Uint8Array[] = [];
  const inflate = new Inflate((piece) => ready.push(piece));
  let [length, sum] = [0, 0];
  for (let at = 0; at < packed.length; at += STEP) {
    const step = packed.subarray(at, at + STEP);
    try {
      if (method === STORED) ready.push(step);
      // Once all that was declared is there, what follows is either the stream's end mark or a lie.
      else if (length < size || at + STEP >= packed.length) inflate.push(step, at + STEP >= packed.length);
      else length = Infinity;
    } catch {
      throw new Damage(`${name} cannot be unpacked`);
    }
    for (const piece of ready) length += piece.length;
    if (length > size) throw new Damage(`${name} is larger than the file declares`);
    for (const piece of ready.splice(0)) {
      sum = crc32(piece, sum);
      yield piece;
    }
  }
  if (length !== size || sum !== crc) throw new Damage(`${name} fails its checksum`);
}
