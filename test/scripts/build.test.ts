import fs from "node:fs";
import path from "node:path";
import { digest } from "../../scripts/build";
import { scratchFolder } from "../support/cli";

const root = scratchFolder();
const at = (name) => path.join(root, "src", name);

test("a build is stale after an edit, an addition, a renaming or a removal, but not after a touch", () => {
  fs.mkdirSync(at("core"), { recursive: true });
  const changes = [
    () => fs.writeFileSync(at("core/a.ts"), "1"),
    () => fs.writeFileSync(at("core/a.ts"), "2"),
    () => fs.writeFileSync(at("b.ts"), ""),
    () => fs.renameSync(at("b.ts"), at("c.ts")),
    () => fs.rmSync(at("core/a.ts")),
  ];
  const digests = changes.map((change) => (change(), digest(["src"], root)));
  expect(new Set(digests).size).toBe(changes.length);

  fs.utimesSync(at("c.ts"), 1, 1);
  expect(digest(["src"], root)).toBe(digests.at(-1));
});
