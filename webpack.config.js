const fs = require("node:fs");
const path = require("node:path");

// Each file in scripts/bundles describes one bundle. Build one alone with `npx webpack --config-name NAME`.
const folder = path.join(__dirname, "scripts", "bundles");

module.exports = fs.readdirSync(folder).map((file) => require(path.join(folder, file)));
