import { highest, total } from "../../src/core/lists";

test("total adds up, from 0", () => {
  expect([total([]), total([1, -4, 2.5])]).toEqual([0, -0.5]);
});

test.each([
  [[1, 3, 2], 1],
  [[-5, -2, -2], 1],
  [[0.3, 0.1 + 0.2], 0],
  [[-(0.1 + 0.2), -0.3], 0],
])("the highest of %j is the one at %d", (scores, at) => {
  expect(highest([...scores.keys()], (index) => scores[index])).toBe(at);
});
