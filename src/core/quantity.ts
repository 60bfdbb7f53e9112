import { describe, MAX_TEXT, type Value } from "./cell";
import { invalid } from "./errors";
import { findUnit, INCH, kindOfUnit, toBase, UNIT_EXAMPLES, type Kind, type Unit } from "./units";

export type DecimalMark = "." | ",";

export interface ReadOptions {
  /** The unit of a number that names none, such as a column's. Default: the kind's base unit. */
  unit?: Unit;
  /** The decimal mark, where the text's surroundings have settled it. It decides "1,250" and "1.250". */
  decimal?: DecimalMark;
}

/** A number as typed, and the text after it. */
export interface Typed {
  /** NaN where the digits and marks make no number. */
  value: number;
  /** Set where the digits read two ways ("1,250"): the reading as thousands. `value` is then the one as a decimal. */
  other?: number;
  unit: string;
}

const PREFIX = /^(?:[Øø⌀∅Φφϕ] ?)?([-+−–]?) ?/;
const FRACTION = /^(?:(\d+)[ -])?(\d+) ?[/⁄] ?(\d+)(?![\d.,])/;
// A space is a thousands mark only before three digits, so "60 1/min" is 60 with a unit.
const DIGITS = /^([.,]?\d(?:\d|[.,'’]\d| \d{3}(?!\d))*(?:\.(?!\d))?)(e[-+]?\d+)?/i;
const MARKED_ONCE = /^[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED = /^([1-9]\d{0,2}([.,'’ ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;
const UNGROUPED = /^\d*[.,]?\d*$/;

/** Splits text into its leading number and the rest. Text that starts with no number gives undefined. */
export function splitNumber(text: string, decimal?: DecimalMark): Typed | undefined {
  const spaced = text
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize("NFKC")}`)
    .replace(/[０-９．，－]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\s+/g, " ")
    .trim();
  const [prefix, minus] = PREFIX.exec(spaced)!;
  const sign = minus && minus !== "+" ? -1 : 1;
  const rest = spaced.slice(prefix.length);

  const fraction = FRACTION.exec(rest);
  if (fraction) {
    const [all, whole = "0", top, bottom] = fraction;
    const value = Number(whole) + Number(top) / Number(bottom);
    const unit = rest.slice(all.length).trim();
    // Outside inches, "100/200" or "300/150" is likelier two figures in one cell than a fraction.
    const proper = Number(top) < Number(bottom) && Number(bottom) <= 64;
    const plausible = proper || findUnit(unit, "length")?.factor === INCH;
    return { value: plausible ? sign * value : NaN, unit };
  }

  const match = DIGITS.exec(rest);
  if (!match) return undefined;
  const [all, digits = "", exponent = ""] = match;
  const unit = rest.slice(all.length).trim();
  const number = (plain: string): number => sign * Number(plain + exponent);
  const asDecimal = (): number => number(digits.replace(",", "."));

  const mark = MARKED_ONCE.exec(digits)?.[1];
  if (mark) {
    const thousands = number(digits.replace(mark, ""));
    if (decimal) return { value: mark === decimal ? asDecimal() : thousands, unit };
    return mark === "." ? { value: asDecimal(), unit } : { value: asDecimal(), other: thousands, unit };
  }
  if (UNGROUPED.test(digits)) return { value: asDecimal(), unit };
  const grouped = GROUPED.exec(digits);
  return { value: grouped ? number(`${grouped[1]!.replace(/\D/g, "")}.${grouped[3] || "0"}`) : NaN, unit };
}

const noun = (kind: Kind): string => (kind === "number" ? "a plain number" : `${/^a/.test(kind) ? "an" : "a"} ${kind}`);

/** The unit that `text` names, or an error for the input `name` that says which would do. */
export function readUnit(text: string, kind: Kind, name: string): Unit {
  const unit = findUnit(text, kind);
  if (unit) return unit;
  const other = kindOfUnit(text);
  const problem = other ? `measures ${noun(other)}` : "is not a known unit";
  throw invalid(`${name}: ${describe(text)} ${problem}. It must be ${noun(kind)} (${UNIT_EXAMPLES[kind]}).`);
}

/** A cell's number in the base unit of `kind`. Anything else is an error that names the input `name`. */
export function readQuantity(cell: Value, kind: Kind, name: string, options: ReadOptions = {}): number {
  const refuse = (why: string): Error => invalid(`${name} is ${describe(cell)}, ${why}.`);
  let value = typeof cell === "number" ? cell : NaN;
  let { unit } = options;
  if (typeof cell === "string") {
    if (cell.length > MAX_TEXT) throw refuse(`over ${MAX_TEXT} characters long. It must be ${noun(kind)}`);
    const typed = splitNumber(cell, options.decimal);
    if (typed?.other !== undefined) {
      throw refuse(`which reads as ${typed.other} or ${typed.value}. Type the one that you mean`);
    }
    if (typed && !Number.isNaN(typed.value)) {
      value = typed.value;
      if (typed.unit) unit = readUnit(typed.unit, kind, `${name} is ${describe(cell)}`);
    }
  }
  if (Number.isNaN(value)) throw refuse(`but must be ${noun(kind)} (${UNIT_EXAMPLES[kind]})`);
  if (unit) value = toBase(value, unit);
  if (!Number.isFinite(value)) throw refuse("which is too large to calculate with");
  return value;
}
