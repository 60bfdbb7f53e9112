import type { Entry, Layout } from "../sheet/layout";
import { LIFE_NOTE, partInput, sizeBushing } from "./bushing";
import { formula } from "./canvas";
import { FORMATS, STYLES } from "./look";
import { LINE_WIDTHS, Page, sourceNote } from "./page";

const STEP_ROWS = 8;
const EXAMPLE: Entry[][] = [
  ["Approach, loaded", 200, 250],
  ["Work", 450, 50],
  ["Return, empty", 100, 300],
];

export function dutyLayout(): Layout {
  const page = new Page("Duty cycle", LINE_WIDTHS);
  page.titleBlock("Duty cycle", "The mean load of a stepped cycle, and the life of one bushing under it");

  page.section("Steps of one whole cycle, out and back");
  page.header(["Step", "Load (N)", "Travel (mm)", "Share of fatigue"]);
  const [first, last] = [page.row, page.row + STEP_ROWS - 1];
  // The ranges end on a thin empty row, so that they take in a row that is inserted after the last step.
  const end = last + 1;
  page.heights[end] = 4;
  const [loads, travels] = [`B${first}:B${end}`, `C${first}:C${end}`];
  page.write(`A${first}`, EXAMPLE);
  page.style(`A${first}:C${last}`, STYLES.input);
  page.style(`D${first}:D${last}`, STYLES.ruled, { format: "0%", align: "right" });
  page.row = end + 1;
  // SUM and MAX pass over text, so a step typed as "2 kN" would drop out unseen.
  const paired = `SUMPRODUCT(--(ISNUMBER(${loads})<>ISNUMBER(${travels})))=0`;
  const numeric = `COUNT(${loads},${travels})=COUNTA(${loads},${travels})`;
  const complete = `ROW(A${end + 1})-ROW(A${first - 1})-1=ROWS(${loads})`;
  const steps = page.check({
    label: "Steps check",
    value: formula`IFERROR(IF(AND(${complete},${numeric},${paired},MIN(${travels})>=0,SUM(${travels})>0),"OK","CHECK"),"CHECK")`,
    hint: "Plain numbers in pairs, and no row added above the first",
  });

  page.section("Bushing and conditions");
  const fromSteps = (label: string, text: string, unit: string, hint: string): string =>
    page.calculate(label, `IF(${steps}="OK",${text},"")`, unit, FORMATS.tenths, hint, true);
  const duty = {
    part: partInput(page, "LMES20UU"),
    load: fromSteps(
      "Load",
      `LB.MEANLOAD(${loads},${travels})`,
      "N",
      "The cubic mean: (Σ load³ · travel / Σ travel)^(1/3)",
    ),
    peak: fromSteps(
      "Peak load",
      `MAX(MAX(${loads}),-MIN(${loads}))`,
      "N",
      "The largest of the steps, for static safety",
    ),
    stroke: fromSteps("Stroke", `SUM(${travels})/2`, "mm", "Half of the cycle's travel"),
  };
  for (let row = first; row <= last; row++) {
    const share = `(ABS(B${row})/${duty.load})^3*C${row}/(2*${duty.stroke})`;
    page.put(`D${row}`, formula`IF(ISNUMBER(C${row}),IFERROR(${share},""),"")`);
  }
  sizeBushing(
    page,
    duty,
    { series: "LMES", cycles: 30, hours: 20000, fW: 1.5 },
    "A step or an input is empty or cannot be read. See the steps check, and the first error below.",
  );
  page.notes(
    "A load counts by its magnitude. A step with no travel counts for static safety alone. For more steps, insert rows below the first.",
    LIFE_NOTE,
    sourceNote(duty.part),
  );
  return { ...page.layout(), onePage: true };
}
