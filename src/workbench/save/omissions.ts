import { listOf, someOf } from "../../core/words";
import { entryFault } from "../../engine/inspect";
import { formatCell } from "../../sheet/address";
import type { Entered } from "../grid/entries";

/** What a saved file does not hold as the grid has it. The user is told of it all. */
export class Omissions {
  /** In the user's words, such as "underlining". */
  readonly leftOut = new Set<string>();
  private readonly unparsed = new Set<string>();

  /** The cell as it is saved. Excel calls a file damaged for one formula that does not parse, so that becomes text. */
  savable(sheet: string, cell: Entered): Entered {
    if (!cell.formula || !entryFault(cell.formula)) return cell;
    this.unparsed.add(`${sheet}!${formatCell(cell)}`);
    return { ...cell, formula: undefined, value: cell.formula };
  }

  sentences(): string[] {
    const sentences: string[] = [];
    if (this.leftOut.size > 0) sentences.push(`The file leaves out ${listOf([...this.leftOut], "and")}.`);
    if (this.unparsed.size > 0) {
      sentences.push(`A formula that Excel would not take is saved as text: ${someOf([...this.unparsed])}.`);
    }
    return sentences;
  }
}
