// The results for one row that is about a bushing.
import { describe } from "../../core/cell";
import { CellError, invalid } from "../../core/errors";
import { type Duty, isKnown, isUnder } from "../assess";
import { check, noteOf } from "../checks";
import type { Conditions } from "../conditions";
import { suggest } from "../suggest";
import { isBlank, printable, type Row } from "./cells";
import type { Results } from "./columns";
import { type Field, type Layout, type Reading, REPLACES } from "./layout";
import type { Subject } from "./subject";
import { ROW_INPUTS } from "./vocabulary";

export type RowValues = Conditions & { qty?: number; load?: number; peak?: number };

const UNREADABLE = NaN;

/** Two columns for one input must agree, as a load in N and its rounded value in kgf do. */
function readField({ key, columns }: Field, row: Row): Reading {
  let value: Reading = null;
  let label = "";
  for (let i = 0; i < columns.length; i++) {
    const column = columns[i]!;
    const cell = row[column.at];
    const reading = isBlank(cell) ? null : column.read(cell!, row);
    if (reading === null || reading === value) continue;
    if (typeof reading === "object") return reading;
    if (value === null) {
      value = reading;
      label = column.label;
    } else if (key === "qty" || !(Math.abs(+reading / +value - 1) < 0.005)) {
      const both = `${describe(label)} and ${describe(column.label)}`;
      return invalid(`Columns ${both} could both be ${ROW_INPUTS[key].name}, and differ: rename one.`);
    }
  }
  return value;
}

/** The row's inputs over the defaults. What cannot be read is NaN, and adds a sentence to `problems`. */
function readValues(row: Row, { fields, doubts }: Layout, defaults: RowValues, problems: string[]): RowValues {
  const values: Record<string, unknown> = { ...defaults };
  for (let i = 0; i < fields.length; i++) {
    const field = fields[i]!;
    const reading = readField(field, row);
    if (reading === null) continue;
    if (reading instanceof CellError) problems.push(reading.message);
    values[field.key] = reading instanceof CellError ? UNREADABLE : reading;
    const replaced = REPLACES.get(field.key);
    if (replaced) values[replaced] = undefined;
  }
  for (const { at, sentence, key } of doubts) {
    const cell = row[at];
    if (isBlank(cell) || !/^\D{0,3}\d/.test(String(cell))) continue;
    if (!key || !fields.some((field) => field.key === key && readField(field, row) !== null)) problems.push(sentence);
  }
  return values as RowValues;
}

const shown = (value: number | undefined): number | "" => (isKnown(value) ? value : "");

/** The part to fit instead, and what the note must add about it. */
function replacement(duty: Duty): [name: string, remark: string] {
  const { part: failed, load = 0, conditions } = duty;
  const part = suggest(duty);
  if (!part) return ["", failed ? "No part of its series passes." : ""];
  const shortStroke = conditions.k === undefined && isUnder(conditions.stroke ?? UNREADABLE, 2 * (part.length ?? 0));
  const caveat = shortStroke ? "short stroke" : isUnder(part.C! / 2, load) ? "load over C/2" : "";
  return [part.name, caveat && `${part.name} would need a check: ${caveat}.`];
}

export function checkRow(row: Row, subject: Subject, layout: Layout, defaults: RowValues, headed: boolean): Results {
  const { part } = subject;
  const checks = subject.doubt ? [subject.doubt] : [];
  const values = readValues(row, layout, subject.qty ? { ...defaults, qty: undefined } : defaults, checks);
  const { qty = subject.qty, load, peak } = values;

  const remarks: string[] = [];
  if (subject.hint) remarks.push(subject.hint);
  if (!headed) remarks.push("The header is missing, so no column is read.");
  if (subject.qty && isKnown(qty) && qty !== subject.qty) remarks.push(`The text gives a quantity of ${subject.qty}.`);
  if (part?.open) remarks.push("Open type: taken as loaded away from its opening.");

  const duty: Duty = { part, load, peak, conditions: values, checks: checks.map(printable), remarks };
  const verdict = check(duty);
  const { figures, status } = verdict;
  const [better, remark] = status === "FAIL" ? replacement(duty) : NO_REPLACEMENT;
  return [
    subject.name,
    shown(qty),
    shown(figures.C),
    shown(figures.C0),
    shown(load),
    load === undefined ? "" : shown(figures.fW),
    shown(figures.lifeKm),
    shown(figures.lifeH),
    shown(figures.safety),
    status,
    better,
    noteOf(verdict, remark),
  ];
}

const NO_REPLACEMENT = ["", ""] as const;
