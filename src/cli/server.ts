import fs from "node:fs";
import http, { type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { siteFiles } from "./site-files";

const LOOPBACK = "127.0.0.1";

/** A page elsewhere can point its own name at 127.0.0.1, but the browser still sends that name. */
const LOCAL_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

const TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".json", "application/json; charset=utf-8"],
  [".xml", "application/xml; charset=utf-8"],
  [".txt", "text/plain; charset=utf-8"],
  [".svg", "image/svg+xml"],
  [".png", "image/png"],
]);

const HEADERS = {
  // Excel fetches functions.json from an origin of its own. The site holds nothing private.
  "Access-Control-Allow-Origin": "*",
  "Cache-Control": "no-cache",
  "X-Content-Type-Options": "nosniff",
};

const METHODS = "GET, HEAD, OPTIONS";

const PREFLIGHT = {
  "Access-Control-Allow-Methods": METHODS,
  "Access-Control-Allow-Headers": "*",
  // Excel on the web is a public site that asks a local one.
  "Access-Control-Allow-Private-Network": "true",
};

export interface SiteServer {
  /** Its address, ending in a slash. */
  readonly url: string;
  close(): Promise<void>;
}

export interface ServerOptions {
  /** 0 takes any free port. */
  readonly port: number;
  /** A certificate for localhost. With one, the server speaks HTTPS, as Excel requires. */
  readonly tls?: { key: Buffer; cert: Buffer };
}

function decode(address: string): string | undefined {
  try {
    return decodeURIComponent(address.split("?")[0]!);
  } catch {
    return undefined;
  }
}

async function answer(root: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const reply = (status: number, headers: http.OutgoingHttpHeaders, body: string | Buffer = ""): void => {
    response.writeHead(status, { ...HEADERS, "Content-Length": Buffer.byteLength(body), ...headers }).end(body);
  };
  const refuse = (status: number, why: string, headers = {}): void =>
    reply(status, { "Content-Type": TYPES.get(".txt"), ...headers }, `${why}\n`);

  if (!LOCAL_HOST.test(request.headers.host ?? "")) return refuse(403, `Open this page at ${LOOPBACK} or localhost.`);
  if (request.method === "OPTIONS") return reply(200, PREFLIGHT);
  if (request.method !== "GET" && request.method !== "HEAD")
    return refuse(405, "Files are only read.", { Allow: METHODS });

  const address = decode(request.url ?? "");
  if (!address?.startsWith("/")) return refuse(400, "The address is malformed.");
  if (address === "/" || address === "/workbench") return reply(302, { Location: "/workbench/" });

  // Only a name from the listing reaches the disk, so no spelling of a path can lead out of the site.
  const name = address.slice(1) + (address.endsWith("/") ? "index.html" : "");
  try {
    if (!siteFiles(root).includes(name)) return refuse(404, "There is no such file.");
    const body = await fs.promises.readFile(path.join(root, name));
    reply(200, { "Content-Type": TYPES.get(path.extname(name)) ?? "application/octet-stream" }, body);
  } catch {
    refuse(500, "The file cannot be read. If a build is running, try again when it ends.");
  }
}

/** Serves the site in `root` on loopback. If it cannot listen, it rejects with Node's error, such as EADDRINUSE. */
export async function serveSite(root: string, { port, tls }: ServerOptions): Promise<SiteServer> {
  const server = tls ? (await import("node:https")).createServer(tls) : http.createServer();
  server.on("request", (request, response) => void answer(root, request, response));
  await new Promise<void>((listening, failed) => server.once("error", failed).listen(port, LOOPBACK, listening));
  return {
    url: `${tls ? "https://localhost" : `http://${LOOPBACK}`}:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((closed) => {
        server.close(() => closed());
        server.closeAllConnections();
      }),
  };
}
