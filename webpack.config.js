const path = require("node:path");
const { EsbuildPlugin } = require("esbuild-loader");

const DIST = path.resolve(__dirname, "dist");

/** What every bundle shares. Build one alone with `npx webpack --config-name NAME`. */
const bundle = (name, { rules = [], ...config }) => ({
  name,
  mode: "production",
  devtool: false,
  performance: false,
  stats: "errors-warnings",
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: "es2020" } },
      { test: /\.csv$/, type: "asset/source" },
      ...rules,
    ],
  },
  // webpack's own minifier leaves Univer's grid blank.
  optimization: { minimizer: [new EsbuildPlugin({ target: "es2020", css: true })] },
  ...config,
});

module.exports = [
  bundle("functions", {
    entry: "./src/excel/functions.ts",
    output: { path: DIST, filename: "functions.js" },
  }),
];
