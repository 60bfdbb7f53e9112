import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ArrowLeft20Regular } from "@fluentui/react-icons/svg/arrow-left";
import { type ReactElement, type ReactNode, useEffect, useId, useRef } from "react";

export const PAGE_WIDTH = "920px";

const useStyles = makeStyles({
  // Relative, so that text for screen readers alone scrolls with the page.
  scroller: { height: "100%", overflowY: "auto", position: "relative" },
  page: {
    maxWidth: PAGE_WIDTH,
    margin: "0 auto",
    padding: "12px 14px 24px",
    boxSizing: "border-box",
    display: "flex",
    flexDirection: "column",
    gap: "16px",
  },
  section: { display: "flex", flexDirection: "column", gap: "8px", minWidth: 0 },
  heading: { ...typographyStyles.body1Strong, margin: 0 },
  headingRow: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: "8px", minHeight: "24px" },
  titleRow: { display: "flex", alignItems: "center", gap: "4px", marginLeft: "-6px" },
  title: { ...typographyStyles.subtitle1, margin: 0, flex: "1 1 0", outlineStyle: "none", overflowWrap: "anywhere" },
  columns: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fit, minmax(min(100%, 340px), 1fr))",
    gap: "20px 32px",
    alignItems: "start",
  },
  column: { display: "flex", flexDirection: "column", gap: "20px", minWidth: 0 },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "6px" },
  text: { margin: 0, overflowWrap: "anywhere" },
  hint: { ...typographyStyles.caption1, margin: 0, color: tokens.colorNeutralForeground3, overflowWrap: "anywhere" },
});

type Children = { children: ReactNode };

interface PageProps extends Children {
  /** A hidden page keeps its state. */
  hidden?: boolean;
  onEscape?: () => void;
}

/** A view's scrolling body. */
export function Page({ children, hidden, onEscape }: PageProps): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.scroller} hidden={hidden} onKeyDown={(event) => event.key === "Escape" && onEscape?.()}>
      <div className={styles.page}>{children}</div>
    </div>
  );
}

interface TitleProps {
  title: string;
  backLabel: string;
  onBack: () => void;
  /** False where the page opened by itself, so that the focus stays where the user is working. */
  takeFocus?: boolean;
  children?: ReactNode;
}

/** The head of a page that was opened from a list. */
export function PageTitle({ title, backLabel, onBack, takeFocus = true, children }: TitleProps): ReactElement {
  const styles = useStyles();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (takeFocus) heading.current?.focus();
  }, [title, takeFocus]);
  return (
    <div className={styles.titleRow}>
      <Button
        appearance="subtle"
        icon={<ArrowLeft20Regular />}
        aria-label={backLabel}
        title={backLabel}
        onClick={onBack}
      />
      <h2 ref={heading} tabIndex={-1} className={styles.title}>
        {title}
      </h2>
      {children}
    </div>
  );
}

export function Section({ title, aside, children }: Children & { title: string; aside?: ReactNode }): ReactElement {
  const styles = useStyles();
  const id = useId();
  return (
    <div role="group" aria-labelledby={id} className={styles.section}>
      <div className={styles.headingRow}>
        <h2 id={id} className={styles.heading}>
          {title}
        </h2>
        {aside}
      </div>
      {children}
    </div>
  );
}

/** Side by side where there is room, else one under the other. */
export const Columns = ({ children }: Children): ReactElement => <div className={useStyles().columns}>{children}</div>;
export const Column = ({ children }: Children): ReactElement => <div className={useStyles().column}>{children}</div>;
export const Stack = ({ children }: Children): ReactElement => <div className={useStyles().section}>{children}</div>;
export const Row = ({ children }: Children): ReactElement => <div className={useStyles().row}>{children}</div>;
export const Paragraph = ({ children }: Children): ReactElement => <p className={useStyles().text}>{children}</p>;

/** Small print. A `live` one is read out when it changes. */
export const Hint = ({ children, live }: Children & { live?: boolean }): ReactElement => (
  <p className={useStyles().hint} role={live ? "status" : undefined}>
    {children}
  </p>
);
