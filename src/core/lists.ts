/** The sum, which is 0 for an empty list. */
export const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

/**
 * The item with the highest score, of a list that is not empty. Scores that differ only by rounding count as equal,
 * and the first of those items is taken.
 */
export function highest<T>(items: readonly T[], score: (item: T) => number): T {
  const beats = (a: number, b: number): boolean => a > b * (b < 0 ? 1 - 1e-12 : 1 + 1e-12);
  return items.reduce((best, item) => (beats(score(item), score(best)) ? item : best));
}
