import { Fragment, memo, type ReactElement, type ReactNode, useMemo } from "react";
import { AXIS_INPUTS } from "../../../axis/inputs";
import type { SizedAxis } from "../../../axis/solve";
import { phaseName } from "../../../axis/statics";
import { amount, count, number } from "../../format";
import type { UnitSystem } from "../../units";
import { converted, fieldUnit } from "../design/cells";
import { resultText } from "../figures";
import { HALO, PAINT, Picture, useWidth } from "../Picture";
import { type AxisPose, loadsIn } from "../pose";
import { actingLoads, directions, bushingLoads, shaftNames, toolPoint } from "./annotations";
import { cameraFor, type AxisViewpoint } from "./camera";
import { BADGE_WIDTH, leaderEnd, type PlacedLabel, placeLabels } from "./labels";
import { Machine, outlineOf } from "./Machine";
import { buildOf, exaggerationOf, posedAxis } from "./scene";
import { pathThrough } from "./shapes";

/** The strip at the top, in which the buttons for the viewpoint stand. */
const TOP = 28;

function Label(label: PlacedLabel): ReactElement {
  const { text, badge, colour, bold, subject, box, led } = label;
  const { x, y, width } = box;
  return (
    <g fill={colour}>
      {led && <path d={pathThrough([subject, leaderEnd(label)])} stroke={colour} strokeWidth={0.5} />}
      {badge && (
        <>
          <circle cx={x + 7} cy={y + 6.5} r={6} fill={bold ? colour : PAINT.paper} stroke={colour} strokeWidth={0.8} />
          <text x={x + 7} y={y + 9.7} textAnchor="middle" fontSize={9} fill={bold ? PAINT.paper : colour}>
            {badge}
          </text>
        </>
      )}
      <text
        x={badge ? x + BADGE_WIDTH : x + width / 2}
        y={y + 10.4}
        textAnchor={badge ? "start" : "middle"}
        fontWeight={bold ? 700 : undefined}
        {...HALO}
      >
        {text}
      </text>
    </g>
  );
}

function descriptionOf(axis: SizedAxis, { phase, position }: AxisPose, system: UnitSystem): string {
  const { bushings, shafts } = axis.statics.carriage;
  const loads = loadsIn(axis, phase).map((load, at) => `${at + 1}: ${resultText(load, "force", system, 3)}`);
  return (
    `A carriage with ${count(bushings.length, "bushing")} on ${count(shafts.length, "shaft")}, at ${resultText(position, "length", system)} ` +
    `in ${phaseName(phase)}. The bushings' loads are ${loads.join(", ")}.`
  );
}

interface Props {
  axis: SizedAxis;
  pose: AxisPose;
  viewpoint: AxisViewpoint;
  system: UnitSystem;
  /** The axis is the last one that could be sized. It is drawn faintly, and without a figure. */
  outdated: boolean;
  footer: ReactNode;
}

/** The axis to scale, in one pose. */
export const AxisDrawing = memo(function AxisDrawing({
  axis,
  pose,
  viewpoint,
  system,
  outdated,
  footer,
}: Props): ReactElement {
  const [box, width] = useWidth();
  const upright = Math.abs(axis.statics.model.down.x) > 0.7;
  const usualHeight = Math.min(310, Math.max(220, width * 0.6));
  const height = Math.round(usualHeight * (upright ? 1.2 : 1));
  const reach = usualHeight / 7;
  const { build, camera, factor } = useMemo(() => {
    const build = buildOf(axis);
    const margin = viewpoint === "End" ? reach : 0;
    const frame = {
      x: 14 + margin,
      y: TOP + 4 + margin / 2,
      width: width - 28 - 2 * margin,
      height: height - TOP - 22 - 1.3 * margin,
    };
    const camera = cameraFor(viewpoint, axis.statics.model.down, build.bounds, frame);
    return { build, camera, factor: exaggerationOf(axis, (reach * 0.6) / camera.scale) };
  }, [axis, viewpoint, width, height, reach]);

  const posed = posedAxis(axis, pose, outdated ? undefined : factor);
  const drawn = { axis, build, posed, camera, phase: pose.phase, system, reach };
  if (outdated) {
    return (
      <Picture box={box} height={height} description="The axis as it last could be sized." footer={footer}>
        <g opacity={0.3}>
          <Machine {...drawn} />
        </g>
      </Picture>
    );
  }

  const { mass } = AXIS_INPUTS;
  const annotations = [
    ...directions(drawn, { x: width - 36, y: height - 32 }, { x: width - 18, y: 20 }),
    ...bushingLoads(drawn),
    ...actingLoads(drawn, (kg) => amount(converted(kg, mass, "metric", system), fieldUnit(mass, system), 3)),
    ...toolPoint(drawn),
    ...shaftNames(drawn),
  ];
  const note = [
    build.sketched ? "Part sketched" : "To scale",
    factor && `bending ×${number(factor)}`,
    pose.phase.moment > 0 && (axis.duty.loads ? "loads with K·M" : "loads without moments"),
  ]
    .filter(Boolean)
    .join(", ");
  const reserved = [
    { x: 0, y: 0, width: 170, height: TOP },
    { x: 0, y: height - 16, width: 10 + note.length * 5, height: 16 },
  ];
  const labels = placeLabels(
    annotations.flatMap(({ label }) => (label?.text ? label : [])),
    {
      frame: { x: 2, y: 2, width: width - 4, height: height - 4 },
      taken: [...reserved, ...annotations.flatMap(({ covers }) => covers)],
      busy: [...outlineOf(drawn), ...annotations.flatMap(({ crosses = [] }) => crosses)],
    },
  );
  return (
    <Picture box={box} height={height} description={descriptionOf(axis, pose, system)} footer={footer}>
      <Machine {...drawn} />
      {annotations.map(({ shape }, at) => (
        <Fragment key={at}>{shape}</Fragment>
      ))}
      {labels.map((label, at) => (
        <Label key={at} {...label} />
      ))}
      <text x={8} y={height - 5} fontSize={10} fill={PAINT.faint} {...HALO}>
        {note}
      </text>
    </Picture>
  );
});
