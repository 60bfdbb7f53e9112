import { lb } from "../support/cli";

test("prints a value at full precision", () => {
  const { status, stdout, stderr } = lb(["eval", '=LB.LIFE("LMES20UU",250,1,1,1,1.6)/7']);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(Number(stdout)).toBeCloseTo(((2580 / 400) ** 3 * 50) / 7, 11);
});

test("prints rows as lines and cells between tabs, and takes a formula without its =", () => {
  const { status, stdout } = lb(["eval", 'VSTACK(LB.FIT("h6",20),HSTACK(1>0,"a"&CHAR(9)&"b"))']);
  expect({ status, stdout }).toEqual({ status: 0, stdout: '0\t-0.013\nTRUE\t"a\tb"\n' });
});

test("an error in a spill prints its code there, and its message once", () => {
  const { status, stdout, stderr } = lb(["eval", '=LB.LIFE(1000,{100;"x";"x"})']);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "50000\n#VALUE!\n#VALUE!\n" });
  expect(stderr).toMatch(/^A2: #VALUE! P .*"x".*\n$/);
});

test.each([
  ["=LB.LIVE(1,2)", "#NAME?", "no function LB.LIVE"],
  ["=A1+1", "#REF!", "circular"],
  ["=1/0", "#DIV/0!", "divides by zero"],
])("%s is an error", (formula, code, message) => {
  expect(lb(["eval", formula])).toEqual({ status: 1, stdout: `${code}\n`, stderr: expect.stringContaining(message) });
});

test.each([
  [[], "Give one formula"],
  [["=1", "+", "2"], "Give one formula"],
  [["--json", "=1"], "Unknown option '--json'"],
  [["=SUM(1,2"], "does not parse"],
])("%j is bad usage", (args, message) => {
  expect(lb(["eval", ...args])).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
