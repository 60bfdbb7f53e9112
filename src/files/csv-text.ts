// The bytes of a text file, as people's programs save them.
import { FileError } from "./errors";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

export interface DecodedText {
  readonly text: string;
  readonly encoding: Encoding;
  /** Whether the file starts with a byte order mark. */
  readonly marked: boolean;
}

const MARKS: [Encoding, number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** What Windows-1252 has at 0x80 to 0x9F. Some releases of Node decode it as Latin-1, which has controls there. */
const WINDOWS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** UTF-16 without a mark shows in the zero half of its Latin characters. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const head = bytes.subarray(0, 4096);
  const [even, odd] = [0, 1].map((parity) => head.filter((byte, at) => byte === 0 && at % 2 === parity).length);
  if (odd! > head.length / 4 && even! < odd! / 8) return "utf-16le";
  return even! > head.length / 4 && odd! < even! / 8 ? "utf-16be" : undefined;
}

export function decodeText(bytes: Uint8Array, name: string): DecodedText {
  const mark = MARKS.find(([, start]) => start.every((byte, at) => bytes[at] === byte))?.[0];
  let encoding = mark ?? unmarkedUtf16(bytes) ?? "utf-8";
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (mark || encoding !== "utf-8") {
      throw new FileError(`${name} is damaged: it is not valid ${encoding.toUpperCase()} text. Save it again as CSV.`);
    }
    encoding = "windows-1252";
    text = new TextDecoder(encoding).decode(bytes).replace(/[\x80-\x9f]/g, (c) => WINDOWS[c.charCodeAt(0) - 0x80]!);
  }
  const controls = text.slice(0, 4096).match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  if (text.includes("\0") || controls > 8 + Math.min(text.length, 4096) / 20)
    throw new FileError(
      `${name} holds bytes that are not text, so it is damaged or of another format. Save it again as CSV or .xlsx.`,
    );
  return { text, encoding, marked: mark !== undefined };
}

/** Text in the encoding of the file that it came from, or in marked UTF-8 where that one lacks a character. */
export function encodeText(text: string, { encoding, marked }: Omit<DecodedText, "text">): Uint8Array {
  if (encoding === "windows-1252") {
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      const byte = code < 0x100 ? code : 0x80 + WINDOWS.indexOf(text[at]!);
      if (code >= 0x100 && byte < 0x80) return encodeText(text, { encoding: "utf-8", marked: true });
      bytes[at] = byte;
    }
    return bytes;
  }
  const whole = marked ? `\ufeff${text}` : text;
  if (encoding === "utf-8") return new TextEncoder().encode(whole);
  const view = new DataView(new ArrayBuffer(whole.length * 2));
  for (let at = 0; at < whole.length; at++) view.setUint16(at * 2, whole.charCodeAt(at), encoding === "utf-16le");
  return new Uint8Array(view.buffer);
}
