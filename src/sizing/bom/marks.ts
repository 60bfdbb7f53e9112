// Whether "1.200" and "1,200" are 1200 or 1.2, by what the rest of a table shows.
import { describe } from "../../core/cell";
import { invalid } from "../../core/errors";
import type { DecimalMark } from "../../core/quantity";
import type { Row } from "./cells";

const TWO_WAYS = /^\D{0,3}[1-9]\d{0,2}([.,])\d{3}(?![\d.,])/;
const NUMBER = /^\s*[-+−€$£]?\s*(\d[\d.,]*\d)\s*[^\d\s]{0,10}\s*$/;

/** Numbers that can be read in one way only. */
const DECIMAL = { ",": /^(0,\d+|\d{4,},\d+|\d+,(\d\d?|\d{4,}))$/, ".": /^(0\.\d+|\d{4,}\.\d+|\d+\.(\d\d?|\d{4,}))$/ };
const GROUPED = { ",": /^\d{1,3}(,\d{3})+(,\d{3}|\.\d+)$/, ".": /^\d{1,3}(\.\d{3})+(\.\d{3}|,\d+)$/ };

interface Usage {
  /** As a decimal mark, in any column and in the inputs' columns. */
  anywhere: boolean;
  decimal: boolean;
  thousands: boolean;
}

/** Other columns raise a doubt, but settle it only with both marks: "1,2" or "1.234.567" may be a list or a code. */
function survey(rows: readonly Row[], inputs: ReadonlySet<number>): Record<DecimalMark, Usage> {
  const usage = {
    ",": { anywhere: false, decimal: false, thousands: false },
    ".": { anywhere: false, decimal: false, thousands: false },
  };
  for (const row of rows) {
    row.forEach((cell, at) => {
      const digits = typeof cell === "string" && cell.length < 40 && NUMBER.exec(cell)?.[1];
      if (!digits) return;
      for (const [mark, other] of [",.", ".,"] as unknown as [DecimalMark, DecimalMark][]) {
        if (DECIMAL[mark].test(digits)) {
          usage[mark].anywhere = true;
          usage[mark].decimal ||= inputs.has(at);
        } else if (GROUPED[mark].test(digits) && (inputs.has(at) || digits.includes(other))) {
          usage[mark].thousands = usage[other].anywhere = usage[other].decimal = true;
        }
      }
    });
  }
  return usage;
}

/** Gives the decimal mark with which to read a text, where that matters. It throws where the table leaves it open. */
export type MarkFinder = (text: string, name: string) => DecimalMark | undefined;

/** `commaLocale` says that the table comes from where the comma is usually the decimal mark. */
export function markFinder(rows: readonly Row[], inputs: ReadonlySet<number>, commaLocale: boolean): MarkFinder {
  let usage: Record<DecimalMark, Usage> | undefined;
  return (text, name) => {
    const mark = TWO_WAYS.exec(text.trim())?.[1];
    if (!mark) return undefined;
    const { ",": comma, ".": point } = (usage ??= survey(rows, inputs));
    if (mark === ",") {
      if (comma.thousands) return comma.decimal ? undefined : ".";
      return comma.decimal && !point.decimal ? "," : undefined;
    }
    if (point.thousands && !point.decimal) return ",";
    if (!comma.anywhere && (!commaLocale || point.decimal)) return ".";
    throw invalid(
      `${name} is ${describe(text)}, where the point could mark thousands or decimals. Type it without the point, or with a decimal comma.`,
    );
  };
}
