// The test files of the quick loop: all but those that start a browser or install the package.
const fs = require("node:fs");
const path = require("node:path");

const TESTS = path.join(__dirname, "..");
const STARTS_A_BROWSER = /(?:\bsupport|"\.)\/(?:browser|workbench|office-page)"/;
const CHANGES_THE_CATALOG = /\/with-acme"/;

const holds = (file, pattern) => pattern.test(fs.readFileSync(path.join(TESTS, file), "utf8"));

const quick = fs
  .readdirSync(TESTS, { recursive: true })
  .map((file) => file.replaceAll(path.sep, "/"))
  .filter((file) => /\.test\.tsx?$/.test(file) && file !== "package.test.ts" && !holds(file, STARTS_A_BROWSER))
  .sort();

/** These need modules of their own. */
const apart = quick.filter((file) => holds(file, CHANGES_THE_CATALOG));

const together = quick.filter((file) => !apart.includes(file));
const isOfSheets = (file) => /^(engine|files|templates|workbench|excel|acceptance)\//.test(file);

/** Two halves of about equal length, one for each core. */
const halves = { sheets: together.filter(isOfSheets), others: together.filter((file) => !isOfSheets(file)) };

module.exports = { apart, halves };
