import { FluentProvider, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useId, useState } from "react";
import type { Sheet } from "../sheet/sheet";
import { FunctionsView } from "./functions/FunctionsView";
import { OutputProvider } from "./output/OutputProvider";
import { type ThemeName, useTheme } from "./theme";
import { Tabs } from "./ui/Tabs";

export interface PaneOptions {
  /** Without one, the pane copies to the clipboard what it would insert. */
  readonly sheet?: Sheet;
  /** Default: light or dark, as the system is. */
  readonly theme?: ThemeName;
}

const VIEWS = ["Parts", "Size", "Insert", "Functions"] as const;
type View = (typeof VIEWS)[number];

const useStyles = makeStyles({
  provider: { height: "100%" },
  pane: { height: "100%", display: "flex", flexDirection: "column", backgroundColor: tokens.colorNeutralBackground1 },
  panel: { flex: "1 1 0", minHeight: 0 },
});

export function Pane({ sheet, theme: themeName }: PaneOptions): ReactElement {
  const styles = useStyles();
  const id = useId();
  const { theme, dark } = useTheme(themeName);
  const [view, setView] = useState<View>("Parts");
  const views: Record<View, ReactElement | null> = {
    Parts: null,
    Size: null,
    Insert: null,
    Functions: <FunctionsView />,
  };

  return (
    <FluentProvider theme={theme} className={styles.provider} style={{ colorScheme: dark ? "dark" : "light" }}>
      <div className={styles.pane}>
        <Tabs id={id} names={VIEWS} selected={view} onSelect={setView} />
        <OutputProvider sheet={sheet}>
          {VIEWS.map((name) => (
            <div
              key={name}
              role="tabpanel"
              id={`${id}${name}`}
              aria-label={name}
              hidden={name !== view}
              className={styles.panel}
            >
              {views[name]}
            </div>
          ))}
        </OutputProvider>
      </div>
    </FluentProvider>
  );
}
