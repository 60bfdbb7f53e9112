import { CellError } from "../../src/core/errors";
import { calculateLayout, cellData, CIRCULAR, evaluateFormula, openWorkbook } from "../../src/engine";
import { declarations } from "../../src/functions";
import { evaluate } from "../../src/functions/evaluate";
import { formulaOf } from "../../src/functions/help";
import { parseArea } from "../../src/sheet/address";

const plain = (grid) => grid.map((cells) => cells.map((cell) => (cell instanceof CellError ? cell.code : cell)));

/** Calculates a sheet of cells by address, where text that starts with = is a formula, and gives a reader. */
async function sheet(cells) {
  const blocks = Object.entries(cells).map(([at, entry]) => ({
    at,
    entries: [[typeof entry === "string" && entry.startsWith("=") ? { formula: entry } : entry]],
  }));
  const { formulas } = await calculateLayout({ name: "Sheet1", blocks });
  return (address) => {
    const { row, column } = parseArea(address);
    return formulas.find(({ area }) => area.row === row && area.column === column).values;
  };
}

describe("the LB functions", () => {
  test("every example gives what the function itself gives, to the last digit", async () => {
    const calls = declarations.flatMap((fn) => fn.examples.map((example) => ({ fn, example })));
    const read = await sheet(
      Object.fromEntries(calls.map(({ fn, example }, at) => [`A${at * 1000 + 1}`, formulaOf(fn, example)])),
    );
    for (const [at, { fn, example }] of calls.entries()) {
      const grids = example.args.map((arg) => (arg === undefined || Array.isArray(arg) ? arg : [[arg]]));
      expect([formulaOf(fn, example), read(`A${at * 1000 + 1}`)]).toEqual([
        formulaOf(fn, example),
        evaluate(fn, grids),
      ]);
    }
  });

  test("a skipped argument takes its default, and an empty cell never does", async () => {
    const read = await sheet({
      A1: "=LB.LIFE(1000,100,,,,2)",
      A2: "=LB.LIFE(1000,100,,,,Z9)",
      A3: '=LB.LIFE(1000,100,,,,VLOOKUP("key",X1:Y1,2,FALSE))',
      A4: "=LB.LIFE(Z8,Z9)",
      X1: "key",
    });
    expect(read("A1")).toEqual([[5 ** 3 * 50]]);
    expect(read("A2")[0][0]).toMatchObject({ code: "#VALUE!", message: expect.stringContaining("fW is empty") });
    expect(plain(read("A3"))).toEqual([["#VALUE!"]]);
    expect(read("A4")).toEqual([[""]]);
  });

  test("an error in a range spoils its own row, and a refusal keeps its message there", async () => {
    const read = await sheet({ A1: 100, A2: "=1/0", A3: "heavy", A4: "0,2 kN", B1: "=LB.LIFE(1000,A1:A5)" });
    expect(plain(read("B1"))).toEqual([[50000], ["#DIV/0!"], ["#VALUE!"], [6250], ["#VALUE!"]]);
    expect(read("B1")[2][0].message).toContain('"heavy"');
  });

  test("too many arguments, or cells, are refused", async () => {
    const read = await sheet({ A1: "=LB.SPEED(1,2,3)", A2: "=LB.LIFE(C:E,1)" });
    expect(read("A1")[0][0].message).toBe("LB.SPEED takes at most 2 arguments, not 3.");
    expect(read("A2")[0][0].message).toContain("2,000,000");
  });

  test("whole columns, names and Tables are read", async () => {
    const rows = [["Load"], [100], [200], [{ formula: "=SUM(LB.LIFE(Rating,Parts[Load]))" }]];
    const cells = { ...rows.map(([entry]) => ({ 0: cellData(entry) })) };
    const other = { 0: { 0: cellData(1000), 1: cellData({ formula: "=LB.SPEED(A:A,A:A)" }) } };
    const workbook = openWorkbook(
      {
        sheetOrder: ["a", "b"],
        sheets: {
          a: { id: "a", name: "A", cellData: cells },
          b: { id: "b", name: "B 2", rowCount: 3, cellData: other },
        },
      },
      {
        names: [{ name: "Rating", formula: "='B 2'!$A$1" }],
        tables: [
          { name: "Parts", sheetId: "a", area: parseArea("A1:A3"), columns: ["Load"], header: true, totals: false },
        ],
      },
    );
    await workbook.calculate();
    expect(workbook.sheet("a").cell({ row: 3, column: 0 })).toBe(50000 + 6250);
    expect(workbook.sheet("b").read(parseArea("B1:B3"))).toEqual([[2000], [""], [""]]);
    workbook.dispose();
  });
});

