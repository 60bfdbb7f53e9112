// New rows for the three tables.
import { buildModel } from "../../../axis/build";
import { splitNumber } from "../../../core/quantity";
import { fold } from "../../../core/words";
import {
  type AxisDesign,
  type DesignRow,
  type FieldEntry,
  metricEntries,
  OUT_AND_BACK,
  ROW_NOUNS,
  rowName,
  type TableName,
} from "./design";
import { readDesign } from "./reading";

/** An empty row, with a name that no other has. */
export function newRow(design: AxisDesign, table: TableName): DesignRow {
  const rows = design[table];
  const id = Math.max(0, ...rows.map((row) => row.id)) + 1;
  if (table === "bushings") return { id, entries: {} };
  const taken = rows.map((row, at) => fold(rowName(table, row, at)));
  let number = rows.length + 1;
  while (taken.includes(fold(`${ROW_NOUNS[table]} ${number}`))) number++;
  return { id, entries: metricEntries({ name: `${ROW_NOUNS[table]} ${number}` }) };
}

/** The moves out and back as rows, which changes no figure. */
export function listedMoves({ inputs: { stroke } }: AxisDesign): DesignRow[] {
  const text = stroke?.text.trim() ?? "";
  const back: FieldEntry | undefined =
    stroke && splitNumber(text) ? { ...stroke, text: `-${text.replace(/^\+/, "")}` } : undefined;
  return OUT_AND_BACK.map((move, at) => ({ ...move, entries: { ...move.entries, travel: at === 0 ? stroke : back } }));
}

/** The bushings of the usual carriage as rows, which changes no figure. While its spacings cannot be read, one empty row. */
export function listedBushings({
  inputs: { bushings, bushingSpacing, shaftSpacing },
  ...design
}: AxisDesign): DesignRow[] {
  // Only the layout matters, so the other inputs get dummy values: a fault in one of them must not get in the way.
  const inputs = {
    ...metricEntries({ part: "any", mass: 1, stroke: 1, cycles: 1 }),
    bushings,
    bushingSpacing,
    shaftSpacing,
  };
  const { sound } = readDesign({ ...design, inputs, loads: [], moves: [], bushings: [] }, "metric");
  if (!sound) return [{ id: 1, entries: {} }];
  return buildModel(sound.source).bushings.map(({ x, y, floats }, at) => ({
    id: at + 1,
    entries: metricEntries({ x, y, floats: floats ? "yes" : "" }),
  }));
}
