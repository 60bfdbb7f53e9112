import fc from "fast-check";
import { AXIS_TABLES } from "../../src/axis/inputs";
import { readInputs, readRows } from "../../src/axis/read";
import { sizeAxis } from "../../src/axis/solve";
import { BUILT_IN, families, familyParts } from "../../src/catalog";
import { FIRST_FORM, readForm } from "../../src/taskpane/size/form";
import { rank } from "../../src/taskpane/size/rank";
import { call, column, near } from "../support/call";
import { draws } from "../support/draws";
import { byElements } from "./elements";
import { drawnAxes, G, holds, tableOf, valuesOf } from "./support";

function sized({ inputs, ...tables }) {
  const rows = Object.entries(tables).map(([name, records]) => [
    name,
    readRows(tableOf(records), AXIS_TABLES[name], name),
  ]);
  return sizeAxis({ inputs: readInputs(Object.entries(inputs)), ...Object.fromEntries(rows) }, BUILT_IN);
}

const numbersOf = (axis, names = /./) =>
  Object.fromEntries(
    Object.entries(valuesOf(axis)).filter(([name, value]) => typeof value === "number" && names.test(name)),
  );

const within = (values, share, floor) =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      Math.abs(value) < floor ? expect.closeTo(0, 3) : near(value, share),
    ]),
  );

test("the bending is that of a model of beam elements, to 1 %", () =>
  holds(draws(25), drawnAxes, (axis) => {
    expect(valuesOf(axis)).toMatchObject(within(byElements(axis, 40), 0.01, 2e-4));
  }));

test("forces and moments balance in every phase, as shared and in the elastic solution", () =>
  holds(draws(60), drawnAxes, fc.double({ min: 0, max: 1, noNaN: true }), (axis, share) => {
    const { statics, duty } = sized(axis);
    const { model, carriage, cycle, phases } = statics;
    const station = duty.bending().stationAt(share * cycle.stroke);
    for (const { acting, thrust, forces: shared, resultant, moment, unheldRoll } of phases) {
      const { forces, couples } = station.stateUnder(resultant);
      const balance = (onBushings) =>
        [
          ...acting,
          { at: model.drive, force: { x: -thrust, y: 0, z: 0 } },
          ...onBushings.map(({ y, z }, index) => ({ at: model.bushings[index], force: { x: 0, y: -y, z: -z } })),
        ]
          .map(({ at: r, force: f }) => [
            f.x,
            f.y,
            f.z,
            r.y * f.z - r.z * f.y,
            r.z * f.x - r.x * f.z,
            r.x * f.y - r.y * f.x,
          ])
          .reduce((a, b) => a.map((value, at) => value + b[at]));
      const sum = (plane) => couples.reduce((total, couple) => total + couple[plane], 0);
      const close = (values) => values.map((value, at) => expect.closeTo(value, at < 3 ? 2 : 0));
      expect(balance(forces)).toEqual(close([0, 0, 0, unheldRoll, -sum("z"), sum("y")]));
      const [Fx, Fy, Fz, Mx, My, Mz] = balance(shared);
      expect([Fx, Fy, Fz, Mx, Math.hypot(My, Mz)]).toEqual(
        close([0, 0, 0, unheldRoll, moment * carriage.bushings.length]),
      );
    }
  }));

test("stiffness is reciprocal: one load moves the carriage along a second as far as the second does along the first", () => {
  const load = fc.record(
    Object.fromEntries(["Fy", "Fz", "Mx", "My", "Mz"].map((name) => [name, fc.integer({ min: -99, max: 99 })])),
  );
  const weightless = drawnAxes.map((axis) => ({ ...axis, inputs: { ...axis.inputs, Incline: 90 } }));
  holds(draws(60), weightless, load, load, (axis, first, second) => {
    const { statics, duty } = sized(axis);
    const { x, y, z } = statics.carriage.centre;
    const station = duty.bending().stationAt(statics.cycle.stroke / 3);
    const work = ({ Fy, Fz, Mx, My, Mz }, cause) => {
      const { motion: q } = station.stateUnder(cause);
      return Fy * (q.Fy + q.Mx * z - q.Mz * x) + Fz * (q.Fz - q.Mx * y + q.My * x) + Mx * q.Mx + My * q.My + Mz * q.Mz;
    };
    expect(work(first, second)).toBeCloseTo(work(second, first), 7);
    expect(work(first, first)).toBeGreaterThanOrEqual(0);
  });
});

const negated = (record, names) =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, names.includes(name) ? -value : value]));

function mirrored({ inputs, loads, moves, bushings }, names) {
  const each = (rows) => rows.map((row) => negated(row, names));
  return { inputs: negated(inputs, names), loads: each(loads), moves: each(moves), bushings: each(bushings) };
}

