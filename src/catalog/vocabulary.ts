// The words around a designation decide whether it names a bushing or something made for one.
// Each word of a text becomes one letter, so that the rules in context.ts are short patterns.

/** A whole word, with or without a plural ending. */
const words = (list: string): string => `^(?:${list.replaceAll(" ", "|")})(?:E?[SN]|E)?$`;

/** Anywhere in a word, for compounds, endings and scripts without spaces. */
const stems = (list: string): string => list.replaceAll(" ", "|");

/** The first class that fits a word is its class. */
const CLASSES: readonly (readonly [letter: string, ...patterns: string[]])[] = [
  [
    // Electronics, and other goods whose names clash with a series.
    "E",
    words(
      "SENSOR SENSORE SENSORI CAPTEUR SONDE AMP OPAMP IC DIODE DIODO SCHOTTKY SOT SOIC SMD DIP MSOP TSSOP VOLTAGE " +
        "REGULATOR REGULADOR RESISTOR TRANSISTOR TERMINAL LUG CONNECTOR BATTERY FILTER CHIP CASTING ALLOY LUMEN",
    ),
    stems("SENSOR AMPLIFI THERMOMET ДАТЧИК 传感器 センサ"),
  ],
  [
    // A plain bushing, or a printed part.
    "P",
    words(
      "IGUS DRYLIN IGLID[A-Z]* RJ[A-Z]{1,2} JP POLYMER POLIMERO PLASTIC PLASTICO BRONZE BRONCE BRASS GRAPHITE PTFE " +
        "TEFLON NYLON DELRIN PLA PETG ABS SINTERED OILITE OILLESS PLAIN PRINTED PRINTABLE STL SCAD MF GCODE " +
        "IMPRES[OA] IMPRIME STAMPAT[OI] LISSE DUMMY",
    ),
    stems("GLEIT GEDRUCKT DRUCKTEIL KUNSTSTOFF ПОЛИМЕР СКОЛЬЖЕНИЯ БРОНЗ 塑料 石墨"),
  ],
  [
    // A thing that holds a bushing or goes with it, wherever the word stands.
    "H",
    words(
      "HOLDER CLAMP BRACKET CLIP CIRCLIP ADAPTER ADAPTOR ADAPTADOR ADAPTATEUR SPACER STRAP TIE ZIPTIE GREASE " +
        "PACKER GREASER KEEPER CRADLE SOPORTE SUPPORT SUPPORTO SUPPORTI SUPORTE ABRAZADERA FIXATION PORTE DRZAK " +
        "PORTA(?:RODAMIENTO|COJINETE|CUSCINETT[OI]|BOCCOLA)? SHIM FELT",
    ),
    stems(
      "HALTER DISTANZ FILZ KLEMME SCHELLE AUFNAHME SICHERUNGSRING HOUDER UCHWYT MOCOWANIE ДЕРЖАТЕЛ КРЕПЛЕН КРОНШТЕЙН",
    ),
    stems("支架 固定座 ホルダ 홀더 ^用"),
  ],
  // The next three are other things too, unless they only describe the bushing: "carriage bearings".
  // A block is itself a carriage (S) and a housing (U), but none of M.
  ["S", words("CARRIAGE CARRIER CHARIOT CARRO CARRELLO"), stems("SCHLITTEN WAGEN КАРЕТК")],
  [
    "U",
    words("HOUSING CASE CARCASA ALOJAMIENTO ALLOGGIAMENTO LOGEMENT"),
    stems("GEHAUSE GEHAEUSE LAGERBOCK КОРПУС 轴承座"),
  ],
  [
    "M",
    words(
      "MOUNT RETAINER PLATE PLATTE ENCLOSURE CAP COVER JIG TOOL INSERTER SEAT POCKET SOCKET HOLE SCREW BOLT SCHRAUBE WIPER",
    ),
  ],
  [
    // A bearing or bushing, or a maker of bushings.
    "B",
    words(
      "BEARING BUSHING BUSH BUSHE BALLBUSH[A-Z]* RODAMIENTO COJINETE CASQUILLO BUJE BALERO RULEMAN ROULEMENT DOUILLE " +
        "PALIER CUSCINETT[OI] BOCCOL[AE] MANICOTT[OI] ROLAMENTO BUCHA RULMAN[A-Z]* LAAKERI BRG THK SAMICK",
    ),
    stems(
      "LAGER BUCHSE BUECHSE KOGELBUS [LŁ]OZYSK LOZISK CSAPAGY ПОДШИПНИК ВТУЛК 轴承 軸承 軸受 ベアリング ブッシュ ブシュ 베어링 부싱",
    ),
  ],
  ["K", words("BLOCK BLOC BLOQUE BLOCCO BLOCO SLIDER SLIDE UNIT PILLOW PATIN"), stems("МОДУЛ 滑块")],
  [
    // A shaft or a rail.
    "R",
    words("ROD SHAFT SHAFTING BAR RAIL AXLE VARILLA EJE BARRA BARRE RIEL CARRIL TIGE ARBRE ALBERO EIXO TRILHO ВАЛ"),
    stems("WELLE STANGE SCHIENE WA[LŁ]EK РЕЛЬС 光轴 导轨 シャフト レール"),
  ],
  // What follows is what the thing is for, or stands in for.
  [
    "F",
    words("FOR FUR FUER PARA POUR PER VOOR DLA ДЛЯ ПОД FIT SUIT HOLD REPLACE REPLACING INSTEAD STATT ANSTATT NOT"),
    "^(?:WITHOUT|OHNE|SANS|SIN|SENZA|БЕЗ)$",
  ],
  ["X", words("REPLACEMENT SUBSTITUTE ERSATZ COMPATIBLE KOMPATIBEL ALTERNATIVE REEMPLAZO REMPLACEMENT")],
  // What follows says where it goes.
  ["I", words("IN ON INTO AT TO IM AUF AM EN DANS SUR NEL НА В")],
  // What follows comes with it.
  ["W", words("WITH W INCL INCLUDING INCLUDE CONTAINING CONTAIN MIT INKL CON AVEC COM MET")],
  // What follows is another item.
  ["C", words("AND OR UND ODER ET OU ИЛИ И"), "^[+&;]$|^ / $"],
  [",", "^[,(]$|^ - $"],
  [":", "^:$"],
  ["9", "^\\d"],
  [
    // Words that say nothing either way.
    "n",
    words(
      "AN? THE DE DEL DES DI LA LE EL LOS MM PC PCE PIECE STK STUCK UD QTY PACK BALL BILLE BOLA MOTION STANDARD TYPE ШТ",
    ),
    stems("^LINE[AI] ЛИНЕИН"),
  ],
];

