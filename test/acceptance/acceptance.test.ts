import path from "node:path";
import groups from "./cases.cjs";
import { check } from "./check.cjs";

// All at once, since each start of the runtime reads the catalog afresh. A failure names its case.
test("the built bundle passes every acceptance case in Microsoft's runtime", async () => {
  const cases = Object.values(groups).flat();
  expect(cases.length).toBeGreaterThan(200);
  expect(await check(path.resolve(__dirname, "../.."), cases)).toEqual([]);
});
