import { parseArea } from "../../sheet/address";
import type { Entry, Layout } from "../../sheet/layout";

/** Whether the text reached the clipboard. A frame or an insecure page may be denied it. */
export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

function pasted(entry: Entry | undefined): string {
  if (entry === null || entry === undefined) return "";
  if (typeof entry === "object") return entry.formula.replace(/[\t\r\n]+/g, " ");
  if (typeof entry !== "string") return String(entry).toUpperCase();
  const line = entry.replace(/[\t\r\n]+/g, " ");
  // A spreadsheet would read these as a formula, a quoted field, a number or a date. It does not change a formula's text.
  return /^\s*[-=+@"']|^[\d\s.,/:-]+$/.test(line) ? `="${line.replace(/"/g, '""')}"` : line;
}

/** A sheet's cells as tab-separated text, to paste at A1. */
export function layoutText(layout: Layout): string {
  const rows: (Entry[] | undefined)[] = [];
  for (const { at, entries } of layout.blocks) {
    const { row, column } = parseArea(at);
    entries.forEach((cells, down) =>
      cells.forEach((entry, across) => ((rows[row + down] ??= [])[column + across] = entry)),
    );
  }
  return Array.from(rows, (cells = []) => Array.from(cells, pasted).join("\t")).join("\n");
}
