import { escapeText, XML_DECLARATION } from "../xlsx/xml";

export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Attributes are escaped, and left out where undefined. `inner` is XML already. */
export function element(name: string, attributes: Attributes = {}, inner?: string): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const open = name + given.map(([key, value]) => ` ${key}="${escapeText(String(value))}"`).join("");
  return inner === undefined ? `<${open}/>` : `<${open}>${inner}</${name}>`;
}

/** A counted list, or nothing: Excel refuses most lists that are empty. */
export const list = (name: string, items: readonly string[]): string =>
  items.length > 0 ? element(name, { count: items.length }, items.join("")) : "";

export const part = (root: string, attributes: Attributes, children: readonly string[]): string =>
  XML_DECLARATION + element(root, attributes, children.join(""));
