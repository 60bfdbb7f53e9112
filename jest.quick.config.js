// npm run test:quick: every test but those that start a browser or install the package. See test/quick/.
const config = require("./jest.config");
const { apart } = require("./test/quick/files.cjs");

module.exports = {
  ...config,
  testMatch: ["quick/*.half.cjs", ...apart].map((file) => `<rootDir>/test/${file}`),
  // Property tests draw fewer cases, and lb runs in a thread: see test/support/.
  globals: { QUICK_LOOP: true },
  // Looking up a global is slow in jest's sandbox, so each module is handed the common ones as local variables.
  sandboxInjectedGlobals: "Array Infinity JSON Map Math Number Object Reflect RegExp Set String".split(" "),
  maxWorkers: "100%",
};
