import { collect } from "../scripts/interface/collect";
import { breaches } from "../scripts/interface/compare";
import recorded from "./interface.json";

test("nothing in the recorded public interface is removed or moved", async () => {
  expect(recorded.unordered.functions).toContain("LB.LIFE");
  expect(breaches(recorded, await collect())).toEqual([]);
});

test("every option that the library's types offer is an argument of the sheet's function", () => {
  const options = recorded.unordered.library.map((line) => line.match(/^(\w+) options\.(\w+)$/)).filter(Boolean);
  expect(options.length).toBeGreaterThan(0);
  for (const [, name, option] of options) {
    expect(recorded.ordered[`${name.toUpperCase()} arguments`]).toContain(`[${option}]`);
  }
});

describe("a change to the interface", () => {
  const surface = (args, flags = ["--port", "--open"]) => ({
    ordered: { "LB.F arguments": args },
    unordered: { flags },
  });
  const before = surface(["a", "b", "[c]"]);

  test.each([
    ["an optional argument at the end", surface(["a", "b", "[c]", "[d]"])],
    ["a required argument made optional", surface(["a", "[b]", "[c]"])],
    ["a flag anywhere", surface(["a", "b", "[c]"], ["--new", "--open", "--port"])],
  ])("may be %s", (_, after) => expect(breaches(before, after)).toEqual([]));

  test.each([
    ["a removal", surface(["a", "b"]), /number 3 was \[c\], and is now gone/],
    ["a swap", surface(["b", "a", "[c]"]), /number 1 was a, and is now b/],
    ["an insertion", surface(["a", "b", "[d]", "[c]"]), /number 3 was \[c\]/],
    ["an optional argument made required", surface(["a", "b", "c"]), /number 3 was \[c\], and is now c/],
    ["a new required argument", surface(["a", "b", "[c]", "d"]), /the new d must be optional/],
    ["a lost flag", surface(["a", "b", "[c]"], ["--port"]), /flags: --open is gone/],
    ["a lost list", { ordered: {}, unordered: {} }, /number 1 was a[^]*--port is gone/],
  ])("may not be %s", (_, after, message) => expect(breaches(before, after).join("\n")).toMatch(message));
});
