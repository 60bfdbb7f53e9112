// The entry of the lb command: its process, from start to exit.
import { FileError } from "../files/errors";
import { afterSignals } from "./disk";
import { NOT_DONE, report, run } from "./dispatch";

let outputLost = false;

// A reader that leaves early, as `head` does, is no fault: the command still finishes, and gives its own exit code.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE" || error.code === "ERR_STREAM_DESTROYED" || outputLost) return;
  outputLost = true;
  report(new FileError(`Cannot write the output: ${error.message}.`));
});
process.stderr.on("error", () => {});

/** Exits once a slow reader has taken all of the output, whatever timers a library has left running. */
async function exit(code: number): Promise<never> {
  await afterSignals();
  for (const stream of [process.stdout, process.stderr]) {
    await new Promise((done) => stream.write("", () => setImmediate(done)));
  }
  process.exit(outputLost ? NOT_DONE : code);
}

// Neither a crash nor work that never finishes may pass for a result.
process.exitCode = NOT_DONE;
process.on("uncaughtException", (error) => void exit(report(error)));

void run(process.argv.slice(2)).then(exit);
