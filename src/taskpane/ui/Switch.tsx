import { makeStyles, ToggleButton, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { RESULT_UNITS } from "../../sizing/display";
import { capitalized } from "../format";
import type { UnitSystem } from "../units";

const useStyles = makeStyles({
  group: {
    display: "flex",
    flexShrink: 0,
    "> button[aria-pressed=true]": { boxShadow: `inset 0 0 0 1px ${tokens.colorNeutralStrokeAccessible}` },
  },
  button: { minWidth: 0, padding: "2px 6px" },
});

interface Props<T> {
  label: string;
  choices: readonly T[];
  value: T;
  onChange: (choice: T) => void;
}

/** A few choices side by side, of which one is pressed. */
export function Switch<T extends string>({ label, choices, value, onChange }: Props<T>): ReactElement {
  const styles = useStyles();
  return (
    <div role="group" aria-label={label} className={styles.group}>
      {choices.map((choice) => (
        <ToggleButton
          key={choice}
          size="small"
          appearance="subtle"
          className={styles.button}
          checked={choice === value}
          onClick={() => onChange(choice)}
        >
          {capitalized(choice)}
        </ToggleButton>
      ))}
    </div>
  );
}

/** Metric or inch. */
export const UnitSwitch = (props: Pick<Props<UnitSystem>, "value" | "onChange">): ReactElement => (
  <Switch label="Units" choices={RESULT_UNITS} {...props} />
);
