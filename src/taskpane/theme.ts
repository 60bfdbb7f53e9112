import {
  type BrandVariants,
  createDarkTheme,
  createHighContrastTheme,
  createLightTheme,
  type Theme,
} from "@fluentui/react-components";
import { useSyncExternalStore } from "react";

export type ThemeName = "light" | "dark" | "contrast";

const BRAND: BrandVariants = {
  10: "#061724",
  20: "#082338",
  30: "#0a2e4a",
  40: "#0c3b5e",
  50: "#0e4775",
  60: "#0f548c",
  70: "#115ea3",
  80: "#0f6cbd",
  90: "#2886de",
  100: "#479ef5",
  110: "#62abf5",
  120: "#77b7f7",
  130: "#96c6fa",
  140: "#b4d6fa",
  150: "#cfe4fa",
  160: "#ebf3fc",
};

const THEMES: Record<ThemeName, Theme> = {
  light: createLightTheme(BRAND),
  dark: createDarkTheme(BRAND),
  contrast: createHighContrastTheme(),
};

const DARK = "(prefers-color-scheme: dark)";

function watchSystem(changed: () => void): () => void {
  const query = matchMedia(DARK);
  query.addEventListener("change", changed);
  return () => query.removeEventListener("change", changed);
}

/** The host's theme, or else the system's. Windows' own contrast themes override the colours of any of them. */
export function useTheme(name: ThemeName | undefined): { theme: Theme; dark: boolean } {
  const systemIsDark = useSyncExternalStore(watchSystem, () => matchMedia(DARK).matches);
  const chosen = name ?? (systemIsDark ? "dark" : "light");
  return { theme: THEMES[chosen], dark: chosen !== "light" };
}
