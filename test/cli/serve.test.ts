import { once } from "node:events";
import net from "node:net";
import { lb, startLb } from "../support/cli";

/** Holds a port. If another program has it already, that serves as well. */
const hold = (port) =>
  new Promise((resolve) => {
    const holder = net.createServer();
    holder.on("error", () => resolve(holder)).listen(port, "127.0.0.1", () => resolve(holder));
  });

async function whileServing(args, visit) {
  const { child, ended } = startLb(["serve", ...args]);
  try {
    const [first] = await Promise.race([once(child.stdout, "data"), ended.then(({ stderr }) => [stderr])]);
    expect(first).toMatch(/http:\/\/127\.0\.0\.1:\d+\/\n/);
    await visit(first.match(/http\S+/)[0]);
  } finally {
    child.kill("SIGINT");
  }
  return ended;
}

test("prints an address at which the workbench is, and stops on Ctrl+C", async () => {
  const { status, stderr } = await whileServing(["--port", "0"], async (url) => {
    const page = await fetch(url);
    expect(page.url).toBe(`${url}workbench/`);
    expect(await page.text()).toMatch(/<script/);
    expect((await fetch(`${url}cli/lb.js`)).status).toBe(404);
  });
  expect(stderr).toBe("");
  // Windows has no signals: the process is simply ended.
  expect(status).toBe(process.platform === "win32" ? null : 0);
});

test("refuses a port that was asked for and is taken", async () => {
  const holder = await hold(0);
  const { port } = holder.address();
  const { status, stderr } = lb(["serve", "--port", `${port}`]);
  holder.close();
  expect(stderr).toMatch(new RegExp(`^lb: Port ${port} is taken by another program.*\n$`));
  expect(status).toBe(2);
});

test("moves from a taken default port, and says so", async () => {
  const holder = await hold(4728);
  const serving = whileServing([], (url) => expect(url).not.toContain(":4728/"));
  const { stderr } = await serving.finally(() => holder.close());
  expect(stderr).toMatch(/^Port 4728 is taken/);
});

test.each(["65536", "80.5", "http", ""])("refuses the port '%s'", (port) => {
  expect(lb(["serve", "--port", port])).toMatchObject({ status: 2, stderr: expect.stringMatching(/0 to 65535/) });
});
