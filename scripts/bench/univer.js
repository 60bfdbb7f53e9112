// A column of lives in Univer without a UI: from one LB.LIFE spill, or from a look-up and the formula on each row.
require("../register.cjs");
const assert = require("node:assert/strict");
const { openWorkbook } = require("../../src/engine");
const { ratingOf, resolvePart } = require("../../src/catalog");
const { PARTS, list, loadAt, partAt } = require("./data");

/** The look-up table holds only the parts in use, which favours the baseline. */
const RATINGS = new Map(PARTS.map((part) => [part, ratingOf(resolvePart(part), "C")]));

const sheet = (id, rows) => ({ id, name: id, rowCount: rows.length, columnCount: 3, cellData: { ...rows } });

function snapshot(rows, baseline) {
  const cells = list(rows, (row) => ({ 0: { v: partAt(row), t: 1 }, 1: { v: loadAt(row), t: 2 } }));
  const table = `Ratings!$A$1:$B$${RATINGS.size}`;
  if (baseline)
    cells.forEach((line, row) => (line[2] = { f: `=(VLOOKUP(A${row + 1},${table},2,FALSE)/B${row + 1})^3*50` }));
  else cells[0][2] = { f: `=LB.LIFE(A1:A${rows},B1:B${rows})` };
  const ratings = [...RATINGS].map(([part, C]) => ({ 0: { v: part, t: 1 }, 1: { v: C, t: 2 } }));
  return {
    id: "book",
    sheetOrder: ["List", "Ratings"],
    sheets: { List: sheet("List", cells), Ratings: sheet("Ratings", ratings) },
  };
}

function lives({ rows, baseline, started }) {
  started();
  let workbook;
  return {
    before() {
      workbook?.dispose();
      workbook = openWorkbook(snapshot(rows, baseline));
    },
    run: () => workbook.calculate(),
    check() {
      const values = workbook.sheet("List");
      for (let row = 0; row < rows; row++) {
        const expected = (RATINGS.get(partAt(row)) / loadAt(row)) ** 3 * 50;
        const life = values.cell({ row, column: 2 });
        // The parts that are rated for 100 km differ from this by the catalogs' rounding of the cube root of 2.
        assert.ok(Math.abs(life / expected - 1) < 1e-3, `row ${row + 1} is ${life}, not ${expected}`);
      }
    },
  };
}

module.exports = { lives };
