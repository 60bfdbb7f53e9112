import type { Part } from "../../catalog/part";
import type { Entry, Layout } from "../../sheet/layout";
import { LIFE_NOTE, loadInputs, partInput, sizeBushing } from "../../templates/bushing";
import { formula } from "../../templates/canvas";
import { type InputLine, LINE_WIDTHS, Page } from "../../templates/page";
import type { Demand } from "./form";

/** A page whose inputs can open on other values than the template's. */
class FilledPage extends Page {
  /** By label. A value may be a formula on the inputs above it. */
  readonly values = new Map<string, () => Entry | undefined>();
  readonly cells = new Map<string, string>();

  override input(line: InputLine): string {
    const cell = super.input({ ...line, value: this.values.get(line.label)?.() ?? line.value });
    this.cells.set(line.label, cell);
    return cell;
  }
}

/** The life template on the user's inputs. What the Size view worked out for itself is a formula here too. */
export function sizingSheet(part: Part, demand: Demand): Layout {
  const { conditions: given } = demand;
  const page = new FilledPage("Sizing", LINE_WIDTHS);
  page.titleBlock("Bushing sizing", "The rated life and static safety of one linear ball bushing, and the size needed");
  page.section("Inputs");
  const name = partInput(page, part.name);
  const count = page.input({ label: "Bushings on a shaft", value: demand.count, hint: "Close together: this sets fC" });
  const km =
    given.targetKm &&
    page.input({ label: "Target travel", value: given.targetKm, unit: "km", hint: "This sets Target hours" });
  const { load, peak, stroke } = loadInputs(page, { load: demand.load, peak: demand.peak, stroke: given.stroke });
  const top = given.speed && page.input({ label: "Speed", value: given.speed, unit: "m/min", hint: "The top speed" });

  const motion = (): string => `${stroke},${page.cells.get("Cycles")}`;
  const speed = (): string => (top ? `MAX(${top},LB.SPEED(${motion()}))` : `LB.SPEED(${motion()})`);
  page.values
    .set("Target hours", () => (km ? formula`LB.HOURS(${km},${motion()})` : given.targetHours))
    .set("Hardness", () => given.hardness)
    .set("Temperature", () => given.temperature)
    .set("Impact", () => given.impact)
    .set("fC", () => formula`LB.CONTACTFACTOR(${count})`)
    .set("fW", () => given.fW ?? formula`LB.LOADFACTOR(${speed()},${page.cells.get("Impact")!})`)
    .set("k", () => given.k)
    .set("Min safety", () => given.minSafety);
  sizeBushing(
    page,
    { part: name, load, peak, stroke },
    { series: part.family, cycles: given.cycles, hours: NaN, fW: NaN },
    "An input is empty or cannot be read. The first error below says which.",
  );
  page.notes(LIFE_NOTE, "An input that holds a formula follows the others, until you type over it.");
  return { ...page.layout(), onePage: true };
}
