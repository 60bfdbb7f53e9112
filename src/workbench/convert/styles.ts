import {
  BooleanNumber,
  BorderStyleTypes,
  ColorKit,
  HorizontalAlign,
  type IColorStyle,
  type IStyleData,
  type Nullable,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/core";
import type { Side, Style } from "../../sheet/layout";

const ALIGN = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT } as const;
const VALIGN = { top: VerticalAlign.TOP, middle: VerticalAlign.MIDDLE, bottom: VerticalAlign.BOTTOM } as const;
const SIDES = { top: "t", bottom: "b", left: "l", right: "r" } as const;

export const flag = (on: boolean): BooleanNumber => (on ? BooleanNumber.TRUE : BooleanNumber.FALSE);

/** Lays `style` over `base`. A border replaces only the sides that it names. */
export function univerStyle(style: Style, base: IStyleData = {}): IStyleData {
  const data = { ...base };
  if (style.bold !== undefined) data.bl = flag(style.bold);
  if (style.italic !== undefined) data.it = flag(style.italic);
  if (style.size) data.fs = style.size;
  if (style.color) data.cl = { rgb: style.color };
  if (style.fill) data.bg = { rgb: style.fill };
  if (style.align) data.ht = ALIGN[style.align];
  if (style.valign) data.vt = VALIGN[style.valign];
  if (style.wrap !== undefined) data.tb = style.wrap ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW;
  if (style.format) data.n = { pattern: style.format };
  if (style.border) {
    const { sides, color, weight } = style.border;
    const line = { s: weight === "medium" ? BorderStyleTypes.MEDIUM : BorderStyleTypes.THIN, cl: { rgb: color } };
    data.bd = { ...data.bd, ...Object.fromEntries(sides.map((side) => [SIDES[side], line])) };
  }
  return data;
}

export function hexColor(color: Nullable<IColorStyle>): string | undefined {
  const kit = color?.rgb ? new ColorKit(color.rgb) : undefined;
  return kit?.isValid && kit.getAlpha() > 0 ? kit.toHexString().slice(0, 7).toUpperCase() : undefined;
}

const keyOf = <K extends string>(table: Record<K, number>, value: unknown): K | undefined =>
  (Object.keys(table) as K[]).find((key) => table[key] === value);

/** One of Univer's styles as layout styles: one for the cell, and one for each further kind of border. */
export function layoutStyles(data: IStyleData): Style[] {
  const borders = new Map<string, { sides: Side[]; color: string; weight: "thin" | "medium" }>();
  for (const side of Object.keys(SIDES) as Side[]) {
    const line = data.bd?.[SIDES[side]];
    if (!line?.s) continue;
    const [color, weight] = [
      hexColor(line.cl) ?? "#000000",
      line.s < BorderStyleTypes.MEDIUM ? "thin" : "medium",
    ] as const;
    borders.set(color + weight, { sides: [...(borders.get(color + weight)?.sides ?? []), side], color, weight });
  }
  const [border, ...further] = borders.values();
  const style: Style = {
    bold: data.bl ? true : undefined,
    italic: data.it ? true : undefined,
    size: data.fs ?? undefined,
    color: hexColor(data.cl),
    fill: hexColor(data.bg),
    align: keyOf(ALIGN, data.ht),
    valign: keyOf(VALIGN, data.vt),
    wrap: data.tb === WrapStrategy.WRAP || undefined,
    format: data.n?.pattern || undefined,
    border,
  };
  const given = Object.entries(style).filter(([, value]) => value !== undefined);
  return [...(given.length > 0 ? [Object.fromEntries(given)] : []), ...further.map((border) => ({ border }))];
}

/** What a style holds that a layout cannot, as the user would name it. */
export function unsavedFormats({ ul, st, tr, va, ff, bd }: IStyleData): string[] {
  const plain = [BorderStyleTypes.NONE, BorderStyleTypes.THIN, BorderStyleTypes.MEDIUM];
  const lines = Object.entries(bd ?? {}).filter(([, line]) => line?.s);
  const lost = {
    underlining: ul?.s,
    "struck-out text": st?.s,
    "rotated text": tr?.a || tr?.v,
    "raised or lowered text": va && va > 1,
    typefaces: ff && ff !== "Arial",
    "dashed, thick or diagonal borders": lines.some(([side, line]) => side.length > 1 || !plain.includes(line.s)),
  };
  return Object.entries(lost).flatMap(([name, present]) => (present ? [name] : []));
}
