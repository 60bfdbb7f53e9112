import path from "node:path";

export const extensionOf = (file: string): string => path.extname(file).toLowerCase();

/** What a copy of that workbook must end in. Excel refuses one whose name and contents disagree on macros or templates. */
export function workbookExtension(file: string): string {
  const own = extensionOf(file);
  return /^\.xl[st][xm]$/.test(own) ? own : ".xlsx";
}