test.each([
  ["=1/3", [[1 / 3]]],
  [
    '={"1,5 kN","a;b";"20","#N/A"}',
    [
      ["1,5 kN", "a;b"],
      ["20", "#N/A"],
    ],
  ],
  ['={-1.5e3,TRUE,#N/A,"a""}%"}', [[-1500, true, "#N/A", 'a"}%']]],
  ["=1-{1,2}", [[0, -1]]],
  ['=--"3"', [[3]]],
  ['="a""""b"', [['a""b']]],
  ['="007"', [["007"]]],
  ["=_xlfn._xlws.SORT({2;1})", [[1], [2]]],
  ["=MAP({1;2},LAMBDA(x,LB.LIFE(1000,x*100)))", [[50000], [6250]]],
])("%s", async (formula, values) => {
  expect(plain(await evaluateFormula(formula))).toEqual(values);
});

test("text stays text", async () => {
  const entries = [["20", "=1+1", "#N/A", "TRUE", { formula: "=SUMPRODUCT(--ISTEXT(A1:D1))" }]];
  const { values } = await calculateLayout({ name: "Text", blocks: [{ at: "A1", entries }] });
  expect(values).toEqual([["20", "=1+1", "#N/A", "TRUE", 4]]);
});

test("IF gives the whole of the range that it picks", async () => {
  const read = await sheet({ A1: 100, A2: 200, B1: "=LB.LIFE(1000,IF(A1>0,A1:A2,0))" });
  expect(read("B1")).toEqual([[50000], [6250]]);
});

describe("spills", () => {
  test("A1# is the whole spill, and an error where there is none", async () => {
    const read = await sheet({
      A1: "=SUM(Sheet1!$C$1#)",
      B1: "=C1#*2",
      C1: "=SEQUENCE(3)",
      D1: "=E1#",
      E1: 5,
      F1: "=A1#",
      G1: "=SEQUENCE(2)",
      G2: "in the way",
      H1: "=G1#",
    });
    expect([read("A1"), read("B1"), read("F1")]).toEqual([[[6]], [[2], [4], [6]], [[6]]]);
    expect(read("D1")[0][0]).toMatchObject({ code: "#REF!", message: "E1 holds no formula, so it has no spill." });
    expect(plain([read("G1")[0], read("H1")[0]])).toEqual([["#SPILL!"], ["#REF!"]]);
  });

  test("a chain of spills settles, in whichever order it stands", async () => {
    const leftwards = await sheet({ A1: "=B4", B1: "=SEQUENCE(C3+1)*10", C1: "=SEQUENCE(D2+1)", D1: "=SEQUENCE(2)" });
    const rightwards = await sheet({ D1: "=C4", C1: "=SEQUENCE(B3+1)*10", B1: "=SEQUENCE(A2+1)", A1: "=SEQUENCE(2)" });
    expect([leftwards("A1"), rightwards("D1")]).toEqual([[[40]], [[40]]]);
  });

  test("one that shrinks in a later pass leaves nothing behind", async () => {
    for (const [spill, size] of ["AC", "CA"]) {
      const read = await sheet({
        [`${spill}1`]: `=SEQUENCE(4-${size}2)`,
        B1: `=SUM(${spill}1:${spill}9)`,
        [`${size}1`]: "=SEQUENCE(2)",
      });
      expect([read(`${spill}1`), read("B1")]).toEqual([[[1], [2]], [[3]]]);
    }
  });

  test("of two that cross, one is #SPILL!", async () => {
    const read = await sheet({ B1: "=SEQUENCE(3)", A2: "=SEQUENCE(1,3)" });
    expect([read("B1"), read("A2")].filter((values) => values[0][0].code === "#SPILL!")).toHaveLength(1);
  });
});

