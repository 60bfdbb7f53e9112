import ExcelJS from "exceljs";
import { CellError } from "../../../src/core/errors";
import { rowsOf, storedRows } from "../../../src/files/table-file";
import { gridOf, openWorkbook } from "../../../src/files/xlsx";
import { build, MAIN, part, RELATIONS, sheetData } from "./build";

const sheetOf = (sheet, options = {}) => openWorkbook(build({ S: sheet }, options)).sheet("S");
const row = (cells) => `<sheetData><row>${cells}</row></sheetData>`;

test("a workbook by exceljs: values, tabs, names, Tables and looks", async () => {
  const book = new ExcelJS.Workbook();
  const list = book.addWorksheet("A & B", { views: [{ state: "frozen", ySplit: 1 }] });
  list.addTable({ name: "Parts", ref: "A1", columns: [{ name: "Part" }, { name: "Load" }], rows: [["LM8UU", 0.1]] });
  list.addRow([true, { error: "#N/A" }, new Date(Date.UTC(2000, 0, 1)), { formula: "B2*2", result: 0.2 }]);
  list.mergeCells("E1:F2");
  Object.assign(list.getCell("B2"), { name: "Load", numFmt: "0.0", font: { bold: true, color: { argb: "FF112233" } } });
  list.getCell("A2").dataValidation = { type: "list", formulae: ['"LM8UU,LM10UU"'], showErrorMessage: true };
  book.addWorksheet("Old", { state: "veryHidden" });

  const workbook = openWorkbook(new Uint8Array(await book.xlsx.writeBuffer()));
  const sheet = workbook.sheet("a & b");
  expect(gridOf(sheet)).toEqual([
    ["Part", "Load", null, null],
    ["LM8UU", 0.1, null, null],
    [true, new CellError("#N/A"), 36526, 0.2],
  ]);
  expect(workbook.sheets).toMatchObject([
    { name: "A & B", hidden: false },
    { name: "Old", hidden: true },
  ]);
  expect(workbook.names).toMatchObject([{ name: "Load", formula: "='A & B'!$B$2" }]);
  expect(workbook.tables()).toMatchObject([
    { name: "Parts", columns: ["Part", "Load"], area: { rows: 2, columns: 2 } },
  ]);
  expect(workbook.styles()[sheet.styles[1][1]]).toMatchObject({ format: "0.0", bold: true, color: "#112233" });
  expect(sheet).toMatchObject({
    merges: [{ row: 0, column: 4, rows: 2, columns: 2 }],
    frozen: { rows: 1, columns: 0 },
    dropDowns: [{ range: "A2", options: ["LM8UU", "LM10UU"], open: false }],
  });
  expect(() => workbook.sheet("New")).toThrow('no sheet "New". Its sheets are "A & B", "Old".');
});

test.each([
  ["runs", '<r><t>LM</t></r>\n<r><rPr><b/></rPr><t xml:space="preserve">8 UU </t></r>', "LM8 UU "],
  ["a phonetic guide", '<t>軸受</t><rPh sb="0" eb="2"><t>ジクウケ</t></rPh>', "軸受"],
  ["escapes", "<t>a_x000D_&#10;b _x005F_x000D_ &lt;<![CDATA[&]]></t>", "a\r\nb _x000D_ <&"],
])("text with %s, shared or inline", (_, xml, text) => {
  const related = { sharedStrings: `<sst xmlns="${MAIN}"><si/><si>${xml}</si></sst>` };
  const sheet = sheetOf(row(`<c t="s"><v>1</v></c><c t="inlineStr"><is>${xml}</is></c>`), { related });
  expect(gridOf(sheet)).toEqual([[text, text]]);
});

test("text that straddles the pieces in which a part is unpacked", () => {
  const texts = Array.from({ length: 20_000 }, (_, at) => `軸😀${Math.sin(at)}`);
  const rows = texts.map((text) => `<row><c t="str"><v>${text}</v></c></row>`);
  expect(gridOf(sheetOf(`<sheetData>${rows.join("")}</sheetData>`)).flat()).toEqual(texts);
});

