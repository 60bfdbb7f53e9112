import type { Entry, Layout } from "../sheet/layout";
import { COLORS, FORMATS, STYLES } from "../templates/look";

/** A result, with its formula spelled out beside it. */
const shown = (label: string, formula: string, unit: string | null): Entry[] => [label, { formula }, unit, formula];

const FIT = "=LB.FIT(B15,B16)";

/** What the workbench opens on: the worked example of Samick's Superball catalog. */
export const EXAMPLE: Layout = {
  name: "Example",
  widths: [25, 13, 9, 54],
  heights: { 1: 28 },
  blocks: [
    {
      at: "A1",
      entries: [
        ["Life of a linear ball bushing"],
        ["The worked example of Samick's Superball catalog. Change an input, or type =LB. in any empty cell."],
        ["Inputs"],
        ["Part", "LMES20UU"],
        ["Load", 250, "N", "On one bushing. A number may carry its own unit: 25 kgf"],
        ["Load factor fW", 1.6, null, "For speed, shock and vibration"],
        ["Stroke", 250, "mm", "Travel one way"],
        ["Cycles", 60, "per min", "A cycle is out and back"],
        ["Target life", 15000, "h"],
        ["Results"],
        shown("Life", "=LB.LIFE(B4,B5,1,1,1,B6)", "km"),
        shown("Life in hours", "=LB.HOURS(B11,B7,B8)", "h"),
        shown("Smallest part for the target", '=LB.RECOMMEND(B5,LB.DISTANCE(B9,B7,B8),"LMES",1,1,1,B6)', null),
        ["Shaft tolerance"],
        ["Class", "h6"],
        ["Diameter", 20, "mm"],
        ["Upper and lower limit, mm", { formula: FIT }, null, `${FIT} spills into two cells`],
      ],
    },
  ],
  styles: [
    { range: "A1:D17", style: STYLES.body },
    { range: "A1", style: STYLES.title },
    ...["A4:D9", "A11:D13", "A15:D17"].map((range) => ({ range, style: STYLES.ruled })),
    ...["A2", "D4:D17"].map((range) => ({ range, style: STYLES.hint })),
    ...["A3:D3", "A10:D10", "A14:D14"].map((range) => ({ range, style: STYLES.section })),
    ...["B4:B9", "B15:B16"].map((range) => ({ range, style: { ...STYLES.input, align: "right" as const } })),
    ...["B11:B13", "B17:C17"].map((range) => ({
      range,
      style: { bold: true, color: COLORS.accent, align: "right" as const },
    })),
    { range: "B11", style: { format: FORMATS.tenths } },
    ...["B9", "B12"].map((range) => ({ range, style: { format: FORMATS.whole } })),
  ],
};
