import ExcelJS from "exceljs";
import { useSite } from "../support/browser";
import { driveWorkbench, openWorkbench } from "../support/workbench";

const site = useSite();

async function reload(bench) {
  // The page asks before it unloads while a write is still under way.
  bench.page.on("dialog", (dialog) => dialog.accept().catch(() => {}));
  await bench.page.reload();
  await bench.ready();
}

async function anotherTab({ page }) {
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  return driveWorkbench(tab);
}

/** Gives the browser's records, after replacing each with itself and `change`. */
const records = (page, change = {}) =>
  page.evaluate(async (change) => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const store = (await result(indexedDB.open("lb-workbench"))).transaction("works", "readwrite").objectStore("works");
    for (const id of await result(store.getAllKeys())) store.put({ ...(await result(store.get(id))), ...change }, id);
    return result(store.getAll());
  }, change);

test("unsaved work in an opened file outlasts a reload, and can still be saved into that file", async () => {
  const book = new ExcelJS.Workbook();
  book.creator = "The design office";
  book.addWorksheet("Loads").addRow([100, { formula: "A1*2", result: 200 }]);
  const bench = await openWorkbench(site);
  await bench.open("loads.xlsx", await book.xlsx.writeBuffer());
  await bench.type("A2", '=LB.FIT("h6",20)');
  await bench.type("A1", "7");
  await reload(bench);

  expect(await bench.read("A1:B2")).toEqual([
    [7, 14],
    [0, -0.013],
  ]);
  expect(await bench.page.locator("#status").innerText()).toBe("Not saved to a file");
  const saved = await new ExcelJS.Workbook().xlsx.load((await bench.save()).bytes);
  expect([saved.creator, saved.getWorksheet("Loads").getCell("B1").result]).toEqual(["The design office", 14]);
});

test("opening a file over unsaved work asks first", async () => {
  const bench = await openWorkbench(site);
  const answer = (name) => bench.page.getByRole("alertdialog").getByRole("button", { name }).click();
  await bench.type("F1", "mine");
  await bench.open("a.csv", "theirs");
  await answer("Cancel");
  expect(await bench.value("F1")).toBe("mine");

  await bench.open("a.csv", "theirs");
  const download = bench.page.waitForEvent("download");
  await answer("Save");
  const saved = await new ExcelJS.Workbook().xlsx.readFile(await (await download).path());
  expect([saved.worksheets[0].getCell("F1").value, await bench.value("A1")]).toEqual(["mine", "theirs"]);

  await bench.type("A1", "changed");
  await bench.button("New").click();
  await answer("Discard");
  expect(await bench.value("A1")).toBeNull();
});

test("two tabs keep their own work, and a new tab takes up a closed one's", async () => {
  const first = await openWorkbench(site);
  await first.type("F1", "first");
  const second = await anotherTab(first);
  expect(await second.value("F1")).toBeNull();
  await second.type("F1", "second");
  await reload(first);
  expect(await first.value("F1")).toBe("first");

  await second.page.close();
  await reload(first);
  expect(await first.notices.innerText()).toContain("unsaved work from a closed tab");
  expect(await (await anotherTab(first)).value("F1")).toBe("second");
});

test.each([{ format: 2 }, { snapshot: '{"sheets":' }])("a record with %j is left as it is", async (change) => {
  const bench = await openWorkbench(site);
  await bench.type("F1", "precious");
  await bench.page.waitForTimeout(500);
  const [record] = await records(bench.page, change);
  await reload(bench);
  expect(await bench.notices.innerText()).toContain("cannot be read");
  await bench.type("F1", "new");
  await bench.page.waitForTimeout(500);
  const after = await records(bench.page);
  expect(after).toHaveLength(2);
  expect(after).toContainEqual(record);
});

test("without storage it works, and says so", async () => {
  const prepare = (page) =>
    page.addInitScript(() => {
      indexedDB.open = () => {
        throw new DOMException("Denied", "SecurityError");
      };
    });
  const bench = await openWorkbench(site, { prepare });
  expect(await bench.notices.innerText()).toContain("not keeping your work");
  expect(await bench.value("B13")).toBe("LMES25UU");
});
