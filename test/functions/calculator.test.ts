// Each row is a call and what it must give. Figures are from the catalogs, or worked by hand from their formulas.
import { call, column, invalid, missing, near } from "../support/call";

const _ = undefined;
const check = (rows) =>
  test.each(rows)("%s %j", (name, args, wanted) => {
    expect(call(name, ...args)).toEqual(typeof wanted === "number" ? near(wanted) : wanted);
  });

describe("life and safety", () =>
  check([
    ["LIFE", [1000, 100, _, _, _, _, _, _, "100 km"], 100000],
    ["LIFE", ["LMES20", 258, _, _, _, _, _, _, 100], 50000],
    ["LIFE", [column("LMES20", 2580), 258, _, _, _, _, _, _, null], column(near(50000), invalid(/basis/))],
    ["LIFE", [1000, 100, _, _, _, _, _, _, 75], invalid(/50 or 100/)],
    ["LIFE", ["4x LMES20UU", 258], 50000],
    ["LIFE", ["2580 furlongs", 258], invalid(/furlongs/)],
    ["LIFE", [-2580, 258], invalid(/^C is -2580/)],
    ["LIFE", ["SK20", 258], missing(/SK20/)],
    ["LIFE", [2580, "0 N"], invalid(/^P is/)],
    ["REQUIREDC", [100, 800, _, _, _, _, _, 1.5, 100], 300],
    ["MAXLOAD", [1000, 800, _, _, _, _, _, _, 100], 500],
    ["ROLLERLIFE", [8000, 1000], 102400],
    ["ROLLERLIFE", ["LMES20", 1000], invalid(/^C is/)],
    ["DISTANCE", [5000, 100, 100], 6000],
    ["MODLIFE", [1000, 1.1], invalid(/a1/)],
    ["MODLIFE", [1000, 1, 2.1], invalid(/a2/)],
    ["RELIABILITY", ["90 %"], 1],
    ["RELIABILITY", [1, "ozak"], 0.4],
    ["RELIABILITY", [99.5], missing(/99/)],
    ["RELIABILITY", [50], invalid(/90 to 100/)],
    ["SAFETY", ["1 kN", -250, 0.5], 2],
    ["SAFETY", ["1 kgf·m", 4903.325], 2],
    ["SAFETY", ["12 N·m", "100 N"], invalid(/two forces or two moments/)],
    ["SAFETY", ["LMES20", "1 N·m"], invalid(/two forces or two moments/)],
  ]));

test.each([
  [95, 0.62],
  [96, 0.53],
  [97, 0.44],
  [98, 0.33],
  [99, 0.21],
])("a1 at %d %% rounds to Schneeberger's %d", (percent, a1) => expect(call("RELIABILITY", percent)).toBeCloseTo(a1, 2));

describe("factors", () =>
  check([
    ["MINSAFETY", ["General", [["none", "slight", true]], "mid"], [[1.15, 2.5, 2.5]]],
    ["HARDNESSFACTOR", [[[40, 45, 58, 68]]], [[0.27, near(0.4), 1, 1]]],
    ["HARDNESSFACTOR", [[["513 HV", "HV513", "513HV30", "50 hrc", "481 HB"]]], [Array(5).fill(0.53)]],
    ["HARDNESSFACTOR", [[[39.9, 68.1, 600]]], [Array(3).fill(missing(/40 to 68/))]],
    ["HARDNESSFACTOR", [[["58-62 HRC", "HV1 600", "hard", -5]]], [Array(4).fill(invalid(/hardness/))]],
    ["TEMPFACTOR", [[[-40, 125, 137.5, 175, 200]]], [[1, 0.92, near(0.885), 0.77, 0.7]]],
    ["TEMPFACTOR", [-300], invalid(/273/)],
    ["LOADFACTOR", [[["250 mm/s", 15.01, "1 m/s", 60.01]]], [[1.5, 2, 2, 4]]],
    ["LOADFACTOR", [[["300 mm/s", 18.01]], _, "min", "OZAK"], [[1, 1.5]]],
    ["LOADFACTOR", [1, true], 4],
    ["LAYOUTFACTOR", [[[3, 7, 8, "CLB50", "LM8UU"]]], [[1, 1, 1, 1, 1.41]]],
    ["LAYOUTFACTOR", [[[4, 5]], "OZAK"], [[1.414, 1.463]]],
    ["LAYOUTFACTOR", ["SK20"], missing()],
  ]));

