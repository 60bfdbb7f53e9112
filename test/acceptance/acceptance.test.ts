import path from "node:path";
import groups from "./cases.cjs";
import { check } from "./check.cjs";

test.each(Object.keys(groups))("the built bundle passes group %s in Microsoft's runtime", async (group) => {
  expect(await check(path.resolve(__dirname, "../.."), groups[group])).toEqual([]);
});
