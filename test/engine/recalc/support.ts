import { recalculate } from "../../../src/engine/recalc";
import { build, valuesOf } from "../../files/xlsx/build";

/** A stored call of LB.LIFE on a rating of 1000 N. */
export const life = (load) => `_xldudf_LB_LIFE(1000,${load})`;

/** What that gives, in km: (C / P)³ · 50. */
export const km = (load) => expect.closeTo((1000 / load) ** 3 * 50, 6);

/** Recalculates a workbook, and gives its first sheet's values as exceljs reads them, and the cells that are listed. */
export async function recalc(sheets, options = {}) {
  const before = build(sheets, options);
  const { bytes, report } = recalculate(before, "axis.xlsx");
  const kept = Object.fromEntries(report.kept.map(({ cell, message }) => [cell.split("!")[1], message]));
  return { before, bytes, report, kept, values: await valuesOf(bytes) };
}
