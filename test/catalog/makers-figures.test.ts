// Holds every row of the transcribed tables against what comes back by "maker part". The tables in fixtures/printed
// are model-made transcriptions of the makers' catalogs; docs/catalog.md has their limits.
import { readFileSync } from "node:fs";
import { allParts, findParts, resolvePart } from "../../src/catalog";
import { readTable } from "../../src/core/table";
import { call, missing, near } from "../support/call";
import { sampled } from "../support/draws";

const read = (name) =>
  readTable(readFileSync(`${__dirname}/fixtures/printed/${name}.csv`, "utf8").replace(/".*"/g, "a remark"));
const [ratings, dimensions, interchange] = ["ratings", "dimensions", "interchange"].map(read);

const SI = {
  N: 1,
  kgf: 9.80665,
  lbf: 4.4482216152605,
  mm: 1,
  in: 25.4,
  um: 0.001,
  g: 0.001,
  kg: 1,
  lb: 0.45359237,
  "N m": 1000,
};

/** A table that names no maker only adds to an established designation. */
const isHidden = ({ maker, part }) => maker === "generic" && /^(LM|CLB)/.test(part) && !/^LME[18]0$/.test(part);

test("every rating comes back, for 50 km, at the lower of two printed directions", () => {
  const rows = ratings.filter((row) => !isHidden(row) && !row.basis?.includes("plain"));
  expect(rows.length).toBeGreaterThan(860);
  for (const { maker, part, basis, note = "", length_unit, force_unit, ...printed } of rows) {
    const closed = ratings.find((row) => row.maker === maker && row.part === part.replace(/ OP$/, ""));
    const turned = note.includes("CAUTION") ? /B \(between rows\) C ([\d.]+)/.exec(closed.note)[1] : undefined;
    const figure = (value, unit) => value && near(value * SI[unit], 1e-9);
    const { C, C0, bore, outer, length, ratedBy } = resolvePart(`${maker} ${part}`);
    expect({ part, C, C0, bore, outer, length, ratedBy }).toEqual({
      part,
      C: figure((turned ?? printed.C) * (basis === "100 km" ? 1.26 : 1), force_unit),
      C0: figure(printed.C0, force_unit),
      bore: figure(printed.bore, length_unit),
      outer: figure(printed.outer, length_unit),
      length: figure(printed.length, length_unit),
      ratedBy: maker,
    });
  }
});

test("a plain bushing has its dimensions and limits, and no rating", () => {
  const rows = ratings.filter(({ basis }) => basis?.includes("plain"));
  expect(rows).toHaveLength(19);
  for (const { part, outer, C, C0 } of rows) {
    expect(resolvePart(part)).toMatchObject({ kind: "plain", outer: +outer, loadLimit: +C, staticLimit: +C0 });
    expect(call("RATING", `SKF ${part}`)).toEqual(missing(/plain/));
  }
});

const FIELDS = {
  ball_rows: "rows",
  opening: "openingangle",
  groove_dia: "groovediameter",
  flange_dia: "flangediameter",
  counterbore_dia: "counterbore",
  hole_pitch: "holespacingy",
  moment_factor_single: "K1",
  moment_factor_pair: "K2",
  C0_max: "C0best",
  C0_direction_B: "C0best",
  length_min: "shortest",
  length_max: "longest",
  tolerance_class: "tolerance",
  hardness_min: "hardness",
  coating: "plating",
};

/** A shaft's row names its type alone, and holds for every size. */
const nameOf = ({ maker, series, part }) => `${maker} ${part}${series === "shaft" ? "12" : ""}`;

/** Established parts keep the figures that they have from other sources. */
const KEPT = /^(generic (LM|CLB)|THK (SC\d+UU (height|hole_spacing_y)|LM.*(mass|ball_rows)))/;

test("every dimension comes back", () => {
  const rows = dimensions.filter(({ field }) => !/^(C_|induction)/.test(field));
  expect(rows.length).toBeGreaterThan(6300);
  const wrong = rows.flatMap((row) => {
    const got = call("PART", nameOf(row), FIELDS[row.field] ?? row.field.replaceAll("_", ""));
    const want = Number.isNaN(+row.value) || row.field === "material" ? row.value : row.value * (SI[row.unit] ?? 1);
    const label = `${row.maker} ${row.part} ${row.field}`;
    return got === want || Math.abs(got - want) < 1e-9 || KEPT.test(label) ? [] : `${label}: ${got}, not ${want}`;
  });
  expect(wrong).toEqual([]);
});

const ENVELOPES = { compact: [20, 28, 30], Japanese: [20, 32, 42], inch: [12.7, 22.225, 31.75] };

test("every number in the interchange tables is read, in its group's size and form", () => {
  for (const { group, maker, designation } of interchange) {
    for (const pattern of designation.split(" or ")) {
      const written = pattern
        .replace(/\{dd?\}/, "20")
        .replace("{L}", "30")
        .replace("{n}", "8");
      const part = resolvePart(`${maker.replace(/ \(.*/, "")} ${written}`);
      const usual = group.includes("long") ? [20, 32, 80] : (ENVELOPES[group.split(" ")[0]] ?? [20, 32, 45]);
      // These are known by kind and bore alone.
      const size = /SNR|Misumi/.test(maker) ? [written === "SLMUW12" ? 12 : 20, undefined, undefined] : usual;
      expect([written, part.bore, part.outer, part.length, part.open, part.adjustable]).toEqual([
        written,
        ...size.map((mm) => mm && near(mm)),
        group.includes("open"),
        group.includes("adjustable"),
      ]);
    }
  }
});

test("every name that CATALOG gives out means the same part, in an argument and in a text", () => {
  const rows = call("CATALOG").slice(1);
  expect(rows.length).toBeGreaterThan(1400);
  const byName = new Map(allParts().map((part) => [part.name, part]));
  for (const [name] of sampled(rows)) {
    expect(resolvePart(name)).toEqual(byName.get(name));
    expect(findParts(name).map((part) => part.name)).toEqual([name]);
  }
});