describe("loads", () =>
  check([
    ["MEANLOAD", [[["1 kN", 0]], [["0.1 m", 700]]], 500],
    ["MEANLOAD", [[[1e300, 100]], [[0, 5]]], 100],
    ["MEANLOAD", [[[1, 2]], [[1, 2, 3]]], invalid(/2 cells.*3/)],
    ["MEANLOAD", [[[1, 2]], [[0, 0]]], invalid(/distances/)],
    ["MEANLOAD", [[[1, 2]], [[1, -1]]], invalid(/distances/)],
    ["MEANLINEAR", [-400, 100], 300],
    ["CARRIAGE", [1000, 200, 100, -300, 0, _, [[1, 2, "max"]]], [[-500, 1000, 1000]]],
    ["CARRIAGE", [-1000, 200, 100, 0, 0], [[250, 250, 250, 250]]],
    ["CARRIAGE", [1000, 200, 100, 0, 0, _, 5], invalid(/field/)],
    ["MOMENTLOAD", ["LM8UU", -1000, [[1, 2]]], [[near(442), near(128)]]],
    ["MOMENTLOAD", ["LM8LUU", 1000, 2], missing(/two/)],
    ["MOMENTLOAD", ["LM8UU", 1000, 3], invalid(/1 or 2/)],
    ["FRICTION", ["100 kgf", 0.001], 0.980665],
  ]));

describe("shafts and fits", () =>
  check([
    ["DEFLECTION", [100, 500, 12, _, _, _, 12], invalid(/^di is 12/)],
    ["DEFLECTION", [100, 500, 12, "overhang", 501], invalid(/^a is 501/)],
    ["DEFLECTION", [100, 500, 12, _, _, _, _, "70 GPa"], (100 * 500 ** 3 * 64) / (48 * 70000 * Math.PI * 12 ** 4)],
    ["SAG", [1000, 8, _, _, _, 7.85], invalid(/g\/cm³/)],
    ["FIT", [" H 7 ", "Ø32", "tolerance", "um"], 25],
    ["FIT", ["Js7", 20], [[0.0105, -0.0105]]],
    ["FIT", [[["jS7", "h19", "h", "H7/g6", 7]], 20, "upper"], [Array(5).fill(invalid(/^class/))]],
    ["FIT", ["h6", 3151], missing(/3150/)],
    ["FIT", ["k6", 20, "text"], "20 k6 (+0.015/+0.002)"],
    ["FIT", ["h6", 20, "text", "µm"], "20 mm h6 (0/-13 µm)"],
    ["FIT", ["h6", "1 in", "max", "in"], 1],
    ["FIT", ["h6", 20, _, "N"], invalid(/^unit/)],
    ["CLEARANCE", ["H7", "p6", 18, "kind"], "interference"],
    ["CLEARANCE", ["LMES10", "h6", 10, _, "µm"], [[0, 17]]],
    ["CLEARANCE", ["LMES10", "h6", 12], invalid(/bore of 10/)],
    ["CLEARANCE", ["H7", "h6"], invalid(/^size/)],
    ["CLEARANCE", ["H7", "H6", 20], invalid(/^shaft/)],
    ["CLEARANCE", ["Q7", "h6", 20], invalid(/^hole/)],
    ["CLEARANCE", ["LMES26", "h6"], missing(/LMES25/)],
    ["PRELOAD", [[[-0.01, 0.03 - 0.02, 0.0101]]], [["C2", "C1", "loose"]]],
    ["PRELOAD", [[[-0.005, -0.0051, -0.02]], "LM8UU"], [["C2", "excessive", "excessive"]]],
    ["PRELOAD", [-0.012, "LM60UU"], "C3"],
    ["PRELOAD", [[[0.005, -0.005]], "LMES20"], [["C1", missing(/LMES20/)]]],
    ["HARDNESS", [45, "HRC", [["HV", "HBS", "HB", "HRA", "HRB", "HS"]]], [[446, 421, 421, 73.1, missing(), 60]]],
    ["HARDNESS", [[[41, 38, 35, 24]], "HS", "HRC"], [[28, 25, 21, 0]]],
    ["HARDNESS", [100, "HRB", "HV"], 254],
    ["HARDNESS", ["600 HV", "HRC", "HS"], invalid(/agree/)],
    ["OIL", [[[-30, 50, 50.1, "176 °F", -31]]], [["VG 15-46", "VG 15-46", "VG 46-100", "VG 46-100", missing()]]],
  ]));
