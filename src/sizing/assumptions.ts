import { type Duty, type Figures, isKnown } from "./assess";

/** One bit for each thing that the sentence depends on. */
const [FH, FT, FC, FB, K, FW, SPEED, MEAN_SPEED, SAFETY, IMPACT, PEAK, BASIS] = [
  1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048,
] as const;

function assumedBits({ conditions: given, peak, topSpeed }: Duty, { fW, speed, minSafety }: Figures): number {
  let bits = 0;
  if ((given.fH ?? given.hardness) === undefined) bits |= FH;
  if ((given.fT ?? given.temperature) === undefined) bits |= FT;
  if (given.fC === undefined) bits |= FC;
  if (given.fB === undefined) bits |= FB;
  if (given.k === undefined) bits |= K;
  if (given.fW === undefined && isKnown(fW)) bits |= FW;
  if ((given.speed ?? topSpeed) === undefined) bits |= isKnown(speed) ? MEAN_SPEED : SPEED;
  if (given.minSafety === undefined && isKnown(minSafety)) bits |= SAFETY;
  if (given.impact === undefined && bits & (FW | SAFETY)) bits |= IMPACT;
  if (peak === undefined) bits |= PEAK;
  if (given.C !== undefined && given.basis === undefined) bits |= BASIS;
  return bits;
}

function sentence(bits: number, { fW, fC, minSafety }: Figures): string {
  const ones = [
    bits & FH && "fH",
    bits & FT && "fT",
    bits & FC && fC === 1 && "fC",
    bits & FB && "fB",
    bits & K && "k",
  ].filter(Boolean);
  const list = [
    bits & FW && `fW ${fW}${bits & MEAN_SPEED ? " (mean speed)" : bits & SPEED ? " (speed unknown)" : ""}`,
    bits & IMPACT && "no impact",
    bits & SAFETY && `min safety ${minSafety}`,
    bits & PEAK && "peak = load",
    bits & BASIS && "basis 50 km",
    bits & FC && fC !== 1 && `fC ${fC}`,
    ones.length > 0 && `${ones.join("=")}=1`,
  ].filter(Boolean);
  return list.length > 0 ? `Assumed: ${list.join(", ")}.` : "";
}

/** The sentences made so far, by their bits. A long list has only a few different ones. */
const made = new Map<number, { figures: Figures; text: string }[]>();

/** The sentence that names each value that was assumed, or "". */
export function assumptions(duty: Duty, figures: Figures): string {
  const bits = assumedBits(duty, figures);
  const known = made.get(bits) ?? [];
  for (const { figures: other, text } of known) {
    if (bits & FW && other.fW !== figures.fW) continue;
    if (bits & FC && other.fC !== figures.fC) continue;
    if (!(bits & SAFETY) || other.minSafety === figures.minSafety) return text;
  }
  const text = sentence(bits, figures);
  made.set(bits, [...known.slice(-8), { figures, text }]);
  return text;
}
