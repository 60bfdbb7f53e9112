import { recalculate } from "../../../src/engine/recalc";
import { build, sheetData, valuesOf } from "../../files/xlsx/build";

const column = (letter, values) =>
  values.flatMap((value, at) => (value === null ? [] : [[`${letter}${at + 1}`, value]]));

const DATA = Object.fromEntries([
  ...column("A", [1, 2, 3, 4, 5]),
  ...column("B", ["a", "8x15", "20", true, null, "#N/A"]),
  ...column("C", [10, 20, 30, 40, 50]),
  ...column("D", [1 / 3, 1e-20, "=SUBTOTAL(9,A1:A2)"]),
]);

// Each formula stands in row 3. One in braces is stored as a dynamic array. Values follow Excel's documented rules.
const CASES = {
  "implicit intersection": [
    ["A1:A5*2", 6],
    ["Five+C:C", 33],
    ["A1:A2", "#VALUE!"],
    ["SUM(A1:A5*2)", 6],
    ["{SUM(A1:A5*2)}", 30],
    ["SUMPRODUCT((A1:A5>2)*C1:C5)", 120],
    ["IF(A1:A5>2,C1:C5,0)", 30],
    ["SUM(IF(A1=1,C1:C5,0))", 150],
    ["VLOOKUP(A1:A5,A1:C5,3,0)", 30],
    ["{SUM(_xlfn.SINGLE(A1:A5))}", 3],
    ["{_xlfn.SINGLE(INDEX(A1:C5,0,3))}", 30],
    ["SUM(_xldudf_LB_LIFE(A1:A2,1))", 450],
  ],
  references: [
    ["SUM(T:U!A1)", 16],
    ["SUM((A1,A3))", 4],
    ["SUM(A1:C2 C1:C5)", 30],
    ["A1 C5", "#NULL!"],
    ["SUM(A1:INDEX(A1:A5,3))", 6],
    ["SUM(OFFSET(A1:A2,1,,,1))", 5],
    ["OFFSET(A1,-1,0)", "#REF!"],
    ['SUM(INDIRECT("Five"))+INDIRECT("R2C3",FALSE)+INDIRECT("t!A1")', 42],
    ['INDIRECT("nope")', "#REF!"],
    ["SUM(_xlfn.ANCHORARRAY(A1))", "#REF!"],
    ["ISERROR(#REF!A1)+ISERROR(T!#REF!)", 2],
    ['SUMIF(A1:A5,">2",C1)', 120],
    ["SUM(A:A)+VLOOKUP(3,A:C,3,0)", 45],
    ["ROWS(A:A)+INDEX(A:A,5000)", 1_048_576],
    ["COUNTBLANK(A:A)", 1_048_571],
    ["SUBTOTAL(9,D3)+D3", 3],
  ],
  operators: [
    ["-2^2", 4],
    ["2^3^2", 64],
    ["-A1%+1&2", "0.992"],
    ["D1*D2", (1 / 3) * 1e-20],
    ["0.1+0.2=0.3", true],
    ['B2="8*15"', false],
    ['B1="A"', true],
    ["B3=20", false],
    ["B3>100", true],
    ['"a""b,{"&-1', 'a"b,{-1'],
    ["SUM({1,2;3,-4})", 2],
    ["1E+308*10", "#NUM!"],
  ],
  "empty cells and errors": [
    ["B5", 0],
    ['AND(B5=0,B5="")', true],
    ['IF(A1=1,B5)&"x"', "x"],
    ['VLOOKUP(5,A1:B5,2,0)&"x"', "x"],
    ["VLOOKUP(3.5,A1:C5,3,)", "#N/A"],
    ["ROUND(B3,0)", 20],
    ["_xlfn.IFS(A1=1,7,TRUE,1/0)", 7],
    ["_xlfn.IFNA(1,1/0)+_xlfn.IFNA(B6,2)", 3],
  ],
  "LET and LAMBDA": [
    ["LET(x,1,LET(x,x+1,x)+x)", 3],
    ["LET(Five,2,Five+Total)", 17],
    ["LET(k,3,f,LAMBDA(a,a*k),f(4)+f(f(1)))", 21],
    ["{SUM(MAP(A1:A2,LAMBDA(a,LB.LIFE(a*100,100))))}", 450],
  ],
};

const names = [
  ["Five", "S!$A$1:$A$5"],
  ["Total", "SUM(Five)"],
];

/** The LB formula that makes row 3 its precedent. */
const READER = { E9: "=_xldudf_LB_LIFE(COUNTA(F3:Z3),1)" };

test.each(Object.entries(CASES))("%s", async (_, cases) => {
  const address = (at) => `${String.fromCharCode(70 + at)}3`;
  const cells = cases.map(([f], at) => [address(at), f[0] === "{" ? { f: f.slice(1, -1), spill: address(at) } : { f }]);
  const S = { ...DATA, ...READER, ...Object.fromEntries(cells) };
  const { bytes, report } = recalculate(build({ S, T: { A1: 7 }, U: { A1: 9 } }, { names }));
  const values = await valuesOf(bytes);
  expect(report.kept).toEqual([]);
  expect(cases.map(([f], at) => [f, values[address(at)]])).toEqual(cases);
});

test("SUBTOTAL leaves out hidden rows, or is listed where a filter may have hidden them", async () => {
  const S = sheetData(
    { ...DATA, ...READER, D3: 0, F3: "=SUBTOTAL(109,A1:A5)", G3: { f: "SUBTOTAL(9,A1:A5)", v: 1 } },
    [2],
  );
  const { bytes, report } = recalculate(build({ S }));
  expect(await valuesOf(bytes)).toMatchObject({ F3: 13, G3: 1 });
  expect(report.kept).toEqual([{ cell: "S!G3", message: expect.stringContaining("hidden rows") }]);
});

test("dates count from 1904 where the workbook does", async () => {
  const S = { ...READER, F3: "=DATE(1904,1,3)", G3: "=YEAR(366)" };
  const { bytes } = recalculate(build({ S }, { settings: '<workbookPr date1904="1"/>' }));
  expect(await valuesOf(bytes)).toMatchObject({ F3: 2, G3: 1905 });
});
