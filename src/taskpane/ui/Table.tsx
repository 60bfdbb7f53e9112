import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { Hint } from "./Page";

const useStyles = makeStyles({
  scroller: { overflowX: "auto", ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}` } },
  // A number that is cut at the edge must not pass for a shorter one, and a scroll bar may be hidden.
  cut: { maskImage: "linear-gradient(to left, transparent, black 40px)" },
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
  wide: {
    whiteSpace: "nowrap",
    "& tr > :first-child": {
      position: "sticky",
      left: 0,
      paddingRight: "6px",
      backgroundColor: tokens.colorNeutralBackground1,
    },
  },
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

function Scroller({ label, children }: { label: string; children: ReactNode }): ReactElement {
  const styles = useStyles();
  const box = useRef<HTMLDivElement>(null);
  const [{ overflows, cut }, setState] = useState({ overflows: false, cut: false });
  function measure(): void {
    const { scrollWidth = 0, clientWidth = 0, scrollLeft = 0 } = box.current ?? {};
    setState({ overflows: scrollWidth > clientWidth, cut: scrollWidth > clientWidth + scrollLeft + 1 });
  }
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    for (const element of [box.current!, box.current!.firstElementChild!]) observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <>
      <div
        ref={box}
        role="group"
        aria-label={`${label}, scrolls sideways`}
        tabIndex={overflows ? 0 : undefined}
        className={mergeClasses(styles.scroller, cut && styles.cut)}
        onScroll={measure}
      >
        {children}
      </div>
      {overflows && <Hint>Scroll sideways for the other columns.</Hint>}
    </>
  );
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
  return wide ? <Scroller label={label}>{table}</Scroller> : table;
}
