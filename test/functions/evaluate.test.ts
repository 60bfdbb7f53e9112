import { CellError } from "../../src/core/errors";
import { define } from "../../src/functions/define";
import { evaluate } from "../../src/functions/evaluate";
import { call, column, invalid, missing } from "../support/call";

const error = (code) => new CellError(code);
const passed = (code) => expect.objectContaining({ code });

describe("ranges", () => {
  test("a column goes with each column of a grid, and a row with each row", () => {
    const grid = [
      [100, 200],
      [300, 400],
    ];
    expect(call("SPEED", grid, column(10, 100))).toEqual([
      [2, 4],
      [60, 80],
    ]);
    expect(call("SPEED", grid, [[10, 100]])).toEqual([
      [2, 40],
      [6, 80],
    ]);
  });

  test("shapes that do not fit give one error that names both", () => {
    expect(call("SPEED", column(1, 2, 3), column(1, 2))).toEqual(invalid(/stroke is 3×1.*cycles is 2×1/));
    expect(call("SPEED", [[1, 2]], [[1, 2, 3]])).toEqual(invalid(/stroke is 1×2.*cycles is 1×3/));
  });

  test("a grid of inputs with several results each needs a field", () => {
    expect(call("FIT", column("h6", "H7"), [[10, 20]])).toEqual(invalid(/field/));
    expect(call("FIT", column("h6", "h7"), [[10, 20]], "lower")).toEqual([
      [-0.009, -0.013],
      [-0.015, -0.021],
    ]);
  });

  test("an error or an unused row fills only its own input's cells", () => {
    const wanted = [[0, -0.013], [missing(), missing()], ["", ""]]; // prettier-ignore
    expect(call("FIT", column("h6", "t6", null), column(20, 10, null))).toEqual(wanted);
    expect(call("FIT", [["h6", "t6", null]], [[20, 10, null]])).toEqual([0, 1].map((i) => wanted.map((row) => row[i])));
    expect(call("FIT", null, null)).toBe("");
  });

  test("the limit holds for arguments and for results", () => {
    const tall = new Array(1_000_001).fill([20]);
    expect(call("FIT", "h6", tall)).toEqual(invalid(/result.*2,000,000/));
    expect(call("MEANLOAD", new Array(1001).fill(new Array(2000)), 1)).toEqual(invalid(/loads.*2,000,000/));
  });

  test("a constant is read once, and each distinct text once", () => {
    const seen = [];
    const param = { name: "x", help: "", read: (cell) => seen.push(cell) };
    evaluate(define({ name: "ANY", params: [param, param], compute: () => 1 }), [[["k"]], column("a", "b", "a", "a")]);
    expect(seen).toEqual(["k", "a", "b"]);
  });
});

describe.each([null, 0, "", "  "])("an empty cell that arrives as %j", (empty) => {
  test("is never a default", () => {
    expect(call("LIFE", 2580, 250, 1, 1, 1, empty)).toEqual(invalid(/^fW is empty/));
    expect(call("DEFLECTION", 100, 500, 12, empty)).toEqual(invalid(/^support is empty/));
    expect(call("SHAFTSIZE", 100, 500, 1, undefined, undefined, empty)).toEqual(invalid(/^ownWeight is empty/));
    expect(call("MINSAFETY", "tool", empty)).toEqual(invalid(/^impact is empty/));
  });

  test("is 0 where 0 is valid", () => {
    expect(call("TEMPFACTOR", empty)).toBe(1);
    expect(call("PRELOAD", empty)).toBe("C1");
    expect(call("MOMENTLOAD", 0.1, empty, 1, empty)).toBe(0);
    expect(call("MEANLINEAR", empty, empty)).toBe(0);
  });

  test("keeps an unused row quiet", () => {
    expect(call("LIFE", empty, empty, empty)).toBe("");
    expect(call("CARRIAGE", empty, empty, empty, empty, empty)).toBe("");
    expect(call("MEANLOAD", column(empty, empty), column(empty, empty))).toBe("");
  });
});

describe("errors", () => {
  test("an input's own error comes before a complaint about another input", () => {
    expect(call("LIFE", "nonsense", error("#DIV/0!"))).toEqual(passed("#DIV/0!"));
    expect(call("MEANLOAD", column("x", error("#NUM!")), column(1, 1))).toEqual(passed("#NUM!"));
  });

  test("a message names the argument, what it was and what is allowed", () => {
    expect(call("LIFE", 2580, 250, 1, 1, 1, 12)).toEqual(invalid(/^fW is 12, but must be from 1 to 10\.$/));
    expect(call("MEANSINE", 1, "square")).toEqual(
      invalid(/^shape is "square", but must be "pulsating" or "reversing"/),
    );
  });

  test("a required argument that is left out is asked for", () => {
    expect(call("HOURS", 100, undefined, 60)).toEqual(invalid(/needs stroke/));
  });

  test("a fault of our own becomes an error in that cell", () => {
    const faulty = define({ name: "ANY", params: [], compute: () => null.length });
    expect(evaluate(faulty, [])).toEqual([[invalid(/could not calculate/)]]);
  });
});
