// From a field's entry to what the field shows, and to the cell that LB.AXIS reads.
import type { Value } from "../../../core/cell";
import { attempt, CellError } from "../../../core/errors";
import { readUnit, splitNumber } from "../../../core/quantity";
import { fromBase, toBase } from "../../../core/units";
import type { NamedInput } from "../../../sizing/inputs";
import { settled } from "../../typed";
import { unitOf, type UnitSystem } from "../../units";
import type { FieldEntry } from "./design";

/** The unit of a bare number in that input's field, or "". */
export const fieldUnit = ({ kind, unit }: NamedInput, system: UnitSystem): string =>
  unit ?? unitOf(kind ?? "number", system);

/** The same, where it is not the one that LB.AXIS takes for granted. */
export const statedUnit = (input: NamedInput, system: UnitSystem): string =>
  fieldUnit(input, system) === fieldUnit(input, "metric") ? "" : fieldUnit(input, system);

export function converted(value: number, input: NamedInput, from: UnitSystem, to: UnitSystem): number {
  const { kind, name } = input;
  if (!kind || fieldUnit(input, from) === fieldUnit(input, to)) return value;
  const inBase = toBase(value, readUnit(fieldUnit(input, from), kind, name));
  return fromBase(inBase, readUnit(fieldUnit(input, to), kind, name));
}

/** An entry's number in the units of `system`. It is text where it has a unit of its own, or is no number. */
function valueOf(input: NamedInput, entry: FieldEntry, system: UnitSystem): number | string {
  if (!input.bounds) return entry.text.trim();
  const text = settled(entry.text.trim(), input.name, fieldUnit(input, entry.system));
  const typed = splitNumber(text);
  return typed && !typed.unit && Number.isFinite(typed.value)
    ? converted(typed.value, input, entry.system, system)
    : text;
}

/** The cell under a label in the units of `system`, or null for an empty field. It throws where `settled` does. */
export function cellOf(input: NamedInput, entry: FieldEntry | undefined, system: UnitSystem): Value | null {
  const value = entry ? valueOf(input, entry, system) : "";
  if (value !== 0) return value === "" ? null : value;
  // A bare 0 is an empty cell to LB.AXIS. Where 0 is a value of its own, as for Tool x, it takes its unit.
  const zero = `0 ${fieldUnit(input, system)}`;
  return input.kind && input.reader("")(zero) !== undefined ? zero : 0;
}

/** A number that was typed under the other units is shown converted. The entry stays exact until it is typed over. */
export function shownText(input: NamedInput, entry: FieldEntry | undefined, system: UnitSystem): string {
  if (!entry || fieldUnit(input, entry.system) === fieldUnit(input, system)) return entry?.text ?? "";
  const value = attempt(() => valueOf(input, entry, system));
  return value instanceof CellError || typeof value === "string" ? entry.text : `${Number(value.toPrecision(6))}`;
}

/** What the field shows, with its unit. */
export function shownAmount(input: NamedInput, entry: FieldEntry | undefined, system: UnitSystem): string {
  const text = shownText(input, entry, system).trim();
  const unit = splitNumber(text)?.unit === "" ? fieldUnit(input, system) : "";
  return unit === "" || unit === "°" ? text + unit : `${text}\u00a0${unit}`;
}
