// From the arguments of lb to its exit code. A command's code is loaded only when it is asked for.
import project from "../../package.json";
import { nearest } from "../core/words";
import { FileError } from "../files/errors";
import { UsageError, type Command } from "./command";

interface Entry {
  readonly summary: string;
  load(): Promise<{ command: Command }>;
}

const COMMANDS: Readonly<Record<string, Entry>> = {
  eval: { summary: "Evaluate a formula, such as '=LB.LIFE(\"LM8UU\",50)'", load: () => import("./commands/eval") },
  bom: { summary: "Check the life and safety of a parts list's bushings", load: () => import("./commands/bom") },
  audit: {
    summary: "Check that a parts list's bushings and shafts go together",
    load: () => import("./commands/audit"),
  },
  recalc: { summary: "Recalculate a workbook's LB formulas without Excel", load: () => import("./commands/recalc") },
  template: {
    summary: "Write a calculation sheet as xlsx, or list the sheets",
    load: () => import("./commands/template"),
  },
  serve: {
    summary: "Serve the workbench, a spreadsheet with the LB functions",
    load: () => import("./commands/serve"),
  },
  site: { summary: "Write the add-in as a static site for an HTTPS host", load: () => import("./commands/site") },
};

const NAMES = Object.keys(COMMANDS);

export const HELP = `Usage: lb COMMAND [options]

Sizes and checks linear ball bushings.

Commands:
${NAMES.map((name) => `  ${name.padEnd(10)}${COMMANDS[name]!.summary}`).join("\n")}

Options:
  -h, --help     Show this help, or after a command that command's help
  -v, --version  Show the version`;

/** The exit code when the work could not be done. Exit 1 is kept for a result that is a failure, such as a bad row. */
export const NOT_DONE = 2;

const isHelp = (arg: string): boolean => arg === "--help" || arg === "-h";

function print(text: string): number {
  process.stdout.write(`${text.trimEnd()}\n`);
  return 0;
}

export async function loadCommand(name: string): Promise<Command> {
  if (NAMES.includes(name)) return (await COMMANDS[name]!.load()).command;
  if (name.startsWith("-")) throw new UsageError(`Unknown option '${name}'.`);
  throw new UsageError(`Unknown command '${name}'. The nearest is '${nearest(name, NAMES)[0]}'.`);
}

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    process.stderr.write(`${HELP}\n`);
    return NOT_DONE;
  }
  if (name === "--version" || name === "-v") return print(project.version);
  if (isHelp(name)) return print(HELP);
  if (name === "help") return print(args[0] === undefined ? HELP : (await loadCommand(args[0])).help);

  const command = await loadCommand(name);
  const options = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  return options.some(isHelp) ? print(command.help) : command.run(args);
}

/** Writes the line for an error of the command `name`, and gives the exit code. */
export function report(error: unknown, name = ""): number {
  if (error instanceof UsageError || error instanceof FileError) {
    const helpCommand = NAMES.includes(name) ? `lb ${name} --help` : "lb --help";
    const hint = error instanceof UsageError && !error.message.includes("--help") ? ` See '${helpCommand}'.` : "";
    process.stderr.write(`lb: ${error.message.replace(/\s*[\r\n]\s*/g, " ")}${hint}\n`);
  } else {
    process.stderr.write(`lb: internal error: ${error instanceof Error ? error.stack : String(error)}\n`);
  }
  return NOT_DONE;
}

export const run = (args: string[]): Promise<number> => dispatch(args).catch((error) => report(error, args[0]));
