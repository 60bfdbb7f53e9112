/** The public interface, as named lists. */
export interface Surface {
  /** Lists in which position matters, so that they grow only at the end. An optional argument is in brackets. */
  readonly ordered: Record<string, string[]>;
  /** Lists that may grow anywhere. */
  readonly unordered: Record<string, string[]>;
}

const isOptional = (item: string): boolean => item.startsWith("[");

function orderBreaches(title: string, before: string[], after: string[]): string[] {
  // A required argument may become optional: every old call still works.
  const moved = before.flatMap((item, at) =>
    after[at] === item || after[at] === `[${item}]`
      ? []
      : [`number ${at + 1} was ${item}, and is now ${after[at] ?? "gone"}`],
  );
  const added = title.endsWith(" arguments") ? after.slice(before.length) : [];
  const required = added.filter((item) => !isOptional(item)).map((item) => `the new ${item} must be optional`);
  return [...moved, ...required].map((breach) => `${title}: ${breach}.`);
}

/** One sentence for each change from `before` to `after` that would break a user's workbook, script or program. */
export function breaches(before: Surface, after: Surface): string[] {
  return [
    ...Object.entries(before.ordered).flatMap(([title, items]) =>
      orderBreaches(title, items, after.ordered[title] ?? []),
    ),
    ...Object.entries(before.unordered).flatMap(([title, items]) =>
      items.filter((item) => !after.unordered[title]?.includes(item)).map((item) => `${title}: ${item} is gone.`),
    ),
  ];
}
