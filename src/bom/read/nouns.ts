// The nouns by which a parts list names things other than ball bushings, in the languages that it may be in.
import { matchesOf } from "../../core/matches";
import { anyOf, WORD_END, words } from "./text";

export type NounKind =
  /** Is a shaft unless other words say otherwise. */
  | "shaft"
  /** Is a shaft only beside a word such as "smooth", or a diameter: a bar, or a word that also means an axis. */
  | "bar"
  | "rail"
  | "holder"
  | "pin"
  | "tube"
  | "bearing"
  /** Says where a bushing may go, and so not that the row is none: a carriage, a slide. */
  | "place"
  | "other";

export interface Noun {
  readonly kind: NounKind;
  /** Its language puts the main noun first, as in "soporte de eje". English and German put it last. */
  readonly headFirst: boolean;
  readonly start: number;
  readonly end: number;
}

const PLURAL = "(?:E?S)?";

/** Whole words, with or without a plural ending. */
const nouns = (...lists: string[]): string => words(anyOf(...lists) + PLURAL);
/** Anywhere in a word: for German compounds, Slavic endings, and scripts without spaces. */
const stems = anyOf;

/** For each kind, the nouns of languages that put the main noun last, then of those that put it first. */
const NOUNS: Record<NounKind, readonly [last: string[], first: string[]]> = {
  other: [
    [
      nouns(
        "SCREW LEADSCREW BALLSCREW BOLT NUT WASHER STUD STUDDING ALLTHREAD RIVET INSERT STANDOFF SPACER SHIM CIRCLIP",
        "CLIP RING COLLAR COUPLER COUPLING CONNECTOR JOINT ADAPTER ADAPTOR EXTENDER KEY SEAL WIPER CAP ENDCAP COVER",
        "PLUG STOP STOPPER ENDSTOP RETAINER LOCK SPRING DAMPER MAGNET KNOB HANDLE HINGE LEVER STEPPER SERVO GEARBOX",
        "GEARMOTOR GEAR PINION RACK SPROCKET PULLEY IDLER BELT CHAIN WHEEL CASTER ROLLER CAM ENCODER POTENTIOMETER",
        "SWITCH SENSOR FAN PUMP VALVE SOLENOID ACTUATOR CABLE WIRE HEADER EXTRUSION PLATE SHEET PANEL GREASE OIL GLUE",
        "DRILL(?!\\sROD) COLLET CHUCK REAMER CUTTER WRENCH JIG TIE GROMMET GASKET HUB NEMA",
      ),
      // A rod end is a joint, but "shaft ends tapped" is a shaft.
      String.raw`(?<=(?:ROD|SHAFT)[ -]?)ENDS?(?![A-Z]| (?:TAP|MACHIN|CHAMF|THREAD|SUPPORT|BLOCK))`,
      stems(
        "MOTOR SCHRAUBE MUTTER SCHEIBE SPINDEL GEWINDETRIEB KUPPLUNG RIEMEN ZAHNRAD RITZEL ROLLE FEDER KAPPE DECKEL",
        "STELLRING KLEMMRING DICHT SICHERUNG DISTANZ PLATTE KABEL SCHALTER KOPF",
        "螺丝 螺钉 螺栓 螺母 丝杆 丝杠 螺杆 联轴器 电机 同步[轮带] 带轮 齿轮 弹簧 垫[片圈] 固定环 挡圈 套管 型材",
        "ねじ ネジ ボルト ナット カップリング モータ プーリ ベルト カラー 볼트 너트 모터 커플링 스크류",
      ),
    ],
    [
      nouns(
        "TORNILLO TUERCA ARANDELA HUSILLO ACOPLE ACOPLADOR ACOPLAMIENTO COPLE POLEA CORREA MUELLE RESORTE TAPA",
        "ENGRANAJE VIS ECROU RONDELLE COUPLEUR ACCOUPLEMENT POULIE COURROIE RESSORT MOTEUR BOUCHON BAGUE~D.ARRET",
        "VITE VITI DADO GIUNTO PULEGGIA CINGHIA MOLLA PARAFUSO PORCA FUSO POLIA CORREIA SRUBA NAKRETKA SPRZEGLO SILNIK",
      ),
      stems("ВИНТ ГАИК БОЛТ ШПИЛЬК МУФТ ДВИГАТЕЛ ШКИВ РЕМЕНЬ ПРУЖИН ШВП"),
    ],
  ],
  bearing: [
    [
      nouns("BEARING BUSHING BUSH SLEEVE"),
      stems("LAGER BUE?CHSE 轴承 軸承 軸受 轴套 衬套 铜套 ベアリング ブッ?シュ 베어링 부싱"),
    ],
    [
      nouns("RODAMIENTO COJINETE CASQUILLO BUJE BALERO ROULEMENT DOUILLE PALIER BAGUE COUSSINET ROLAMENTO BUCHA"),
      stems("CUSCINETT BOCCOL BRONZIN LOZYSK TULEJ ПОДШИПНИК ВТУЛК"),
    ],
  ],
  holder: [
    [
      nouns("SUPPORT HOLDER CLAMP BRACKET MOUNT", "(?<=(?:ROD|SHAFT|END)\\s)BLOCK"),
      stems("HALTER BOCK BOE?CKE KLEMME AUFNAHME HOUDER 支架 支撑座 支座 固定座 ホルダ サポート 홀더 서포트"),
    ],
    [
      nouns("SOPORTE SUPPORT[OI] SUPORTE ABRAZADERA FIXATION"),
      stems("UCHWYT PODPOR WSPORNIK ДЕРЖАТЕЛ ОПОР[АЫ] КРЕПЛЕН"),
    ],
  ],
  place: [
    [nouns("CARRIAGE SLIDER? BLOCK HOUSING SIDE"), stems("SCHLITTEN WAGEN SEITE 滑块")],
    [nouns("CHARIOT CARRO CARRELLO"), stems("КАРЕТК")],
  ],
  pin: [
    [nouns("PIN DOWEL AXLE"), stems("STIFT BOLZEN 销 (?<!スプ)ピン")],
    [nouns("GOUPILLE PASADOR SPINA PERNO PINO KOLEK"), stems("ШТИФТ")],
  ],
  tube: [[nouns("TUBE TUBING PIPE"), stems("ROHR")], [nouns("TUB[OI]")]],
  shaft: [
    [
      nouns(
        "SHAFT SHAFTING ROD SMOOTHROD LINEARROD GUIDEROD STEELROD LINEARSHAFT [XYZ]ROD [XYZ]SHAFT STANG STANGEN SILVER~STEEL",
      ),
      stems(
        "(?<!SCH|MIKRO)WELLEN? STANGEN? RUNDSTAHL RUNDSTAB SILBERSTAHL 光[轴軸杆] 导向[轴杆] 直线轴(?!承) [硬软]轴 シャフト 샤프트 연마봉",
      ),
    ],
    [
      nouns("VARILLA TIGE ARBRE ALBER[OI] VARAO HASTE WALEK WALKI WALKA PRET PRETY"),
      words("ВАЛ[АЫ]? ВАЛОВ СТЕРЖЕНЬ СТЕРЖНИ ПРУТОК"),
    ],
  ],
  bar: [
    [
      nouns("BAR MIL STAAF", "(?<=(?:OPTICAL|SMOOTH)\\s)AXIS (?<=(?:GLADDE|GEHARDE|LINEAIRE)\\s)AS(?:SEN)?"),
      stems("STAB(?![A-Z]) (?<![XYZ][\\s-]?)ACHSEN? (?<![XYZ]\\s?)[轴軸]"),
    ],
    [
      nouns("BARRA BARRE ASTA ASTE ROND(?=\\sRECTIFI)"),
      `${nouns("EJE AXE EIXO ASSE ОСЬ")}(?![ -][XYZ](?![A-Z]| ?\\d))`,
    ],
  ],
  rail: [
    [nouns("RAIL GUIDE GUIDEWAY"), stems("SCHIENEN? FUE?HRUNG(?:EN)? 导轨 レール")],
    [nouns("RIEL CARRIL GUIA GUIDA TRILHO"), stems("PROWADNIC РЕЛЬС НАПРАВЛЯЮЩ")],
  ],
};

