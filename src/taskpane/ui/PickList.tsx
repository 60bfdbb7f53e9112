import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { type KeyboardEvent, type ReactElement, type ReactNode, useState } from "react";

export interface Choice {
  readonly key: string;
  readonly title: ReactNode;
  readonly detail?: ReactNode;
  /** Stands before the text. */
  readonly icon?: ReactNode;
  /** Stands at the right edge. */
  readonly aside?: ReactNode;
}

const useStyles = makeStyles({
  list: { listStyleType: "none", margin: "0 -8px", padding: 0 },
  row: {
    ...typographyStyles.body1,
    width: "100%",
    display: "flex",
    alignItems: "center",
    gap: "10px",
    padding: "7px 8px",
    border: "none",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: "transparent",
    color: "inherit",
    textAlign: "left",
    cursor: "pointer",
    ":hover": {
      backgroundColor: tokens.colorNeutralBackground3,
      boxShadow: `inset 0 0 0 1px ${tokens.colorTransparentStroke}`,
    },
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "-2px" },
  },
  current: {
    backgroundColor: tokens.colorBrandBackground2,
    outline: `1px solid ${tokens.colorBrandStroke1}`,
    outlineOffset: "-1px",
    ":hover": { backgroundColor: tokens.colorBrandBackground2 },
  },
  icon: { display: "flex", color: tokens.colorBrandForeground2 },
  text: { flex: "1 1 0", minWidth: 0, display: "flex", flexDirection: "column", overflowWrap: "anywhere" },
  title: {
    fontWeight: tokens.fontWeightSemibold,
    display: "flex",
    flexWrap: "wrap",
    alignItems: "center",
    columnGap: "6px",
  },
  detail: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
});

interface Props {
  label: string;
  choices: readonly Choice[];
  onPick: (key: string) => void;
  current?: string;
}

/** A list of buttons that is one stop for Tab, and is walked with the arrow keys. */
export function PickList({ label, choices, onPick, current }: Props): ReactElement {
  const styles = useStyles();
  const [focused, setFocused] = useState<string>();
  const stop = Math.max(
    0,
    choices.findIndex(({ key }) => key === (focused ?? current)),
  );

  function move(event: KeyboardEvent<HTMLElement>): void {
    const to = { ArrowDown: stop + 1, ArrowUp: stop - 1, Home: 0, End: choices.length - 1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    event.currentTarget.querySelectorAll("button")[to]?.focus();
  }

  return (
    <ul aria-label={label} className={styles.list} onKeyDown={move}>
      {choices.map(({ key, title, detail, icon, aside }, at) => (
        <li key={key}>
          <button
            type="button"
            className={mergeClasses(styles.row, key === current && styles.current)}
            tabIndex={at === stop ? 0 : -1}
            aria-current={key === current || undefined}
            onFocus={() => setFocused(key)}
            onClick={() => onPick(key)}
          >
            {icon && <span className={styles.icon}>{icon}</span>}
            <span className={styles.text}>
              <span className={styles.title}>{title}</span>
              {detail && <span className={styles.detail}>{detail}</span>}
            </span>
            {aside}
          </button>
        </li>
      ))}
    </ul>
  );
}
