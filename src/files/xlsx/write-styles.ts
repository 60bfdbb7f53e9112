import type { Style } from "../../sheet/layout";
import { SIDES } from "./read-styles";
import { attributesXml, Splices, withOpenRoot } from "./splice";
import { all, escapeText, first, parseXml, type XmlElement } from "./xml";

/** What stands first in a list that a workbook leaves out or empty, since cells without a style use it. */
const DEFAULTS: Readonly<Record<string, readonly string[]>> = {
  fonts: ['<font><sz val="11"/><name val="Calibri"/></font>'],
  // Excel reserves the first two.
  fills: ['<fill><patternFill patternType="none"/></fill>', '<fill><patternFill patternType="gray125"/></fill>'],
  borders: ["<border/>"],
  cellXfs: ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'],
};

const LISTS = ["numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs"];

/** Lower numbers are the built-in formats'. */
export const FIRST_OWN_FORMAT = 164;

export const colorXml = (name: string, color?: string): string =>
  color === undefined ? "" : `<${name}${attributesXml({ rgb: `FF${color.slice(1).toUpperCase()}` })}/>`;

/** A conditional format's solid fill takes its colour from bgColor, unlike a cell's. */
export const highlightXml = (color: string, fill: string): string =>
  `<dxf><font>${colorXml("color", color)}</font><fill><patternFill patternType="solid">${colorXml("bgColor", fill)}</patternFill></fill></dxf>`;

/** Adds cell styles after those of a styles part, whose indexes so stay as they are. */
export class StyleWriter {
  private readonly xml: string;
  private readonly root: XmlElement;
  private readonly added = new Map(LISTS.map((list) => [list, [] as string[]]));
  private readonly formats = new Map<string, number>();
  private readonly known = new Map<Style, number>();
  private nextFormat: number;

  constructor(path: string, xml: string) {
    this.xml = withOpenRoot(path, xml);
    this.root = parseXml(path, this.xml);
    for (const [list, items] of Object.entries(DEFAULTS)) {
      this.added.get(list)!.push(...items.slice(first(this.root, list)?.children.length ?? 0));
    }
    const formats = [...all(this.root, "numFmts", "numFmt"), ...all(this.root, "dxfs", "dxf", "numFmt")];
    const after = (next: number, { attributes }: XmlElement): number =>
      Math.max(next, Number(attributes.numFmtId) + 1 || 0);
    this.nextFormat = formats.reduce(after, FIRST_OWN_FORMAT);
  }

  indexOf(style: Style): number {
    if (!this.known.has(style)) this.known.set(style, this.add("cellXfs", this.styleXml(style)));
    return this.known.get(style)!;
  }

  highlight(color: string, fill: string): number {
    return this.add("dxfs", highlightXml(color, fill));
  }

  toString(): string {
    const splices = new Splices(this.xml);
    for (const [list, items] of this.added) splices.extend(this.root, list, items, LISTS);
    return splices.toString();
  }

  private add(list: string, xml: string): number {
    const items = this.added.get(list)!;
    if (!items.includes(xml)) items.push(xml);
    return (first(this.root, list)?.children.length ?? 0) + items.indexOf(xml);
  }

  private format(code: string): number {
    if (!this.formats.has(code)) {
      this.add("numFmts", `<numFmt numFmtId="${this.nextFormat}" formatCode="${escapeText(code)}"/>`);
      this.formats.set(code, this.nextFormat++);
    }
    return this.formats.get(code)!;
  }

  /** In the workbook's own typeface. */
  private font({ bold, italic, size, color }: Style): number {
    if (!bold && !italic && !size && !color) return 0;
    const usual = (name: string): string | undefined => first(this.root, "fonts", "font", name)?.attributes.val;
    const height = `<sz${attributesXml({ val: size ?? usual("sz") ?? 11 })}/>`;
    const face = `<name${attributesXml({ val: usual("name") ?? "Calibri" })}/>`;
    return this.add(
      "fonts",
      `<font>${bold ? "<b/>" : ""}${italic ? "<i/>" : ""}${height}${colorXml("color", color)}${face}</font>`,
    );
  }

  private border({ sides, color, weight = "thin" }: NonNullable<Style["border"]>): number {
    const lines = SIDES.map((side) =>
      sides.includes(side) ? `<${side} style="${weight}">${colorXml("color", color)}</${side}>` : `<${side}/>`,
    );
    return this.add("borders", `<border>${lines.join("")}</border>`);
  }

  private styleXml(style: Style): string {
    const { format, fill, border, align, valign, wrap } = style;
    const pattern = `<fill><patternFill patternType="solid">${colorXml("fgColor", fill)}</patternFill></fill>`;
    const parts = attributesXml({
      numFmtId: format ? this.format(format) : 0,
      fontId: this.font(style),
      fillId: fill ? this.add("fills", pattern) : 0,
      borderId: border ? this.border(border) : 0,
      xfId: first(this.root, "cellStyleXfs", "xf") && 0,
    });
    const vertical = valign === "middle" ? "center" : valign;
    const alignment = attributesXml({ horizontal: align, vertical, wrapText: wrap ? 1 : undefined });
    const applied = ' applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"';
    return `<xf${parts}${applied}>${alignment && `<alignment${alignment}/>`}</xf>`;
  }
}
