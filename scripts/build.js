// Builds dist/ afresh, one webpack process for each bundle. With --if-stale, it does nothing if dist/ is current.
const { spawn } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const ROOT = path.resolve(__dirname, "..");
const DIST = path.join(ROOT, "dist");
const STAMP = path.join(DIST, ".built");

const INPUTS = [
  "src",
  "assets",
  "scripts",
  "LICENSE",
  "manifest.xml",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "webpack.config.js",
];

/** The slow bundles start first, so that the quick ones fill the other processors meanwhile. */
const SLOWEST = ["workbench", "taskpane", "cli"];

/** A digest of the names and contents of these files and folders, hidden files aside. */
function digest(names, root = ROOT) {
  const hash = createHash("sha256");
  const add = (name) => {
    const file = path.join(root, name);
    const found = fs.statSync(file, { throwIfNoEntry: false });
    if (!found || path.basename(name).startsWith(".")) return;
    if (found.isFile()) hash.update(`${name}\0${found.size}\0`).update(fs.readFileSync(file));
    else for (const entry of fs.readdirSync(file).sort()) add(`${name}/${entry}`);
  };
  names.forEach(add);
  return hash.digest("hex");
}

/** It covers the output too, so that a file changed or lost in dist/ also calls for a build. */
const stamp = (inputs) => `${inputs} ${digest(["dist"])}`;

const isCurrent = (inputs) => fs.existsSync(STAMP) && fs.readFileSync(STAMP, "utf8") === stamp(inputs);

function webpack(name) {
  const args = [require.resolve("webpack/bin/webpack.js"), "--config-name", name];
  // The report goes to stderr, since `npm pack` builds too and scripts read its stdout.
  const child = spawn(process.execPath, args, { cwd: ROOT, stdio: ["ignore", 2, 2] });
  return new Promise((resolve, reject) => child.on("error", reject).on("exit", (code) => resolve(code === 0)));
}

async function build({ ifStale }) {
  const inputs = digest(INPUTS);
  if (ifStale && isCurrent(inputs)) return true;

  const names = fs.readdirSync(path.join(__dirname, "bundles")).map((file) => path.parse(file).name);
  const queue = [...new Set([...SLOWEST.filter((name) => names.includes(name)), ...names])];
  console.error("Building dist/ ...");
  fs.rmSync(DIST, { recursive: true, force: true });
  let passed = true;
  const work = async () => {
    while (queue.length > 0) if (!(await webpack(queue.shift()))) passed = false;
  };
  await Promise.all(Array.from({ length: Math.min(os.availableParallelism(), 3) }, work));
  if (passed) fs.writeFileSync(STAMP, stamp(inputs));
  return passed;
}

if (require.main === module) {
  build({ ifStale: process.argv.includes("--if-stale") }).then((passed) => (process.exitCode = passed ? 0 : 1));
}

module.exports = { digest };
