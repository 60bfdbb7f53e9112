import { lazy } from "../../core/lazy";

const table = lazy(() =>
  Int32Array.from({ length: 256 }, (_, byte) => {
    for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
    return byte;
  }),
);

/** A zip's checksum, carried on from that of the bytes before. fflate neither checks it nor exports its own. */
export function crc32(bytes: Uint8Array, before = 0): number {
  const steps = table();
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = steps[(crc ^ bytes[at]!) & 255]! ^ (crc >>> 8);
  return ~crc >>> 0;
}
