import fc from "fast-check";
import { syntaxFault } from "../../src/engine/syntax";
import { tokenize } from "../../src/engine/tokens";

test.each([
  "=LB.LIFE(A1,,,1.5E+3,)",
  "=PI()*-2^+.5%",
  `='It''s (a) sheet'!$A$1:B2&"a""b"<>#N/A`,
  "=SUM(A:A,1:3,(A1,B2),A1:B2 B2:C3,A1#)",
  "=Parts[[#This Row],[Load '[N']]]+[@Qty]+@A1:A9",
  "=LAMBDA(x,x*2)(3)",
  "=[1]Sheet1!A1+Größe+Sheet1!#REF!",
  '={1,-2;"a;b",TRUE}',
])("%s parses", (formula) => {
  expect(syntaxFault(formula)).toBeUndefined();
});

test.each([
  ["=", "ends where a value should follow"],
  ["=1+", "ends where a value should follow"],
  ["=1+*2", "* at character 4"],
  ["=SUM(1,2", "SUM( at character 2 is never closed"],
  ["=SUM(1))", ") at character 8"],
  ["=SUM(1+)", ") at character 8"],
  ["=1 2", "2 at character 4"],
  ["=1,5", ", at character 3"],
  ["=2(3)", "character 3"],
  ['=LB.FIT("h6,20)', "no closing quote"],
  ["={1,2", "no closing }"],
  ["={1,2;3}", "rows of one length"],
  ["={A1}", "array constant"],
])("%s does not", (formula, fault) => {
  expect(syntaxFault(formula)).toContain(fault);
});

test("the tokens of any text join up to it", () => {
  const text = fc.string({ unit: fc.constantFrom(...`A1e."'[]{}()!#,;:+ \né😀`) });
  fc.assert(
    fc.property(
      text,
      (formula) =>
        tokenize(formula)
          .map(({ text }) => text)
          .join("") === formula,
    ),
    { seed: 1, numRuns: 500 },
  );
});
