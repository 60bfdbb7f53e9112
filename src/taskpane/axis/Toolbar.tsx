import { Button, makeStyles } from "@fluentui/react-components";
import { ArrowUndo16Regular } from "@fluentui/react-icons/svg/arrow-undo";
import type { ReactElement } from "react";
import { type Option, PlainSelect } from "../ui/Fields";
import { Hint } from "../ui/Page";
import { UnitSwitch } from "../ui/Switch";
import type { UnitSystem } from "../units";
import { type AxisDesign, EMPTY_DESIGN } from "./design/design";
import { PRESETS } from "./design/presets";
import type { KeptDesign } from "./useDesign";

const useStyles = makeStyles({
  bar: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto auto",
    gap: "4px",
    marginBottom: "4px",
    "& select": { width: "100%", textOverflow: "ellipsis" },
  },
});

const STARTS = [...PRESETS, EMPTY_DESIGN];
const nameOf = ({ example }: AxisDesign): string => example || "Empty form";

interface Props extends KeptDesign {
  system: UnitSystem;
  onSystem: (system: UnitSystem) => void;
  onStart: () => void;
}

export function Toolbar({ design, change, undo, system, onSystem, onStart }: Props): ReactElement {
  const styles = useStyles();
  const untouched = STARTS.includes(design);
  const own: Option[] = untouched ? [] : [["", design.example ? `${design.example}, edited` : "Your design"]];

  function start(name: string): void {
    const chosen = STARTS.find((each) => nameOf(each) === name);
    // The arrow keys choose each example in turn, and one Undo must still bring back the user's own design.
    if (chosen) change(chosen, "example");
    onStart();
  }
  return (
    <div>
      <div className={styles.bar}>
        <PlainSelect
          label="Start from"
          options={[...own, ...STARTS.map((each): Option => [nameOf(each), nameOf(each)])]}
          value={untouched ? nameOf(design) : ""}
          onChange={start}
        />
        <Button
          size="small"
          appearance="subtle"
          icon={<ArrowUndo16Regular />}
          title="Undo"
          aria-label="Undo"
          disabledFocusable={!undo}
          onClick={undo}
        />
        <UnitSwitch value={system} onChange={onSystem} />
      </div>
      {design.example && <Hint>The example's masses and sizes are invented.</Hint>}
    </div>
  );
}
