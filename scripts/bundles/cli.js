const fs = require("node:fs");
const path = require("node:path");
const { BannerPlugin } = require("webpack");
const { DIST, bundle } = require("../bundle");

const folder = path.join(DIST, "cli");

const executable = (compiler) =>
  compiler.hooks.afterEmit.tap("executable", () => fs.chmodSync(path.join(folder, "lb.js"), 0o755));

module.exports = bundle("cli", {
  target: "node20",
  // The quick loop of tests runs many commands in one process, through dispatch.js.
  entry: { lb: "./src/cli/main.ts", dispatch: { import: "./src/cli/dispatch.ts", library: { type: "commonjs2" } } },
  // Every import() is a chunk, so that a command loads only what it uses.
  output: { path: folder, filename: "[name].js", chunkFilename: "chunk-[id].js", clean: true },
  // Univer imports its hyphenation dictionaries on demand to lay out text, which the command never does.
  rules: [{ test: /@univerjs[\\/]engine-render[\\/].*\.js$/, parser: { import: false } }],
  plugins: [new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, include: "lb.js" }), executable],
});
