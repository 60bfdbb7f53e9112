import type { ICellData, IStyleData } from "@univerjs/core";
import { SpreadsheetSkeleton } from "@univerjs/preset-sheets-core";

interface Drawn {
  readonly cellData?: ICellData;
  displayText?: string;
}

type Fit = (row: number, column: number, drawn: Drawn, style: IStyleData) => void;

const skeleton = SpreadsheetSkeleton.prototype as unknown as { _applyNumberDisplay: Fit };
const fit = skeleton._applyNumberDisplay;

/** Where a number without a format is too long for its cell, Univer shows 3.446E+01. This drops decimals first. */
export function roundToFit(): void {
  skeleton._applyNumberDisplay = function (row, column, drawn, style) {
    const { displayText, cellData } = drawn;
    fit.call(this, row, column, drawn, style);
    const value = Number(cellData?.v);
    const general = !style.n?.pattern || style.n.pattern === "General";
    if (!general || !/E[-+]\d+$/.test(drawn.displayText ?? "") || !(Math.abs(value) >= 1e-4)) return;
    for (let digits = 12; digits >= Math.max(3, Math.floor(Math.log10(Math.abs(value))) + 1); digits--) {
      const text = (drawn.displayText = String(Number(value.toPrecision(digits))));
      fit.call(this, row, column, drawn, style);
      if (drawn.displayText === text) return;
    }
    drawn.displayText = displayText;
    fit.call(this, row, column, drawn, style);
  };
}
