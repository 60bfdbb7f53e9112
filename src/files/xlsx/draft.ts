import { encodeText } from "../csv-text";
import { encodingOf, partKey, relationsPath } from "./package";
import { attributesXml, prefixAt, Splices } from "./splice";
import { unpack } from "./unzip";
import type { ZipEntry } from "./zip-entries";
import type { Workbook } from "./workbook";
import { all, parseXml, XML_DECLARATION, type XmlElement } from "./xml";
import { pack, writeZip } from "./zip";

const CONTENT_TYPES = "[Content_Types].xml";
const BATCH = 1 << 16;

function* inBatches(pieces: Iterable<string>, encoding: ReturnType<typeof encodingOf>): Generator<Uint8Array> {
  let batch = "";
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH) continue;
    yield encodeText(batch, { encoding, marked: false });
    batch = "";
  }
  yield encodeText(batch, { encoding, marked: false });
}

/** A zip of XML parts, by their paths. */
export const zipParts = (parts: ReadonlyMap<string, string>): Uint8Array =>
  writeZip([...parts].map(([path, xml]) => pack(path, inBatches([xml], "utf-8"))));

/** A workbook's parts on their way to a new file. Those that are not set are copied, still packed. */
export class Draft {
  private readonly entries: Map<string, ZipEntry>;
  /** The small parts, which may be changed more than once. */
  private readonly texts = new Map<string, string>();

  constructor(private readonly workbook: Workbook) {
    this.entries = new Map(workbook.parts.entries.map((entry) => [partKey(entry.name), entry]));
  }

  text(path: string): string {
    return this.texts.get(path) ?? this.workbook.parts.text(path);
  }

  set(path: string, xml: string): void {
    if (xml !== this.text(path)) this.texts.set(path, xml);
  }

  /** Packs a large part at once, in the encoding that it had. */
  stream(path: string, pieces: Iterable<string>): void {
    const old = this.entries.get(partKey(path));
    const [start] = old ? unpack(old) : [];
    const encoding = start ? encodingOf(start) : "utf-8";
    this.entries.set(partKey(path), pack(old?.name ?? path, inBatches(pieces, encoding)));
    this.texts.delete(path);
  }

  change(path: string, how: (splices: Splices, root: XmlElement) => void): void {
    const splices = new Splices(this.text(path));
    how(splices, parseXml(path, splices.xml));
    this.set(path, splices.toString());
  }

  /** Adds a part of the workbook, under the first free name like `name`, in the file's own dialect. */
  add(type: string, name: string, root: string, children: string): { path: string; id: string; base: string } {
    const { path: source } = this.workbook;
    const folder = source.replace(/[^/]*$/, "");
    const isTaken = (path: string): boolean => this.entries.has(partKey(path)) || this.texts.has(path);
    // Some readers know a worksheet only by the number in its name.
    let target = type === "worksheet" ? `${name}1.xml` : `${name}.xml`;
    for (let number = 1; isTaken(folder + target); number++) target = `${name}${number}.xml`;
    const path = folder + target;

    const book = this.text(source);
    const { attributes, inner } = parseXml(source, book);
    const xmlns = attributes[`xmlns:${prefixAt(book, inner)}`.replace(/:$/, "")];
    this.texts.set(path, `${XML_DECLARATION}<${root}${attributesXml({ xmlns })}>${children}</${root}>`);
    const base = xmlns?.startsWith("http://purl.oclc.org/")
      ? "http://purl.oclc.org/ooxml/officeDocument/relationships"
      : "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    let id = "";
    this.change(relationsPath(source), (splices, list) => {
      const ids = new Set(list.children.map((relation) => relation.attributes.Id));
      for (let number = 1; id === "" || ids.has(id); number++) id = `rId${number}`;
      splices.append(list, `<Relationship${attributesXml({ Id: id, Type: `${base}/${type}`, Target: target })}/>`);
    });
    this.change(CONTENT_TYPES, (splices, types) => {
      const ContentType = `application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml`;
      this.dropType(splices, types, path);
      splices.append(types, `<Override${attributesXml({ PartName: `/${path}`, ContentType })}/>`);
    });
    return { path, id, base };
  }

  /** Takes out the workbook's part of that type, if it has one. */
  remove(type: string): void {
    const path = this.workbook.related(type);
    if (path === undefined || !this.entries.delete(partKey(path))) return;
    this.change(CONTENT_TYPES, (splices, types) => this.dropType(splices, types, path));
    this.change(relationsPath(this.workbook.path), (splices, { children }) => {
      for (const child of children) if (child.attributes.Type?.endsWith(`/${type}`)) splices.replaceElement(child, "");
    });
  }

  finish(): Uint8Array {
    for (const [path, xml] of [...this.texts]) this.stream(path, [xml]);
    const [entries, { parts }] = [[...this.entries.values()], this.workbook];
    const same = entries.length === parts.entries.length && entries.every((entry, at) => entry === parts.entries[at]);
    return same ? parts.bytes : writeZip(entries);
  }

  private dropType(splices: Splices, types: XmlElement, path: string): void {
    for (const type of all(types, "Override")) {
      if (partKey(type.attributes.PartName ?? "") === partKey(path)) splices.replaceElement(type, "");
    }
  }
}
