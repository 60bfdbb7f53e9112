import fc from "fast-check";
import { allParts } from "../../src/catalog";
import { searchParts } from "../../src/taskpane/parts/search";
import { isUnlisted } from "../../src/taskpane/parts/traits";
import { draws, sampled } from "../support/draws";

const names = (text: string, filters?) => searchParts(text, filters).parts.map(({ name }) => name);

test.each([
  ["lm8uu", "LM8UU"],
  [" LM-8 uu ", "LM8UU"],
  ["ＬＭ８ＵＵ", "LM8UU"],
  ["lml8uu", "LM8LUU"],
  ["scs12uu", "SC12UU"],
  ["4x LM12UU linear bearing for printer", "LM12UU"],
  ["lmes2", "LMES20UU"],
  ["lmes 20 open", "LMES20OP"],
  ["lm8 long", "LM8L"],
  ["lmk 20mm long", "LMK20LUU"],
  ["1718.020", "L1718.020"],
  ["sk8", "SK8"],
  ["8x15x24", "LM8UU"],
  ["8 × 15 × 24 mm", "LM8UU"],
  ["8*15*45", "LM8LUU"],
  ["8mm x 15mm x 17mm", "LM8SUU"],
  ["1/2 x 7/8 x 1 1/4", "LMBS8UU"],
  ["0.5x0.875x1.25 in", "LMBS8UU"],
  ['3/4"', "LMBS12UU"],
  ["¾ in open", "LMBS12UUOP"],
  ["Ø12 square flange", "LMK12UU"],
  ["pillow block 8", "SC8UU"],
  ["self-aligning 25", "LMES25UU"],
  ["lmuu8", "LM8UU"],
  ["8 15 24", "LM8UU"],
  ["8-15-45", "LM8LUU"],
  ["15x8x24", "LM8UU"],
  ["8 mm od 16", "LME8UU"],
  ["19mm OD", "LM10UU"],
  ["bore 8, length 45 mm", "LM8LUU"],
  ["1 1/4 in", "LMBS20UU"],
  ["20 op", "LM20UUOP"],
  ["12 sc", "SC12"],
  ["d8 D15 L24", "LM8UU"],
  ["D=15 d=8 L=45", "LM8LUU"],
  ["8mm bore 15mm OD 24mm length", "LM8UU"],
  ["bore 8 od 16 length 25", "LME8UU"],
  ["KH2030-PP", "KH2030PP"],
  ["lbbr 20", "LBBR 20"],
  ["lbcr", "LBCR 5-2LS"],
  ["0658-220-40", "R0658 220 40"],
  ["iko lm8uu", "LM 81524 UU"],
  ["LM 101929 N OP", "LM 101929 N OP"],
  ["super", "SUPER-3-WW"],
  ["ewellix 20 open", "LBCT 20 A-2LS"],
  ["plain 8x15x24", "RJ4JP-01-08"],
  ["misumi 8 mm", "MISUMI LMU8"],
  ["compact 14", "CLB14UU"],
])("%s finds %s first", (text, first) => {
  expect(names(text)[0]).toBe(first);
  expect(searchParts(text).doubt).toBeUndefined();
});

test.each(["20 mm open", "open 20mm", "20 opne", "Ø20 ope", "open linear bearing 2 cm", "20,0 mm offen"])(
  "%s finds every open part for a 20 mm shaft, and no other",
  (text) => {
    const expected = allParts().filter((part) => part.open && part.bore === 20);
    expect(expected.map(({ name }) => name)).toEqual(expect.arrayContaining(["LMES20UUOP", "SBR20UU"]));
    expect(names(text).sort()).toEqual(expected.map(({ name }) => name).sort());
  },
);

test.each([
  ["ml8uu", "LM8UU"],
  ["lmse20uu", "LMES20UU"],
  ["lm8uuu", "LM8UU"],
  ["srb16uu", "SBR16UU"],
  ["ln12uu", "LM12UU"],
  ["lm9uu", "LM8UU"],
])("the slip %s offers %s, as a guess", (text, first) => {
  expect(names(text)[0]).toBe(first);
  expect(searchParts(text).doubt).toContain("No part has that name");
});

test.each(["zzzzzz", "???", "linear zzzzzz", "8x15x99", "22 mm", "constructor", "__proto__", "1.250 N"])(
  "%s finds nothing",
  (text) => {
    expect(names(text)).toEqual([]);
  },
);

