// FILTERXML, for the one path that is commonly used to split a text: "//name".
import type { Cell } from "../../core/cell";
import { invalid } from "../../core/errors";
import { Damage } from "../../files/xlsx/damage";
import { parseXml, type XmlElement } from "../../files/xlsx/xml";
import { logicalIn, numberIn } from "../interpreter/coerce";
import { BAD_VALUE, fail, Unsupported } from "../interpreter/errors";
import { ValueMatrix } from "../interpreter/matrix";
import { type BuiltIn, builtIn, text } from "./declare";

/** //name or //name/text() */
const BY_NAME = /^\/\/([\w.-]+)(?:\/text\(\))?$/;

function parsed(xml: string): XmlElement {
  try {
    return parseXml("xml", xml);
  } catch (error) {
    throw error instanceof Damage ? invalid("The text that FILTERXML is given is not plain, valid XML.") : error;
  }
}

const withDescendants = (element: XmlElement): XmlElement[] => [element, ...element.children.flatMap(withDescendants)];

function valueOf({ children, text }: XmlElement): Cell {
  if (children.length > 0) throw new Unsupported("asks FILTERXML for an element that holds others");
  const trimmed = text.trim();
  return trimmed === "" ? BAD_VALUE : (numberIn(trimmed) ?? logicalIn(trimmed) ?? trimmed);
}

export const FILTERXML: BuiltIn = builtIn([text, text], (xml, path) => {
  const [, name] = BY_NAME.exec(path.trim()) ?? [];
  if (!name) throw new Unsupported('gives FILTERXML a path that is not of the form "//name"');
  if (xml.includes("xmlns")) throw new Unsupported("gives FILTERXML a text with namespaces");
  const found = withDescendants(parsed(xml)).filter((element) => element.name === name);
  if (found.length === 0) fail(invalid(`The XML has no element ${name}.`));
  return ValueMatrix.of(found.map((element) => [valueOf(element)]));
});
