import { total } from "../../core/lists";
import { FileError, MAX_FILE_BYTES, MAX_UNPACKED_BYTES } from "../errors";
import { Damage } from "./damage";
import { fileKind, notAWorkbook } from "./sniff";
import { unpack } from "./unzip";
import { listZip, type ZipEntry } from "./zip-entries";
import { all, parseXml, type XmlElement } from "./xml";

export interface Relation {
  readonly id: string;
  /** The last word of its type, which strict and transitional files share: "worksheet". */
  readonly type: string;
  readonly path: string;
}

/** The longest string that every JavaScript engine can hold. */
export const MAX_TEXT_BYTES = 500 * 2 ** 20;

const TOO_LARGE = "Save the sheet that you need as a file of its own.";

export const relationsPath = (path: string): string => path.replace(/[^/]*$/, (name) => `_rels/${name}.rels`);

/** Part names ignore case and percent-encoding, and some writers put backslashes in them. */
export function partKey(path: string): string {
  const decoded = path.replace(/%([2-7][\da-f])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  return decoded.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
}

function resolve(source: string, target: string): string {
  const steps = /^[/\\]/.test(target) ? [] : source.split("/").slice(0, -1);
  for (const step of target.split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.join("/");
}

export function encodingOf(start: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if (start[0] === 0xff && start[1] === 0xfe) return "utf-16le";
  return start[0] === 0xfe && start[1] === 0xff ? "utf-16be" : "utf-8";
}

/** The parts of a workbook's zip. Each is unpacked only when it is read. */
export class Package {
  readonly entries: readonly ZipEntry[];
  private readonly byKey: ReadonlyMap<string, ZipEntry>;

  constructor(
    readonly bytes: Uint8Array,
    readonly file: string,
  ) {
    if (bytes.length > MAX_FILE_BYTES) throw new FileError(`${file} is over the limit of 200 MB. ${TOO_LARGE}`);
    const kind = fileKind(bytes);
    if (kind !== "xlsx") throw notAWorkbook(file, kind);
    this.entries = listZip(bytes);
    if (total(this.entries.map(({ size }) => size)) > MAX_UNPACKED_BYTES) {
      throw new FileError(`${file} is over the limit of 1 GB unpacked. ${TOO_LARGE}`);
    }
    this.byKey = new Map(this.entries.map((entry) => [partKey(entry.name), entry]));
    for (const { name, size, crc, packed } of this.entries) {
      // Packing adds a few bytes at most.
      if (packed.length > 2 * size + 1024) throw new Damage(`${name} is larger than the file declares`);
      // Programs differ in which one they read, and a copy would keep only one.
      if (this.entry(name).crc !== crc) throw new Damage(`it holds two versions of ${name}`);
    }
  }

  has(path: string): boolean {
    return this.byKey.has(partKey(path));
  }

  entry(path: string): ZipEntry {
    const entry = this.byKey.get(partKey(path));
    if (!entry) throw new Damage(`${path} is missing`);
    return entry;
  }

  /** A part's text in pieces. A byte order mark is kept, so that it is written back. */
  *stream(path: string): Generator<string> {
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    for (const piece of unpack(this.entry(path))) {
      if (piece.length === 0) continue;
      decoder ??= new TextDecoder(encodingOf(piece), { fatal: true, ignoreBOM: true });
      let text: string;
      try {
        text = decoder.decode(piece, { stream: true });
      } catch {
        throw new Damage(`${path} is not valid Unicode`);
      }
      yield text;
    }
  }

  text(path: string): string {
    if (this.entry(path).size > MAX_TEXT_BYTES) {
      throw new FileError(`${this.file} has a part over 500 MB, too large to change (${path}). Split that sheet.`);
    }
    return [...this.stream(path)].join("");
  }

  tree(path: string): XmlElement {
    return parseXml(path, this.text(path));
  }

  /** The parts that `source` points to; "" is the package itself. */
  relations(source: string): Relation[] {
    if (!this.has(relationsPath(source))) return [];
    return all(this.tree(relationsPath(source)), "Relationship")
      .filter(({ attributes }) => attributes.TargetMode !== "External")
      .map(({ attributes: { Id = "", Type = "", Target = "" } }) => ({
        id: Id,
        type: Type.slice(Type.lastIndexOf("/") + 1),
        path: resolve(source, Target),
      }));
  }
}
