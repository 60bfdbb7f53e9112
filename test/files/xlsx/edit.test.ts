import ExcelJS from "exceljs";
import { strFromU8, unzipSync } from "fflate";
import { CellError } from "../../../src/core/errors";
import { editWorkbook, gridOf, openWorkbook } from "../../../src/files/xlsx";
import { build, differingParts, load, MAIN, METADATA, part, sheetData, valuesOf, zip } from "./build";

const SHEET = "xl/worksheets/sheet1.xml";
const at = (address) => ({ row: Number(address.slice(1)) - 1, column: address.charCodeAt(0) - 65 });
const edit = (bytes, cells, more = {}) =>
  editWorkbook(openWorkbook(bytes, "a.xlsx"), [
    { sheet: "S", cells: Object.entries(cells).map(([address, change]) => ({ ...at(address), ...change })), ...more },
  ]);

test("only the edited cells change in a workbook with a picture, a note, rules and macros", async () => {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet("S");
  sheet.addRows([
    ["a", 1],
    ["b", 2],
  ]);
  Object.assign(sheet.getCell("B1"), {
    note: "mine",
    numFmt: "0.0",
    dataValidation: { type: "list", formulae: ['"1,2"'] },
  });
  sheet.addConditionalFormatting({ ref: "B1", rules: [{ type: "expression", formulae: ["B1>1"], style: {} }] });
  sheet.addImage(book.addImage({ base64: "AAEC", extension: "png" }), "D4:E5");
  book.addWorksheet("Other").addRow(["c"]);
  const before = zip({
    ...unzipSync(new Uint8Array(await book.xlsx.writeBuffer())),
    "xl/vbaProject.bin": Uint8Array.of(0, 255),
  });
  const after = edit(before, { B1: { value: 0.1 + 0.2 } });
  expect(differingParts(before, after)).toEqual([SHEET]);
  expect(part(after)).toBe(part(before).replace("<v>1</v>", "<v>0.30000000000000004</v>"));
});

test("new rows and cells stand in order, and the dimension and spans allow for them", () => {
  const rows = '<row r="2" spans="2:2" ht="9"><c r="B2"><v>1</v></c></row><row r="4" s="1" customFormat="1"/>';
  const cells = Object.fromEntries(["A5", "C2", "A4", "A2", "B3", "A1"].map((address) => [address, { value: 2 }]));
  const c = (address, style = "") => `<c r="${address}"${style}><v>2</v></c>`;
  expect(part(edit(build({ S: `<dimension ref="B2"/><sheetData>${rows}</sheetData><pageSetup/>` }), cells))).toBe(
    `<worksheet xmlns="${MAIN}"><dimension ref="A1:C5"/><sheetData><row r="1">${c("A1")}</row>` +
      `<row r="2" ht="9">${c("A2")}<c r="B2"><v>1</v></c>${c("C2")}</row><row r="3">${c("B3")}</row>` +
      `<row r="4" s="1" customFormat="1">${c("A4", ' s="1"')}</row><row r="5">${c("A5")}</row></sheetData><pageSetup/></worksheet>`,
  );
});

describe("other programs' XML", () => {
  const STRICT = {
    [MAIN]: "http://purl.oclc.org/ooxml/spreadsheetml/main",
    "http://schemas.openxmlformats.org/officeDocument/2006/": "http://purl.oclc.org/ooxml/officeDocument/",
  };
  const strict = (xml) => Object.entries(STRICT).reduce((text, [from, to]) => text.replaceAll(from, to), xml);
  const prefixed = (xml) =>
    xml.includes(MAIN) ? xml.replace(/(<\/?)(?=\w+[\s/>])/g, "$1x:").replace("xmlns=", "xmlns:x=") : xml;
  const spaced = (xml) => xml.replace(/<row|<c |<\/row/g, "\r\n $&");
  const plain = build({ S: { A1: 1, B1: "é😀", A2: 2, A4: { f: "A1:A2", v: 0 } } }, { related: {} });
  const changes = {
    B1: { value: "x" },
    C2: { value: 3, style: { bold: true } },
    B3: { value: 4 },
    A4: { result: [[1], [2]] },
  };
  const respelled = (bytes, spell) =>
    zip(Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, data]) => [path, spell(strFromU8(data))])));

  test("the plain spelling", async () => {
    expect(await valuesOf(edit(plain, changes))).toEqual({ A1: 1, B1: "x", A2: 2, C2: 3, B3: 4, A4: 1, A5: 2 });
  });

  test.each([
    ["strict", strict],
    ["with a prefix", prefixed],
    ["with a byte order mark", (xml) => Buffer.from(`\ufeff${xml}`)],
    ["in UTF-16", (xml) => Buffer.from(`\ufeff${xml}`, "utf16le")],
    ["in big-endian UTF-16", (xml) => Buffer.from(`\ufeff${xml}`, "utf16le").swap16()],
  ])("%s is edited in its own spelling", (_, spell) => {
    const after = edit(respelled(plain, spell), changes);
    expect(differingParts(after, respelled(edit(plain, changes), spell))).toEqual(
      // New parts are in UTF-8 without a prefix, which any reader takes.
      spell === strict ? [] : ["xl/metadata.xml", "xl/styles.xml"],
    );
  });

  test.each([
    ["with line breaks", spaced],
    ["with no number on its rows", (xml) => xml.replace(/<row r="\d"/g, "<row")],
    ["with only the addresses that it needs", (xml) => xml.replace(/ r="([AB]?[12]|A4)"/g, "")],
  ])("%s", (_, spell) => {
    const after = edit(respelled(plain, spell), changes);
    expect(gridOf(openWorkbook(after).sheet("S"))).toEqual([
      [1, "x", null],
      [2, null, 3],
      [null, 4, null],
      [1, null, null],
      [2, null, null],
    ]);
    expect(part(after).match(/<row/g)).toHaveLength(5);
  });

  test.each([
    ['<row r="2"/><row r="1"/>', "rows are out of order"],
    ['<row r="1"><c r="B1"/><c r="A1"/></row>', "cells of row 1 are out of order"],
    ['<row r="3"><c r="A1"><v>1</v></c></row>', "row 3 holds the cell A1"],
  ])("%s is refused rather than given a cell twice", (rows, cause) => {
    expect(() => edit(build({ S: `<sheetData>${rows}</sheetData>` }), { A1: { value: 1 } })).toThrow(cause);
  });
});

