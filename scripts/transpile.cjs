// Turns source into CommonJS for jest and for register.cjs. Types are checked by `tsc`, not here.
const path = require("node:path");
const { transformSync } = require("esbuild");

const LOADERS = { ".ts": "ts", ".tsx": "tsx", ".csv": "text" };

exports.extensions = Object.keys(LOADERS);

exports.process = (source, file) =>
  transformSync(source, {
    loader: LOADERS[path.extname(file)],
    sourcefile: file,
    sourcemap: "inline",
    format: "cjs",
    target: "node20",
    jsx: "automatic",
    supported: { "dynamic-import": false },
  });
