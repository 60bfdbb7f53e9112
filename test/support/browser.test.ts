import fs from "node:fs";
import path from "node:path";
import { findBrowser } from "../../scripts/browser";
import { useSite } from "./browser";
import { scratchFolder } from "./cli";

const folder = scratchFolder();

function write(name, text = "") {
  const file = path.join(folder, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
  return file;
}

describe("finding a browser", () => {
  test("looks on the PATH, and under Program Files on Windows", () => {
    const chrome = write("bin/google-chrome");
    const edge = write("programs/Microsoft/Edge/Application/msedge.exe");
    expect(findBrowser("linux", { PATH: path.dirname(chrome) })).toBe(chrome);
    expect(findBrowser("win32", { "PROGRAMFILES(X86)": path.join(folder, "programs") })).toBe(edge);
    expect(findBrowser("linux", { PATH: folder })).toBeUndefined();
  });

  test("takes LB_BROWSER first, and refuses a wrong one", () => {
    const PATH = path.dirname(write("bin/chromium"));
    const own = write("own-browser");
    expect(findBrowser("linux", { PATH, LB_BROWSER: own })).toBe(own);
    expect(() => findBrowser("linux", { PATH, LB_BROWSER: `${own}-2` })).toThrow(/LB_BROWSER/);
  });
});

describe("watching a page", () => {
  const site = useSite(folder);

  test("notices errors, and stops a request to another origin", async () => {
    write(
      "page.html",
      '<link rel="icon" href="data:,"><script>console.error("logged"); throw Error("thrown")</script>',
    );
    const page = await site.open("page.html");
    // The same server under its other name is another origin.
    const other = `${site.url.replace("127.0.0.1", "localhost")}page.html`;
    const logged = page.waitForEvent("console", (message) => message.location().url === other);
    await expect(page.evaluate((url) => fetch(url), other)).rejects.toThrow(/Failed to fetch/);
    await logged;
    const problems = site.takeProblems().join("\n");
    expect(problems).toContain("console: logged");
    expect(problems).toMatch(/exception: .*thrown/);
    expect(problems).toContain(`outside request: ${other}`);
  });
});
