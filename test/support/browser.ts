// The built site in a real browser, served by our own server.
//
//   const site = useSite();
//   test("...", async () => {
//     const page = await site.open("workbench/");
//   });
//
// A test fails if one of its pages logs an error, throws, or asks for anything outside the site.
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { launchBrowser } from "../../scripts/browser";
import { serveSite } from "../../src/cli/server";
import { DIST } from "../../src/cli/site-files";

export interface OpenOptions extends BrowserContextOptions {
  /** Runs before the page loads, to add scripts or routes. A request that such a route answers is not an outside one. */
  prepare?: (page: Page) => Promise<unknown>;
}

export interface Site {
  /** The server's address, ending in a slash. */
  readonly url: string;
  /** Opens an address of the site in a fresh profile. */
  open(address: string, options?: OpenOptions): Promise<Page>;
  /** The console errors, exceptions and outside requests since the last call. Take those that a test expects. */
  takeProblems(): string[];
  close(): Promise<void>;
}

/** Starts the server and the browser. Tests call `useSite`; a script calls this, and closes it. */
export async function openSite(root = DIST): Promise<Site> {
  const browser: Browser = await launchBrowser();
  const server = await serveSite(root, { port: 0 });
  const problems: string[] = [];

  async function open(address: string, { prepare, ...options }: OpenOptions = {}) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, locale: "en-US", ...options });
    context.setDefaultTimeout(20_000);
    context.on("console", (message) => {
      if (message.type() === "error") problems.push(`console: ${message.text()} (${message.location().url})`);
    });
    context.on("weberror", (event) => problems.push(`exception: ${event.error().stack ?? event.error()}`));
    await context.route(
      (url) => /^https?:$/.test(url.protocol) && !url.href.startsWith(server.url),
      (route) => {
        problems.push(`outside request: ${route.request().url()}`);
        return route.abort();
      },
    );
    const page = await context.newPage();
    page.on("websocket", (socket) => problems.push(`outside request: ${socket.url()}`));
    await prepare?.(page);
    await page.goto(new URL(address, server.url).href);
    return page;
  }

  return {
    url: server.url,
    open,
    takeProblems: () => problems.splice(0),
    async close() {
      await browser.close();
      await server.close();
    },
  };
}

/**
 * One browser for a test file. A page opened in a test is closed after it, and one opened in `beforeAll` stays open.
 */
export function useSite(root = DIST): Omit<Site, "close"> {
  let site: Site;
  let opened: Page[] = [];

  beforeAll(async () => {
    site = await openSite(root);
  });
  beforeEach(() => {
    opened = [];
  });
  afterEach(async () => {
    const problems = site?.takeProblems() ?? [];
    await Promise.all(opened.map((page) => page.context().close()));
    expect(problems).toEqual([]);
  });
  afterAll(() => site?.close());

  return {
    get url() {
      return site.url;
    },
    async open(address, options) {
      const page = await site.open(address, options);
      opened.push(page);
      return page;
    },
    takeProblems: () => site.takeProblems(),
  };
}
