import { Splices, withOpenRoot } from "./splice";
import { all, first, isTrue, parseXml, type XmlElement } from "./xml";

const DYNAMIC = "XLDAPR";

const TYPE =
  `<metadataType name="${DYNAMIC}" minSupportedVersion="120000" copy="1" pasteAll="1" pasteValues="1" merge="1" ` +
  'splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" coerce="1" cellMeta="1"/>';

const BLOCK =
  '<bk><extLst><ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}">' +
  '<xda:dynamicArrayProperties xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray" ' +
  'fDynamic="1" fCollapsed="0"/></ext></extLst></bk>';

const ORDER = ["metadataTypes", "metadataStrings", "mdxMetadata", "futureMetadata", "cellMetadata"];

function inspect(root: XmlElement | undefined): { types: XmlElement[]; type: number; future?: XmlElement } {
  const isDynamic = ({ attributes }: XmlElement): boolean => attributes.name === DYNAMIC;
  const types = all(root, "metadataTypes", "metadataType");
  return { types, type: types.findIndex(isDynamic) + 1, future: all(root, "futureMetadata").find(isDynamic) };
}

/** The values of a cell's `cm` that mark a dynamic array. With `spilling`, not those that mark a blocked one. */
export function dynamicMarks(root: XmlElement | undefined, spilling = false): Set<string> {
  const { type, future } = inspect(root);
  const blocks = all(future, "bk").map((block) => first(block, "extLst", "ext", "dynamicArrayProperties")?.attributes);
  const marks = all(root, "cellMetadata", "bk").flatMap((block, at) => {
    const record = all(block, "rc").find(({ attributes }) => Number(attributes.t) === type);
    const { fDynamic, fCollapsed } = blocks[Number(record?.attributes.v)] ?? {};
    return isTrue(fDynamic) && !(spilling && isTrue(fCollapsed)) ? [String(at + 1)] : [];
  });
  return new Set(marks);
}

/** The metadata part with a mark for dynamic arrays, added after whatever it holds if it has none. */
export function withDynamicMark(path: string, part: string): { xml: string; mark: string } {
  const xml = withOpenRoot(path, part);
  const parsed = parseXml(path, xml);
  const [mark] = dynamicMarks(parsed, true);
  if (mark !== undefined) return { xml, mark };

  const splices = new Splices(xml);
  const { types, type, future } = inspect(parsed);
  const blocks = all(future, "bk").length;
  if (type === 0) splices.extend(parsed, "metadataTypes", [TYPE], ORDER);
  if (future) splices.append(future, BLOCK, { count: String(blocks + 1) });
  else {
    const list = `<futureMetadata name="${DYNAMIC}" count="1">${BLOCK}</futureMetadata>`;
    splices.insert(parsed, "futureMetadata", list, ORDER);
  }
  splices.extend(parsed, "cellMetadata", [`<bk><rc t="${type || types.length + 1}" v="${blocks}"/></bk>`], ORDER);
  return { xml: splices.toString(), mark: String(all(parsed, "cellMetadata", "bk").length + 1) };
}
