import { SaxesParser } from "saxes";
import { Damage } from "./damage";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefix. `end` is the offset just past the tag. */
export interface Listener {
  open(name: string, attributes: Attributes, end: number): void;
  close(name: string, end: number): void;
  text?(text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Streams XML. A document type, the only place where an entity can be declared, is refused. */
export function scanXml(part: string, pieces: Iterable<string>, listener: Listener): void {
  const parser = new SaxesParser({ position: false });
  parser.on("error", ({ message }) => {
    throw new Damage(`${part} is not valid XML: ${message.replace(/\.$/, "")}`);
  });
  parser.on("doctype", () => {
    throw new Damage(`${part} declares a document type or XML entities, which no workbook does`);
  });
  parser.on("opentag", (tag) => listener.open(localName(tag.name), tag.attributes as Attributes, parser.position));
  parser.on("closetag", (tag) => listener.close(localName(tag.name), parser.position));
  if (listener.text) {
    parser.on("text", listener.text);
    parser.on("cdata", listener.text);
  }
  for (const piece of pieces) parser.write(piece);
  parser.close();
}

/** An element with its place in the text, so that it can be changed where it stands. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: XmlElement[];
  text: string;
  /** Just past the opening tag. */
  readonly inner: number;
  /** Just past the closing tag; equal to `inner` for an element that closes itself. */
  end: number;
}

/** Builds elements from a stream's events. They gather as the children of `top`. */
export function treeBuilder(): Required<Listener> & { readonly top: XmlElement } {
  const top: XmlElement = { name: "", attributes: {}, children: [], text: "", inner: 0, end: 0 };
  const path: XmlElement[] = [];
  const current = (): XmlElement => path.at(-1) ?? top;
  return {
    top,
    open(name, attributes, inner) {
      const element = { name, attributes, children: [], text: "", inner, end: inner };
      current().children.push(element);
      path.push(element);
    },
    close(_, end) {
      current().end = end;
      path.pop();
    },
    text(text) {
      current().text += text;
    },
  };
}

/** The one element that a builder has gathered from a whole part. */
export function rootOf(part: string, { top }: { readonly top: XmlElement }): XmlElement {
  const [root] = top.children;
  if (!root) throw new Damage(`${part} is empty`);
  return root;
}

/** The root element of a small part. */
export function parseXml(part: string, xml: string): XmlElement {
  const builder = treeBuilder();
  scanXml(part, [xml], builder);
  return rootOf(part, builder);
}

/** Every element at that path below `element`. */
export function all(element: XmlElement | undefined, ...path: string[]): XmlElement[] {
  let found = element ? [element] : [];
  for (const step of path) found = found.flatMap(({ children }) => children.filter(({ name }) => name === step));
  return found;
}

export const first = (element: XmlElement | undefined, ...path: string[]): XmlElement | undefined =>
  all(element, ...path)[0];

export const isTrue = (attribute: string | undefined): boolean => attribute === "1" || attribute === "true";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** For an element's text or an attribute's value. */
export const escapeXml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);

const NOT_IN_XML = String.raw`[^\t\n\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]`;
const LIKE_AN_ESCAPE = String.raw`_(?=x[\dA-Fa-f]{4})`;
const UNWRITABLE = new RegExp(`${NOT_IN_XML}|${LIKE_AN_ESCAPE}`, "gu");

/** For a user's text. What XML cannot hold is written as _xHHHH_, and so is the start of text that looks like that. */
export function escapeText(text: string): string {
  const code = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return escapeXml(text.replace(UNWRITABLE, (character) => `_x${code(character)}_`));
}

export function unescapeText(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
