const { BannerPlugin, DefinePlugin } = require("webpack");
const { DIST, bundle, emit } = require("../bundle");

function metadata() {
  require("../register.cjs");
  return require("../../src/functions/metadata.ts").metadataJson();
}

const names = () => JSON.stringify(JSON.parse(metadata()).functions.map(({ id }) => id));

// The tests and the benchmark run this bundle in a context of Node's, where each use of a global name calls the host.
// So the bundle takes these once, as arguments, and the source need not avoid them.
const GLOBALS = "Array, Boolean, Float64Array, Infinity, JSON, Map, Math, Number, Object, Set, String";

module.exports = bundle("functions", {
  entry: "./src/excel/functions.ts",
  output: { path: DIST, filename: "functions.js" },
  packed: true,
  // Otherwise each module behind a `require` gets a wrapper of its own, which is larger and slower.
  optimization: { concatenateModules: { commonjs: false } },
  plugins: [
    new DefinePlugin({ FUNCTION_NAMES: DefinePlugin.runtimeValue(names) }),
    new BannerPlugin({ raw: true, banner: `((${GLOBALS}) => {` }),
    new BannerPlugin({ raw: true, banner: `})(${GLOBALS});`, footer: true }),
    emit(() => ({ "functions.json": metadata() })),
  ],
});
