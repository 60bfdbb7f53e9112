import type { Example } from "../../functions/define";
import { formatArea, type Position } from "../../sheet/address";
import type { Entry } from "../../sheet/layout";
import { formulaOf } from "../call";
import { blank, formulaInsertion, type Insertion } from "../output/insertion";

/** An example for the sheet. Its ranges are written into cells to the left of the formula, where they can be changed. */
export function exampleInsertion(name: string, { args }: Example): Insertion {
  const inline = formulaInsertion("the example", name, args);

  function entries(at: Position): Entry[][] {
    const blocks: { left: number; cells: Entry[][] }[] = [];
    let left = 0;
    const given = args.map((arg) => {
      if (!Array.isArray(arg)) return arg;
      const area = { row: at.row, column: at.column + left, rows: arg.length, columns: arg[0]!.length };
      blocks.push({ left, cells: arg.map((row) => row.map((cell) => (cell === "" ? null : cell))) });
      left += area.columns + 1;
      return { reference: formatArea(area) };
    });
    const result = inline.entries(at);
    result[0]![0] = { formula: formulaOf(name, given) };
    blocks.push({ left, cells: result });

    const all = blank(Math.max(...blocks.map(({ cells }) => cells.length)), left + result[0]!.length);
    for (const block of blocks) block.cells.forEach((row, down) => all[down]!.splice(block.left, row.length, ...row));
    return all;
  }

  return { ...inline, entries };
}
