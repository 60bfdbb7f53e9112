import { readFileSync } from "node:fs";
import path from "node:path";
import { attempt } from "../../src/core/errors";
import { readTable } from "../../src/core/table";
import { toleranceLimits } from "../../src/formulas/iso286";
import { sampled } from "../support/draws";

// The reference tables, one row for each letter, grade range and size step. The product holds them in another shape.
const load = (name) => readTable(readFileSync(path.join(__dirname, "iso286", `${name}.csv`), "utf8"));
const [grades, deltas, deviations] = ["grades", "delta", "deviations"].map(load);

const GRADES = ["01", "0", ...Array.from({ length: 18 }, (_, i) => String(i + 1))];
const SHAFTS = "a b c cd d e ef f fg g h js j k m n p r s t u v x y z za zb zc".split(" ");
const order = (name) => GRADES.indexOf(name.replace("IT", ""));
const covers = (size) => (row) => Number(row.over_mm) < size && size <= Number(row.upto_mm);

/** [upper, lower] in µm by the standard's rules, step by step; undefined where it has none. */
function reference(letter, grade, size) {
  const it = Number(grades.find(covers(size))[`IT${grade}`]);
  if (!it || (size <= 1 && order(grade) >= order("14"))) return undefined;
  if (/^js$/i.test(letter)) return [it / 2, -it / 2];
  const delta = Number(deltas.find(covers(size))?.[`IT${grade}`]);
  const rowOf = (name) =>
    deviations.find(
      (row) =>
        row.letter === name &&
        covers(size)(row) &&
        order(row.grade_from) <= order(grade) &&
        order(grade) <= order(row.grade_to),
    );
  if (/^([a-z]+|[JKMN])$/.test(letter)) {
    const row = rowOf(letter);
    if (!row) return undefined;
    const value = Number(row.value_um) + (row.add_delta === "yes" ? delta : 0);
    return row.limit === "upper" ? [value, value - it] : [value + it, value];
  }
  const row = rowOf(letter.toLowerCase());
  if (!row) return undefined;
  let value = -Number(row.value_um);
  if (letter < "J") return [value + it, value];
  if (order(grade) <= order("7") && size > 3 && size <= 500) {
    if (order(grade) < order("3")) return undefined;
    value += delta;
  }
  return [value, value - it];
}

const tops = [1, ...new Set(deviations.map((row) => Number(row.upto_mm)))];
const SIZES = [0.2, ...tops, ...tops.filter((top) => top < 3150).map((top) => top + 0.001)];

test.each([...SHAFTS, ...SHAFTS.map((letter) => letter.toUpperCase())])(
  "%s is exact in every grade, at both ends of every size step",
  (letter) => {
    const [found, wanted] = [[], []];
    for (const grade of GRADES) {
      for (const size of sampled(SIZES)) {
        const limits = attempt(() => toleranceLimits(letter + grade, size));
        found.push(`${grade} ${size} ${limits.code ?? [limits.upper, limits.lower]}`);
        const microns = reference(letter, grade, size);
        wanted.push(`${grade} ${size} ${microns?.map((value) => Number(`${value.toFixed(2)}e-3`)) ?? "#N/A"}`);
      }
    }
    expect(found).toEqual(wanted);
  },
);

// Limits as they are printed: in Samick's and OZAK's fit tables, and in corrections to public tables of the standard.
test.each([
  ["h6", 40, 0, -16],
  ["H7", 62, 30, 0],
  ["J7", 32, 14, -11],
  ["J7", 150, 26, -14],
  ["K7", 20, 6, -15],
  ["P7", 20, -14, -35],
  ["f6", 150, -43, -68],
  ["K6", 8, 2, -7],
  ["E7", 350, 182, 125],
  ["s7", 15, 46, 28],
  ["M6", 300, -9, -41],
])("%s at %d mm is %d/%d µm", (name, size, upper, lower) => {
  expect(toleranceLimits(name, size)).toEqual({ upper: upper / 1000, lower: lower / 1000 });
});

test("a calculated size that is a boundary but for binary noise stays in the lower step", () => {
  expect(toleranceLimits("h6", 0.1 * 3 * 60).lower).toBe(-0.011);
});
