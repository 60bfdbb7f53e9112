/** Set by jest.quick.config.js. */
declare const QUICK_LOOP: true | undefined;

export const IS_QUICK_LOOP = typeof QUICK_LOOP !== "undefined";

/**
 * How many cases a property test draws: all under `npm test`, and the first tenth, but at least ten, in the quick loop.
 * A test that counts what it found among its cases holds that count against this number.
 */
export const draws = (all: number): number => (IS_QUICK_LOOP ? Math.max(10, all / 10) : all);

/** What a test goes through of a long list, such as the catalog's parts: all under `npm test`, and every tenth in the quick loop. */
export const sampled = <T>(all: readonly T[]): T[] => all.filter((_, at) => !IS_QUICK_LOOP || at % 10 === 0);