test.each([
  [{ A1: "=A1+1" }],
  [{ A1: "=B1", B1: "=C1", C1: "=A1" }],
  [{ A1: "=SUM(A1:A9)" }],
  [{ A1: "=SEQUENCE(3)+A2" }],
  [{ A1: "=SEQUENCE(2)+B2", B1: "=SEQUENCE(2)+A2" }],
])("a circular reference is an error: %j", async (cells) => {
  const read = await sheet({ ...cells, F1: "=A1*2" });
  expect(read("A1")).toMatchObject([[{ code: "#REF!", message: CIRCULAR }]]);
  expect(plain(read("F1"))).toEqual([["#REF!"]]);
});

test.each([
  ["=LB.LIVE(1,2)", "There is no function LB.LIVE. Did you mean LB.LIFE?"],
  ["=2*life(1,2)", "There is no function LIFE. Did you mean LB.LIFE?"],
  ["=CUBE(2)", expect.stringContaining("There is no function CUBE.")],
  ["=PLUS(1)", "PLUS takes at least 2 arguments, not 1."],
  ['=IMAGE("a.png")', "IMAGE shows a picture, which only Excel can."],
  ['=GETPIVOTDATA("Load",B1)', expect.stringContaining("needs a PivotTable")],
  ["=GROUPBY({1;2},{3;4},LAMBDA(x,1))", expect.stringContaining("a function other than SUM")],
  ['=GROUPBY({1;2},{3;4},"SUM")', expect.stringContaining("a function other than SUM")],
  ["=LET(sum,LAMBDA(x,1),GROUPBY({1;2},{3;4},sum))", expect.stringContaining("a function other than SUM")],
  ["=GROUPBY({1;2},{3;4},SUM,3)", expect.stringContaining("a field_headers other than 0 or 1")],
  ["=GROUPBY({1;2},{3;4},SUM,0,2)", expect.stringContaining("a total_depth other than 0 or 1")],
  ["=GROUPBY({1;2},{3;4},SUM,0,0,-2)", expect.stringContaining("a sort_order other than 1 or -1")],
  ['=GROUPBY({"a","b";1,2},{"c";4},SUM)', expect.stringContaining("Give field_headers 1")],
  ['=FILTERXML("<a><b>1</b></a>","//b[1]")', expect.stringContaining('not of the form "//name"')],
  ["=FROBNICATE()", "There is no function FROBNICATE."],
  ["=LB.LIFE(LM8UU,50)", "A name or a sheet is not known: check LM8UU. Text needs double quotes."],
  ["=LB.LIFE(1000;50)", expect.stringContaining("Separate arguments with commas")],
])("%s says what is wrong", async (formula, message) => {
  expect((await evaluateFormula(formula))[0][0].message).toEqual(message);
});

test.each([
  ["=PLUS(1,2)*2", [[6]]],
  ['=minus(5,"2")', [[3]]],
  ["=MULTIPLY({8;12},2)", [[16], [24]]],
  ["=DIVIDED(1,{4,0})", [[0.25, "#DIV/0!"]]],
  ['=COMPARE("a",{"A","b"})', [[true, false]]],
  ["=LET(plus,LAMBDA(a,b,a*b),PLUS(3,4))", [[12]]],
])("an operator can be called by Univer's name for it: %s", async (formula, values) => {
  expect(plain(await evaluateFormula(formula))).toEqual(values);
});
