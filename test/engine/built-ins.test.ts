import { CellError } from "../../src/core/errors";
import { calculateLayout } from "../../src/engine";

const DATA = [
  [1, "8x15", 10],
  [2, "20", 20],
  [3, null, 30],
];

// The values follow Excel's documented rules. Univer alone gives another for each.
test.each([
  ['=B1="8*15"', [[false]]],
  ["=ROUND(B2,0)", [[20]]],
  ['=IF(A1=1,B3)&"x"', [["x"]]],
  ["=IF(A1=1,C1:C2)", [[10], [20]]],
  ["=IFNA(1,1/0)", [[1]]],
  ["=IFS(A1=1,7,TRUE,1/0)", [[7]]],
  ["=VLOOKUP(2.5,A1:C3,3,)", [["#N/A"]]],
  ['=VLOOKUP(3,A1:B3,2,FALSE)&"x"', [["x"]]],
  ["=VLOOKUP(30,CHOOSE({1,2},C1:C3,A1:A3),2,FALSE)", [[3]]],
  [
    "=CHOOSE({2,3},A1:A2,C1:C2)",
    [
      [10, "#VALUE!"],
      [20, "#VALUE!"],
    ],
  ],
])("%s", async (formula, expected) => {
  const blocks = [
    { at: "A1", entries: DATA },
    { at: "E1", entries: [[{ formula }]] },
  ];
  const [{ values }] = (await calculateLayout({ name: "Sheet1", blocks })).formulas;
  expect(values.map((cells) => cells.map((cell) => (cell instanceof CellError ? cell.code : cell)))).toEqual(expected);
});
