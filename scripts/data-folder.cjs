// Importing a *.folder file gives a function that reads all CSV files under its folder, by their paths from there.
// So a new data file needs no import. This is webpack's loader; transpile.cjs does the same for Node.
const fs = require("node:fs");
const path = require("node:path");
const { deflateRawSync } = require("node:zlib");

function readFolder(folder) {
  const files = fs.readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".csv"));
  const paths = files.map((file) => file.split(path.sep).join("/")).sort();
  return Object.fromEntries(paths.map((file) => [file, fs.readFileSync(path.join(folder, file), "utf8")]));
}

/** The tables are mostly commas and repeats, so a bundle that is `packed` holds them deflated until their first use. */
module.exports = function loader() {
  this.addContextDependency(this.context);
  const json = JSON.stringify(readFolder(this.context));
  if (!this.getOptions().packed) return `export default () => (${json});`;
  const packed = deflateRawSync(json, { level: 9 }).toString("hex");
  // fflate builds its tables as it loads, which a function that needs no catalog should not wait for.
  const unpacker = JSON.stringify(path.join(__dirname, "data-unpack.mjs"));
  return `export default () => require(${unpacker}).unpack("${packed}");`;
};

module.exports.readFolder = readFolder;