const PATTERNS = CLASSES.map(([letter, ...patterns]) => [letter, new RegExp(patterns.join("|"))] as const);

const TOKEN =
  /[\p{sc=Latin}\p{sc=Cyrillic}]+|[\p{sc=Han}\p{sc=Katakana}\p{sc=Hiragana}\p{sc=Hangul}ー]+|\d+|[+&;,(:]| [-/] /gu;

/** Phrases whose words would mislead one by one, and what they come to. */
const PHRASES: readonly (readonly [RegExp, string])[] = [
  [
    /\b(?:FLANGED?|SURFACE|FACE)[ -]MOUNT\b|\b(?:EJE|AXE|ASSE|EIXO) [XYZ]\b|\b(?:STEEL|RESIN|PLASTIC|NYLON|POLYMER|BRASS|ABS) (?:RETAINER|CAGE)/g,
    "ITEM",
  ],
  [/\b3D[ -]?(?:PRINT|DRUCK)\b(?![ -]?(?:HEAD|BED|PARTS|ACCESS))/g, "PRINTED"],
  [/\b(?:PRESS|PUSH|SNAP|SLIP)[ -]FIT\b|\b(?:[24]|TWO|FOUR)[ -](?:HOLE|BOLT)\b/g, "ITEM"],
  [/\bGREASE[ -](?:PACKED|FILLED)\b|\b(?:KUNSTSTOFF|MESSING)-?KAE?FIG\b/g, "ITEM"],
  [/\bALTERNATIVE?(?:LY)?:| U\. /g, " OR "],
  [/\b[XYZ][ _-]ENDS?(?![A-Z])/g, "MOUNT"],
  // A count, as against the X axis.
  [/(\d) ?X(?![A-Z])|(?:^|[ (])X ?(\d)/g, " $1$2 "],
  [/\b(?:RETAINING|SNAP) RING/g, "CIRCLIP"],
  [/\b(COMPATIBLE|KOMPATIBEL) (?:WITH|MIT|CON|AVEC)\b|\bINSTEAD OF\b/g, "FOR"],
  [/\bFOR (?!BEARING|BUSHING)[A-Z]{3,9}ING\b|\bTO (?:MOUNT|SECURE|ATTACH|RETAIN|FIX|FASTEN|CLAMP|LUBRICATE)\b/g, "FOR"],
  [/\bOF\b/g, "THE"],
];

const MAX_KNOWN = 20_000;
const known = new Map<string, string>();

function classOf(word: string): string {
  let letter = known.get(word);
  if (!letter) {
    if (known.size >= MAX_KNOWN) known.clear();
    known.set(word, (letter = PATTERNS.find(([, pattern]) => pattern.test(word))?.[0] ?? "w"));
  }
  return letter;
}

/** One letter for each word of a normalised text: its class, or "w". */
export function classify(text: string): string {
  const plain = PHRASES.reduce((rest, [phrase, meaning]) => rest.replace(phrase, meaning), text);
  return plain.match(TOKEN)?.map(classOf).join("") ?? "";
}
