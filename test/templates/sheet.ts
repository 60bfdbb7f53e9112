import { calculateLayout } from "../../src/engine";
import { parseArea } from "../../src/sheet/address";
import { templates } from "../../src/templates";

export const layoutOf = (name) => templates.find((template) => template.name === name).layout();

/** The address of the value beside a label. */
export function cellOf(layout, label) {
  const block = layout.blocks.find(({ at, entries }) => /^A\d/.test(at) && entries[0][0] === label);
  if (!block) throw new Error(`The sheet has no line "${label}"`);
  return block.at.replace("A", "B");
}

/** The layout with cells changed, each named by its label or its address. null empties a cell. */
export function changed(layout, changes) {
  const blocks = layout.blocks.map(({ at, entries }) => ({ at, entries: entries.map((line) => [...line]) }));
  for (const [name, value] of Object.entries(changes)) {
    const at = /^[A-Z]\d\d$/.test(name) ? name : cellOf(layout, name);
    const { row, column } = parseArea(at);
    for (const block of blocks) {
      const corner = parseArea(block.at);
      const line = block.entries[row - corner.row];
      if (line?.[column - corner.column] !== undefined) line[column - corner.column] = null;
    }
    blocks.push({ at, entries: [[value]] });
  }
  return { ...layout, blocks };
}

/** Reads a sheet's values as a person would: its verdict, and a line by its label. */
export function reading(values) {
  const line = (label) => values.find((cells) => cells[0] === label);
  return { values, verdict: values[6][0], reason: values[6][1], line, value: (label) => line(label)[1] };
}

export async function calculate(name, changes = {}) {
  return reading((await calculateLayout(changed(layoutOf(name), changes))).values);
}
