// Gives the LB calls that a workbook already holds the one spelling that Excel binds to the add-in.
import { NAMESPACE } from "../../functions";
import { contains } from "../../sheet/areas";
import { bindCalls, intersects } from "./formula/binding";
import { needsArray } from "./formula/stored";
import { tokenize } from "./formula/tokens";
import type { FormulaCell, Worksheet } from "./model";
import { attributesXml, prefixAt, Splices, tagStart } from "./splice";
import type { Workbook } from "./workbook";
import { escapeXml, scanXml } from "./xml";

const CALL = String.raw`${NAMESPACE}[._][\w.]{1,40}\(`;
const BOUND_CALL = new RegExp(String.raw`(?<![!.])_xldudf_${NAMESPACE}_[A-Z\d_.]+\(`, "g");
const ANY_CALL = new RegExp(CALL, "i");

/** A quick look at a text, which may also take a cell's words for a call. */
const mayBeUnbound = (text: string): boolean => ANY_CALL.test(text) && ANY_CALL.test(text.replace(BOUND_CALL, ""));

/** The same look at a part, which is never in memory whole. */
export function mayHoldUnboundCalls(workbook: Workbook, path: string): boolean {
  let rest = "";
  for (const piece of workbook.parts.stream(path)) {
    // A call never reaches across the end of a tag.
    const text = rest + piece;
    const end = text.lastIndexOf(">") + 1;
    if (mayBeUnbound(text.slice(0, end))) return true;
    rest = text.slice(end);
  }
  return false;
}

/** The elements whose text is a formula: of a cell, a conditional format, a validation, a name or a Table's column. */
const FORMULA_ELEMENTS = new Set([
  ...["f", "formula", "formula1", "formula2"],
  ...["definedName", "calculatedColumnFormula", "totalsRowFormula"],
]);

/** A part's XML with its LB calls bound, and all else as it was. */
export function withBoundCalls(path: string, xml: string): string {
  if (!mayBeUnbound(xml)) return xml;
  const splices = new Splices(xml);
  let [inner, text] = [0, ""];
  scanXml(path, [xml], {
    open(name, attributes, end) {
      [inner, text] = [end, ""];
      // A colour scale or a data bar has the formula of a threshold in an attribute.
      const threshold = name === "cfvo" ? (attributes.val ?? "") : "";
      if (!mayBeUnbound(threshold)) return;
      const changed = attributesXml({ ...attributes, val: bindCalls(threshold) });
      splices.replace(
        tagStart(xml, end),
        end,
        `<${prefixAt(xml, end)}cfvo${changed}${xml[end - 2] === "/" ? "/" : ""}>`,
      );
    },
    text: (piece) => void (text += piece),
    close(name, end) {
      const bound = FORMULA_ELEMENTS.has(name) && mayBeUnbound(text) ? bindCalls(text) : text;
      if (bound !== text) splices.replace(inner, tagStart(xml, end), escapeXml(bound));
      text = "";
    },
  });
  return splices.toString();
}

/** The parts besides the sheets that can hold a formula. */
export function partsWithFormulas(workbook: Workbook): string[] {
  const relations = workbook.sheets.flatMap(({ path }) => workbook.parts.relations(path));
  return [workbook.path, ...relations.filter(({ type }) => type === "table").map(({ path }) => path)];
}

/**
 * Excel marks each formula that may spill, but scripts that write workbooks do not, and they spell LB calls as typed.
 * Such a formula is taken as typed too, unless its meaning rests on implicit intersection. Once it is bound, nothing
 * tells it from one of Excel's, so it must get the mark then.
 */
export function unmarkedArrays(workbook: Workbook, sheet: Worksheet): FormulaCell[] {
  const tables = workbook.tables().filter((table) => table.sheet === sheet.name);
  const isOneValue = (formula: string): boolean => {
    const [token, ...more] = tokenize(formula.slice(1));
    if (!token || more.length > 0) return false;
    return !["name", "table"].includes(token.kind) && !token.text.includes(":");
  };
  const single = new Set(
    workbook.names.filter(({ formula }) => isOneValue(formula)).map(({ name }) => name.toLowerCase()),
  );
  const isRange = (name: string): boolean => !single.has(name.toLowerCase());
  return sheet.formulas.filter(
    (cell) =>
      cell.kind === "plain" &&
      cell.shared === undefined &&
      !/_xldudf_/i.test(cell.stored) &&
      mayBeUnbound(cell.stored) &&
      bindCalls(cell.stored) !== cell.stored &&
      !tables.some(({ area }) => contains(area, cell)) &&
      needsArray(cell.formula, isRange) &&
      !intersects(cell.formula, isRange),
  );
}
