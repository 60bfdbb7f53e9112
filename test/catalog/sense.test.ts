import { allParts, explainDesignation, families, familyParts, FIELDS, resolvePart } from "../../src/catalog";
import { allFamilies } from "../../src/catalog/load/families";
import { dataRows } from "../../src/catalog/load/files";
import { allMakers } from "../../src/catalog/load/makers";
import { sourcesOf } from "../../src/catalog/load/sources";
import { rowsIn } from "../../src/catalog/load/tables";
import { sampled } from "../support/draws";

const rows = dataRows("figures").map(({ folder, row }) => ({ ...row, id: `${folder}/${row.table}` }));

/** The names of the parts that have both figures, and in which the first is not under the second. */
const notUnder = (small, large) => {
  const having = allParts().filter((part) => part[small] !== undefined && part[large] !== undefined);
  expect(having.length).toBeGreaterThan(5);
  return having.filter((part) => part[small] >= part[large]).map(({ name }) => name);
};

test("no table has a size twice, and no part is listed twice", () => {
  expect(new Set(rows.map(({ id, size }) => `${id} ${size}`)).size).toBe(rows.length);
  expect(new Set(allParts().map(({ name }) => name)).size).toBe(allParts().length);
});

test("every row has a source in the list", () => {
  for (const { source, sizeSource } of [...rows, ...allMakers(), ...dataRows("advice").map(({ row }) => row)]) {
    const sources = sourcesOf(source, sizeSource);
    expect(sources.length).toBeGreaterThan(0);
    expect(sources).not.toContain(undefined);
  }
});

test("every table that a family names exists, and every table is used", () => {
  const named = allFamilies()
    .flatMap(({ body, rating, atMost, like, conditions, tables, fills }) => [
      body,
      rating,
      atMost,
      like,
      conditions,
      ...tables,
      ...fills,
    ])
    .map((table) => table?.split(":")[0]);
  expect(named.filter((table) => table && rowsIn(table).length === 0)).toEqual([]);
  const used = new Set([...named, ...allFamilies().map(({ figures }) => figures)]);
  expect(rows.filter(({ id }) => !used.has(id))).toEqual([]);
});

test("every figure of a part is a field of PART, and of the field's type", () => {
  const fields = new Map(FIELDS.map((field) => [field.key.toLowerCase(), field]));
  expect(fields.size).toBe(FIELDS.length);
  const wrong = allParts().flatMap((part) =>
    Object.entries(part).filter(([key, value]) => {
      const field = fields.get(key.toLowerCase());
      if (key === "size" || value === undefined || value === "through") return false;
      return !field || (field.kind ? !Number.isFinite(value) : typeof value === "number" || /undefined/.test(value));
    }),
  );
  expect(wrong).toEqual([]);
});

test("a row's printed bore is the one in its designation", () => {
  for (const { size, bore_mm, bore_in } of rows) {
    if (bore_mm) expect(Number(bore_mm)).toBeCloseTo(bore_mm % 1 ? (size * 25.4) / 16 : parseInt(size), 6);
    if (bore_in) expect(Number(bore_in) * 16).toBe(Number(size));
  }
});

test.each([
  ["bore", "outer"],
  ["bore", "grooveDiameter"],
  ["grooveDiameter", "outer"],
  ["grooveSpan", "length"],
  ["lengthMin", "length"],
  ["outer", "boltCircle"],
  ["boltCircle", "flangeDiameter"],
  ["flangeFlats", "flangeDiameter"],
  ["hole", "counterbore"],
  ["counterboreDepth", "flangeThickness"],
  ["flangeOffset", "length"],
  ["boreLower", "boreUpper"],
  ["openingWidth", "bore"],
  ["holeSpacingX", "width"],
  ["centreHeight", "height"],
  ["K2", "K1"],
  ["mintemp", "maxtemp"],
])("%s is under %s", (small, large) => expect(notUnder(small, large)).toEqual([]));

test("ratings rise with size in every family, but for the short 8S and where the maker prints otherwise", () => {
  const falls = families().flatMap((family) => {
    const parts = familyParts(family).filter(({ size }) => size !== "8S");
    return parts
      .slice(1)
      .filter((part, i) => part.bore <= parts[i].bore || part.C < parts[i].C || part.C0 < parts[i].C0);
  });
  expect(falls.map(({ name }) => name)).toEqual(["SW24WUU", "KH1428LL", "KLM30LL", "KLM30SLL", "KLM30PLL"]);
});

test("a bushing weighs less than its envelope in steel, and more than a sixth of that", () => {
  const sleeves = allParts().filter(
    ({ kind, mass, outer, length, flange }) => kind === "bushing" && mass && outer && length && !flange,
  );
  expect(sleeves.length).toBeGreaterThan(60);
  const share = ({ mass, bore, outer, length }) => mass / ((Math.PI / 4) * (outer ** 2 - bore ** 2) * length * 7.85e-6);
  expect(sleeves.filter((part) => share(part) >= 1 || share(part) < 1 / 6).map(({ name }) => name)).toEqual([]);
});

test("the blocks' derived ratings lie within 3 % of sheets that name no maker, and under them at 12 mm", () => {
  const checked = rows.filter(({ checkC_N }) => checkC_N);
  expect(checked).toHaveLength(18);
  for (const { size, checkC_N } of checked) {
    const ratio = resolvePart(`LM${size}UU`).C / Number(checkC_N);
    expect(size === "12" ? ratio < 1 : Math.abs(ratio - 1) < 0.03).toBe(true);
  }
});

test("every listed name reads back as its part, and is explained piece by piece", () => {
  for (const part of sampled(allParts())) {
    expect(resolvePart(part.name)).toEqual(part);
    const pieces = explainDesignation(part);
    expect(pieces.map(({ text }) => text).join("")).toBe(part.name);
    expect(pieces.filter(({ text, meaning }) => !text || !meaning)).toEqual([]);
  }
});
