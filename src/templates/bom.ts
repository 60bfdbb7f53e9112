import type { Entry, Layout } from "../sheet/layout";
import { formula } from "./canvas";
import { IMPACTS } from "./choices";
import { FORMATS, STYLES, verdictColors } from "./look";
import { Page } from "./page";

const LIST_ROWS = 16;
const EXAMPLE: Entry[][] = [
  ["X carriage, LMES20UU", 4, 250, 400],
  ["Screw M5x20", 16],
  ["Y carriage, LMES25UU", 4, 250, 400],
  ["Z slide, LM12UU", 4, 20, 60, 120],
  ["Shaft 20 h6 x 600", 2],
  ["Door guide, SC8UU", 2],
];

export function bomLayout(): Layout {
  // The list takes A to E, and LB.BOM's twelve columns G to R.
  const page = new Page("BOM check", [25, 9, 9, 10, 10, 1, 12, 4, 7, 7, 6, 5, 9, 9, 7, 10, 12, 48], true);
  page.titleBlock("BOM check", "Which bushings of a parts list fail, why, and what to fit instead");

  page.section("Defaults, for what a row does not give");
  const top = page.row;
  page.input({ label: "Stroke", value: 250, unit: "mm", hint: "Travel one way" });
  page.input({ label: "Cycles", value: 60, unit: "cycles/min", hint: "Out and back is one cycle" });
  const target = page.input({
    label: "Target hours",
    value: 15000,
    unit: "h",
    hint: "The life wanted",
    format: FORMATS.whole,
  });
  page.input({ label: "Impact", value: "none", hint: "Shock and vibration", options: IMPACTS });
  page.input({
    label: "fW",
    value: 1.6,
    hint: "Optional. Load factor; else the catalog's safe end for the speed and impact",
  });
  page.input({ label: "fC", value: null, hint: "Optional. Contact factor: 0.81 for two bushings on a shaft; else 1" });
  page.input({ label: "Hardness", value: 60, unit: "HRC", hint: "Optional. Of the shaft's surface" });
  page.input({ label: "Temperature", value: 20, unit: "°C", hint: "Optional. At the bushings" });
  const defaults = `A${top}:B${page.row - 1}`;

  page.section("Parts list, with the check beside it");
  const [head, first, last] = [page.row, page.row + 1, page.row + LIST_ROWS];
  page.header(["Description", "Qty", "Load (N)", "Peak load (N)", "Stroke (mm)"]);
  page.heights[head] = 28;
  page.write(`A${first}`, EXAMPLE);
  page.style(`A${first}:E${last}`, STYLES.input);
  page.style(`A${first}:A${last}`, { wrap: true });
  page.put(`G${head}`, formula`LB.BOM(A${head}:E${last},${defaults})`);
  page.style(`A${head}:E${head}`, { wrap: true });
  page.style(`G${head}:R${head}`, STYLES.header);
  page.style(`G${first}:R${last}`, STYLES.ruled);
  page.style(`H${head}:O${last}`, { align: "right", format: FORMATS.whole });
  page.style(`H${first}:H${last}`, { format: "General" });
  for (const column of "LO") page.style(`${column}${first}:${column}${last}`, { format: FORMATS.factor });
  page.style(`P${head}:P${last}`, { align: "center", bold: true });
  page.style(`R${first}:R${last}`, { size: 9, wrap: true });
  const statuses = `P${first}:P${last}`;
  page.highlights.push(...verdictColors(statuses));
  page.row = last + 1;

  const count = (status: string): string => `COUNTIF(${statuses},"${status}")`;
  const targeted = `ISNUMBER(LB.DISTANCE(${target},1,1))`;
  const allPass = `AND(${targeted},COUNT(O${first}:O${last})>0,${count("OK")}>0,${count("CHECK")}+${count("NO LOAD")}=0)`;
  const tally = ["OK", "FAIL", "CHECK", "NO LOAD"].map((status) => `${count(status)}&" ${status}`).join(', "&');
  page.verdict(
    formula`IF(${count("FAIL")}>0,"FAIL",IF(${allPass},"OK","CHECK"))`,
    formula`IF(ISERROR(G${head}),"The list cannot be checked: see the error beside it.","Rows with a bushing: "&${tally}."&IF(${targeted},""," Target hours is empty or cannot be read."))`,
    2,
  );
  page.notes(
    "Paste your list over the example: the part number may stand anywhere in the description, and other parts are passed over. " +
      "Load and Peak load are on one bushing. For a longer list, insert rows between the others. The verdict is OK only if every bushing has a load and is OK.",
  );
  return page.layout();
}
