import { spawn } from "node:child_process";
import { readArgs, UsageError, type Command } from "../command";
import { serveSite, type SiteServer } from "../server";
import { DIST, requireBuilt } from "../site-files";

/** The browser keeps unsaved work by address, so this must not change, and is not one that other tools favour. */
const DEFAULT_PORT = 4728;

const help = `Usage: lb serve [--port N] [--open]

Serves the workbench, a spreadsheet with the LB functions, on 127.0.0.1 and prints its address.
Only this machine can reach it. Ctrl+C stops it.

Options:
  -p, --port N  The port: ${DEFAULT_PORT} by default, or 0 for any free one
      --open    Open the workbench in the default browser`;

function readPort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UsageError(`--port takes a whole number from 0 to 65535, not '${text}'.`);
}

/** A port that was asked for is used or refused. Only the default gives way to a free one. */
async function listen(asked: number | undefined): Promise<SiteServer> {
  const port = asked ?? DEFAULT_PORT;
  try {
    return await serveSite(DIST, { port });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === "EADDRINUSE" ? "is taken by another program" : `cannot be used (${message})`;
    if (asked !== undefined)
      throw new UsageError(`Port ${port} ${cause}. Choose another, or --port 0 for any free one.`);
    process.stderr.write(
      `Port ${port} ${cause}, so a free one is used. The browser keeps unsaved work apart for each port.\n`,
    );
    return listen(0);
  }
}

function openInBrowser(url: string): void {
  const opener = process.platform === "win32" ? "explorer.exe" : process.platform === "darwin" ? "open" : "xdg-open";
  spawn(opener, [url], { stdio: "ignore", detached: true })
    .on("error", () => process.stderr.write("No browser could be started. Open the address yourself.\n"))
    .unref();
}

export const command: Command = {
  help,
  async run(args) {
    const { values, positionals } = readArgs(args, { port: { type: "string", short: "p" }, open: { type: "boolean" } });
    if (positionals.length > 0) throw new UsageError(`serve takes only options, not '${positionals[0]}'.`);
    const port = values.port === undefined ? undefined : readPort(values.port);
    requireBuilt("workbench/index.html");

    const server = await listen(port);
    const stopped = new Promise((stop) => process.once("SIGINT", stop).once("SIGTERM", stop));
    process.stdout.write(`The LB workbench is at ${server.url}\nPress Ctrl+C to stop.\n`);
    if (values.open) openInBrowser(server.url);
    await stopped;
    await server.close();
    return 0;
  },
};
