// Rules on the classes of the words around a designation (see vocabulary.ts). D is another designation.

/** Only so many words on each side are read, which keeps the time linear however many designations a text has. */
const REACH = 24;

export interface Context {
  readonly before: string;
  readonly after: string;
}

/** The words of the same item as the one at `at`. "LM8UU and LM10UU holders" is one item; "rod + LM8UU" is two. */
export function contextAt(classes: string, at: number): Context {
  const joined = (side: string): string => side.replace(/[C,](?=[9n]*D)/g, "n");
  const before = joined(
    classes.slice(Math.max(0, at - REACH), at + 1).replace(/^([^D]*)/, (lead) => lead.replace(/[CW]/g, "|")),
  );
  const after = joined(classes.slice(at + 1, at + 1 + REACH));
  return { before: before.slice(0, -1).replace(/^.*[|CW]/, ""), after: after.replace(/[CW].*$/, "") };
}

/** Whether the words make it something other than the bushing itself. A block is its own housing and carriage. */
export function isSomethingElse({ before, after }: Context, isBlock: boolean): boolean {
  const own = (side: string): string => (isBlock ? side.replace(/S|K/g, "B").replace(/BH/g, "BB") : side);
  // What follows "for" or "in" says where the part goes.
  const [lead, rest] = [own(before), own(after).replace(/[FI].*$/, "")];
  return (
    // "grease for the LM8UU", but not "bearings for 8 mm LM8UU"
    (/[FX][9nBDP]*$/.test(lead) && !/^[9n,]*B[9n]*F9n$/.test(lead)) ||
    /^[9nD]*X/.test(rest) ||
    /P/.test(lead + rest) ||
    // "holder, LM8UU" and "LM8UU bearing holder", but not "bearing for holder: LM8UU"
    /^[^FI]*H/.test(lead) ||
    /H/.test(isBlock ? rest.replace(/B.*$/, "") : rest) ||
    // "carriage LM8UU", but not "carriage bearing LM8UU", "carriage: LM8UU" or "8 mm rods, LM8UU bearings"
    (/^[^FI]*[SR][^B]*$/.test(lead) && !/^[9nD]*B/.test(rest) && !/,[9n]*$/.test(lead)) ||
    // "LM8UU bearing mount" and "LM8UU rod", but not "LM8UU (X carriage)" or "LM8UU bearing 8 mm rod"
    /^[9nDBKw]{0,5}S[^B]*$/.test(rest) ||
    (/^[nDw]{0,3}R[^B]*$/.test(rest) && !/B/.test(lead))
  );
}
