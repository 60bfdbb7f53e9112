import { formatArea, MAX_COLUMNS, type Area } from "../../sheet/address";
import type { Style } from "../../sheet/layout";
import { storedArea } from "./areas";
import { shiftFormula } from "./formula/references";
import { typedFormula } from "./formula/typed";
import type { ColumnSettings, DropDown, Highlight, Worksheet } from "./model";
import type { Package } from "./package";
import { CellReader, type CellContext } from "./read-cells";
import { all, first, isTrue, rootOf, scanXml, treeBuilder, unescapeText, type Listener, type XmlElement } from "./xml";

export interface SheetContext extends CellContext {
  /** The styles that conditional formats apply. */
  readonly differences: () => readonly Style[];
  readonly uncalculated: boolean;
}

/** Streams a sheet's cells to `cells`, and gives all that stands around them as a tree. */
export function scanSheet(path: string, pieces: Iterable<string>, cells: Listener): XmlElement {
  const rest = treeBuilder();
  let inside = false;
  scanXml(path, pieces, {
    open(name, attributes, end) {
      (inside ? cells : rest).open(name, attributes, end);
      if (name === "sheetData") inside = true;
    },
    close(name, end) {
      if (name === "sheetData") inside = false;
      (inside ? cells : rest).close(name, end);
    },
    text: (text) => (inside ? cells : rest).text?.(text),
  });
  return rootOf(path, rest);
}

export function readColumns({ attributes: { min, max = min, width, hidden, style } }: XmlElement): ColumnSettings {
  const column = Math.max(0, (Number(min) || 1) - 1);
  return {
    column,
    columns: Math.max(0, Math.min(Number(max) || 0, MAX_COLUMNS) - column),
    width: width === undefined ? undefined : Number(width),
    hidden: isTrue(hidden),
    style: Number(style) || undefined,
  };
}

/** A rule's ranges, each with the rule's formula as it reads in that range's first cell. */
function spread(ranges: string | undefined, stored: string): { range: string; formula: string }[] {
  const areas = (ranges ?? "").split(/\s+/).flatMap((address) => storedArea(address) ?? []);
  const least = (side: keyof Area): number => areas.reduce((min, area) => Math.min(min, area[side]), Infinity);
  const [top, left] = [least("row"), least("column")];
  return areas.map((area) => ({
    range: formatArea(area),
    formula: typedFormula(shiftFormula(unescapeText(stored), area.row - top, area.column - left)),
  }));
}

function readDropDowns(root: XmlElement): DropDown[] {
  // Excel keeps a list that lies on another sheet in an extension.
  const rules = [root, ...all(root, "extLst", "ext")].flatMap((at) => all(at, "dataValidations", "dataValidation"));
  return rules.flatMap((rule) => {
    const { type, sqref = first(rule, "sqref")?.text, showErrorMessage, errorStyle = "stop" } = rule.attributes;
    const source = first(rule, "formula1", "f") ?? first(rule, "formula1");
    if (type !== "list" || !source) return [];
    const open = !isTrue(showErrorMessage) || errorStyle !== "stop";
    return spread(sqref, source.text.trim()).map(({ range, formula }) => {
      const list = /^="(.*)"$/s.exec(formula)?.[1]?.replaceAll('""', '"');
      if (list === undefined) return { range, formula, open };
      return { range, options: list.split(",").map((option) => option.trim()), open };
    });
  });
}

function readHighlights(root: XmlElement, context: SheetContext): Highlight[] {
  return all(root, "conditionalFormatting")
    .flatMap((group) => all(group, "cfRule").map((rule) => ({ rule, ranges: group.attributes.sqref })))
    .filter(({ rule }) => rule.attributes.type === "expression")
    .sort((a, b) => Number(a.rule.attributes.priority) - Number(b.rule.attributes.priority))
    .flatMap(({ rule, ranges }) => {
      const { color, fill, bold } = context.differences()[Number(rule.attributes.dxfId)] ?? {};
      const places = spread(ranges, first(rule, "formula")?.text ?? "FALSE");
      return places.map(({ range, formula }) => ({ range, when: formula, color, fill, bold }));
    });
}

function readPrinting(root: XmlElement): Worksheet["print"] {
  const { orientation, fitToHeight = "1" } = first(root, "pageSetup")?.attributes ?? {};
  return {
    landscape: orientation === "landscape",
    onePage: isTrue(first(root, "sheetPr", "pageSetUpPr")?.attributes.fitToPage) && fitToHeight === "1",
    pageBreaks: all(root, "rowBreaks", "brk").map(({ attributes }) => Number(attributes.id) + 1),
  };
}

export function readSheet(parts: Package, name: string, path: string, context: SheetContext): Worksheet {
  const cells = new CellReader(context);
  const root = scanSheet(path, parts.stream(path), cells);
  cells.linkSharedFormulas();
  const { values, styles, formulas, rowSettings, rows, columns } = cells;
  const view = first(root, "sheetViews", "sheetView");
  const pane = all(view, "pane").find(({ attributes }) => attributes.state?.startsWith("frozen"))?.attributes;
  return {
    name,
    values,
    rows,
    columns,
    formulas,
    styles,
    rowSettings,
    merges: all(root, "mergeCells", "mergeCell").flatMap(({ attributes }) => storedArea(attributes.ref) ?? []),
    columnSettings: all(root, "cols", "col").map(readColumns),
    dropDowns: readDropDowns(root),
    highlights: readHighlights(root, context),
    gridlines: isTrue(view?.attributes.showGridLines ?? "1"),
    frozen: { rows: Number(pane?.ySplit) || 0, columns: Number(pane?.xSplit) || 0 },
    protected: isTrue(first(root, "sheetProtection")?.attributes.sheet),
    links: all(root, "hyperlinks", "hyperlink").flatMap(({ attributes }) => storedArea(attributes.ref) ?? []),
    print: readPrinting(root),
    elements: root.children.map(({ name }) => name),
    uncalculated: context.uncalculated,
  };
}
