import type { Side, Style } from "../../sheet/layout";
import { colorXml, FIRST_OWN_FORMAT, highlightXml } from "../xlsx/write-styles";
import { escapeText } from "../xlsx/xml";
import { element, list, MAIN, part } from "./markup";

type Edge = Omit<NonNullable<Style["border"]>, "sides">;

/** All that a cell's styles add up to. Each side keeps the last border that was drawn on it. */
export interface CellStyle extends Omit<Style, "border"> {
  readonly edges?: Readonly<Partial<Record<Side, Edge>>>;
}

export function overlay(base: CellStyle, { border, ...rest }: Style): CellStyle {
  const given = Object.entries(rest).filter(([, value]) => value !== undefined);
  const drawn = border?.sides.map((side) => [side, border]) ?? [];
  return { ...base, ...Object.fromEntries(given), edges: { ...base.edges, ...Object.fromEntries(drawn) } };
}

/** Numbers each distinct item from 0, in the order in which they first come. */
class Numbering {
  private readonly numbers = new Map<string, number>();

  of(item: string): number {
    if (!this.numbers.has(item)) this.numbers.set(item, this.numbers.size);
    return this.numbers.get(item)!;
  }

  get items(): string[] {
    return [...this.numbers.keys()];
  }
}

const pattern = (patternType: string | undefined, inner?: string): string =>
  element("fill", {}, element("patternFill", { patternType }, inner));

const BUILT_IN_FORMATS = new Map([
  ["General", 0],
  ["@", 49],
]);

/** The styles part, which grows as the sheets ask for their styles' numbers. */
export class Stylesheet {
  private readonly formats = new Numbering();
  private readonly fonts = new Numbering();
  private readonly fills = new Numbering();
  private readonly borders = new Numbering();
  private readonly cells = new Numbering();
  private readonly highlights = new Numbering();
  private readonly known = new Map<CellStyle, number>();

  constructor() {
    // Excel takes the first two fills to be these, whatever the file says.
    this.fills.of(pattern("none"));
    this.fills.of(pattern("gray125"));
    this.cell({});
  }

  cell(style: CellStyle): number {
    if (!this.known.has(style)) this.known.set(style, this.cells.of(this.cellFormat(style)));
    return this.known.get(style)!;
  }

  highlight(color: string, fill: string): number {
    return this.highlights.of(highlightXml(color, fill));
  }

  xml(): string {
    const formats = this.formats.items.map(
      (code, at) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + at}" formatCode="${escapeText(code)}"/>`,
    );
    return part("styleSheet", { xmlns: MAIN }, [
      list("numFmts", formats),
      list("fonts", this.fonts.items),
      list("fills", this.fills.items),
      list("borders", this.borders.items),
      list("cellStyleXfs", [element("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
      list("cellXfs", this.cells.items),
      list("cellStyles", [element("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
      list("dxfs", this.highlights.items),
    ]);
  }

  private cellFormat(style: CellStyle): string {
    const { format = "General", fill, align, valign, wrap } = style;
    const numbers = {
      numFmtId: BUILT_IN_FORMATS.get(format) ?? FIRST_OWN_FORMAT + this.formats.of(format),
      fontId: this.fonts.of(fontXml(style)),
      fillId: fill ? this.fills.of(pattern("solid", colorXml("fgColor", fill))) : 0,
      borderId: this.borders.of(borderXml(style)),
      xfId: 0,
    };
    const applied = { applyNumberFormat: 1, applyFont: 1, applyFill: 1, applyBorder: 1, applyAlignment: 1 };
    const vertical = valign === "middle" ? "center" : valign;
    const alignment = element("alignment", { horizontal: align, vertical, wrapText: wrap ? 1 : undefined });
    return element("xf", { ...numbers, ...applied }, align || valign || wrap ? alignment : undefined);
  }
}

/** The first font sets the unit of column widths. The digits of Arial 10 are 7 px wide, as a Layout assumes. */
function fontXml({ bold, italic, size = 10, color }: CellStyle): string {
  const face = `${element("sz", { val: size })}${colorXml("color", color)}<name val="Arial"/><family val="2"/>`;
  return element("font", {}, `${bold ? "<b/>" : ""}${italic ? "<i/>" : ""}${face}`);
}

function borderXml({ edges = {} }: CellStyle): string {
  const sides = (["left", "right", "top", "bottom"] as const).map((side) => {
    const edge = edges[side];
    return edge ? element(side, { style: edge.weight ?? "thin" }, colorXml("color", edge.color)) : element(side);
  });
  return element("border", {}, `${sides.join("")}<diagonal/>`);
}
