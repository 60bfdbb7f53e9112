import { define } from "./define";
import { quantity } from "./params";

export const lifeFunctions = [
  define({
    name: "HOURS",
    group: "Life and safety",
    help: "Rated life in hours for a steady back-and-forth motion.",
    params: [
      quantity("distance", "life", "Rated life"),
      quantity("length", "stroke", "Travel one way"),
      quantity("rate", "cycles", "Round trips"),
    ],
    examples: [{ args: [13417, 250, 60], result: 7454 }],
    compute: (life, stroke, cycles) => (life * 1e6) / (2 * stroke * cycles * 60),
  }),
];
