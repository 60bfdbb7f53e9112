// Turns source into CommonJS for jest and for register.cjs. Types are checked by `tsc`, not here.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const { transformSync, version } = require("esbuild");

const LOADERS = { ".ts": "ts", ".tsx": "tsx", ".csv": "text", ".folder": "js" };

/** The folder is read at run time, so that jest's cache never hides a new file. */
const FOLDER = `export default () => require(${JSON.stringify(require.resolve("./data-folder.cjs"))}).readFolder(__dirname);`;

exports.extensions = Object.keys(LOADERS);

const TRANSPILER = `${version}\0${fs.readFileSync(__filename, "utf8")}`;

/** Jest's own key holds its whole configuration, which in the quick loop changes with every new test file. */
exports.getCacheKey = (source, file, { instrument }) =>
  createHash("sha1").update([TRANSPILER, FOLDER, file, instrument, source].join("\0")).digest("hex");

/** esbuild exports through getters, which slow every call from one module to another. Nothing exported is ever reassigned. */
const PLAIN_EXPORTS = `if (module.exports.__esModule) module.exports = Object.defineProperty({ ...module.exports }, "__esModule", { value: true });`;

exports.process = (source, file) =>
  transformSync(file.endsWith(".folder") ? FOLDER : source, {
    loader: LOADERS[path.extname(file)],
    sourcefile: file,
    sourcemap: "inline",
    format: "cjs",
    footer: PLAIN_EXPORTS,
    target: "node20",
    jsx: "automatic",
    supported: { "dynamic-import": false },
  });
