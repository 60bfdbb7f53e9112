import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  scroller: { overflowX: "auto", ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}` } },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: "13px",
    lineHeight: "18px",
    fontVariantNumeric: "tabular-nums",
  },
  cell: {
    padding: "5px 0 5px 12px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
    textAlign: "left",
    verticalAlign: "baseline",
    fontWeight: "inherit",
    ":first-child": { paddingLeft: 0 },
  },
  head: {
    ...typographyStyles.caption1,
    color: tokens.colorNeutralForeground3,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    whiteSpace: "nowrap",
  },
  name: { color: tokens.colorNeutralForeground2 },
  figure: { textAlign: "right" },
  wide: { whiteSpace: "nowrap" },
});

interface Props {
  label: string;
  head?: readonly ReactNode[];
  /** The first cell names its row. */
  rows: readonly (readonly ReactNode[])[];
  /** Sets all but the first column to the right. */
  figures?: boolean;
  /** Scrolls sideways rather than wrap. */
  wide?: boolean;
}

export function Table({ label, head, rows, figures, wide }: Props): ReactElement {
  const styles = useStyles();
  const cell = (at: number, more?: string): string =>
    mergeClasses(styles.cell, figures && at > 0 && styles.figure, more);
  const table = (
    <table aria-label={label} className={mergeClasses(styles.table, wide && styles.wide)}>
      {head && (
        <thead>
          <tr>
            {head.map((name, at) =>
              name === "" ? (
                <td key={at} className={cell(at, styles.head)} />
              ) : (
                <th key={at} scope="col" className={cell(at, styles.head)}>
                  {name}
                </th>
              ),
            )}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map(([name, ...values], row) => (
          <tr key={row}>
            <th scope="row" className={cell(0, styles.name)}>
              {name}
            </th>
            {values.map((value, at) => (
              <td key={at} className={cell(at + 1)}>
                {value}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
  if (!wide) return table;
  return (
    <div role="group" aria-label={`${label}, scrolls sideways`} tabIndex={0} className={styles.scroller}>
      {table}
    </div>
  );
}
