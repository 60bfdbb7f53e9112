import type { Layout } from "../sheet/layout";
import { LIFE_NOTE, loadInputs, partInput, sizeBushing } from "./bushing";
import { LINE_WIDTHS, Page, sourceNote } from "./page";

/** Opens on the worked example of Samick's Superball catalog. */
export function lifeLayout(): Layout {
  const page = new Page("Life", LINE_WIDTHS);
  page.titleBlock("Bushing life", "The rated life and static safety of one linear ball bushing, and the size needed");
  page.section("Inputs");
  const duty = { part: partInput(page, "LMES20UU"), ...loadInputs(page, { load: 250, peak: 250, stroke: 250 }) };
  sizeBushing(
    page,
    duty,
    { series: "LMES", cycles: 60, hours: 15000, fW: 1.6 },
    "An input is empty or cannot be read. The first error below says which.",
  );
  page.notes(LIFE_NOTE, "A number may carry its own unit, such as 25 kgf or 10 in.", sourceNote(duty.part));
  return { ...page.layout(), onePage: true };
}
