// The workbench in a browser, driven as a user does.
//
//   const site = useSite();
//   test("...", async () => {
//     const bench = await openWorkbench(site);
//     await bench.type("F1", '=LB.FIT("h6",20)');
//     expect(await bench.read("F1:G1")).toEqual([[0, -0.013]]);
//   });
//
// The example fills A1:D17 of the first sheet. Use the columns from F on, or `addSheet` for an empty sheet.
import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { parseArea } from "../../src/sheet/address";
import type { OpenOptions, Site } from "./browser";

export async function openWorkbench(site: Pick<Site, "open">, options?: OpenOptions) {
  return driveWorkbench(await site.open("workbench/", options));
}

/** Waits until the workbench on that page is ready. */
export async function driveWorkbench(page: Page) {
  const ready = () => page.waitForFunction(() => window.workbench?.sheet);
  const button = (name: string) => page.getByRole("banner").getByRole("button", { name, exact: true });
  const selection = () => page.evaluate(() => window.workbench.sheet.selection());

  /** Selects cells of the sheet in view, through the name box. */
  async function select(address: string) {
    const nameBox = page.locator('[data-u-comp="defined-name"] input');
    await nameBox.fill(address);
    await nameBox.press("Enter");
    await page.waitForFunction(() => document.activeElement?.tagName !== "INPUT");
  }

  /** Types into a cell, and leaves it open for editing. */
  async function startTyping(address: string, text: string) {
    await select(address);
    await page.keyboard.type(text);
  }

  /** Values at full precision, from the sheet in view or a named one. An error is { error, message }. */
  async function read(address: string, sheet?: string) {
    await ready();
    const place = { ...parseArea(address), sheet: sheet ?? (await selection()).sheet };
    return page.evaluate(async (place) => {
      const values = await window.workbench.sheet.read(place);
      return values.map((cells) =>
        cells.map((cell) => (cell instanceof Error ? { error: cell.code, message: cell.message } : cell)),
      );
    }, place);
  }

  await ready();
  return {
    page,
    pane: page.getByRole("complementary", { name: "LB task pane" }),
    notices: page.locator("#notices"),
    button,
    ready,
    selection,
    select,
    startTyping,
    read,
    value: async (address: string, sheet?: string) => (await read(address, sheet))[0][0],

    /** Types into a cell and presses Enter. */
    async type(address: string, text: string) {
      await startTyping(address, text);
      await page.keyboard.press("Enter");
    },

    /** Sets up cells quickly, from a top left one: values, { formula } or null. */
    async fill(address: string, entries) {
      const place = { ...(await selection()), ...parseArea(address), rows: entries.length, columns: entries[0].length };
      await page.evaluate(([place, entries]) => window.workbench.sheet.write(place, entries), [place, entries]);
    },

    /** Chooses a file, as the Open button has the user do. */
    async open(name: string, contents: Uint8Array | string) {
      const chooser = page.waitForEvent("filechooser");
      await button("Open").click();
      await (await chooser).setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(contents) });
      await ready();
    },

    /** Presses Save, and gives the file. */
    async save() {
      const download = page.waitForEvent("download");
      await button("Save").click();
      return { name: (await download).suggestedFilename(), bytes: readFileSync(await (await download).path()) };
    },

    /** Adds an empty sheet, and shows it. */
    addSheet: (name = "Sheet") =>
      page.evaluate((name) => window.workbench.sheet.addSheet({ name, widths: [], blocks: [], styles: [] }), name),

    /** The formula in a cell of the sheet in view, or "". */
    formula: (address: string) =>
      page.evaluate(
        (address) => window.workbench.api.getActiveWorkbook().getActiveSheet().getRange(address).getFormula(),
        address,
      ),
  };
}
