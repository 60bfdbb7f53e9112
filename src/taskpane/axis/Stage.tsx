// The drawing with its controls, and the status in one line.
import { Link, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import type { SizedAxis } from "../../axis/solve";
import { phaseName } from "../../axis/statics";
import { uncheckedOf } from "../../sizing/checks";
import { type Option, PlainSelect } from "../ui/Fields";
import { Mark } from "../ui/Marks";
import { Switch } from "../ui/Switch";
import type { UnitSystem } from "../units";
import type { DesignFault } from "./design/reading";
import { AxisDrawing } from "./drawing/AxisDrawing";
import { type AxisViewpoint, VIEWPOINTS } from "./drawing/camera";
import { resultText } from "./figures";
import { type AxisPose, chosenPhase, type PoseChoice } from "./pose";
import { marginsOf } from "./results/margins";

const useStyles = makeStyles({
  viewpoints: { position: "absolute", top: "4px", left: "4px" },
  status: {
    ...typographyStyles.caption1,
    display: "flex",
    alignItems: "center",
    gap: "6px",
    minHeight: "32px",
    padding: "3px 0",
    overflowWrap: "anywhere",
  },
  unchecked: { display: "block", color: tokens.colorNeutralForeground3 },
  fault: { color: tokens.colorStatusDangerForeground2 },
  link: { flexShrink: 0, marginLeft: "auto", fontSize: "inherit" },
  controls: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto minmax(0, 47%)",
    alignItems: "center",
    gap: "6px",
    "& select": { width: "100%", textOverflow: "ellipsis" },
  },
  slider: { width: "100%", height: "24px", margin: 0, accentColor: tokens.colorCompoundBrandBackground },
  position: { minWidth: "46px", fontVariantNumeric: "tabular-nums" },
});

interface StageProps {
  /** The last axis that could be sized, if any. It is out of date while there is a fault. */
  shown?: { axis: SizedAxis; pose: AxisPose };
  fault?: DesignFault;
  system: UnitSystem;
  onShowFault: (fault: DesignFault) => void;
  onShowVerdict: () => void;
}

/** The figures that miss their limits, or else the life and the safety. */
function headlineOf(axis: SizedAxis, system: UnitSystem): string {
  if (axis.choice === "none will do") return `No part of the series ${axis.inputs.part} will do.`;
  const margins = marginsOf(axis);
  const missed = margins.filter(({ status }) => status);
  const figures = (missed.length > 0 ? missed : margins)
    .slice(0, 2)
    .flatMap(({ name, kind, value }) =>
      value === undefined ? [] : `${name.toLowerCase()} ${resultText(value, kind, system, 3)}`,
    );
  return [axis.duty.part?.name ?? axis.inputs.part, ...figures].join(" · ");
}

export function Stage({ shown, fault, system, onShowFault, onShowVerdict }: StageProps): ReactElement {
  const styles = useStyles();
  const [viewpoint, setViewpoint] = useState<AxisViewpoint>("3D");
  const viewpoints = useMemo(
    () => (
      <div className={styles.viewpoints}>
        <Switch label="Viewpoint" choices={VIEWPOINTS} value={viewpoint} onChange={setViewpoint} />
      </div>
    ),
    [styles.viewpoints, viewpoint],
  );
  const unchecked = shown?.axis.verdict.status === "OK" ? uncheckedOf(shown.axis.verdict) : [];
  const mendable = fault && (fault.field ?? fault.table);
  return (
    <>
      {shown && (
        <AxisDrawing
          {...shown}
          viewpoint={viewpoint}
          system={system}
          outdated={fault !== undefined}
          footer={viewpoints}
        />
      )}
      <div className={styles.status}>
        {!fault && shown && <Mark status={shown.axis.verdict.status} />}
        <span role="status" aria-label="Axis status" className={fault && styles.fault}>
          {fault?.message ?? (shown && headlineOf(shown.axis, system))}{" "}
          {!fault && unchecked.length > 0 && (
            <span className={styles.unchecked}>Not checked: {unchecked.join(", ")}</span>
          )}
        </span>
        {(mendable || !fault) && (
          <Link as="button" className={styles.link} onClick={() => (fault ? onShowFault(fault) : onShowVerdict())}>
            {fault ? "Go to it" : "Verdict"}
          </Link>
        )}
      </div>
    </>
  );
}

interface ControlsProps {
  axis: SizedAxis;
  pose: AxisPose;
  choice: PoseChoice;
  onChoice: (choice: PoseChoice) => void;
  system: UnitSystem;
}

/** The slider for the position, and the choice of a phase. */
export function PoseControls({ axis, pose, choice, onChoice, system }: ControlsProps): ReactElement {
  const styles = useStyles();
  const { phases, cycle } = axis.statics;
  const position = resultText(pose.position, "length", system, 3);
  const chosen = chosenPhase(axis, choice);
  const options = phases.map((phase, at): Option => [`${at}`, phaseName(phase)]);
  return (
    <div className={styles.controls}>
      <input
        type="range"
        aria-label="Position"
        aria-valuetext={position}
        className={styles.slider}
        disabled={cycle.stroke === 0}
        value={cycle.stroke && Math.round((100 * pose.position) / cycle.stroke)}
        onChange={({ target }) => onChoice({ ...choice, share: target.valueAsNumber / 100 })}
      />
      <span className={styles.position}>{position}</span>
      <PlainSelect
        label="Phase"
        options={[["", chosen ? "Worst phase" : `${phaseName(pose.phase)} (worst)`], ...options]}
        value={chosen ? `${choice.phase}` : ""}
        onChange={(at) => onChoice({ ...choice, phase: at === "" ? undefined : Number(at) })}
      />
    </div>
  );
}
