export { gridOf } from "./model";
export type { Columns, DefinedName, DropDown, FormulaCell, Highlight, Row, Sparse, Table, Worksheet } from "./model";
export { fileKind, notAWorkbook, type FileKind } from "./sniff";
export { openWorkbook, type SheetEntry, type Workbook } from "./workbook";
export { escapeText, escapeXml, XML_DECLARATION } from "./xml";
