const path = require("node:path");
const { EsbuildPlugin } = require("esbuild-loader");
const { Compilation, sources } = require("webpack");
const { notices } = require("./notices");

const ROOT = path.resolve(__dirname, "..");
const DIST = path.join(ROOT, "dist");

/** What every bundle shares. `packed` deflates the catalog, which makes a bundle smaller but its first use slower. */
const bundle = (name, { rules = [], plugins = [], optimization, packed = false, ...config }) => ({
  name,
  context: ROOT,
  mode: "production",
  devtool: false,
  performance: false,
  stats: "errors-warnings",
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: "es2020" } },
      { test: /\.csv$/, type: "asset/source" },
      { test: /\.folder$/, loader: require.resolve("./data-folder.cjs"), options: { packed } },
      ...rules,
    ],
  },
  // webpack's own minifier leaves Univer's grid blank.
  optimization: { minimizer: [new EsbuildPlugin({ target: "es2020", css: true })], ...optimization },
  plugins: [...plugins, emit(noticeFile)],
  ...config,
});

/** A plugin that adds files to a bundle's output. `make` gives their contents by name. */
const emit = (make) => (compiler) =>
  compiler.hooks.thisCompilation.tap("emit", (compilation) =>
    compilation.hooks.processAssets.tap({ name: "emit", stage: Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE }, () => {
      for (const [name, contents] of Object.entries(make(compilation))) {
        compilation.emitAsset(name, new sources.RawSource(contents));
      }
    }),
  );

function noticeFile(compilation) {
  const text = notices(compilation);
  return text ? { [`${compilation.name}.NOTICES.txt`]: text } : {};
}

module.exports = { ROOT, DIST, bundle, emit };
