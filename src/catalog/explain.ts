import { figure } from "../core/cell";
import { normalise, readWhole } from "./designation";
import type { Family } from "./families";
import type { Part } from "./part";

export interface Piece {
  readonly text: string;
  readonly meaning: string;
}

/** A series' first letters. The longest that fits is taken. */
const STEMS = new Map([
  ["LMES", "self-aligning ball bushing, metric"],
  ["LMBS", "self-aligning ball bushing, inch"],
  ["LM", "linear ball bushing"],
  ["CLB", "compact ball bushing"],
  ["SC", "aluminium block with a ball bushing"],
  ["SBR", "open aluminium block, for a supported shaft"],
  ["TBR", "open aluminium block with adjustable clearance"],
  ["SBS", "support rail with its shaft, for SBR blocks"],
  ["TBS", "support rail with its shaft, for TBR blocks"],
  ["SK", "shaft support"],
  ["SF", "hardened shaft"],
  ["FS", "OZAK felt seal"],
  ["L1740", "Automotion self-aligning ball bushing"],
  ["LE", "OZAK ball bushing, LE series"],
  ["L", "OZAK ball bushing"],
]);

/** The letters that may follow LM or SC. */
const LETTERS = new Map([
  ["E", "European dimensions"],
  ["F", "round flange"],
  ["K", "square flange"],
  ["H", "oval flange"],
  ["P", "with a pilot"],
  ["M", "long, with the flange in the middle"],
  ["J", "adjustable clearance"],
]);

function seriesPieces({ name, kind, form }: Family): Piece[] {
  if (/\d/.test(name) && !STEMS.has(name)) {
    const flange = form.flange ? `, ${form.flange} flange at the ${form.flangePosition}` : "";
    return [
      { text: name, meaning: `Automotion ${form.long ? "long " : ""}${form.open ? "open " : ""}${kind}${flange}` },
    ];
  }
  const [stem, meaning] = [...STEMS].find(([letters]) => name.startsWith(letters)) ?? [name, kind];
  return [
    { text: stem, meaning },
    ...[...name.slice(stem.length)].map((text) => ({ text, meaning: LETTERS.get(text)! })),
  ];
}

/** A part's designation, piece by piece. The pieces' texts join to its name. */
export function explainDesignation(part: Part): Piece[] {
  const { series, leading, size, options, cut } = readWhole(normalise(part.name))!;
  const variant = size.endsWith("S") ? ", short" : size.replace(/\d+/, "").replace(/.+/, ", variant $&");
  const bore = series.inch ? `${size}/16 in (${figure(part.bore)} mm)` : `${part.bore} mm`;
  const pieces = [
    ...seriesPieces(series),
    ...(leading ? [{ text: leading.code, meaning: leading.meaning }] : []),
    { text: size.padStart(series.grammar.digits ?? 0, "0"), meaning: `shaft diameter ${bore}${variant}` },
    ...options.flatMap((option) => (option ? [{ text: option.code, meaning: option.meaning }] : [])),
    ...(cut ? [{ text: `${cut}L`, meaning: `${cut} mm long` }] : []),
  ];
  // Each piece takes the dash or point that stands before it.
  let rest = part.name;
  return pieces.map(({ text, meaning }) => {
    const written = rest.slice(0, rest.indexOf(text) + text.length);
    rest = rest.slice(written.length);
    return { text: written, meaning };
  });
}
