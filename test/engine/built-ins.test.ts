// Each formula is calculated twice: as the grid and `lb eval` do it, and as `lb recalc` does. The expected values
// follow Excel's documented rules, or are worked out by hand. scripts/verify holds the functions against far more.
import { CellError } from "../../src/core/errors";
import { calculateLayout } from "../../src/engine";
import { findFunction } from "../../src/engine/built-ins";
import { VERIFIED } from "../../src/engine/built-ins/verified";
import { recalculate } from "../../src/engine/recalc";
import { gridOf, openWorkbook, storedFormula } from "../../src/files/xlsx";
import { formatCell } from "../../src/sheet/address";
import { build } from "../files/xlsx/build";

const DATA = [
  ["Bore", "Load", "Part", "Used", "Mixed", null, "Used", "Part"],
  [8, 100, "LM8UU", true, "20", null, true, "lm1"],
  [12, 150, "LM12UU", false, 20],
  [12, 250, "lm12uu", true, null],
  [16, 400, "8x15", false, "a*b"],
];

const near = (value) => expect.closeTo(value, 9);
const column = (...cells) => cells.map((cell) => [cell]);

const CASES = {
  "an approximate look-up takes the last of equal keys": [
    ["VLOOKUP(12,A2:B5,2,TRUE)", 250],
    ["VLOOKUP(13,A:B,2)", 250],
    ["HLOOKUP(2,{1,2,2,2,3;10,20,30,40,50},2)", 40],
    ["MATCH(12,A2:A5)", 3],
    ["MATCH(5,{9,5,5,1},-1)", 3],
    ['MATCH("lm12UU",{"LM12UU","lm12uu","z"})', 2],
    ["LOOKUP(12,A2:A5,B2:B5)", 250],
    ["LOOKUP(2,1/(A2:A5=12),B2:B5)", 250],
    ["VLOOKUP({8;12;7},A2:B5,2)", column(100, 250, "#N/A")],
    ["MATCH(1E+300,B:B)", 5],
  ],
  "other look-ups": [
    ["VLOOKUP(12,A2:B5,2,FALSE)", 150],
    ["VLOOKUP(13,A2:B5,2,)", "#N/A"],
    ["VLOOKUP(12,A2:B5,3,0)", "#REF!"],
    ['MATCH("LM1*",C:C,0)', 3],
    ['MATCH("a~*b",E1:E5,0)', 5],
    ["MATCH(20,E1:E5,0)", 3],
    ['VLOOKUP(250,B2:E5,4,FALSE)&"x"', "x"],
    ["VLOOKUP(400,CHOOSE({1,2},B2:B5,A2:A5),2,FALSE)", 16],
    ["XLOOKUP(12,A2:A5,B2:C5,,0,-1)", [[250, "lm12uu"]]],
    ['XLOOKUP(13,A2:A5,B2:B5,"none")', "none"],
    ["XLOOKUP(13,A2:A5,B2:B5,,1)", 400],
    ["XMATCH(13,A2:A5,1,2)", 4],
    ["SUM(INDEX(A2:B5,0,2))+SUM(A2:INDEX(A2:A5,2))", 920],
    ['SUM(OFFSET(B2,1,0,2))+INDIRECT("A"&5)', 416],
  ],
  rounding: [
    ["TRUNC(-0.013,3)", -0.013],
    ["ROUNDDOWN(4.35,2)", 4.35],
    ["ROUNDUP(0.1+0.2,1)", 0.3],
    ["ROUND({1.005,-2.5,1250},{2,0,-2})", [[1.01, -3, 1300]]],
    ["ROUND(E2,0)", 20],
    ["INT(-0.5)&INT(4.35*100)", "-1435"],
    ["FLOOR(0.3,0.1)", near(0.3)],
    ["CEILING(-7.1,2)&CEILING(-7.1,-2)&CEILING.MATH(-7.1,2,1)", "-6-8-8"],
    // As bettersolutions.com/excel/functions/function-mround.htm reports them of Excel.
    [
      "MROUND({1.05,2.05,3.05,4.05,5.05,6.05,7.05,8.05,31.05,32.05},0.1)",
      [[1.1, 2.1, 3.1, 4, 5, 6, 7.1, 8.1, 31.1, 32].map(near)],
    ],
    ["CEILING(1,-1)", "#NUM!"],
    ["MROUND(7.5,5)&EVEN(-2.1)&ODD(0)&MOD(-7,3)&QUOTIENT(-7,2)", "10-412-3"],
  ],
  logic: [
    ['IF(A2=8,E4)&"x"', "x"],
    ["IF(A2=8,B2:B3)", column(100, 150)],
    ['IF(A2:A3=8,"a")', column("a", false)],
    ['IF("x",1,2)', "#VALUE!"],
    ["IFNA(1,1/0)+IFS(A2=8,7,TRUE,1/0)", 8],
    ["IFERROR(1/{1,0},9)", [[1, 9]]],
    ["AND(D2,C2:C5,1)&OR(D3,E4)&XOR(D2:D4)", "TRUEFALSEFALSE"],
    ["AND(C2:C5)", "#VALUE!"],
    ['SWITCH(A3,8,"a",12,"b","c")', "b"],
    ["CHOOSE({2,3},A2,B2)", [[100, "#VALUE!"]]],
  ],
  counting: [
    ['SUM(E2:E5,"1",TRUE)&COUNT(E2:E5,"1","x")&COUNTA(E2:E5)', "2223"],
    ["AVERAGEA(D2:E3)", 21 / 4],
    ['COUNTIF(E2:E5,20)&COUNTIF(E2:E5,"<>20")&COUNTIF(E2:E5,"*")&COUNTIF(E2:E5,"")', "2321"],
    ['COUNTIF(C2:C5,{"lm12*","<LM"})', [[2, 1]]],
    ['COUNTIFS(A:A,"<>"&A3,B:B,"<>100")', 1_048_576 - 3],
    ["COUNTBLANK(A:A)", 1_048_571],
    ['SUMPRODUCT((A:A=12)*1,B:B)+SUMPRODUCT(--(C:C=""))', 400 + 1_048_571],
    ['SUMIF(A2:A5,">8",B2)', 800],
    ["MAXIFS(B2:B5,D2:D5,TRUE)&AVERAGEIFS(B2:B5,A2:A5,12)", "250200"],
    ["LARGE(B2:B5,{1,2})", [[400, 250]]],
    ["AGGREGATE(15,6,B2:B5/(A2:A5=12),2)", 250],
    ['COUNTIF(LB.FIT("h6",20),0)', "#VALUE!"],
    [`MATCH("${"*L".repeat(60)}x",{"${"L".repeat(200)}"},0)`, "#N/A"],
    ["SUM(N(A2:A5))&SUM(N(+A2:A5))&+C2", "848LM8UU"],
  ],
  regression: [
    ["INDEX(LINEST({30;40;50},{1;2;3},,TRUE),1,1)", near(10)],
    ["LINEST({30;40;50},{1;2;3},FALSE)", [[near(260 / 14), 0]]],
    ["LINEST({3;5;7})", [[near(2), near(1)]]],
    ["LINEST({6;11;10;15},{1,1;2,2;3,1;4,2})", [[near(3), near(2), near(1)]]],
    ["LINEST({3;5;7},{1,2;2,4;3,6})", [[0, near(2), near(1)]]],
    // The residuals are -0.5, 1 and -0.5.
    ["INDEX(LINEST({1;3;2},,,TRUE),{2,3,5},{1,1,2})", [[near(Math.sqrt(0.75)), near(0.25), near(1.5)]]],
    ["TREND({3;5;7},,{4;5})", column(near(9), near(11))],
    ["GROWTH({2;4;8},,4)+FORECAST(4,{3,5,7},{1,2,3})", near(25)],
  ],
  databases: [
    ['DSUM(A1:D5,"Load",G1:G2)', 350],
    ["DMAX(A1:D5,2,H1:H2)", 250],
    ['DGET(A1:D5,"load",G1:H2)', 250],
    ['DGET(A1:D5,"Load",G1:G2)', "#NUM!"],
    ["DCOUNT(A:D,,H1:H2)", 2],
  ],
  "text and arrays": [
    ['C5="8*15"', false],
    ['1/3&" "&1E+21&" "&0.1+0.2', "0.333333333333333 1E+21 0.3"],
    ['"2024-01-10"+"50%"+"1,000"', 46_301.5],
    ['"Jan 5, 2020"+"3:00 PM"+"(5)"', 43_830.625],
    ['TEXTSPLIT("3-4,1",",")', [["3-4", "1"]]],
    ['TEXTJOIN("/",TRUE,E:E)', "Mixed/20/20/a*b"],
    ['SEARCH("1?u",C3)&TEXT("1.005","0.00")', "31.01"],
    ["SORT(VSTACK(E2:E3,5))", column(5, 20, "20")],
    ["UNIQUE(FILTER(C:C,A:A=12))", "LM12UU"],
  ],
  GROUPBY: [
    [
      "GROUPBY(A2:A5,B2:B5,SUM)",
      [
        [8, 100],
        [12, 400],
        [16, 400],
        ["Total", 900],
      ],
    ],
    [
      "GROUPBY(A1:A5,B1:B5,AVERAGE,,0,-1)",
      [
        [16, 400],
        [12, 200],
        [8, 100],
      ],
    ],
    [
      "GROUPBY(C2:C5,B2:B5,count,0,0)",
      [
        ["8x15", 1],
        ["LM12UU", 2],
        ["LM8UU", 1],
      ],
    ],
    [
      "GROUPBY(D2:D5,B2:B5,HSTACK(MIN,MAX))",
      [
        ["", "MIN", "MAX"],
        [false, 150, 400],
        [true, 100, 250],
        ["Total", 100, 400],
      ],
    ],
    [
      "GROUPBY(A2:A5,B2:B5,PERCENTOF,0,1,1,A2:A5<16)",
      [
        [8, 0.2],
        [12, 0.8],
        ["Total", 1],
      ],
    ],
    [
      "GROUPBY(A3:B4,A3:B4,SUM)",
      [
        [12, 150, 12, 150],
        [12, 250, 12, 250],
        ["Total", "", 24, 400],
      ],
    ],
    [
      "GROUPBY(A2:A4,C2:C4,ARRAYTOTEXT,0,0)",
      [
        [8, "LM8UU"],
        [12, "LM12UU, lm12uu"],
      ],
    ],
    [
      "GROUPBY({1;2},1/{0;4},SUM)",
      [
        [1, "#DIV/0!"],
        [2, 0.25],
        ["Total", "#DIV/0!"],
      ],
    ],
    ["GROUPBY(A2:A5,B2:B4,SUM)", "#VALUE!"],
  ],
  FILTERXML: [
    ['FILTERXML("<a><b>8</b><c><b id=""1"">x &amp; y</b></c></a>","//b")', column(8, "x & y")],
    ['FILTERXML("<a><b>8</b></a>","//c")', "#VALUE!"],
    ['FILTERXML("<a><b>8</b>","//b")', "#VALUE!"],
  ],
  "LET and LAMBDA": [
    ["LET(k,3,f,LAMBDA(a,a*k),f(4)+f(f(1)))", 21],
    ["LET(add,LAMBDA(a,LAMBDA(b,a+b)),add(1)(2))", 3],
    ["LET(f,LAMBDA(p,LB.LIFE(1000,p)),MAP(B2:B2,f))", 50_000],
    ["LET(k,2,BYROW(A2:B3,LAMBDA(r,SUM(r)*k)))", column(216, 324)],
    ["REDUCE(0,A2:A5,LAMBDA(a,b,a+b))+SUM(SCAN(0,{1,2},LAMBDA(a,b,a+b)),MAKEARRAY(2,2,LAMBDA(r,c,r*c)))", 61],
  ],
};

