import { parseArea } from "../../src/sheet/address";
import { STYLES } from "../../src/templates/look";
import { calculate, layoutOf } from "./sheet";
import { sampled } from "../support/draws";

const CONDITIONS = [
  "Speed",
  "Target km",
  "Hardness",
  "Temperature",
  "Impact",
  "Per shaft",
  "fC",
  "fW",
  "k",
  "Min safety",
];

/** For each sheet, inputs on which it passes, and those of its inputs that may be left empty. */
const SHEETS = {
  life: { passing: { Part: "LMES25UU" }, optional: ["Peak load", ...CONDITIONS] },
  duty: { passing: {}, optional: CONDITIONS },
  shaft: { passing: {}, optional: ["Load position a", "Inner diameter", "Housing class"] },
  bom: { passing: { K22: "Part", L22: "Load", K23: "LMES30UU", L23: 100 }, optional: CONDITIONS },
  axis: {
    passing: {},
    required: ["Part", "Bushing spacing", "Shaft spacing", "Mass", "Stroke", "Cycles", "Target hours", "Shaft length"],
  },
};

/** The labels of the lines whose value is marked as an input. */
function inputsOf(layout) {
  const marked = layout.styles.filter(({ range, style }) => /^B\d+$/.test(range) && style.fill === STYLES.input.fill);
  const labelAt = (row) => layout.blocks.find(({ at }) => at === `A${row + 1}`).entries[0][0];
  return marked.map(({ range }) => labelAt(parseArea(range).row));
}

describe.each(Object.entries(SHEETS))("%s", (name, { passing, optional, required }) => {
  const inputs = inputsOf(layoutOf(name));
  const passesWith = async (labels, value) => {
    const passes = [];
    for (const label of sampled(labels)) {
      const { verdict, reason } = await calculate(name, { ...passing, [label]: value });
      expect([label, verdict, reason]).toEqual([
        label,
        expect.stringMatching(/^(OK|FAIL|CHECK)$/),
        expect.stringMatching(/\w/),
      ]);
      if (verdict === "OK") passes.push(label);
    }
    return passes;
  };

  test("passes on sound inputs", async () => {
    expect(inputs.length).toBeGreaterThan(5);
    expect((await calculate(name, passing)).verdict).toBe("OK");
  });

  test("never passes without an input that it needs", async () => {
    expect(await passesWith(required ?? inputs.filter((label) => !optional.includes(label)), null)).toEqual([]);
  });

  test("never passes on an input that cannot be read", async () => {
    expect(await passesWith(inputs, "ask Sales")).toEqual([]);
  });
});
