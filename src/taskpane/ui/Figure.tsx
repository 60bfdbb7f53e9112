import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

/** The width of every figure's viewBox: about the pixels that it gets in the narrowest pane. */
export const FIGURE_WIDTH = 300;

/** Colours for what is drawn in a Figure. */
export const INK = {
  line: "var(--figure-line)",
  accent: "var(--figure-accent)",
  faint: "var(--figure-faint)",
  body: "var(--figure-body)",
  paper: "var(--figure-paper)",
} as const;

const useStyles = makeStyles({
  figure: {
    margin: 0,
    borderRadius: tokens.borderRadiusLarge,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
    "--figure-line": tokens.colorNeutralForeground1,
    "--figure-accent": tokens.colorBrandForeground2,
    "--figure-faint": tokens.colorNeutralForeground3,
    "--figure-body": tokens.colorBrandBackground2,
    "--figure-paper": tokens.colorNeutralBackground2,
    // A contrast theme of Windows recolours text and backgrounds, but not what an SVG paints.
    "@media (forced-colors: active)": {
      "--figure-line": "CanvasText",
      "--figure-accent": "CanvasText",
      "--figure-faint": "CanvasText",
      "--figure-body": "Canvas",
      "--figure-paper": "Canvas",
    },
  },
  svg: { display: "block", width: "100%", maxWidth: "440px", margin: "0 auto", fontSize: "11px" },
  caption: {
    ...typographyStyles.caption1,
    color: tokens.colorNeutralForeground3,
    padding: "0 10px 8px",
    textAlign: "center",
  },
});

interface Props {
  /** All that the picture says, for those who cannot see it. */
  description: string;
  caption: string;
  height: number;
  children: ReactNode;
}

export function Figure({ description, caption, height, children }: Props): ReactElement {
  const styles = useStyles();
  return (
    <figure className={styles.figure}>
      <svg
        role="img"
        aria-label={description}
        viewBox={`0 0 ${FIGURE_WIDTH} ${height}`}
        className={styles.svg}
        fill="none"
      >
        {children}
      </svg>
      <figcaption className={styles.caption}>{caption}</figcaption>
    </figure>
  );
}
