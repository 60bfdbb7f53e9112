import { BUILT_IN, resolvePart } from "../../src/catalog";
import { check } from "../../src/sizing/checks";
import { UNKNOWN } from "../../src/sizing/conditions";
import { found, foundAbout } from "../../src/sizing/findings";
import { noteOf } from "../../src/sizing/note";
import { serviceOf } from "../../src/sizing/service";
import { suggest as suggestFrom } from "../../src/sizing/suggest";
import { near } from "../support/call";

// Samick prints C 2580 N and C0 1670 N for LMES20, and C 3800 N and C0 2750 N for LMES25.
const part = resolvePart("LMES20UU");
const duty = (conditions, more = {}) => ({ part, load: 250, conditions, service: serviceOf(conditions), ...more });
const suggest = (failed, dutyFor) => suggestFrom(BUILT_IN, check(failed), dutyFor).part;
const judge = (conditions, more = {}) => {
  const verdict = check(duty(conditions, more));
  return { ...verdict.duty.service, ...verdict.figures, status: verdict.status, note: noteOf(verdict) };
};
const EXAMPLE = { stroke: 250, cycles: 60, fW: 1.6 };

test("the catalog's example fails its 15,000 hours, and the next size passes", () => {
  const conditions = { ...EXAMPLE, targetHours: 15000 };
  expect(judge(conditions)).toMatchObject({
    lifeKm: near(13416.80625),
    lifeH: near(7453.78125),
    safety: near(6.68),
    status: "FAIL",
    note: expect.stringContaining("Life 7454 h is under the target of 15000 h."),
  });
  expect(suggest(duty(conditions)).name).toBe("LMES25UU");
});

test("every factor counts in life, and only fH, fT and fC in safety", () => {
  expect(judge({ hardness: 50, temperature: 150, fC: 0.81, fB: 1.2, k: 1.1, fW: 2 }, { peak: 400 })).toMatchObject({
    lifeKm: near(((0.53 * 0.85 * 0.81 * 1.2 * 2580) / (2 * 1.1 * 250)) ** 3 * 50),
    safety: near((0.53 * 0.85 * 0.81 * 1670) / 400),
  });
});

test.each([
  [{}, 1.5, 1.3],
  [{ stroke: 125, cycles: 60 }, 1.5, 1.3],
  [{ stroke: 250, cycles: 60 }, 2, 1.3],
  [{ stroke: 250, cycles: 60, speed: 61 }, 4, 1.3],
  [{ stroke: 250, cycles: 60, speed: 1 }, 2, 1.3],
  [{ impact: "slight" }, 2, 3],
  [{ impact: "heavy" }, 4, 3],
  [{ impact: "heavy", fW: 1.2, minSafety: 2 }, 1.2, 2],
])("%j gives fW %d and a least safety of %d", (conditions, fW, minSafety) => {
  expect(judge(conditions)).toMatchObject({ fW, minSafety });
});

