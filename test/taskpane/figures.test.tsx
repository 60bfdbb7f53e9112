// The text of the drawings and of the plot, as a browser sets it: none overlaps another, or leaves its figure.
import type { ReactElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { allParts, resolvePart } from "../../src/catalog";
import { Drawing } from "../../src/taskpane/drawing/Drawing";
import { FIRST_FORM, readForm } from "../../src/taskpane/size/form";
import { LifePlot } from "../../src/taskpane/size/LifePlot";
import { judge } from "../../src/taskpane/size/rank";
import { useSite } from "../support/browser";

const site = useSite();

async function clashes(figures: ReactElement[]) {
  const page = await site.open("about:blank");
  const style = "<style>svg { width: 300px; font: 11px Arial, 'Liberation Sans', sans-serif }</style>";
  await page.setContent(style + figures.map((figure) => renderToStaticMarkup(figure)).join(""));
  expect(await page.locator("svg").count()).toBe(figures.length);
  return page.evaluate(() =>
    [...document.querySelectorAll("svg")].flatMap((svg) => {
      const frame = svg.getBoundingClientRect();
      const texts = [...svg.querySelectorAll("text")].map((text) => {
        const { left, right, top, bottom } = text.getBoundingClientRect();
        // A line's box is taller than its digits.
        return { text: text.textContent, left: left + 1, right: right - 1, top: top + 1, bottom: bottom - 1 };
      });
      const faults = texts.flatMap((a, at) => [
        ...(a.left < frame.left || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom
          ? [`${a.text} is cut`]
          : []),
        ...texts
          .slice(at + 1)
          .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
          .map((b) => `${a.text} is on ${b.text}`),
      ]);
      return faults.map((fault) => `${svg.getAttribute("aria-label")} ${fault}`);
    }),
  );
}

test.each(["metric", "inch"] as const)("every part's drawing, %s", async (system) => {
  const drawn = allParts().filter(({ kind }) => kind === "bushing" || kind === "block");
  expect(await clashes(drawn.map((part) => <Drawing key={part.name} part={part} system={system} />))).toEqual([]);
});

test("the plot, for duties far from the target and near it", async () => {
  const part = resolvePart("LMES25UU");
  const plots = ["2", "90", "150", "200", "230", "250", "300", "450", "900", "40000"].flatMap((load) =>
    ["10", "2000", "12000", "15000", "50000", "100000 km"].map((target) => (
      <LifePlot key={load + target} candidate={judge(part, readForm({ ...FIRST_FORM, load, target }).demand)} />
    )),
  );
  expect(await clashes(plots)).toEqual([]);
});
