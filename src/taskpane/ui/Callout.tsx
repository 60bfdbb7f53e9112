import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { CheckmarkCircle16Filled } from "@fluentui/react-icons/svg/checkmark-circle";
import { ErrorCircle16Filled } from "@fluentui/react-icons/svg/error-circle";
import { Info16Regular } from "@fluentui/react-icons/svg/info";
import { Warning16Filled } from "@fluentui/react-icons/svg/warning";
import type { ReactElement, ReactNode } from "react";

const ICONS = {
  info: Info16Regular,
  success: CheckmarkCircle16Filled,
  warning: Warning16Filled,
  error: ErrorCircle16Filled,
};

export type Intent = keyof typeof ICONS;

const colours = (background: string, border: string, icon: string) => ({
  backgroundColor: background,
  border: `1px solid ${border}`,
  "> svg": { color: icon, flexShrink: 0, marginTop: "1px" },
});

const useStyles = makeStyles({
  box: {
    display: "flex",
    gap: "8px",
    padding: "8px 10px",
    borderRadius: tokens.borderRadiusMedium,
    fontSize: "13px",
    lineHeight: "18px",
  },
  body: { flex: "1 1 0", minWidth: 0, display: "flex", flexDirection: "column", gap: "8px", overflowWrap: "anywhere" },
  info: colours(tokens.colorNeutralBackground2, tokens.colorNeutralStroke2, tokens.colorNeutralForeground3),
  success: colours(
    tokens.colorStatusSuccessBackground1,
    tokens.colorStatusSuccessBorder1,
    tokens.colorStatusSuccessForeground1,
  ),
  warning: colours(
    tokens.colorStatusWarningBackground1,
    tokens.colorStatusWarningBorder1,
    tokens.colorStatusWarningForeground3,
  ),
  error: colours(
    tokens.colorStatusDangerBackground1,
    tokens.colorStatusDangerBorder1,
    tokens.colorStatusDangerForeground1,
  ),
});

/** A remark in a coloured box. Unlike Fluent's MessageBar, it is no live region, so it may stand in a page's text. */
export function Callout({
  intent,
  children,
  aside,
}: {
  intent: Intent;
  children: ReactNode;
  aside?: ReactNode;
}): ReactElement {
  const styles = useStyles();
  const Icon = ICONS[intent];
  return (
    <div className={mergeClasses(styles.box, styles[intent])}>
      <Icon />
      <div className={styles.body}>{children}</div>
      {aside}
    </div>
  );
}
