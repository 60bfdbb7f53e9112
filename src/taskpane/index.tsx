import { createRoot } from "react-dom/client";
import { Pane, type PaneOptions } from "./Pane";

export type { PaneOptions };
export type { ThemeName } from "./theme";

export interface MountedPane {
  /** Changes the options that are given. What the user has typed stays. */
  update(options: PaneOptions): void;
}

/** Shows the pane in `element`, which it fills: give that a height. */
export function mountPane(element: HTMLElement, options: PaneOptions = {}): MountedPane {
  const root = createRoot(element);
  let current = options;
  const update = (changes: PaneOptions): void => {
    current = { ...current, ...changes };
    root.render(<Pane {...current} />);
  };
  update({});
  return { update };
}
