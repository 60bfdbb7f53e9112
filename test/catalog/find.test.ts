import fc from "fast-check";
import { allParts, describesBushing, findParts, likelyParts, resolvePart } from "../../src/catalog";
import { attempt, CellError } from "../../src/core/errors";
import { draws, sampled } from "../support/draws";
import { DESCRIBED, LOOK_ALIKES, NAMED, NOT_DESCRIBED } from "./spellings";

const namesIn = (text, sure = false) => findParts(text, sure).map(({ name }) => name);

test.each(NAMED)("%s names %j", (text, names) => expect(namesIn(text)).toEqual(names));

test.each(LOOK_ALIKES)("%s names no bushing", (text) => expect(namesIn(text)).toEqual([]));

test.each(DESCRIBED)("%s describes a bushing", (text, about) => expect(describesBushing(text)).toEqual(about));

test.each(NOT_DESCRIBED)("%s describes none", (text) => expect(describesBushing(text)).toBeUndefined());

test("a bare designation counts where the caller knows that the row is a bushing", () => {
  expect(["LM20", "LM35", "SC12", "SBR16"].map((text) => namesIn(text, true))).toEqual([
    ["LM20"],
    ["LM35"],
    ["SC12"],
    ["SBR16"],
  ]);
  expect(["LM35 sensor", "LM8UU holder", "SBR16 rail"].flatMap((text) => namesIn(text, true))).toEqual([]);
});

test("every listed bushing and block is found in a sentence, in any case and spacing", () => {
  const parts = allParts().filter(({ kind, maker }) => ["bushing", "block"].includes(kind) && maker !== "OZAK");
  expect(parts.length).toBeGreaterThan(1400);
  for (const { name } of sampled(parts)) {
    const spaced = /^(L17|SS6U)/.test(name) ? name : name.replace(/(?<=[A-Z]) ?(\d+) ?/, " $1 ");
    for (const written of [name, name.toLowerCase(), spaced, spaced.replaceAll(" ", "-")]) {
      expect([written, namesIn(`4x ${written} for the Z axis`)]).toEqual([written, [name]]);
    }
  }
});

test("likely parts have the bore and form that were described", () => {
  const likely = (description) => likelyParts(description).map(({ name }) => name);
  expect(likely({ bore: 20 })).toEqual(["LM20UU", "LME20UU", "LMES20UU", "CLB20UU"]);
  expect(likely({ bore: 8, long: true })).toEqual(["LM8LUU", "LME8LUU"]);
  expect(likely({ bore: 12.7, open: true })).toEqual(["LMBS8UUOP"]);
  expect(likely({})).toEqual([]);
  expect(likely({ bore: 20, outer: 28, length: 30 })).toEqual(["CLB20UU", "KH2030PP", "KH2030LL", "LBBR 20-2LS"]);
  expect(likely({ bore: 8, length: 45 })[0]).toBe("LM8LUU");
  expect(likely({ bore: 8, outer: 22, length: 7 })).toEqual([]);
});

test("text over 2,000 characters is not searched", () => {
  expect(namesIn("LM8UU".padEnd(2000))).toEqual(["LM8UU"]);
  expect(namesIn("LM8UU".padEnd(2001))).toEqual([]);
  expect(describesBushing("Linear bearing".padEnd(2001))).toBeUndefined();
});

test("any mixture of pieces is read or refused, and a part that is read reads back as itself", () => {
  const pieces = "LM L M E K F P SC SBR SF g6 L1718 . - / , 0 1 8 12 16 020 500 S U UU OP AJ A N W V x".split(" ");
  const piece = fc.constantFrom(...pieces, " ", " for ", " linear bearing ", "http://", "İ", "ß", "\ud800");
  const texts = fc.array(piece, { maxLength: 7 }).map((list) => list.join(""));
  fc.assert(
    fc.property(fc.constantFrom("", "LM8", "LM16", "SC12", "SBR16", "SF20", "LMFM20"), texts, (start, rest) => {
      const text = start + rest;
      describesBushing(text);
      for (const part of [attempt(() => resolvePart(text)), ...findParts(text)]) {
        if (part instanceof CellError) expect(part.code).toBe("#N/A");
        else expect(resolvePart(part.name)).toEqual(part);
      }
    }),
    { seed: 4, numRuns: draws(5000) },
  );
});
