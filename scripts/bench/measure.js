const { fork } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function startWorker(workload) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lb-bench-"));
  const child = fork(require.resolve("./worker.js"), [JSON.stringify({ ...workload, folder })], {
    execArgv: ["--expose-gc"],
  });
  const ended = new Promise((resolve) => child.on("exit", resolve));
  return {
    async sample() {
      child.send("run");
      const sample = await Promise.race([
        new Promise((resolve) => child.once("message", resolve)),
        ended.then(() => {}),
      ]);
      if (!sample) throw new Error(`The workload ${JSON.stringify(workload)} failed.`);
      return sample;
    },
    async stop() {
      child.kill();
      await ended;
      fs.rmSync(folder, { recursive: true, force: true });
    },
  };
}

/**
 * Runs the workloads in turn, round after round, so that a busy spell falls on all of them. The first round gives the
 * peak memory and warms up; the rest give the median elapsed and processor times, in ms.
 */
async function measure(workloads, rounds) {
  const workers = workloads.map(startWorker);
  const samples = workers.map(() => []);
  try {
    for (let round = 0; round <= rounds; round++) {
      for (const [at, worker] of workers.entries()) samples[at].push(await worker.sample());
    }
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
  }
  return samples.map(([first, ...timed]) => ({
    memory: first.memory,
    elapsed: median(timed.map(({ elapsed }) => elapsed)),
    cpu: median(timed.map(({ cpu }) => cpu)),
  }));
}

module.exports = { measure };
