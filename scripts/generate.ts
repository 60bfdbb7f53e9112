// Writes the committed files that come from the declarations: npm run generate
import { writeFileSync } from "node:fs";
import path from "node:path";
import { metadataJson } from "../src/functions/metadata";
import { reference } from "./reference";

const root = path.resolve(__dirname, "..");

writeFileSync(path.join(root, "functions.json"), metadataJson());
writeFileSync(path.join(root, "docs", "functions.md"), reference());