const formulas = Object.values(CASES).flatMap((cases) => cases.map(([formula]) => `=${formula}`));
const place = (index) => ({ row: 10 + index * 4, column: 10 });
const plain = (grid) => grid.map((cells) => cells.map((cell) => (cell instanceof CellError ? cell.code : cell)));

async function inGrid() {
  const blocks = formulas.map((formula, index) => ({ at: formatCell(place(index)), entries: [[{ formula }]] }));
  const calculated = await calculateLayout({ name: "S", blocks: [{ at: "A1", entries: DATA }, ...blocks] });
  return calculated.formulas.map(({ values }) => values);
}

function inFile() {
  const cells = { J1: "=LB.LIFE(COUNTA(K:K),1)" };
  DATA.forEach((line, row) =>
    line.forEach((value, column) => value !== null && (cells[formatCell({ row, column })] = value)),
  );
  formulas.forEach((formula, index) => {
    const address = formatCell(place(index));
    cells[address] = { f: storedFormula(formula), spill: address };
  });
  const sheet = openWorkbook(recalculate(build({ S: cells })).bytes).sheet("S");
  return sheet.formulas.slice(1).map(({ area }) => gridOf(sheet, area));
}

describe.each([
  ["in the grid", inGrid],
  ["in a file", inFile],
])("%s", (_, calculate) => {
  let results;
  beforeAll(async () => (results = await calculate()));

  test.each(Object.entries(CASES))("%s", (_, cases) => {
    expect(cases.map(([formula]) => [formula, plain(results[formulas.indexOf(`=${formula}`)])])).toEqual(
      cases.map(([formula, value]) => [formula, Array.isArray(value) ? value : [[value]]]),
    );
  });
});

test("each verified function exists", () => {
  expect([...VERIFIED].filter((name) => !findFunction(name))).toEqual(["LAMBDA", "LET"]);
});
