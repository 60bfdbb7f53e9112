import { execFileSync } from "node:child_process";

/** A manifest as Microsoft's reader sees it. The reader runs in a process of its own, since jest cannot load it. */
export function readManifest(file: string) {
  const script = `require("office-addin-manifest").OfficeAddinManifest.readManifestFile(process.argv[1])
    .then((manifest) => console.log(JSON.stringify(manifest)))`;
  return JSON.parse(execFileSync(process.execPath, ["-e", script, file], { cwd: __dirname, encoding: "utf8" }));
}
