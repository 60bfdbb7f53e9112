const { DIST, bundle, emit } = require("../bundle");

function metadata() {
  require("../register.cjs");
  return { "functions.json": require("../../src/functions/metadata.ts").metadataJson() };
}

module.exports = bundle("functions", {
  entry: "./src/excel/functions.ts",
  output: { path: DIST, filename: "functions.js" },
  plugins: [emit(metadata)],
});