test.each([
  ["8x15x23.9", ["LM8UU", "LM8UUAJ"], "nearest"],
  ["7,9 x 15,1 x 25", ["LM8UU", "LM8UUAJ"], "nearest"],
  ["15x24", ["LM8UU", "LM8UUAJ"], "outer diameter × length"],
  ["14.9x24.1", ["LM8UU", "LM8UUAJ"], "nearest"],
  ["d7.95 D15 L24", ["LM8UU", "LM8UUAJ"], "nearest"],
  ["kbs20", ["KBS2045", "NB KBS20"], "different parts"],
  ["lm12uu flanged", ["LM12UU", "LMF12UU"], "LM12UU does not fit"],
  ["lm8uu 12 mm", ["LM8UU"], "LM8UU does not fit"],
  ["lm8uu 1000 N", ["LM8UU"], "LM8UU does not fit"],
  ["stainless 8x15x24", ["LM8UU", "LM8UUAJ"], "without “stainless”"],
  ["lm8uu holder", ["LM8UU", "FBJ LM8UU"], "without “holder”"],
])("%s says that what it shows is not all that was asked for", (text, first, doubt) => {
  expect(names(text).slice(0, 2)).toEqual(first);
  expect(searchParts(text).doubt).toContain(doubt);
});

test("a name without seals is followed by the sealed part", () => {
  expect(names("scs12")).toEqual(["SC12", "SC12UU"]);
  expect(names("lm20 op").slice(0, 2)).toEqual(["LM20OP", "LM20UUOP"]);
});

test("an option that no catalog offers at that size is told from the listed parts", () => {
  expect(searchParts("lm8uu open").parts.map(isUnlisted)).toEqual([true]);
  expect(searchParts("lmes20uu-m").parts.map(isUnlisted)[0]).toBe(true);
  expect(allParts().filter(isUnlisted)).toEqual([]);
});

test("every listed part is found first by its own name", () => {
  expect(sampled(allParts()).filter(({ name }) => names(name.toLowerCase())[0] !== name)).toEqual([]);
});

test("filters narrow the search", () => {
  // The Superball catalog: LMES20 has 2,580 N, and LMES20-OP 2,630 N.
  expect(names("", { series: "LMES", bore: 20 })).toEqual(["LMES20UU", "LMES20UUOP"]);
  expect(names("", { series: "LMES", bore: 20, C: 2600 })).toEqual(["LMES20UUOP"]);
  expect(names("lmes 20mm 2.6 kN")).toEqual(["LMES20UUOP"]);
  expect(names("lm8uu", { bore: 20 })).toEqual([]);
});

test.each([
  ["C ≥ 500 N", "C", 500],
  ["c>=0.5kN", "C", 500],
  ["C0 > 400", "C0", 400],
  ["1,000 N", "C", 1000],
  ["at least 1 000 N", "C", 1000],
])("%s finds the parts whose %s is at least %d N", (text, field, least) => {
  const expected = allParts().filter((part) => part.bore === 12 && part[field] >= least);
  expect(expected.length).toBeGreaterThan(5);
  expect(names(`12 mm ${text}`).sort()).toEqual(expected.map(({ name }) => name).sort());
});

test("a rating that reads two ways is asked about", () => {
  expect(searchParts("1.000 N").doubt).toContain("1000 or 1");
});

test("the filter by maker keeps that maker's parts, also where it only borrows figures", () => {
  expect(names("8x15x24", { maker: "NTN" })).toEqual(["KH0824LL", "KLM08-1LL"]);
  expect(names("lm8uu", { maker: "FBJ" })[0]).toBe("FBJ LM8UU");
  expect(names("20x28x30", { maker: "Rexroth" })).toEqual(["R0658 220"]);
});

test("no text makes a search throw", () => {
  const piece = fc.oneof(
    fc.constantFrom("lm", "x", "8", "/", "0", '"', " ", "mm", "ø", ".", ",", "N", "-", "("),
    fc.string({ unit: "grapheme" }),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      expect(searchParts(pieces.join("")).parts.length).toBeLessThanOrEqual(allParts().length + 1);
    }),
    { seed: 1, numRuns: draws(300) },
  );
});