describe("values", () => {
  test("text stays text, whatever it starts with or holds", async () => {
    const texts = ["=1+1", "+1", "-1", "@A1", "007", " <a> & ", "a\nb", "#N/A"];
    const cells = Object.fromEntries(texts.map((value, row) => [`A${row + 1}`, { value }]));
    const after = edit(build({ S: "<sheetData/>" }), { ...cells, B9: { value: "\r\0\ud800_x0041_" } });
    expect((await load(after)).worksheets[0].getColumn(1).values.slice(1, 9)).toEqual(texts);
    expect(part(after)).toContain(">_x000D__x0000__xD800__x005F_x0041_</t>");
  });

  test("booleans, errors and emptied cells", async () => {
    const cells = {
      A1: { value: null },
      B1: { value: false },
      C1: { value: NaN },
      D1: { value: new CellError("#CALC!") },
    };
    expect(await valuesOf(edit(build({ S: { A1: "=1" } }), cells))).toEqual({ B1: false, C1: "#NUM!", D1: "#VALUE!" });
  });

  test.each([
    ["text that no cell holds", { D1: { value: "x".repeat(32_768) } }, "S!D1: its text is over the 32,767"],
    ["a part of a legacy array", { B2: { value: 1 } }, "S!B2: it is a part of the array B1:B2"],
    ["a Table's heading", { A1: { value: "Name" } }, "S!A1: it is a heading of the Table Parts"],
    ["a cell past the last row", { A1048577: { value: 1 } }, "past the edge"],
  ])("%s is refused", (_, cells, cause) => {
    const tables = [{ name: "Parts", ref: "A1:A2", columns: ["Part"] }];
    const before = build({ S: { A1: "Part", B1: { f: "{1;2}", v: 1, array: "B1:B2" }, B2: 2 } }, { tables });
    expect(() => edit(before, cells)).toThrow(cause);
  });
});

