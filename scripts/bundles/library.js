const fs = require("node:fs");
const path = require("node:path");
const { DIST, ROOT, bundle, emit } = require("../bundle");

/** The declaration of src/index.ts, and of each file to which those declarations lead. */
function declarations() {
  const ts = require("typescript");
  const files = {};
  const add = (name) => {
    if (`${name}.d.ts` in files) return;
    const fileName = path.join(ROOT, "src", `${name}.ts`);
    const { outputText, diagnostics } = ts.transpileDeclaration(fs.readFileSync(fileName, "utf8"), { fileName });
    if (diagnostics.length > 0)
      throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, " ")}`);
    files[`${name}.d.ts`] = outputText;
    for (const imported of ts.preProcessFile(outputText).importedFiles)
      add(path.posix.join(name, "..", imported.fileName));
  };
  add("index");
  return files;
}

// One CommonJS file serves `require` and `import` alike, so a program never holds two CellError classes.
module.exports = bundle("library", {
  target: "es2020",
  entry: "./src/index.ts",
  output: {
    path: path.join(DIST, "lib"),
    filename: "index.js",
    chunkFormat: "commonjs",
    library: { type: "commonjs-static" },
    clean: true,
  },
  optimization: { minimize: false },
  plugins: [emit(declarations)],
});
