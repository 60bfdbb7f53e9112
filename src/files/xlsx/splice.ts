import { escapeXml, first, parseXml, type Attributes, type XmlElement } from "./xml";

/** Where the tag that ends at `end` starts. No attribute can hold a "<". */
export const tagStart = (xml: string, end: number): number => xml.lastIndexOf("<", end - 1);

/** The namespace prefix of the tag that ends at `end`, with its colon, or "". */
export const prefixAt = (xml: string, end: number): string =>
  /^<\/?([^\s/>:]+:)?/.exec(xml.slice(tagStart(xml, end), end))?.[1] ?? "";

/** Gives the tags of new XML the prefix that its part uses. Tags that have one keep it. */
export const withPrefix = (xml: string, prefix: string): string =>
  prefix === "" ? xml : xml.replace(/(<\/?)(?=\w+[\s/>])/g, (opening) => opening + prefix);

export function attributesXml(attributes: Readonly<Record<string, string | number | undefined>>): string {
  let xml = "";
  for (const name in attributes) {
    if (attributes[name] !== undefined) xml += ` ${name}="${escapeXml(String(attributes[name]))}"`;
  }
  return xml;
}

/** New XML. A function or an iterable makes it only when it is written out, so that it is never all in memory. */
type Insertion = string | (() => string) | Iterable<string>;

/** Changes to an XML text. All that they do not touch stays as it was. */
export class Splices {
  private readonly changes: { start: number; end: number; text: Insertion }[] = [];

  constructor(readonly xml: string) {}

  /** Changes must not overlap. Insertions at one place keep their order. */
  replace(start: number, end: number, text: Insertion): void {
    this.changes.push({ start, end, text });
  }

  /** Puts XML without prefixes in place of an element. */
  replaceElement(element: XmlElement, xml: string): void {
    this.replace(tagStart(this.xml, element.inner), element.end, this.like(element, xml));
  }

  before(element: XmlElement, xml: string): void {
    const start = tagStart(this.xml, element.inner);
    this.replace(start, start, this.like(element, xml));
  }

  /** Adds children at an element's end, once, and sets those of its attributes that are given. */
  append(element: XmlElement, xml: string, attributes?: Attributes): void {
    const { name, inner, end } = element;
    const changed = attributesXml({ ...element.attributes, ...attributes });
    if (inner === end) return this.replaceElement(element, `<${name}${changed}>${xml}</${name}>`);
    if (attributes) this.replace(tagStart(this.xml, inner), inner, this.like(element, `<${name}${changed}>`));
    this.replace(tagStart(this.xml, end), tagStart(this.xml, end), this.like(element, xml));
  }

  /** Adds to a counted list of `parent`, which is made if need be. `order` is that of the parent's children. */
  extend(parent: XmlElement, list: string, items: readonly string[], order: readonly string[]): void {
    if (items.length === 0) return;
    const element = first(parent, list);
    if (element) return this.append(element, items.join(""), { count: `${element.children.length + items.length}` });
    this.insert(parent, list, `<${list} count="${items.length}">${items.join("")}</${list}>`, order);
  }

  /** Adds a child where the schema wants it. Those that `order` does not name come last. */
  insert(parent: XmlElement, name: string, xml: string, order: readonly string[]): void {
    const earlier = order.slice(0, order.indexOf(name) + 1);
    const next = parent.children.find((child) => !earlier.includes(child.name));
    const at = tagStart(this.xml, next ? next.inner : parent.end);
    this.replace(at, at, this.like(parent, xml));
  }

  *pieces(): Generator<string> {
    let at = 0;
    for (const { start, end, text } of this.changes.sort((a, b) => a.start - b.start || a.end - b.end)) {
      yield this.xml.slice(at, start);
      if (typeof text === "object") yield* text;
      else yield typeof text === "string" ? text : text();
      at = end;
    }
    yield this.xml.slice(at);
  }

  toString(): string {
    return [...this.pieces()].join("");
  }

  private like(element: XmlElement, xml: string): string {
    return withPrefix(xml, prefixAt(this.xml, element.inner));
  }
}

/** A part whose root has a closing tag, so that children can be put in. */
export function withOpenRoot(path: string, xml: string): string {
  const [root, splices] = [parseXml(path, xml), new Splices(xml)];
  if (root.inner === root.end) splices.append(root, "");
  return splices.toString();
}
