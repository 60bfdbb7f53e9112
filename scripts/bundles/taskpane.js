const fs = require("node:fs");
const path = require("node:path");
const { DIST, ROOT, bundle, emit } = require("../bundle");

const page = () => ({ "taskpane.html": fs.readFileSync(path.join(ROOT, "src/excel/taskpane.html")) });

module.exports = bundle("taskpane", {
  entry: "./src/excel/taskpane.ts",
  output: { path: DIST, filename: "taskpane.js", chunkFilename: "[name].js?[contenthash:8]" },
  optimization: { splitChunks: false },
  plugins: [emit(page)],
});
