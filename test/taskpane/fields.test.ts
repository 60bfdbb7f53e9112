// Typing into the pane, and finding it there again, on the production build.
import type { Page } from "playwright-core";
import { useSite } from "../support/browser";
import { serveOfficeJs } from "../support/office-page";

const site = useSite();

const field = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
const tab = (page: Page, name: string) => page.getByRole("tab", { name }).click();

async function openPane(view: string, script?: string) {
  const page = await site.open("taskpane.html", {
    async prepare(page) {
      await serveOfficeJs(page);
      if (script) await page.addInitScript(script);
    },
  });
  await tab(page, view);
  return page;
}

test("Tab selects the text of every field in every view, the first one too", async () => {
  const page = await openPane("Size");
  await page.keyboard.press("Tab");
  await page.keyboard.type("400");
  expect(await field(page, "Load on one bushing").inputValue()).toBe("400");

  for (const view of await page.getByRole("tab").all()) {
    await view.click();
    for (const search of await page.getByRole("searchbox").all()) await search.fill("lm8");
    await view.focus();
    const unselected = [];
    for (let presses = 0; presses < 25; presses++) {
      await page.keyboard.press("Tab");
      const text = await page.evaluate(() => {
        const { value, selectionStart, selectionEnd } = document.activeElement as HTMLInputElement;
        return typeof selectionStart === "number" && selectionEnd - selectionStart < value.length && value;
      });
      if (text) unselected.push(text);
    }
    expect(unselected).toEqual([]);
  }
});

test("a printed number can be typed back in, and 10.000 hours is not silently 10", async () => {
  const page = await openPane("Size");
  await field(page, "Target life").fill("20,000 h");
  await page.getByText("Read as 20000, not 20.").waitFor();
  await page.getByRole("img", { name: /the target is 20,000\sh/ }).waitFor();
  await field(page, "Target life").fill("10.000");
  await page.getByRole("alert").getByText("reads as 10000 or 10").waitFor();
  expect(await page.getByRole("status", { name: "Verdict" }).count()).toBe(0);
});

test("one unknown word does not empty the Functions search", async () => {
  const page = await openPane("Functions");
  await page.getByRole("searchbox").fill("rod bending");
  await page.getByRole("button", { name: /^LB\.DEFLECTION/ }).waitFor();
  await page.getByRole("searchbox").fill("banana bending");
  await page.getByText("No function mentions “banana”").waitFor();
  await page.getByRole("button", { name: /^LB\.DEFLECTION/ }).waitFor();
});

describe("what the pane keeps", () => {
  const stored = (entries: Record<string, string>) => `Object.assign(localStorage, ${JSON.stringify(entries)})`;

  test("is there after a reload", async () => {
    const page = await openPane("Insert");
    await field(page, "Part number").fill("lmes25");
    await field(page, "Range of the parts list").fill("B2:K40");
    await page.reload();
    await tab(page, "Insert");
    expect(await field(page, "Part number").inputValue()).toBe("lmes25");
    await page.getByText("=LB.BOM(B2:K40)").waitFor();
  });

  test("includes the sizing, whose conditions are then in view, until it is reset", async () => {
    const page = await openPane("Size");
    await field(page, "Load on one bushing").fill("25 kgf");
    await page.getByRole("button", { name: "Conditions" }).click();
    await field(page, "Load factor fW").fill("1.2");
    const values = async () => {
      await page.reload();
      await tab(page, "Size");
      return Promise.all((await page.getByRole("textbox").all()).map((box) => box.inputValue()));
    };
    expect(await values()).toEqual(expect.arrayContaining(["25 kgf", "1.2"]));
    await page.getByRole("button", { name: "Reset" }).click();
    expect(await values()).toEqual(["250", "250", "60", "15000", "", ""]);
  });

  test("is read from the entries of format 1", async () => {
    const entries = {
      "lb.pane.1.size.form": '{"load":"40 lbf","target":"900 km","impact":"heavy"}',
      "lb.pane.1.size.only": '"open"',
      "lb.pane.1.spelling": '"semicolons"',
      "lb.pane.1.insert.part": '"LM12UU"',
      "lb.pane.1.insert.field": '"C0"',
    };
    const page = await openPane("Size", stored(entries));
    const choice = (name: string) => page.getByRole("combobox", { name, exact: true }).inputValue();
    expect(await field(page, "Load on one bushing").inputValue()).toBe("40 lbf");
    expect([await choice("Impact"), await choice("Form")]).toEqual(["heavy", "open"]);
    await tab(page, "Insert");
    await page.getByText('=LB.RATING("LM12UU";"C0")').waitFor();
  });

  test("includes the choice of units", async () => {
    const page = await openPane("Parts");
    async function openPart() {
      await page.getByRole("searchbox").fill("lm8uu");
      await page.keyboard.press("Enter");
    }
    await openPart();
    await page.getByRole("button", { name: "Inch", pressed: false }).click();
    await page.reload();
    await openPart();
    await page.getByRole("button", { name: "Inch", pressed: true }).waitFor();
  });

  test("can be reset where it breaks a view", async () => {
    const breaksOnOneLoad = `Intl.NumberFormat = class extends Intl.NumberFormat {
        format(value) {
          if (value === 123.4) throw new Error("Broken on purpose.");
          return super.format(value);
        }
      }`;
    const script = `${stored({ "lb.pane.1.size.form": '{"load":"123.4"}' })}; ${breaksOnOneLoad}`;
    const page = await site.open("taskpane.html", {
      prepare: (page) => serveOfficeJs(page).then(() => page.addInitScript(script)),
    });
    await page.getByRole("button", { name: "Reset the pane's inputs" }).click();
    await tab(page, "Size");
    expect(await field(page, "Load on one bushing").inputValue()).toBe("250");
    expect(site.takeProblems().filter((problem) => !problem.includes("Broken on purpose."))).toEqual([]);
  });

  test.each([
    ["damaged", stored({ "lb.pane.1.insert.part": "{", "lb.pane.1.size.form": "[7]", "lb.pane.1.units": '"cubit"' })],
    ["blocked", `Object.defineProperty(window, "localStorage", { get() { throw new Error("denied"); } })`],
    ["full", `Storage.prototype.setItem = () => { throw new Error("quota"); }`],
    ["of a later format", stored({ "lb.pane.2.insert.part": '"LM20UU"' })],
  ])("starts anew where storage is %s, and the pane works", async (_, script) => {
    const page = await openPane("Insert", script);
    expect(await field(page, "Part number").inputValue()).toBe("LM8UU");
    await field(page, "Part number").fill("lmes25");
    await page.getByText('=LB.RATING("LMES25","C")').waitFor();
  });
});
