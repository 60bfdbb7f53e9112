// ISO 286 limits for every class up to 3150 mm. The rules and their sources are in docs/method.md.
import { describe, figure } from "../core/cell";
import { invalid, missing } from "../core/errors";
import { lazy } from "../core/lazy";
import { readTable, type TableRow } from "../core/table";
import { tidy } from "../core/units";
import deltaText from "./data/iso286-delta.csv";
import deviationsText from "./data/iso286-deviations.csv";
import gradesText from "./data/iso286-grades.csv";

export interface ToleranceClass {
  /** As the standard spells it: h6, JS7. */
  readonly name: string;
  readonly letter: string;
  /** As written: "01", "0", "1" to "18". */
  readonly grade: string;
  readonly hole: boolean;
}

/** Deviations from the nominal size, in mm. */
export interface Limits {
  readonly upper: number;
  readonly lower: number;
}

const grades = lazy(() => readTable(gradesText));
const deltas = lazy(() => readTable(deltaText));
const deviations = lazy(() => readTable(deviationsText));
const sizeSteps = lazy(() =>
  [...new Set(deviations().flatMap(Object.keys))]
    .map(Number)
    .filter((top) => top > 0)
    .sort((a, b) => a - b),
);

const TWO_LETTERS = "cd|ef|fg|js|z[abc]";
/** Any but i, l, o, q and w. */
const ONE_LETTER = "[a-hjkmnpr-vx-z]";
const GRADE = "01|1[0-8]|[0-9]";
const CLASS = new RegExp(`^(${TWO_LETTERS}|${ONE_LETTER})(${GRADE})$`, "i");

/** The class that a text names, if any. Its first letter's case tells a hole from a shaft. */
export function findClass(text: string): ToleranceClass | undefined {
  const [, typed, grade] = CLASS.exec(text.replace(/\s+/g, "")) ?? [];
  if (!typed || !grade) return undefined;
  const hole = /^[A-Z]/.test(typed);
  // "Js7" is an older spelling of JS7, but "jS7" could be either.
  if (!hole && typed !== typed.toLowerCase()) return undefined;
  const letter = hole ? typed.toUpperCase() : typed;
  return { name: letter + grade, letter, grade, hole };
}

/** The class that a text names, or an error for the input `name`. */
export function readClass(text: string, name = "class"): ToleranceClass {
  const found = findClass(text);
  if (found) return found;
  throw invalid(
    `${name} is ${describe(text)}, but must be one ISO 286 class: a to zc for a shaft or A to ZC for a hole ` +
      "(no i, l, o, q or w), then a grade from 01 to 18, as in h6 or H7.",
  );
}

const rank = (grade = ""): number => (grade === "01" ? -1 : Number(grade));

function lookUp(table: TableRow[], size: number, grade: string): number | undefined {
  const cell = table.find((row) => size <= Number(row.upto_mm))?.[`IT${grade}`];
  return cell === undefined ? undefined : Number(cell);
}

/** The upper limit in µm, or undefined where the standard has none. */
function upperLimit({ letter, grade, hole }: ToleranceClass, size: number, tolerance: number): number | undefined {
  if (letter.toLowerCase() === "js") return tolerance / 2;
  const mirrored = hole && !"JKMN".includes(letter);
  const own = mirrored ? letter.toLowerCase() : letter;
  const step = sizeSteps().find((top) => size <= top);
  if (step === undefined) return undefined;
  const at = rank(grade);
  const row = deviations().find((row) => row.letter === own && row[step] && rank(row.from) <= at && at <= rank(row.to));
  if (!row) return undefined;
  const value = Number(row[step]);
  // A hole mirrors its shaft: A to H give the lower limit, and P to ZC the upper.
  if (mirrored && row.limit === "upper") return tolerance - value;
  const addsDelta = mirrored ? at <= 7 && size > 3 && size <= 500 : row.delta === "yes";
  const delta = addsDelta ? lookUp(deltas(), size, grade) : 0;
  if (delta === undefined) return undefined;
  return delta + (mirrored ? -value : row.limit === "upper" ? value : value + tolerance);
}

/** The limits of a class at a nominal size in mm. A size on a step's boundary belongs to the step below. */
export function toleranceLimits(toleranceClass: ToleranceClass | string, nominal: number): Limits {
  const wanted = typeof toleranceClass === "string" ? readClass(toleranceClass) : toleranceClass;
  if (!(nominal > 0)) throw invalid(`size is ${figure(nominal)}, but must be above 0 (mm).`);
  const size = tidy(nominal);
  if (size > 3150) throw missing(`size is ${describe(size)} mm, but ISO 286 ends at 3150 mm.`);
  const tolerance = size <= 1 && rank(wanted.grade) >= 14 ? undefined : lookUp(grades(), size, wanted.grade);
  const upper = tolerance && upperLimit(wanted, size, tolerance);
  if (tolerance === undefined || upper === undefined)
    throw missing(`ISO 286 does not define ${wanted.name} at ${describe(size)} mm.`);
  return { upper: exactMm(upper / 1000), lower: exactMm((upper - tolerance) / 1000) };
}

/** A sum of tabled figures in mm, without the noise of binary arithmetic. No table is finer than a nanometre. */
export const exactMm = (mm: number): number => Math.round(mm * 1e9) / 1e9 + 0;