describe("formulas", () => {
  const CHAIN = "xl/calcChain.xml";
  const related = { calcChain: `<calcChain xmlns="${MAIN}"><c r="A1" i="1"/><c r="A2"/></calcChain>` };

  test("a new spill gets its mark, with the part, its relation and its type", () => {
    const after = edit(build({ S: {} }, { related: {} }), {
      A1: { formula: '=LB.FIT("h6",20)', result: [[0, -0.013]] },
    });
    expect(part(after)).toContain(
      '<c r="A1" cm="1"><f t="array" ref="A1:B1">_xldudf_LB_FIT(&quot;h6&quot;,20)</f><v>0</v></c><c r="B1"><v>-0.013</v></c>',
    );
    expect(part(after, "xl/metadata.xml")).toMatch(
      /<metadataTypes.*"XLDAPR".*<futureMetadata.*fDynamic="1".*<cellMetadata.*<rc t="1" v="0"/,
    );
    expect(part(after, "xl/_rels/workbook.xml.rels")).toMatch(
      /Id="rId2" Type="[^"]*\/sheetMetadata" Target="metadata.xml"/,
    );
    expect(part(after, "[Content_Types].xml")).toMatch(/"\/xl\/metadata.xml" ContentType="[^"]*\.sheetMetadata\+xml"/);
  });

  test("the mark goes after the metadata of pictures in cells", () => {
    const sheetMetadata =
      `<metadata xmlns="${MAIN}"><metadataTypes count="1"><metadataType name="XLRICHVALUE"/></metadataTypes>` +
      '<futureMetadata name="XLRICHVALUE"/><valueMetadata><bk><rc t="1" v="0"/></bk></valueMetadata></metadata>';
    const after = edit(build({ S: {} }, { related: { sheetMetadata } }), {
      A1: { formula: "={1,2}", result: [[1, 2]] },
    });
    expect(part(after, "xl/metadata.xml")).toMatch(
      /count="2".*XLRICHVALUE.*XLDAPR.*XLRICHVALUE.*XLDAPR.*<cellMetadata count="1"><bk><rc t="2" v="0"\/>.*<valueMetadata><bk><rc t="1"/,
    );
  });

  test("a value typed into a spill blocks it", async () => {
    const before = build({ S: { A1: { f: "{1;2;3}", v: 1, spill: "A1:A3" }, A2: 2, A3: 3 } });
    expect(await valuesOf(edit(before, { A3: { value: 9 } }))).toEqual({ A1: "#VALUE!", A3: 9 });
  });

  test("a shared formula outlives the cell that held its text", () => {
    const shared = (f, ref = "") => ({ f, v: 5, attributes: ` t="shared" si="0"${ref}` });
    const before = build({ S: { A1: shared("B1*2", ' ref="A1:A2"'), A2: shared("") } });
    expect(part(edit(before, { A1: { value: 1 } }))).toContain("<f>B2*2</f><v>5</v>");
  });

  test("the calculation chain stays while its formulas do", () => {
    const before = build({ S: { A1: "=1", A2: "=2" } }, { related });
    expect(differingParts(before, edit(before, { A1: { result: [[1]] }, B1: { value: 1 } }))).toEqual([SHEET]);
  });

  test.each([
    ["a formula is overwritten", { A1: "=1", A2: "=2" }, { A2: { value: 2 } }],
    [
      "a volatile spill shrinks",
      { A1: { f: "OFFSET(B1,,,C1)", v: 1, spill: "A1:A2" }, A2: { f: "", v: 2, attributes: ' ca="1"' } },
      { A1: { result: [[1]] } },
    ],
  ])("the chain goes, without a trace, where %s", (_, S, cells) => {
    const parts = unzipSync(edit(build({ S }, { related: { ...related, sheetMetadata: METADATA } }), cells));
    expect(parts[CHAIN]).toBeUndefined();
    expect(
      Object.values(parts)
        .map((data) => strFromU8(data))
        .join(),
    ).not.toContain("calcChain");
  });
});

describe("looks", () => {
  test.each([
    ["none", {}],
    ["an empty part", { styles: `<styleSheet xmlns="${MAIN}"/>` }],
    [
      "empty lists",
      { styles: `<styleSheet xmlns="${MAIN}"><fonts/><fills/><cellXfs><xf/></cellXfs><dxfs/></styleSheet>` },
    ],
  ])("a new style leaves other cells plain, where the styles are %s", async (_, related) => {
    const style = { bold: true, fill: "#FFC7CE", format: '0.0 "N"', border: { sides: ["top"], color: "#000000" } };
    const after = edit(build({ S: { A1: 1 } }, { related }), { A1: { style } });
    expect((await load(after)).worksheets[0].getCell("A1")).toMatchObject({
      ...{ value: 1, numFmt: '0.0 "N"', font: { bold: true } },
      ...{ fill: { fgColor: { argb: "FFFFC7CE" } }, border: { top: { style: "thin" } } },
    });
    expect(part(after, "xl/styles.xml")).toMatch(
      /<numFmts.*<fonts count="2"><font><sz.*<fills count="3">.*gray125.*<borders count="2"><border\/>.*<cellXfs count="2">/,
    );
  });

  test("a width splits a run of columns, and shows its own", () => {
    const before = build({ S: `<cols><col min="1" max="9" width="5" hidden="1"/></cols>${sheetData({})}` });
    expect(part(edit(before, {}, { widths: new Map([[2, 20]]) }))).toContain(
      '<cols><col min="1" max="2" width="5" hidden="1"/><col min="3" max="3" width="20" customWidth="1"/>' +
        '<col min="4" max="9" width="5" hidden="1"/></cols><sheetData>',
    );
  });
});

test("a new sheet goes last, under a name that is free and allowed", async () => {
  const before = build({ S: { A1: 1 } });
  const after = edit(before, { A1: { value: 2 } }, { sheet: "R & D", add: true });
  expect((await load(after)).worksheets.map((sheet) => [sheet.name, sheet.getCell("A1").value])).toEqual([
    ["S", 1],
    ["R & D", 2],
  ]);
  expect(() => edit(before, {}, { sheet: "s", add: true })).toThrow("already");
  expect(() => edit(before, {}, { sheet: "a/b", add: true })).toThrow("Cannot name a sheet");
});