// The serial numbers are those of ECMA-376 part 1, 18.17.4.
test.each([
  ["1910-02-03T12:00:00Z", "", 3687.5],
  ["1910-02-03", '<workbookPr date1904="true"/>', 2225],
  ["1900-01-01", "", 1],
  ["18:00:00", "", 0.75],
])("the ISO date %s %s", (iso, settings, serial) => {
  expect(gridOf(sheetOf(row(`<c t="d"><v>${iso}</v></c>`), { settings }))).toEqual([[serial]]);
});

test("a chart sheet is no worksheet, but counts in the scope of a name", () => {
  const [sheets, names] = [{ Chart: {}, S: { A1: 1 } }, [["Own", "S!$A$1", 1]]];
  const path = "xl/_rels/workbook.xml.rels";
  const files = { [path]: part(build(sheets), path).replace(`${RELATIONS}/worksheet`, `${RELATIONS}/chartsheet`) };
  expect(openWorkbook(build(sheets, { names, files }))).toMatchObject({
    sheets: [{ name: "S" }],
    names: [{ sheet: "S" }],
  });
});

test("formulas: shared, legacy and dynamic", () => {
  const { formulas } = sheetOf({
    A1: { f: "D1+$D$1", attributes: ' t="shared" ref="A1:A2" si="3"' },
    B1: { f: "D1:D2", array: "B1:B2" },
    C1: { f: "_xlfn.SEQUENCE(2)", spill: "C1:C2" },
    A2: { f: "", attributes: ' t="shared" si="3"' },
    C2: { f: "", v: 2, attributes: ' ca="1"' },
  });
  expect(formulas.map(({ formula, kind, area }) => [formula, kind, area.rows])).toEqual([
    ["=D1+$D$1", "plain", 1],
    ["=D1:D2", "array", 2],
    ["=SEQUENCE(2)", "dynamic", 2],
    ["=D2+$D$1", "plain", 1],
  ]);
});

describe("the rows of a list", () => {
  const cells = {
    ...{ A1: { f: "E1*2", v: 0 }, A2: { f: "E2*2", v: 4 }, B1: { f: "E1:E2", v: 0, spill: "B1:B2" }, B2: 0 },
    ...{ C1: { f: "F1:F2", v: 0, spill: "C1:C2" }, C2: 5, D1: 0, D2: 0 },
  };

  test("do not take the 0 that a script stores for a result", () => {
    expect(rowsOf(sheetOf(cells, { settings: '<calcPr fullCalcOnLoad="1"/>' }))).toEqual([
      ["=E1*2", "=E1:E2", 0, 0],
      [4, "(not calculated)", 5, 0],
    ]);
    expect(rowsOf(sheetOf(cells))).toEqual([
      [0, 0, 0, 0],
      [4, 0, 5, 0],
    ]);
  });

  test("do not take the spill of a formula without a value for empty", () => {
    const sheet = sheetOf({ A1: { f: "E1:E9", spill: "A1:A9" }, B2: 1 });
    expect(rowsOf(sheet)).toEqual([["=E1:E9"], ["(not calculated)", 1]]);
  });

  test("do not take a part number in a formula for its result", () => {
    const sheet = sheetOf({ A1: '=LB.LIFE("LM8UU",50)', B1: "=LM8UU!A1" });
    expect(rowsOf(sheet)).toEqual([["(not calculated)", "(not calculated)"]]);
    expect(storedRows(sheet)).toEqual([['=LB.LIFE("LM8UU",50)', "=LM8UU!A1"]]);
  });

  test("repeat a merged cell in the rows that hold anything, and leave the sheet as it is", () => {
    const sheet = sheetOf(`${sheetData({ A1: 7, B2: 1, B4: 2 })}<mergeCells><mergeCell ref="A1:A3"/></mergeCells>`);
    expect(rowsOf(sheet).map(([cell]) => cell)).toEqual([7, 7, undefined, undefined]);
    expect(storedRows(sheet).map(([cell]) => cell)).toEqual([7, undefined, undefined, undefined]);
  });
});
