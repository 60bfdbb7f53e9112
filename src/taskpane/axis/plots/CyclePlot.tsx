import type { ReactElement } from "react";
import type { BushingLoads } from "../../../axis/bushing-loads";
import type { SizedAxis } from "../../../axis/solve";
import type { Phase } from "../../../axis/statics";
import { total } from "../../../core/lists";
import { inResultUnits, resultUnitOf } from "../../../sizing/display";
import { number } from "../../format";
import type { UnitSystem } from "../../units";
import { resultText } from "../figures";
import { PAINT } from "../Picture";
import { Chart, FootLabel, PLOT_BOTTOM, PLOT_TOP } from "./Chart";

/** A phase's stretch of the plot's width, which runs from 0 to 1. */
interface PhaseSpan {
  readonly phase: Phase;
  /** The phase's index. */
  readonly at: number;
  readonly from: number;
  readonly to: number;
}

/**
 * A phase is as wide as its distance, which is how life counts it, but never too narrow to see. A load at rest has a
 * small width of its own, and so have the rare moves, which stand apart at the right.
 */
function spansOf({ statics: { phases, cycle } }: SizedAxis): PhaseSpan[] {
  const widthOf = ({ move, distance }: Phase): number => {
    if (move.travel === 0) return 0.12;
    return Math.max(0.012, move.rare ? (0.16 * distance) / Math.abs(move.travel) : distance / cycle.travel);
  };
  const whole = total(phases.map(widthOf));
  let reached = 0;
  return phases
    .map((phase, at) => ({ phase, at }))
    .sort((a, b) => Number(a.phase.move.rare) - Number(b.phase.move.rare))
    .map((each) => ({ ...each, from: reached, to: (reached += widthOf(each.phase) / whole) }));
}

const DECISIVE = { stroke: PAINT.force, strokeWidth: 2 };
const OTHER = { stroke: PAINT.faint, strokeWidth: 0.9, strokeOpacity: 0.8 };
const MEAN = { stroke: PAINT.force, strokeDasharray: "4 3" };

interface Props {
  axis: SizedAxis;
  loads: readonly BushingLoads[];
  /** The bushing that decides the life. */
  decisive: BushingLoads;
  /** The phase that the drawing shows. */
  shownPhase: Phase;
  system: UnitSystem;
}

/** Each bushing's load through one cycle. */
export function CyclePlot({ axis, loads, decisive, shownPhase, system }: Props): ReactElement {
  const shown = (newtons: number): number => inResultUnits(newtons, "force", system);
  const spans = spansOf(axis);
  const { mean, peak, index } = decisive;
  const moves = axis.statics.model.moves.map((move) => {
    const own = spans.filter(({ phase }) => phase.move === move);
    return { move, from: own[0]?.from ?? 0, to: own.at(-1)?.to ?? 0 };
  });
  const meanText = mean === undefined ? "" : `a mean of ${resultText(mean, "force", system)} and `;

  return (
    <Chart
      title={`Load over the cycle, ${resultUnitOf("force", system)}`}
      description={`Bushing ${index + 1} has ${meanText}a peak of ${resultText(peak.load, "force", system)}.`}
      highest={shown(Math.max(...loads.map((each) => each.peak.load)))}
      legend={[
        [`Bushing ${index + 1}`, DECISIVE],
        ...(mean === undefined ? [] : [[`Mean ${number(shown(mean), 3)}`, MEAN] as const]),
        ...(loads.length > 1 ? [["Others", OTHER] as const] : []),
      ]}
    >
      {({ left, right, y }) => {
        const x = (share: number): number => left + (right - left) * share;
        const steps = ({ phases }: BushingLoads): string =>
          spans
            .map(({ at, phase, from, to }, order) => {
              const joins = order > 0 && (!phase.move.rare || spans[order - 1]?.phase.move === phase.move);
              return `${joins ? "L" : "M"}${x(from).toFixed(1)} ${y(shown(phases[at]?.load ?? 0)).toFixed(1)}H${x(to).toFixed(1)}`;
            })
            .join("");
        const current = spans.find(({ phase }) => phase === shownPhase);
        const cycleEnd = spans.find(({ phase }) => phase.move.rare)?.from ?? 1;
        return (
          <>
            {current && (
              <rect
                x={x(current.from)}
                y={PLOT_TOP}
                width={x(current.to) - x(current.from)}
                height={PLOT_BOTTOM - PLOT_TOP}
                fill={PAINT.accent}
                fillOpacity={0.14}
              />
            )}
            {moves.map(({ move: { name, rare }, from, to }, at) => {
              const letters = Math.floor((x(to) - x(from)) / 5.2);
              return (
                <g key={at}>
                  <path
                    d={`M${x(from)} ${PLOT_TOP}V${PLOT_BOTTOM + 3}`}
                    stroke={PAINT.faint}
                    strokeOpacity={rare ? 1 : 0.3}
                    strokeWidth={0.7}
                  />
                  {letters > 1 && (
                    <FootLabel x={x((from + to) / 2)}>
                      {name.length > letters ? `${name.slice(0, letters - 1)}…` : name}
                    </FootLabel>
                  )}
                </g>
              );
            })}
            {cycleEnd < 1 && (
              <text x={x((cycleEnd + 1) / 2)} y={PLOT_TOP - 2} textAnchor="middle" fontSize={10} fill={PAINT.faint}>
                rare
              </text>
            )}
            <path
              d={loads
                .filter((each) => each !== decisive)
                .map(steps)
                .join("")}
              {...OTHER}
            />
            {mean !== undefined && <path d={`M${left} ${y(shown(mean))}H${x(cycleEnd)}`} {...MEAN} />}
            <path d={steps(decisive)} {...DECISIVE} strokeLinejoin="round" />
          </>
        );
      }}
    </Chart>
  );
}
