// Lets Node run the source as it is: node -r ./scripts/register.cjs scripts/generate.ts
const fs = require("node:fs");
const transpile = require("./transpile.cjs");

for (const extension of transpile.extensions) {
  require.extensions[extension] = (module, file) =>
    module._compile(transpile.process(fs.readFileSync(file, "utf8"), file).code, file);
}
