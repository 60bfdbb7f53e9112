// Finds and starts the browser that the tests and the icon script drive.
// Run as a script, it makes sure that there is one.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "microsoft-edge"];
const MAC_APPS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_APPS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
  "Chromium/Application/chrome.exe",
];

const HOW =
  "The tests need Chrome, Edge or Chromium. Install one (on Debian: sudo apt-get install chromium), " +
  "or set LB_BROWSER to the path of its program.";

// Without these, the browser calls its maker's services as it starts.
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Where a browser's program may be, in order of preference. */
function candidates(platform, env) {
  if (platform === "win32") {
    const roots = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA].filter(Boolean);
    return WINDOWS_APPS.flatMap((app) => roots.map((root) => path.join(root, app)));
  }
  const folders = (env.PATH ?? "").split(path.delimiter).filter(Boolean);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  if (platform !== "darwin") return onPath;
  const roots = ["/Applications", path.join(os.homedir(), "Applications")];
  return [...MAC_APPS.flatMap((app) => roots.map((root) => `${root}/${app}.app/Contents/MacOS/${app}`)), ...onPath];
}

const isFile = (file) => fs.existsSync(file) && fs.statSync(file).isFile();

/** The browser's program, or undefined if there is none. */
function findBrowser(platform = process.platform, env = process.env) {
  if (env.LB_BROWSER && !isFile(env.LB_BROWSER)) throw new Error(`LB_BROWSER is ${env.LB_BROWSER}, which is no file.`);
  return [env.LB_BROWSER, env.CHROME_PATH, env.CHROME_BIN, ...candidates(platform, env)].filter(Boolean).find(isFile);
}

function launchBrowser() {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error(HOW);
  return require("playwright-core").chromium.launch({ executablePath, args: FLAGS });
}

/** Installs Debian's Chromium, as root or through a sudo that asks for no password. */
function installChromium() {
  if (process.platform !== "linux" || !fs.existsSync("/etc/debian_version")) return;
  console.error("No browser was found. Trying to install Chromium with apt-get.");
  const prefix = [...(process.getuid() === 0 ? [] : ["sudo", "-n"]), "env", "DEBIAN_FRONTEND=noninteractive"];
  const aptGet = (...args) =>
    spawnSync(prefix[0], [...prefix.slice(1), "apt-get", "-qq", ...args], { stdio: "inherit" });
  aptGet("update");
  aptGet("install", "-y", "--no-install-recommends", "chromium", "fonts-liberation");
}

if (require.main === module) {
  try {
    if (!findBrowser()) installChromium();
    if (!findBrowser()) throw new Error(HOW);
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}

module.exports = { findBrowser, launchBrowser };
