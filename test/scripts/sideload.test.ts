import fs from "node:fs";
import https from "node:https";
import path from "node:path";
import { generateCertificates } from "office-addin-dev-certs";
import { hasDesktopExcel, sideload } from "../../scripts/sideload";
import { scratchFolder } from "../support/cli";

const folder = scratchFolder();
let ca, cert, key;

// Microsoft's tool makes the certificates, as it does for `npm start`, but here nothing is told to trust them.
beforeAll(async () => {
  const files = ["ca.crt", "localhost.crt", "localhost.key"].map((name) => path.join(folder, name));
  const quiet = jest.spyOn(console, "log").mockImplementation(() => {});
  await generateCertificates(...files);
  quiet.mockRestore();
  [ca, cert, key] = files.map((file) => fs.readFileSync(file));
});

async function start(register, port = 0) {
  const said = [];
  const certificate = async () => ({ cert, key });
  const server = await sideload({ port, certificate, register, say: (line) => said.push(line) });
  return { server, said: said.join("\n") };
}

test("finds Excel among a Mac's applications, and never on Linux", () => {
  fs.mkdirSync(path.join(folder, "Applications/Microsoft Excel.app"), { recursive: true });
  expect(hasDesktopExcel("darwin", folder)).toBe(true);
  expect(hasDesktopExcel("linux", folder)).toBe(false);
});

test("serves Excel over HTTPS, and refuses a second start on that port", async () => {
  const register = jest.fn(async () => {});
  const { server, said } = await start(register);
  try {
    const response = await new Promise((resolve, reject) =>
      https.get(`${server.url}manifest.xml`, { ca }, resolve).on("error", reject),
    );
    expect(response.resume().statusCode).toBe(200);
    expect(said).toContain("sideloaded in Excel");
    await expect(start(register, Number(new URL(server.url).port))).rejects.toThrow(/is taken by another program/);
    expect(register).toHaveBeenCalledTimes(1);
  } finally {
    await server.close();
  }
});

test("says why a sideload failed, and still offers the workbench", async () => {
  const { server, said } = await start(() => Promise.reject(new Error("Excel would not start.")));
  await server.close();
  expect(said).toMatch(/Excel would not start\.[^]*docs\/install\.md[^]*workbench is at https:\/\/localhost:/);
  expect(said).not.toContain("is sideloaded");
});
