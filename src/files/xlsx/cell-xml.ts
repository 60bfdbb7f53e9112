import type { Cell } from "../../core/cell";
import { CellError } from "../../core/errors";
import { escapeText } from "./xml";

/** Excel will not open a file with more in one cell. */
export const MAX_CHARACTERS = 32_767;

const CLASSIC_ERRORS = new Set(["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"]);

/**
 * An error as a file holds it. Excel itself stores #SPILL! and the other newer errors as #VALUE!, and is reported to
 * take a file that spells them out for damaged. It shows the true error when it next calculates the cell.
 */
export const storedError = ({ code }: CellError): string => (CLASSIC_ERRORS.has(code) ? code : "#VALUE!");

/**
 * A cell's type and value, as its `t` attribute and its children. Text is inline, which leaves the shared strings as
 * they are, and is text whatever it starts with. `result` says that a formula gave the value.
 */
export function valueXml(value: Cell, result: boolean): { type?: string; xml: string } {
  if (value === null) return { xml: "" };
  if (typeof value === "boolean") return { type: "b", xml: `<v>${Number(value)}</v>` };
  if (value instanceof CellError) return { type: "e", xml: `<v>${storedError(value)}</v>` };
  if (typeof value === "number") {
    return Number.isFinite(value) ? { xml: `<v>${value}</v>` } : { type: "e", xml: "<v>#NUM!</v>" };
  }
  const text = escapeText(value.slice(0, MAX_CHARACTERS));
  const space = /^\s|\s$|\n/.test(value) ? ' xml:space="preserve"' : "";
  if (result) return { type: "str", xml: `<v${space}>${text}</v>` };
  return { type: "inlineStr", xml: `<is><t${space}>${text}</t></is>` };
}

/** A formula's element, from its stored form. With `range` it is an array over those cells. */
export const formulaXml = (stored: string, range?: string): string =>
  `<f${range === undefined ? "" : ` t="array" ref="${range}"`}>${escapeText(stored)}</f>`;
