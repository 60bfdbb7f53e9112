import fc from "fast-check";
import { storedFormula, typedFormula } from "../../../src/files/xlsx";
import { shiftFormula } from "../../../src/files/xlsx/formula/references";
import { needsArray } from "../../../src/files/xlsx/formula/stored";
import { joinTokens, tokenize } from "../../../src/files/xlsx/formula/tokens";
import { draws } from "../../support/draws";

test.each([
  ['=LB.LIFE("LB.LIFE(",A1)', '_xldudf_LB_LIFE("LB.LIFE(",A1)'],
  ["=SUM('A b'!$C$2#)", "SUM(_xlfn.ANCHORARRAY('A b'!$C$2))"],
  ["=@INDEX(A:A,2)+1", "_xlfn.SINGLE(INDEX(A:A,2))+1"],
  ["=SORT(UNIQUE(A1:A9))", "_xlfn._xlws.SORT(_xlfn.UNIQUE(A1:A9))"],
  ["=GROUPBY(A:A,Count,HSTACK(SUM,MAX))", "_xlfn.GROUPBY(A:A,Count,_xlfn.HSTACK(_xleta.SUM,_xleta.MAX))"],
  ["=LET(x,x+1,x*2)+x", "_xlfn.LET(_xlpm.x,x+1,_xlpm.x*2)+x"],
])("%s is stored as %s", (typed, stored) => {
  expect(storedFormula(typed)).toBe(stored);
  expect(typedFormula(stored)).toBe(typed);
});

test("a reference within a Table is stored in full", () => {
  expect(storedFormula("=[@Load]*2", "Parts")).toBe("Parts[[#This Row],[Load]]*2");
});

test.each(["LB.LIFE", "lb.life", "_xldudf_LB_LIFE", "_xldudf_lb_life", "[2]!_xldudf_LB_LIFE"])(
  "%s is LB.LIFE",
  (name) => {
    expect(typedFormula(`1+${name}(1,2)`)).toBe("=1+LB.LIFE(1,2)");
  },
);

test.each([
  ["A1+$A1+A$1+$A$1", "B3+$A3+B$1+$A$1"],
  ["SUM(A:B,1:$2,'A1'!Z9:AA10)", "SUM(B:C,3:$2,'A1'!AA11:AB12)"],
  ['LOG10(1E5)&"A1"&T1[A1]&LM8UU&ZZZ1', 'LOG10(1E5)&"A1"&T1[A1]&LM8UU&ZZZ1'],
  ["XFD1+A1048575", "#REF!+#REF!"],
])("%s filled two down and one across is %s", (formula, shifted) => {
  expect(shiftFormula(formula, 2, 1)).toBe(shifted);
});

test.each([
  ["=A1*2", false],
  ["=SUM(A1:A9)", false],
  ["=SUM(A1:A9*2)", true],
  ["=SEQUENCE(3)", true],
  ['=LB.FIT("h6",20)', true],
  ["=LB.LIFE(B4,B5)", false],
  ["=LB.LIFE(B4,B5:B6)", true],
])("%s needs an array: %s", (formula, needed) => {
  expect(needsArray(formula)).toBe(needed);
});

test("any text splits into tokens that join up to it", () => {
  const text = fc.string({ unit: fc.constantFrom(..."A1$:!'\"[]#@(), .é😀\n"), maxLength: 30 });
  fc.assert(
    fc.property(text, (formula) => joinTokens(tokenize(formula)) === formula),
    { seed: 1, numRuns: draws(2000) },
  );
});