const ENTRIES = (Object.keys(NOUNS) as NounKind[]).flatMap((kind) =>
  NOUNS[kind].map((patterns, at) => ({ kind, headFirst: at === 1, pattern: patterns.join("|") })),
);

const ANY_NOUN = new RegExp(ENTRIES.map(({ pattern }) => `(${pattern})`).join("|"), "g");

/** The nouns of a plainly spelled text, in order. "Wellenhalter" has two. */
export const nounsIn = (plain: string): Noun[] =>
  matchesOf(ANY_NOUN, plain).flatMap((match) => {
    const entry = ENTRIES.find((_, at) => match[at + 1] !== undefined);
    if (!entry) return [];
    return [{ kind: entry.kind, headFirst: entry.headFirst, start: match.index, end: match.index + match[0].length }];
  });

/** The noun that says what a phrase names: the coupler in "shaft coupler" and in "acople de eje". */
export const headOf = (found: readonly Noun[]): Noun | undefined =>
  found.some(({ headFirst }) => headFirst) ? found[0] : found.at(-1);

const STOCK_KINDS: readonly NounKind[] = ["shaft", "bar", "rail", "pin", "tube", "bearing"];

/** Matches wherever `pattern` does, and without looking behind, which makes a search five times as slow. */
const loosened = (pattern: string): string =>
  pattern
    .replaceAll(WORD_END, "")
    .replaceAll(PLURAL, "")
    .replace(/\(\?<![^()]*\)/g, "")
    .replaceAll("(?<=", "(?:");

const STOCK_STEMS = ENTRIES.filter(({ kind }) => STOCK_KINDS.includes(kind)).map(({ pattern }) => loosened(pattern));
const MAY_NAME_STOCK = new RegExp([...STOCK_STEMS, "[ST]B[RS]", "UU", "[^ -~]"].join("|"), "i");

/** A quick test on a cell's own text. It fails most rows of a list, and none that describes something round. */
export const mayNameStock = (text: string): boolean => MAY_NAME_STOCK.test(text);
