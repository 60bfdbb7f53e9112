import { lazy } from "../../core/lazy";
import { FileError } from "../errors";
import { Damage, naming } from "./damage";
import { Draft } from "./draft";
import type { SheetEdit } from "./edits";
import { withDynamicMark } from "./metadata";
import type { Worksheet } from "./model";
import { Plan } from "./plan";
import { attributesXml } from "./splice";
import { openWorkbook, type Workbook } from "./workbook";
import { writeSheet } from "./write-sheet";
import { StyleWriter } from "./write-styles";
import { first, unescapeText } from "./xml";

const SHEET_NAME = /^(?!')[^\\/?*:[\]\p{Cc}]{1,31}(?<!')$/u;

function addSheet(draft: Draft, workbook: Workbook, name: string): void {
  if (!SHEET_NAME.test(name)) {
    throw new FileError(
      `Cannot name a sheet ${JSON.stringify(name)}: use up to 31 characters, and none of \\ / ? * : [ ].`,
    );
  }
  const { id, base } = draft.add("worksheet", "worksheets/sheet", "worksheet", '<dimension ref="A1"/><sheetData/>');
  draft.change(workbook.path, (splices, root) => {
    const list = first(root, "sheets");
    if (!list) throw new Damage("it has no sheet");
    const tabs = list.children.map(({ attributes }) => attributes);
    if (tabs.some((tab) => unescapeText(tab.name ?? "").toLowerCase() === name.toLowerCase())) {
      throw new FileError(`${workbook.parts.file} has a sheet ${JSON.stringify(name)} already. Choose another name.`);
    }
    const sheetId = Math.max(...tabs.map((tab) => Number(tab.sheetId) || 0)) + 1;
    splices.append(list, `<sheet${attributesXml({ name, sheetId, "xmlns:r": base, "r:id": id })}/>`);
  });
}

function withNewSheets(workbook: Workbook, edits: readonly SheetEdit[]): Workbook {
  if (!edits.some(({ add }) => add)) return workbook;
  const draft = new Draft(workbook);
  for (const { add, sheet } of edits) if (add) addSheet(draft, workbook, sheet);
  return openWorkbook(draft.finish(), workbook.parts.file);
}

function inheritedStyle({ rowSettings, columnSettings }: Worksheet, row: number, at: number): number | undefined {
  const run = columnSettings.find(({ column, columns }) => column <= at && at < column + columns);
  return rowSettings.get(row)?.style ?? run?.style;
}

function applyEdits(workbook: Workbook, edits: readonly SheetEdit[]): Uint8Array {
  const draft = new Draft(workbook);
  let styles: { path: string; writer: StyleWriter } | undefined;
  const styleWriter = lazy(() => {
    const path = workbook.related("styles") ?? draft.add("styles", "styles", "styleSheet", "").path;
    styles = { path, writer: new StyleWriter(path, draft.text(path)) };
    return styles.writer;
  });
  const dynamicMark = lazy(() => {
    const path = workbook.related("sheetMetadata") ?? draft.add("sheetMetadata", "metadata", "metadata", "").path;
    const { xml, mark } = withDynamicMark(path, draft.text(path));
    draft.set(path, xml);
    return mark;
  });

  const done = new Set<string>();
  for (const { sheet: name, cells, widths } of edits) {
    const [sheet, { path }] = [workbook.sheet(name), workbook.entry(name)];
    if (done.has(path)) throw new Error(`The edits of the sheet ${name} must come together.`);
    done.add(path);
    const tables = workbook.tables().filter((table) => table.sheet === sheet.name);
    const plan = new Plan(sheet, tables, cells);
    if (plan.changes.length === 0 && !widths?.size) continue;
    const pieces = writeSheet(
      { path, xml: draft.text(path) },
      plan,
      {
        styleIndex: (style) => (typeof style === "number" ? style : styleWriter().indexOf(style)),
        inherited: (row, column) => inheritedStyle(sheet, row, column),
        dynamicMark,
        // Excel takes a chain that names a cell without a formula for damage, and builds a missing one anew.
        formulaRemoved: () => draft.remove("calcChain"),
      },
      widths,
    );
    draft.stream(path, pieces);
  }
  if (styles) draft.set(styles.path, styles.writer.toString());
  return draft.finish();
}

/**
 * The workbook's file with those edits. Every cell and part that they do not touch keeps its bytes. An edit that Excel
 * would refuse, such as one to a part of a legacy array, is a FileError. `workbook` itself stays as it was.
 */
export function editWorkbook(workbook: Workbook, edits: readonly SheetEdit[]): Uint8Array {
  return naming(workbook.parts.file, () => applyEdits(withNewSheets(workbook, edits), edits));
}