test.each([
  ["across the shafts", ["y", "Force y", "Drive y", "Tool y", "Roll"], () => true],
  ["along them", ["x", "Force x", "Tool x", "Travel", "Incline"], ({ inputs }) => inputs.Support !== "overhang"],
])("an axis that is mirrored %s has the same figures", (_, names, applies) =>
  holds(draws(40), drawnAxes.filter(applies), (axis) => {
    expect(numbersOf(mirrored(axis, names))).toEqual(within(numbersOf(axis), 1e-4, 1e-5));
  }),
);

test("one centred load bends a shaft by DEFLECTION plus SAG", () => {
  const whole = (min, max) => fc.integer({ min, max });
  holds(
    draws(60),
    whole(1, 50),
    whole(400, 2000),
    whole(0, 15),
    fc.constantFrom("simple", "fixed"),
    (Mass, length, di, Support) => {
      const inputs = { Part: "LM20UU", Mass, Bushings: 2, "Shaft spacing": 100, Stroke: 1, Cycles: 1, Support };
      expect(valuesOf({ inputs: { ...inputs, "Shaft length": length, "Shaft bore": di } }).Deflection).toEqual(
        near(
          call("DEFLECTION", (Mass * G) / 2, length, 20, Support, undefined, undefined, di) +
            call("SAG", length, 20, Support, di),
          1e-4,
        ),
      );
    },
  );
});

test("splitting a mass in two, about the same centre, changes nothing", () =>
  holds(draws(40), drawnAxes, (axis) => {
    const [first, ...others] = axis.loads;
    const { x, y, z, Moves } = first;
    const part = (side) => ({ Mass: first.Mass / 2, x: x + 40 * side, y: y - 25 * side, z: z + 10 * side, Moves });
    const loads = [{ ...first, Mass: 0 }, part(1), part(-1), ...others];
    expect(numbersOf({ ...axis, loads })).toEqual(within(numbersOf(axis), 1e-5, 1e-5));
  }));

test("splitting a move in two changes nothing, where it has no ramps", () =>
  holds(draws(40), drawnAxes, (drawn) => {
    const moves = drawn.moves.map((move) => ({ ...move, Deceleration: 0 }));
    const axis = { ...drawn, inputs: { ...drawn.inputs, Acceleration: 0, Deceleration: 0 }, moves };
    const halves = [0.3, 0.7].map((share) => ({ Name: "a", Travel: moves[0].Travel * share }));
    const split = { ...axis, moves: [...halves, ...moves.slice(1)] };
    expect(numbersOf(split)).toEqual(within(numbersOf(axis), 0.005, 1e-5));
    const exact = /Mean|Peak|Life|Safety|Drive|Cycle/;
    expect(numbersOf(split, exact)).toEqual(within(numbersOf(axis, exact), 1e-9, 1e-5));
  }));

test("RECOMMEND, Suggest in a list and on an axis, a series, COMPARE and the pane all choose one part", () => {
  const duties = fc.tuple(
    fc.constantFrom(...families()),
    fc.integer({ min: 20, max: 2500 }),
    fc.integer({ min: 10, max: 30000 }),
  );
  let suggested = 0;
  holds(draws(150), duties, ([series, load, km]) => {
    const expected = call("RECOMMEND", load, km, series, 1, 1, 1, 1.5);
    fc.pre(typeof expected === "string");
    const shared = { Stroke: 1000, Cycles: 1, fW: 1.5, fC: 1, "Target km": km };
    const inputs = { ...shared, Mass: (4 * load) / G, "Bushing spacing": 800, "Shaft spacing": 800 };
    const form = { ...FIRST_FORM, load: `${load}`, target: `${km} km`, stroke: "1000", cycles: "1", fW: "1.5" };
    const sizes = familyParts(series);
    const choices = [
      valuesOf({ inputs: { ...inputs, Part: series } }).Part,
      call("COMPARE", Object.entries(inputs), column(series))[1][0],
      rank(readForm(form).demand).find(({ part }) => sizes.includes(part)).part.name,
    ];
    const smallest = valuesOf({ inputs: { ...inputs, Part: sizes[0].name } });
    // Suggest keeps a part's options, and IKO's smallest sizes come only with the option N.
    if (smallest.Status === "FAIL" && !/ N /.test(sizes[0].name)) {
      suggested++;
      choices.push(
        smallest.Suggest,
        call("BOM", [[sizes[0].name, load]], Object.entries(shared), "Suggest", [["Part", "Load"]]),
      );
    }
    expect(choices).toEqual(choices.map(() => expected));
  });
  expect(suggested).toBeGreaterThan((draws(150) * 50) / 150);
});
