import type { ThemeName } from "../taskpane";

/** From 0 for black to 255 for white. NaN for anything but #RRGGBB. */
function brightness(color: string | undefined): number {
  const [, r = "", g = "", b = ""] = /^#?(\w\w)(\w\w)(\w\w)$/.exec(color ?? "") ?? [];
  return 0.299 * parseInt(r, 16) + 0.587 * parseInt(g, 16) + 0.114 * parseInt(b, 16);
}

function officeBackground(): string | undefined {
  try {
    return Office.context.officeTheme?.bodyBackgroundColor;
  } catch {
    // The property is a getter that asks the host, and throws where that has no answer.
    return undefined;
  }
}

/** The pane's theme for Office's. Not every Excel reports one: the pane then follows the system. */
export function officeTheme(): ThemeName | undefined {
  const background = brightness(officeBackground());
  if (Number.isNaN(background)) return undefined;
  // Office's own dark themes are grey. Pure black comes from a contrast theme.
  return background === 0 ? "contrast" : background < 128 ? "dark" : "light";
}
