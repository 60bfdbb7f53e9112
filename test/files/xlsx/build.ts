// Writes workbooks as XML and reads them back, with none of the code under test.
import ExcelJS from "exceljs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

export const METADATA =
  `<metadata xmlns="${MAIN}" xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray">` +
  '<metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" cellMeta="1"/></metadataTypes>' +
  '<futureMetadata name="XLDAPR" count="1"><bk><extLst><ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}">' +
  '<xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata>' +
  '<cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>';

/**
 * A cell is a constant, or { f, v }: a plain formula and its stored value. `spill` or `array` gives the range of a
 * dynamic or a legacy array, and `attributes` any others of <f>. Text that starts with "=" is short for { f }.
 */
function cellXml(address, entry) {
  const short = typeof entry === "string" && entry.startsWith("=") ? { f: entry.slice(1) } : { v: entry };
  const { f, v, spill, array = spill, attributes = "" } = typeof entry === "object" ? entry : short;
  const formula = f === undefined ? "" : `<f${array ? ` t="array" ref="${array}"` : ""}${attributes}>${escape(f)}</f>`;
  const type = typeof v === "string" ? (/^#\S+$/.test(v) ? "e" : "str") : typeof v === "boolean" ? "b" : "n";
  const value = v === undefined ? "" : `<v>${typeof v === "string" ? escape(v) : Number(v)}</v>`;
  return `<c r="${address}" t="${type}"${spill ? ' cm="1"' : ""}>${formula}${value}</c>`;
}

/** The <sheetData> of cells by their addresses. */
export function sheetData(cells, hidden = []) {
  const rows = [];
  for (const address of Object.keys(cells)) (rows[Number(address.replace(/\D+/, ""))] ??= []).push(address);
  const xml = rows.map((addresses, row) => {
    addresses.sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
    const inner = addresses.map((address) => cellXml(address, cells[address])).join("");
    return `<row r="${row}"${hidden.includes(row) ? ' hidden="1"' : ""}>${inner}</row>`;
  });
  return `<sheetData>${xml.join("")}</sheetData>`;
}

const relations = (list, base) =>
  '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">' +
  list
    .map(([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${base}/${type}" Target="${target}"/>`)
    .join("") +
  "</Relationships>";

/**
 * `sheets` has each sheet's cells, or the XML inside its root, or its whole XML. `related` has the workbook's further
 * parts by their types, `files` any other files, and `tables` the Tables of the first sheet.
 */
export function build(sheets, options = {}) {
  const { names = [], tables = [], files = {}, settings = "", main = MAIN, base = RELATIONS } = options;
  const { related = { sheetMetadata: METADATA } } = options;
  const parts = {};
  const types = [["workbook", "sheet.main"]];
  const links = [];
  const add = (type, name, xml) => {
    parts[`xl/${name}.xml`] = xml;
    types.push([name, type]);
    return [type, `/xl/${name}.xml`];
  };
  const tableParts = tables.map((_, at) => `<tablePart xmlns:r="${base}" r:id="rId${at + 1}"/>`).join("");
  Object.values(sheets).forEach((sheet, at) => {
    const inner = typeof sheet === "string" ? sheet : sheetData(sheet);
    const tail = at === 0 && tableParts ? `<tableParts>${tableParts}</tableParts>` : "";
    const xml = /worksheet xmlns/.test(inner) ? inner : `<worksheet xmlns="${main}">${inner}${tail}</worksheet>`;
    links.push(add("worksheet", `worksheets/sheet${at + 1}`, xml));
  });
  for (const [type, xml] of Object.entries(related))
    links.push(add(type, type === "sheetMetadata" ? "metadata" : type, xml));
  const tableLinks = tables.map(({ name, ref, columns, totals = 0 }, at) => {
    const list = columns.map((column, id) => `<tableColumn id="${id + 1}" name="${column}"/>`).join("");
    const attributes = `id="${at + 1}" name="${name}" displayName="${name}" ref="${ref}" totalsRowCount="${totals}"`;
    return add(
      "table",
      `tables/table${at + 1}`,
      `<table xmlns="${main}" ${attributes}><tableColumns>${list}</tableColumns></table>`,
    );
  });
  if (tables.length > 0)
    parts["xl/worksheets/_rels/sheet1.xml.rels"] = relations(tableLinks, base).replaceAll('"/xl/', '"../');
  const tabs = Object.keys(sheets).map(
    (name, at) => `<sheet name="${escape(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  const defined = names.map(([name, formula, sheet]) => {
    return `<definedName name="${name}"${sheet === undefined ? "" : ` localSheetId="${sheet}"`}>${escape(formula)}</definedName>`;
  });
  const overrides = types.map(([name, type]) => {
    return `<Override PartName="/xl/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  });
  const all = {
    "[Content_Types].xml":
      '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">' +
      `<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${overrides.join("")}</Types>`,
    "_rels/.rels": relations([["officeDocument", "xl/workbook.xml"]], base),
    "xl/workbook.xml":
      `<workbook xmlns="${main}" xmlns:r="${base}">${settings}<sheets>${tabs.join("")}</sheets>` +
      `${defined.length > 0 ? `<definedNames>${defined.join("")}</definedNames>` : ""}</workbook>`,
    "xl/_rels/workbook.xml.rels": relations(links, base).replaceAll('Target="/xl/', 'Target="'),
    ...parts,
    ...files,
  };
  return zip(all);
}

/** A zip of texts and bytes, by their paths. */
export const zip = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, data]) => [path, typeof data === "string" ? strToU8(data) : data]),
    ),
  );

export const part = (bytes, path = "xl/worksheets/sheet1.xml") => strFromU8(unzipSync(bytes)[path]);

/** The paths of the parts that differ between two files, or that only one has. */
export function differingParts(before, after) {
  const [a, b] = [unzipSync(before), unzipSync(after)];
  return Object.keys({ ...a, ...b })
    .filter((path) => !a[path] || !b[path] || Buffer.compare(a[path], b[path]) !== 0)
    .sort();
}

export const load = (bytes) => new ExcelJS.Workbook().xlsx.load(Buffer.from(bytes));

/** A sheet's stored values by address, as exceljs reads them. An error is its code. */
export async function valuesOf(bytes, sheet = 0) {
  const values = {};
  (await load(bytes)).worksheets[sheet].eachRow((row) =>
    row.eachCell((cell) => {
      const value = cell.type === ExcelJS.ValueType.Formula ? cell.result : cell.value;
      if (value !== undefined && value !== null) values[cell.address] = value.error ?? value;
    }),
  );
  return values;
}
