// The licence notices of the packages that a bundle holds.
const fs = require("node:fs");
const path = require("node:path");

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const NOTICE_FILE = /^(licen[cs]e|notice|copying|third.?party)/i;

function notice(folder) {
  const { name, version, license, author, repository, homepage } = require(path.join(folder, "package.json"));
  const texts = fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
    .map((entry) => fs.readFileSync(path.join(folder, entry.name), "utf8").trim());
  if (!license && texts.length === 0) throw new Error(`${name} states no licence, so it cannot be bundled.`);
  const facts = [`${name} ${version}`, license, author?.name ?? author, homepage ?? repository?.url ?? repository];
  return {
    title: facts.filter(Boolean).join(" | "),
    text: texts.join("\n\n") || `The package ships no licence file. See https://spdx.org/licenses/${license}.html`,
  };
}

/** The notices for a webpack compilation as one text, or undefined if it holds only our own code. */
function notices(compilation) {
  const folders = new Set();
  const visit = (module) => {
    folders.add(module.resource?.match(PACKAGE_FOLDER)?.[0]);
    module.modules?.forEach(visit);
  };
  compilation.modules.forEach(visit);
  folders.delete(undefined);
  if (folders.size === 0) return undefined;

  // Many packages share one text, which is then given once.
  const titles = new Map();
  for (const { title, text } of [...folders].sort().map(notice)) titles.set(text, [...(titles.get(text) ?? []), title]);
  const sections = [...titles].map(([text, list]) => `${list.join("\n")}\n\n${text}\n`);
  return ["This part of LB includes the following software.\n", ...sections].join(`\n${"=".repeat(80)}\n`);
}

module.exports = { notices };
