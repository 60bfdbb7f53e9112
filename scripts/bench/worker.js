// Holds one workload in a process of its own, so that it pays for no other's garbage, and runs it once for each message.
//
// A workload is { run, check, before? }, and is timed here, or { measure, check }, and times itself.
// It calls `started` when its libraries have loaded and before it makes its data: memory is counted from there.
const { setTimeout: pause } = require("node:timers/promises");

const { file, name, ...settings } = JSON.parse(process.argv[2]);

let floor = 0;
const started = () => (floor = process.memoryUsage.rss());
const loading = Promise.resolve(require(`./${file}`)[name]({ ...settings, started }));

async function time({ before, run }) {
  before?.();
  globalThis.gc();
  // Lets the collector's threads finish, and Microsoft's runtime sit out its pause after the last reply.
  await pause(250);
  const [start, used] = [performance.now(), process.cpuUsage()];
  const result = await run();
  const [elapsed, { user, system }] = [performance.now() - start, process.cpuUsage(used)];
  return { result, elapsed, cpu: (user + system) / 1000, memory: process.resourceUsage().maxRSS * 1024 - floor };
}

process.on("disconnect", () => process.exit());
process.on("message", async () => {
  const workload = await loading;
  const { result, ...sample } = workload.measure?.() ?? (await time(workload));
  // A quick wrong answer must not pass.
  await workload.check(result);
  process.send(sample);
});
