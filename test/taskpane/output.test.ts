import { declarations } from "../../src/functions";
import { type Area, formatArea, MAX_ROWS, parseArea } from "../../src/sheet/address";
import { SheetRefusal } from "../../src/sheet/sheet";
import { exampleInsertion } from "../../src/taskpane/functions/example";
import { planBomCheck } from "../../src/taskpane/insert/bom";
import { layoutText } from "../../src/taskpane/output/clipboard";
import { atSelection, formulaInsertion, textInsertion } from "../../src/taskpane/output/insertion";

const selectionOf = (address: string, region = address, table?: string) => ({
  sheet: "S",
  ...parseArea(address),
  region: parseArea(region),
  table: table ? { name: "Parts", area: parseArea(table) } : undefined,
});

describe("an insertion", () => {
  const fit = formulaInsertion("the fit", "FIT", ["h6", 20]);

  test("takes the whole area of its spill", () => {
    const { place, entries } = atSelection(fit, selectionOf("B2:D9"));
    expect(formatArea(place)).toBe("B2:C2");
    expect(entries).toEqual([[{ formula: '=LB.FIT("h6",20)' }, null]]);
  });

  test("does not spill in a Table, or past the sheet's edge", () => {
    expect(() => atSelection(fit, selectionOf("B2", "A1:C5", "A1:C5"))).toThrow("a Table cannot hold a spill");
    expect(() => atSelection(fit, selectionOf("XFD1"))).toThrow("the sheet ends");
    expect(atSelection(textInsertion("LM8UU"), selectionOf("B2", "A1:C5", "A1:C5")).entries).toEqual([["LM8UU"]]);
  });

  test("of an example writes its ranges into cells", () => {
    const example = {
      args: [
        [[100], [200]],
        [[10], [30]],
      ],
      result: 0,
    };
    expect(exampleInsertion("MEANLOAD", example).entries({ row: 1, column: 1 })).toEqual([
      [100, null, 10, null, { formula: "=LB.MEANLOAD(B2:B3,D2:D3)" }],
      [200, null, 30, null, null],
    ]);
  });

  test("of any example is a rectangle with one formula", () => {
    for (const { name, examples } of declarations) {
      for (const example of examples) {
        const entries = exampleInsertion(name, example).entries({ row: 0, column: 0 });
        expect(new Set(entries.map((row) => row.length)).size).toBe(1);
        expect(entries.flat().filter((entry) => entry && typeof entry === "object")).toHaveLength(1);
      }
    }
  });
});

describe("the BOM check", () => {
  const meets = (a: Area, b: Area) =>
    Math.max(a.row, b.row) < Math.min(a.row + a.rows, b.row + b.rows) &&
    Math.max(a.column, b.column) < Math.min(a.column + a.columns, b.column + b.columns);

  async function plan(selection, ...filled: string[]) {
    const isBlank = async (place) => !filled.some((address) => meets(place, parseArea(address)));
    const { place, entries } = await planBomCheck({ selection: async () => selection, isBlank } as never);
    return [(entries[0][0] as { formula: string }).formula, formatArea(place)];
  }

  test.each([
    ["a Table", selectionOf("C4", "B3:D9", "B3:D9"), ["B3:D9"], "=LB.BOM(Parts[#All])", "F3:Q9"],
    ["the list around a cell", selectionOf("C4", "B3:D9"), ["B3:D9"], "=LB.BOM(B3:D9)", "F3:Q9"],
    ["a list with empty rows", selectionOf("B8", "B7:C9"), ["B3:D5", "B7:C9", "B14:C14"], "=LB.BOM(B3:D14)", "F3:Q14"],
    ["a list from its title", selectionOf("A1"), ["A1", "A3:C9"], "=LB.BOM(A1:C9)", "E1:P9"],
    ["a list that was checked before", selectionOf("A2", "A1:C9"), ["A1:C9", "E1:P9"], "=LB.BOM(A1:C9)", "E1:P9"],
    ["a selected range as it is", selectionOf("B3:C5", "B3:D9"), ["B3:D9"], "=LB.BOM(B3:C5)", "E3:P5"],
    [
      "what is filled of whole columns",
      selectionOf(`A1:F${MAX_ROWS}`, "A1:C9"),
      ["A1:C9", "A700"],
      "=LB.BOM(A1:C700)",
      "E1:P700",
    ],
  ])("takes %s", async (_, selection, filled, formula, area) => {
    expect(await plan(selection, ...filled)).toEqual([formula, area]);
  });

  test("asks about each cell under the list about once", async () => {
    let cells = 0;
    const isBlank = async (place) => ((cells += place.rows * place.columns), !meets(place, parseArea("A1:P40")));
    await planBomCheck({ selection: async () => selectionOf("B2", "A1:P40"), isBlank } as never);
    // Its 16 columns, and the empty one beside them.
    expect(cells).toBeLessThan(1.1 * 17 * MAX_ROWS);
  });

  test("refuses an empty cell, and a list past the functions' limit", async () => {
    await expect(plan(selectionOf("H20"), "A1:C9")).rejects.toThrow(SheetRefusal);
    await expect(plan(selectionOf("A1", "A1:C200000"), "A1:C200000")).rejects.toThrow("200,000 rows");
  });
});

test("a copied sheet keeps each cell's place, and its text stays text", () => {
  const blocks = [
    { at: "B1", entries: [["=x", "3/4", "a\tb"]] },
    { at: "A3", entries: [[2.5, { formula: "=A3*2" }, true]] },
  ];
  expect(layoutText({ name: "S", widths: [], styles: [], blocks })).toBe('\t="=x"\t="3/4"\ta b\n\n2.5\t=A3*2\tTRUE');
});
