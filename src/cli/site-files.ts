import fs from "node:fs";
import path from "node:path";
import { FileError } from "../files/errors";

/** The build's output. The same path leads there from src/cli and from dist/cli. */
export const DIST = path.resolve(__dirname, "../../dist");

/** What dist/ holds besides the site: the command and the library. */
const NOT_SITE = new Set(["cli", "lib"]);

/** The site's files, as paths with forward slashes. Hidden files and links are no part of it. */
export function siteFiles(root: string): string[] {
  const list = (folder: string): string[] =>
    fs.readdirSync(path.join(root, folder), { withFileTypes: true }).flatMap((entry) => {
      const name = folder + entry.name;
      if (entry.name.startsWith(".") || NOT_SITE.has(name)) return [];
      if (entry.isDirectory()) return list(`${name}/`);
      return entry.isFile() ? [name] : [];
    });
  return fs.existsSync(root) ? list("").sort() : [];
}

/** Refuses to go on in a checkout whose build lacks `file`. */
export function requireBuilt(file: string): void {
  if (!fs.existsSync(path.join(DIST, file))) throw new FileError(`dist/${file} is missing. Run 'npm run build' first.`);
}
