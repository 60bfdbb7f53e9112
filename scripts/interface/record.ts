// npm run interface: records additions to the public interface in test/interface.json, and refuses any other change.
import fs from "node:fs";
import path from "node:path";
import { format, resolveConfig } from "prettier";
import { collect } from "./collect";
import { breaches } from "./compare";

const FILE = path.resolve(__dirname, "../../test/interface.json");

async function record(): Promise<number> {
  const surface = await collect();
  const broken = breaches(JSON.parse(fs.readFileSync(FILE, "utf8")), surface);
  if (broken.length > 0) {
    console.error(`Nothing was recorded, since these changes would break what users have:\n${broken.join("\n")}`);
    return 1;
  }
  fs.writeFileSync(
    FILE,
    await format(JSON.stringify(surface, null, 2), { ...(await resolveConfig(FILE)), parser: "json" }),
  );
  console.log("test/interface.json is current.");
  return 0;
}

void record().then((code) => (process.exitCode = code));
