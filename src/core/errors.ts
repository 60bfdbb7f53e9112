/**
 * An error as a cell shows it. It is thrown where input is refused, and stands as a value in a range or a result.
 * `code` is the cell's text, such as "#VALUE!".
 */
export class CellError extends Error {
  readonly code: string;

  constructor(code: string, message = "") {
    // A column may hold 100,000 of these, and where they were raised tells the user nothing.
    const engine = Error as { stackTraceLimit?: number };
    const depth = engine.stackTraceLimit;
    engine.stackTraceLimit = 0;
    super(message);
    engine.stackTraceLimit = depth;
    this.name = "CellError";
    this.code = code;
  }
}

/** Bad input. */
export const invalid = (message: string): CellError => new CellError("#VALUE!", message);

/** A part or a figure that the catalog lacks. */
export const missing = (message: string): CellError => new CellError("#N/A", message);

const PASSING = new Set(["#N/A", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!"]);

/** What an error in the input `name` becomes. A custom function can return only five of Excel's errors. */
export function passOn(error: CellError, name: string): CellError {
  return PASSING.has(error.code) ? error : invalid(`${name} holds the error ${error.code}. Mend that cell first.`);
}

/** Gives a refusal as a value. Any other exception is a fault of ours, and goes on up. */
export function attempt<T>(work: () => T): T | CellError {
  try {
    return work();
  } catch (error) {
    if (error instanceof CellError) return error;
    throw error;
  }
}
