/**
 * As `matchAll`, which copies its pattern for every call: for a long one, that takes longer than the search.
 * The pattern must be global, and must not match an empty text.
 */
export function matchesOf(pattern: RegExp, text: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) matches.push(match);
  return matches;
}
