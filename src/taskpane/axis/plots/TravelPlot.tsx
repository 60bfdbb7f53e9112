import { type ReactElement, useMemo } from "react";
import type { Bending } from "../../../axis/bending";
import { deflectionsAt, travelPositions } from "../../../axis/listings";
import type { SizedAxis } from "../../../axis/solve";
import { inResultUnits, resultUnitOf } from "../../../sizing/display";
import { number } from "../../format";
import type { UnitSystem } from "../../units";
import { pathThrough } from "../drawing/shapes";
import { resultText } from "../figures";
import { PAINT } from "../Picture";
import { Chart, FootLabel, PLOT_BOTTOM, PLOT_TOP, ticksTo } from "./Chart";

/** Even steps, the worst places, and both sides of each place where a move ends, since the loads jump there. */
function positionsOf({ statics }: SizedAxis, bending: Bending): number[] {
  const { cycle } = statics;
  const ends = cycle.moves.flatMap(({ from, to }) => [from - 1e-3, from, to, to + 1e-3]);
  const all = new Set([
    ...travelPositions(statics),
    ...ends,
    bending.deflection.position,
    bending.toolDeflection.position,
  ]);
  return [...all].filter((position) => position >= 0 && position <= cycle.stroke).sort((a, b) => a - b);
}

interface Props {
  axis: SizedAxis;
  bending: Bending;
  position: number;
  system: UnitSystem;
}

/** The worst deflection of the shafts and of the tool at each position of the travel. */
export function TravelPlot({ axis, bending, position, system }: Props): ReactElement {
  const { statics } = axis;
  const { limits } = statics.model;
  const samples = useMemo(
    () => positionsOf(axis, bending).map((at) => ({ at, values: deflectionsAt(axis.statics, bending, at) })),
    [axis, bending],
  );
  const shown = (mm: number): number => inResultUnits(mm, "length", system);
  const here = deflectionsAt(statics, bending, position);
  const worst = [bending.deflection.value, bending.toolDeflection.value];
  const most = Math.max(...worst);
  const curves = [
    { name: "Shaft", stroke: PAINT.accent, strokeWidth: 2.4, limit: limits.deflection },
    { name: "Tool", stroke: PAINT.tool, strokeWidth: 1.4, limit: limits.toolDeflection },
  ].map(({ limit, ...curve }, at) => ({
    ...curve,
    // A limit far above the curves would flatten them.
    limit: limit !== undefined && limit < 4 * most ? limit : undefined,
    text: `${curve.name} ${number(shown(here[at] ?? 0), 3)}`,
    worst: `${curve.name}: at most ${resultText(worst[at] ?? 0, "length", system)}.`,
  }));
  const limited = curves.some(({ limit }) => limit !== undefined);
  const stroke = shown(statics.cycle.stroke);

  return (
    <Chart
      title={`Deflection over the travel, ${resultUnitOf("length", system)}`}
      description={curves.map((curve) => curve.worst).join(" ")}
      highest={shown(Math.max(most, ...curves.map(({ limit = 0 }) => limit)))}
      legend={[
        ...curves.map(({ text, stroke, strokeWidth }) => [text, { stroke, strokeWidth }] as const),
        ...(limited ? [["Limit", { stroke: PAINT.faint, strokeDasharray: "4 3" }] as const] : []),
      ]}
    >
      {({ left, right, y }) => {
        const x = (value: number): number => left + ((right - left) * value) / stroke;
        return (
          <>
            {ticksTo(stroke, 4).map((tick) => (
              <FootLabel key={tick} x={x(tick)}>
                {number(tick)}
              </FootLabel>
            ))}
            <path d={`M${x(shown(position))} ${PLOT_TOP}V${PLOT_BOTTOM}`} stroke={PAINT.faint} strokeWidth={0.8} />
            {curves.map(({ name, stroke, strokeWidth, limit }, curve) => (
              <g key={name} stroke={stroke}>
                {limit !== undefined && <path d={`M${left} ${y(shown(limit))}H${right}`} strokeDasharray="4 3" />}
                <path
                  d={pathThrough(
                    samples.map(({ at, values }) => ({ x: x(shown(at)), y: y(shown(values[curve] ?? 0)) })),
                  )}
                  strokeWidth={strokeWidth}
                  strokeLinejoin="round"
                />
                <circle
                  cx={x(shown(position))}
                  cy={y(shown(here[curve] ?? 0))}
                  r={3.5}
                  fill={curve ? PAINT.paper : stroke}
                  strokeWidth={1.5}
                />
              </g>
            ))}
          </>
        );
      }}
    </Chart>
  );
}
