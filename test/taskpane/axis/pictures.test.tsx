// Unusual axes are drawn and plotted without a crash, and without a coordinate that is no number.
import { renderToStaticMarkup } from "react-dom/server";
import { AxisDrawing } from "../../../src/taskpane/axis/drawing/AxisDrawing";
import { VIEWPOINTS } from "../../../src/taskpane/axis/drawing/camera";
import { Plots } from "../../../src/taskpane/axis/plots/Plots";
import { poseOf } from "../../../src/taskpane/axis/pose";
import { designOf, rowsOf, sized } from "./support";

// React warns that it cannot measure a picture outside a browser.
beforeAll(() => jest.spyOn(console, "error").mockImplementation(() => undefined));
afterAll(() => jest.restoreAllMocks());

function picturesOf(design, system: "metric" | "inch" = "metric") {
  const { axis } = sized(design, system);
  const shown = { axis, pose: poseOf(axis, {}), system };
  return renderToStaticMarkup(
    <>
      {VIEWPOINTS.map((viewpoint) => (
        <AxisDrawing key={viewpoint} {...shown} viewpoint={viewpoint} outdated={false} footer={null} />
      ))}
      <Plots {...shown} />
    </>,
  );
}

const shaftLength = 600;
const many = (row) => rowsOf(...Array.from({ length: 100 }, (_, at) => row(at)));

test.each([
  ["no Shaft length", designOf(), "Deflection needs Shaft length."],
  ["shafts that are too short", designOf({ shaftLength: 100 }), "long enough for the travel"],
  ["supported rails", designOf({ part: "SBR20UU", shaftLength, bushingStiffness: 50 }), "do not bend"],
  ["one bushing under a moment", designOf({ part: "LM20UU", bushings: 1, massX: 40, shaftLength }), "loads with K·M"],
  ["a moment without a factor for it", designOf({ bushings: 2, massX: 40, shaftLength }), "loads without moments"],
  ["a part that the catalog lacks", designOf({ part: "XQ-7", C: 900, C0: 1400, shaftLength }), "Part sketched"],
  ["no load on the bushings", designOf({ mounting: "vertical", shaftLength }), "Nothing bends the shafts."],
  ["no travel", designOf({ shaftLength }, { moves: rowsOf({ name: "hold", dwell: 1 }) }), "no travel"],
  ["a series in which nothing will do", designOf({ part: "LM", mass: 1e5, shaftLength }), "Deflection over the travel"],
  ["absurd sizes", designOf({ mass: 1e9, massZ: 1e7, shaftLength: 1e6, acceleration: 5 }), "To scale"],
  ["minute sizes", designOf({ mass: 1e-9, stroke: 1e-4, shaftLength }), "To scale"],
  [
    "100 bushings",
    designOf({}, { bushings: many((at) => ({ x: (at % 10) * 50, y: Math.floor(at / 10) * 40 })) }),
    "100 bushings on 10 shafts",
  ],
  [
    "100 moves",
    designOf({ shaftLength }, { moves: many((at) => ({ travel: at % 2 ? -100 : 100 })) }),
    "Load over the cycle",
  ],
])("%s", (_, design, words) => {
  const markup = picturesOf(design);
  expect(markup).toContain(words);
  expect(markup.match(/(NaN|Infinity|undefined).{0,60}/)?.[0]).toBeUndefined();
});

test("each bushing's load stands in the drawing, in the units on show", () => {
  // 980.7 N, 50 mm off centre with 200 mm between the bushings: 245.2 ± 122.6 N.
  const design = designOf({ massX: 50 });
  expect(picturesOf(design)).toMatch(/>1<\/text><text[^>]*>368\sN<.*>2<\/text><text[^>]*>123\sN</);
  expect(picturesOf(design, "inch")).toMatch(/>1<\/text><text[^>]*>82\.7\slbf</);
});
