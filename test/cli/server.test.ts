import fs from "node:fs";
import http from "node:http";
import net from "node:net";
import path from "node:path";
import { serveSite } from "../../src/cli/server";
import { scratchFolder } from "../support/cli";

const folder = scratchFolder();
const root = path.join(folder, "dist");
let server;

beforeAll(async () => {
  const files = {
    "outside.txt": "private",
    "dist/.built": "private",
    "dist/cli/lb.js": "private",
    "dist/lib/index.js": "private",
    "dist/functions.json": "{}",
    "dist/workbench/index.html": "<p>Ø20",
    "dist/assets/a b.png": "picture",
  };
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  fs.symlinkSync(folder, path.join(root, "link"), "junction");
  server = await serveSite(root, { port: 0 });
});
afterAll(() => server.close());

/** Sends the path as it is: fetch would tidy it first. */
const ask = (address, options = {}) =>
  new Promise((resolve, reject) => {
    const request = http.request(server.url, { path: address, ...options }, async (response) => {
      const body = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode, headers: response.headers, body });
    });
    request.on("error", reject).end();
  });

test("listens on loopback alone", async () => {
  const listen = jest.spyOn(net.Server.prototype, "listen");
  const second = await serveSite(root, { port: 0 });
  expect(listen.mock.contexts[0].address().address).toBe("127.0.0.1");
  listen.mockRestore();
  await second.close();
});

test("leads from / to the workbench", async () => {
  const response = await fetch(server.url);
  expect(response.url).toBe(`${server.url}workbench/`);
  expect(response.headers.get("content-type")).toBe("text/html; charset=utf-8");
  expect(await response.text()).toBe("<p>Ø20");
});

test("lets Excel fetch functions.json from its own origin", async () => {
  expect(await ask("/functions.json?et=1")).toMatchObject({
    status: 200,
    body: "{}",
    headers: { "access-control-allow-origin": "*", "cache-control": "no-cache" },
  });
  expect(await ask("/functions.json", { method: "OPTIONS" })).toMatchObject({
    status: 200,
    headers: { "access-control-allow-origin": "*", "access-control-allow-private-network": "true" },
  });
});

test("answers HEAD, and decodes names", async () => {
  expect(await ask("/assets/a%20b.png", { method: "HEAD" })).toMatchObject({
    status: 200,
    body: "",
    headers: { "content-type": "image/png", "content-length": "7" },
  });
});

test.each([
  "/cli/lb.js",
  "/CLI/lb.js",
  "//cli/lb.js",
  "/./lib/index.js",
  "/assets/../cli/lb.js",
  "/.built",
  "/../outside.txt",
  "/%2e%2e%2foutside.txt",
  "/..%5coutside.txt",
  "/link/outside.txt",
  "/functions.json%00",
  "/assets/",
  "/assets",
])("does not serve %s", async (address) => {
  expect(await ask(address)).toMatchObject({ status: 404, body: "There is no such file.\n" });
});

test("refuses a malformed address and other methods", async () => {
  expect((await ask("/%E0%A4%A")).status).toBe(400);
  expect((await ask("/functions.json", { method: "PUT" })).status).toBe(405);
});

test.each([
  ["localhost:3000", 200],
  ["127.0.0.1", 200],
  ["other.invalid", 403],
  ["localhost.other.invalid:80", 403],
])("Host: %s gives %d", async (host, status) => {
  expect((await ask("/functions.json", { headers: { host } })).status).toBe(status);
});
