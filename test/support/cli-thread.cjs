// For the quick loop: runs the built lb command again and again in one thread, which loads its code and catalog once.
const { Worker, isMainThread, receiveMessageOnPort, workerData } = require("node:worker_threads");

const PATIENCE_MS = 110_000;

/** The thread's side. It answers on `port`, and then raises `done`, on which the test waits. */
function serve({ port, done }) {
  const { run } = require("../../dist/cli/dispatch.js");
  port.on("message", async ({ args, cwd }) => {
    const output = { stdout: "", stderr: "" };
    for (const stream of ["stdout", "stderr"]) process[stream].write = (text) => (output[stream] += text);
    process.cwd = () => cwd;
    const status = await run(args);
    port.postMessage({ status, ...output });
    Atomics.store(done, 0, 1);
    Atomics.notify(done, 0);
  });
}

function start() {
  const { port1, port2 } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  new Worker(__filename, { workerData: { port: port2, done }, transferList: [port2] }).unref();
  return { port: port1, done };
}

let thread;

function lbInThread(args, cwd = process.cwd()) {
  const { port, done } = (thread ??= start());
  const before = process.cwd();
  // A thread has no working folder of its own.
  process.chdir(cwd);
  Atomics.store(done, 0, 0);
  port.postMessage({ args, cwd });
  Atomics.wait(done, 0, 0, PATIENCE_MS);
  process.chdir(before);
  const answer = receiveMessageOnPort(port);
  if (answer) return { ...answer.message };
  thread = undefined;
  throw new Error(`lb ${args.join(" ")} did not end. npm test runs it in a process of its own, and shows why.`);
}

if (!isMainThread && workerData?.done) serve(workerData);

module.exports = { lbInThread };
