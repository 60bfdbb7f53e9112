import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Part } from "../../catalog/part";
import type { Status } from "../../sizing/checks";

const useStyles = makeStyles({
  mark: {
    padding: "0 5px",
    border: `1px solid ${tokens.colorTransparentStroke}`,
    borderRadius: tokens.borderRadiusMedium,
    fontSize: "11px",
    lineHeight: "15px",
    fontWeight: tokens.fontWeightSemibold,
    whiteSpace: "nowrap",
  },
  plain: {
    color: tokens.colorNeutralForeground2,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    fontWeight: tokens.fontWeightRegular,
  },
  OK: { color: tokens.colorStatusSuccessForeground1, backgroundColor: tokens.colorStatusSuccessBackground1 },
  CHECK: { color: tokens.colorStatusWarningForeground2, backgroundColor: tokens.colorStatusWarningBackground1 },
  FAIL: { color: tokens.colorStatusDangerForeground2, backgroundColor: tokens.colorStatusDangerBackground1 },
  figures: {
    display: "grid",
    gridTemplateColumns: "auto auto",
    columnGap: "5px",
    fontSize: tokens.fontSizeBase200,
    lineHeight: "18px",
    textAlign: "right",
    whiteSpace: "nowrap",
    fontVariantNumeric: "tabular-nums",
  },
  name: { color: tokens.colorNeutralForeground3, textAlign: "left" },
  value: { minWidth: "54px" },
  tiles: { display: "grid", gridAutoFlow: "column", gridAutoColumns: "1fr", gap: "8px", margin: 0 },
  tile: {
    padding: "8px 10px",
    borderRadius: tokens.borderRadiusLarge,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    minWidth: 0,
  },
  tileName: { color: tokens.colorNeutralForeground3, fontSize: tokens.fontSizeBase200, lineHeight: "16px" },
  tileValue: {
    margin: 0,
    fontSize: "18px",
    lineHeight: "26px",
    fontWeight: tokens.fontWeightSemibold,
    overflowWrap: "anywhere",
  },
});

export function Mark({ status, children }: { status?: Status; children?: ReactNode }): ReactElement {
  const styles = useStyles();
  const look = status && status !== "NO LOAD" ? styles[status] : styles.plain;
  return <span className={mergeClasses(styles.mark, look)}>{children ?? status}</span>;
}

/** Stands by every rating that no maker prints for that part. */
export const DerivedMark = ({ part }: { part: Part }): ReactElement | null =>
  part.origin === "derived" ? <Mark>derived</Mark> : null;

type Named = { figures: readonly (readonly [name: string, value: string])[] };

/** Named figures, one under the other, at the edge of a list's row. */
export function RowFigures({ figures }: Named): ReactElement {
  const styles = useStyles();
  return (
    <span className={styles.figures}>
      {figures.flatMap(([name, value]) => [
        <span key={name} className={styles.name}>
          {name}
        </span>,
        <span key={`${name} value`} className={styles.value}>
          {value}
        </span>,
      ])}
    </span>
  );
}

/** The figures that matter most, large and side by side. */
export function Tiles({ figures }: Named): ReactElement {
  const styles = useStyles();
  return (
    <dl className={styles.tiles}>
      {figures.map(([name, value]) => (
        <div key={name} className={styles.tile}>
          <dt className={styles.tileName}>{name}</dt>
          <dd className={styles.tileValue}>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
