import { parseArgs, type ParseArgsConfig } from "node:util";

/** One of the commands of `lb`. Its module loads heavy code, such as Univer, only inside `run`. */
export interface Command {
  /** What `lb NAME --help` prints. */
  readonly help: string;
  /** Gives the exit code. A UsageError or a FileError becomes one line on stderr and exit 2. */
  run(args: string[]): Promise<number>;
}

export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig["options"]>;
type Parsed<T extends Options> = ReturnType<typeof parseArgs<{ options: T; allowPositionals: true }>>;

export function readArgs<const T extends Options>(args: string[], options: T): Parsed<T> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.split(/\.\s/)[0] + ".");
  }
}
