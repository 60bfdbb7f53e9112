/** A keyword without its case and spaces. */
export const fold = (text: string): string => text.replace(/\s+/g, "").toLowerCase();

/** "a, b or c" */
export function listOf(items: readonly string[], last = "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}`;
}

/** A list of at most that many entries, of which the last counts the rest: "A1, A2, A3, A4, A5 and 20 more". */
export const someOf = (items: readonly string[], most = 6): string =>
  listOf(items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items, "and");

/** The least number of insertions, deletions and replacements that turn one text into the other. */
export function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(above[j + 1]! + 1, row[j]! + 1, above[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length]!;
}

/** The `count` names that are spelled most like `text`, nearest first. */
export function nearest(text: string, names: readonly string[], count = 1): string[] {
  const wanted = fold(text).slice(0, 40);
  return names
    .map((name) => ({ name, distance: editDistance(wanted, fold(name)) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, count)
    .map(({ name }) => name);
}
