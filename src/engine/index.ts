export { cellData } from "./cells";
export { type CalculatedLayout, calculateLayout, evaluateFormula, type FormulaResult } from "./layout";
export { CIRCULAR } from "./spills";
export type { SheetValues } from "./values";
export { type HeadlessWorkbook, type Names, openWorkbook } from "./workbook";
