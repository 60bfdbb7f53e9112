/** What the drop-downs offer. */

export const SERIES = ["LM", "LM-L", "LME", "LME-L", "LMES", "LMES-OP", "LMBS", "LMBS-OP", "CLB", "SC", "SBR"];

/** Common parts, as a start: any other may be typed. */
export const PARTS = [
  ...[8, 10, 12, 16, 20, 25, 30].map((bore) => `LM${bore}UU`),
  ...[12, 16, 20, 25, 30].map((bore) => `LMES${bore}UU`),
];
