module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts", "**/*.test.tsx"],
  transform: { "\\.(tsx?|csv)$": "<rootDir>/scripts/transpile.cjs" },
  // Generous, since some tests start a browser or a spreadsheet engine on a busy machine. No test measures time.
  testTimeout: 120_000,
};
