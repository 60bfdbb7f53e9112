const fs = require("node:fs");
const path = require("node:path");
const MiniCssExtractPlugin = require("mini-css-extract-plugin");
const { NormalModuleReplacementPlugin } = require("webpack");
const { DIST, ROOT, bundle, emit } = require("../bundle");

const READS_ENTRIES = /@univerjs[\\/]sheets(-numfmt)?-ui[\\/]/;

const page = () => ({ "index.html": fs.readFileSync(path.join(ROOT, "src/workbench/index.html")) });

module.exports = bundle("workbench", {
  entry: "./src/workbench/main.tsx",
  output: { path: path.join(DIST, "workbench"), filename: "workbench.js", clean: true },
  rules: [
    { test: /\.css$/, use: [MiniCssExtractPlugin.loader, "css-loader"], sideEffects: true },
    // Univer imports 77 hyphenation dictionaries on demand, by the language that it guesses. Here it guesses none.
    { test: /@univerjs[\\/]engine-render[\\/].*\.js$/, parser: { import: false } },
  ],
  // Joining Univer's very large modules makes the build much slower, and the bundle hardly smaller.
  optimization: { splitChunks: false, concatenateModules: false },
  plugins: [
    new NormalModuleReplacementPlugin(/^franc-min$/, path.join(ROOT, "src/workbench/grid/no-language.ts")),
    new NormalModuleReplacementPlugin(/^@univerjs\/core$/, (module) => {
      if (READS_ENTRIES.test(module.context)) module.request = path.join(ROOT, "src/workbench/grid/typed-numbers.ts");
    }),
    new MiniCssExtractPlugin({ filename: "workbench.css" }),
    emit(page),
  ],
});
