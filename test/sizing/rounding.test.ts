import { rounded } from "../../src/sizing/rounding";

test.each([
  [7453.78125, 4, 7454],
  [13416.8, 4, 13417],
  [27.919, 4, 27.92],
  [1.28461, 3, 1.28],
  [9.9996, 4, 10],
  [1.005, 4, 1.005],
  [2.0501, 4, 2.05],
  [0.00123456, 3, 0.00123],
  [-60.123, 4, -60.12],
])("%d to %d digits is %d", (value, digits, expected) => {
  expect(rounded(value, digits)).toBe(`${expected}`);
});
