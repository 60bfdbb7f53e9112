import { renderToStaticMarkup } from "react-dom/server";
import { allParts, resolvePart } from "../../src/catalog";
import { Drawing } from "../../src/taskpane/drawing/Drawing";
import { viewsOf } from "../../src/taskpane/drawing/views";
import { fieldRows, fitRows } from "../../src/taskpane/parts/facts";
import { creditOf } from "../../src/taskpane/parts/traits";
import { sampled } from "../support/draws";

const draw = (part, system: "metric" | "inch" = "metric") =>
  renderToStaticMarkup(<Drawing part={part} system={system} />);
const labels = (name: string, system?) =>
  [...draw(resolvePart(name), system).matchAll(/>([^<]+)<\/text>/g)].map(([, text]) => text).sort();

test.each([
  ["LMES20UU", ["31.3", "45", "Ø20", "Ø32"]],
  ["LMES20UUOP", ["31.3", "45", "9", "Ø20", "Ø32"]],
  ["L1718.012", ["32", "6", "Ø12", "Ø22", "Ø42"]],
  ["SC8UU", ["11", "18", "22", "24", "30", "34", "Ø8"]],
])("%s carries its catalog's dimensions", (name, expected) => {
  expect(labels(name)).toEqual(expected);
});

test("an inch part reads as printed", () => {
  expect(labels("LMBS8UU", "inch")).toEqual(["1.032", "1.25", "Ø0.5", "Ø0.875"]);
});

test("what the catalog lacks has no dimension, and the caption says so", () => {
  const part = { ...resolvePart("LMF12UU"), length: undefined, flangeDiameter: undefined, flangeThickness: undefined };
  const markup = draw(part);
  expect(markup).toContain("in mm: Outer diameter 21, Bore 12.");
  expect(markup).toContain("Not to scale");
  expect(draw(resolvePart("LMF12UU"))).not.toContain("Not to scale");
});

test("a flange or a block without holes says that they are not drawn", () => {
  const says = (name: string) => /Bolt\sholes\snot\sdrawn/.test(draw(resolvePart(name)));
  expect(["LMEH20UU", "SBR20LUU", "LMF20UU", "SBR20UU", "LM20UU"].filter(says)).toEqual(["LMEH20UU", "SBR20LUU"]);
});

test("every derived rating names the part that it is taken from, which has that rating", () => {
  for (const part of allParts().filter(({ origin }) => origin === "derived")) {
    const { C, C0 } = resolvePart(part.lender);
    expect([part.name, C, C0]).toEqual([part.name, part.C, part.C0]);
  }
});

test("every bushing and block is drawn, and each dimension is a figure of its own that spans that length", () => {
  for (const part of sampled(allParts().filter(({ kind }) => kind === "bushing" || kind === "block"))) {
    expect(`${part.name} ${draw(part)}`).not.toMatch(/NaN|Infinity|undefined/);
    const { side, end } = viewsOf(part);
    for (const { value, from, to } of [...side.dimensions, ...end.dimensions].filter(
      ({ value }) => value !== undefined,
    )) {
      expect(Object.values(part)).toContain(value);
      expect(to - from).toBeCloseTo(value, 9);
    }
  }
});

test("a plain bushing is drawn, and a number that gives only the bore is not", () => {
  expect(labels("RJUM-02-10")).toEqual(["26", "Ø10", "Ø17"]);
  expect(draw(resolvePart("LHFSW12"))).toBe("");
});

test("a maker that only lends its figure is credited with the rating alone", () => {
  const credits = ["LM8UU", "LMU8", "LBBR 8", "KN20"].map((name) => creditOf(resolvePart(name)).replace("\u00a0", " "));
  expect(credits).toEqual(["rated by THK", "MISUMI, rated by THK", "SKF", "rated by NBS and INA"]);
  const whose = (name) => fieldRows(resolvePart(name), "metric").filter(([label]) => /^(Maker|Rated by)$/.test(label));
  expect([whose("LM8UU"), whose("LBBR 8")]).toEqual([[["Rated by", "THK"]], [["Maker", "SKF"]]]);
});

test("fields convert to inch units", () => {
  const rows = new Map(
    fieldRows(resolvePart("LMBS8UU"), "inch").map(([label, text]) => [label, text.replace("\u00a0", " ")]),
  );
  expect(rows.get("Dynamic rating C (50 km)")).toBe("210 lbf");
  expect(rows.get("Bore, lower deviation")).toBe("−0.0005 in");
  expect(rows.get("Highest temperature")).toBe("176 °F");
  expect(rows.get("Mass")).toBe("0.05 lb");
});

test("a ring keeps its nominal size in the inch view, and a deviation has its sign", () => {
  expect(fieldRows(resolvePart("LM20UU"), "inch")).toContainEqual(["External C ring", "32\u00a0mm"]);
  expect(fieldRows(resolvePart("LMES20UU"), "metric")).toContainEqual(["Bore, upper deviation", "+0.009\u00a0mm"]);
});

test("fits carry the limits of ISO 286, the shaft's at the bore and the housing's at the outer diameter", () => {
  expect(fitRows(resolvePart("LM20UU"), "metric")).toEqual(
    expect.arrayContaining([
      ["Shaft", "g6", "19.980", "19.993"],
      ["Shaft, tight", "h6", "19.987", "20.000"],
      ["Housing", "H7", "32.000", "32.025"],
    ]),
  );
});