test.each([
  ["FAIL", { targetKm: 20000, fW: 1.6 }, {}, /Life 13417 km is under the target of 20000 km/],
  ["FAIL", {}, { peak: 1300 }, /safety 1.28 is under the minimum of 1.3/],
  ["FAIL", {}, { peak: 1285 }, /safety 1.2996 is under/],
  [
    "FAIL",
    { stroke: 20 },
    { findings: [foundAbout("shaft-soft", "304")] },
    /^The shaft \(304\) is not hardened.*The stroke/,
  ],
  ["CHECK", { targetHours: 100, stroke: 250 }, {}, /Target hours cannot be evaluated without Cycles/],
  ["CHECK", {}, { peak: 200 }, /peak load 200 N is under the load 250 N/],
  ["CHECK", { minSafety: 1 }, { load: 1291 }, /over C\/2 \(1290 N\)/],
  ["CHECK", { stroke: 89 }, {}, /stroke 89 mm is under twice the bushing's length, 90 mm/],
  ["CHECK", { stroke: 89 }, { load: undefined }, /stroke/],
  ["CHECK", { temperature: 120 }, {}, /temperature 120 °C is over/],
  ["CHECK", { temperature: -60 }, {}, /temperature -60 °C is under/],
  ["CHECK", { speed: 600 }, {}, /speed 600 m\/min is over/],
  ["CHECK", { ...EXAMPLE, speed: 29 }, {}, /too slow for the cycles/],
  ["CHECK", { hardness: 30 }, {}, /HRC 30.*Give fH/],
  ["CHECK", { C: 1000 }, { part: undefined }, /No rating is found: give C0/],
  ["CHECK", {}, { load: 1e-300 }, /cannot be calculated/],
  ["NO LOAD", { targetHours: 100 }, { load: undefined }, /No load/],
  ["OK", { stroke: 90 }, {}, /Life has no target/],
  ["OK", { stroke: 20, k: 1.5 }, {}, /Assumed/],
  ["OK", { minSafety: 1 }, { load: 1290 }, /Assumed/],
  ["OK", { ...EXAMPLE, targetHours: 7453.78125, speed: 30 }, {}, /^Rated by Samick. Assumed/],
])("%s for %j and %j", (status, conditions, more, note) => {
  expect(judge(conditions, more)).toMatchObject({ status, note: expect.stringMatching(note) });
});

test("a peak under the load gives way to the load", () => {
  expect(judge({}, { peak: 100 }).safety).toBeCloseTo(1670 / 250);
});

test("the note names each value that was assumed, and no other", () => {
  expect(judge({ targetKm: 1 }).note).toBe(
    "Rated by Samick. Assumed: fW 1.5 (speed unknown), no impact, min safety 1.3, peak = load, fH=fT=fC=fB=k=1. Not checked: shaft hardness, fit, deflection.",
  );
  const given = { targetKm: 1, fH: 1, fT: 1, fB: 1, k: 1, impact: "heavy", speed: 5 };
  const service = serviceOf(given, { perShaft: 2, travel: 500, topSpeed: 5 });
  expect(judge(given, { peak: 250, service }).note).toBe(
    "Rated by Samick. Assumed: fW 4, min safety 3, fC 0.81. Not checked: fit, deflection.",
  );
  expect(judge({ ...given, fC: 1, fW: 2, minSafety: 2 }, { peak: 250 }).note).toBe(
    "Rated by Samick. Not checked: fit, deflection.",
  );
});

test("what depends on an unreadable value is not calculated from a default", () => {
  expect(judge({ fW: UNKNOWN })).toMatchObject({ lifeKm: undefined, safety: near(6.68) });
  expect(judge({ stroke: UNKNOWN, cycles: 60 })).toMatchObject({ fW: undefined, lifeKm: undefined });
  expect(judge({ impact: UNKNOWN })).toMatchObject({ fW: undefined, minSafety: undefined });
  expect(judge({ C: UNKNOWN })).toMatchObject({ C: undefined, lifeKm: undefined });
  expect(judge({ reliability: UNKNOWN })).toMatchObject({ lifeKm: undefined, safety: near(6.68) });
  expect(judge({ perShaft: UNKNOWN })).toMatchObject({ lifeKm: undefined, safety: undefined });
});

test("a user's rating brings its basis, and the catalog's keeps its own", () => {
  expect(judge({ C100: 2500, fW: 1 }).lifeKm).toBeCloseTo(100_000);
  expect(judge({ C: 2500, basis: 100, fW: 1 }).lifeKm).toBeCloseTo(100_000);
  expect(judge({ C: 2500, fW: 1 }).lifeKm).toBeCloseTo(50_000);
  expect(judge({ basis: 100, fW: 1.6 })).toMatchObject({
    lifeKm: near(13416.80625),
    note: expect.stringContaining("Basis is not used"),
  });
});

test.each([
  ["LM8UU", /Rated by THK\./],
  ["FBJ LM20UU", /Rated by FBJ\. Its maker prints no distance for C/],
  ["SUPER 12", /best orientation/],
  ["LMU8", /derived, from that of THK/],
])("the note on %s says whose rating it is, and what it holds for", (name, note) => {
  expect(judge({}, { part: resolvePart(name), load: 20 }).note).toMatch(note);
});

test("a life that fails under an assumed fW is also given for the low end of its range", () => {
  // 30 m/min has an fW of 1.5 to 2, and (2580 / (1.5 · 250))³ · 50 = 16283.
  expect(judge({ stroke: 250, cycles: 60, targetKm: 9000 }).note).toMatch(/With fW 1.5, .* would be 16283 km/);
  expect(judge({ ...EXAMPLE, targetKm: 90000 }).note).not.toMatch(/low end/);
});

test.each([
  [{ impact: "heavy", fW: 1.6 }, "CHECK"],
  [{ impact: "heavy", fW: 2 }, "OK"],
  [{ speed: 100, fW: 1 }, "OK"],
])("%j is %s", (conditions, status) => expect(judge(conditions).status).toBe(status));

test("a machine tool needs more safety", () => expect(judge({ machine: "tool", impact: "slight" }).minSafety).toBe(7));

test("the note says when a rating is derived", () => {
  expect(judge({}, { part: resolvePart("SC20UU") }).note).toMatch(/derived/);
  expect(judge({}).note).not.toMatch(/derived/);
});

describe("suggest", () => {
  test("gives nothing where the whole series fails", () => {
    expect(suggest(duty({}, { load: 1e6 }))).toBeUndefined();
  });

  test("does not offer the same size to a part that fails on the user's own rating", () => {
    expect(suggest(duty({ C: 500, C0: 500, targetKm: 1000 })).name).toBe("LMES25UU");
  });

  test("asks for each candidate's own duty", () => {
    const dutyFor = (each) => duty({}, { part: each, findings: each.bore < 40 ? [found("deflection", 2, 1)] : [] });
    expect(suggest(dutyFor(part), dutyFor).name).toBe("LMES40UU");
  });
});
