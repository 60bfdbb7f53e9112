// What `lb bom` and `lb audit` share: their options, the reading of the file, and the writing of -o.
import { overriding, type PartsList, printable, readDefaults, readList, rowList, type RowValues } from "../../../bom";
import type { Catalog } from "../../../catalog";
import { attempt, CellError } from "../../../core/errors";
import { FileError } from "../../../files/errors";
import { type Command, readArgs, UsageError } from "../../command";
import { afterSignals, readInput, writeOutput } from "../../disk";
import { catalogIn, openListFile, sheetNames, sheetOf } from "./list-file";
import type { Annotation } from "./output";
import { progress } from "./progress";

const OPTIONS = {
  sheet: { type: "string", multiple: true },
  set: { type: "string", multiple: true },
  parts: { type: "string" },
  format: { type: "string", default: "table" },
  output: { type: "string", short: "o" },
  strict: { type: "boolean" },
} as const;

/** The report is written row by row, but for -o every result is held in memory. */
const MAX_SAVED_ROWS = 400_000;

const FORMATS = ["table", "csv", "json"] as const;
export type ReportFormat = (typeof FORMATS)[number];

export interface ListSheet {
  /** "" for a text file. */
  readonly name: string;
  /** How many rows it has. */
  readonly rows: number;
  readonly headers: readonly number[];
  readonly eachLine: PartsList["eachLine"];
  readonly catalog: Catalog;
  /** Those of --set, over those of the sheet's own LB.BOM formula. */
  readonly defaults: () => RowValues;
}

export interface ListJob {
  readonly file: string;
  readonly sheets: readonly ListSheet[];
  readonly format: ReportFormat;
  readonly hasSettings: boolean;
  /** Writes a piece of the report. */
  readonly print: (text: string) => void;
  /** Writes a line on stderr. */
  readonly tell: (sentence: string) => void;
  /** Writes the file of -o, with results beside each sheet. Undefined without that option. */
  readonly save?: (annotations: readonly Annotation[]) => Promise<void>;
}

/** How many rows of the report fail, and how many need a check. */
export type Tally = Readonly<Record<"FAIL" | "CHECK", number>>;

function readSettings(settings: string[]): RowValues {
  const pairs = settings.map((setting) => {
    const at = setting.indexOf("=");
    if (at < 1) throw new UsageError(`--set takes NAME=VALUE, such as Cycles=60, but is given '${setting}'.`);
    return [setting.slice(0, at), setting.slice(at + 1)];
  });
  const values = attempt(() => readDefaults(pairs, "--set"));
  if (values instanceof CellError) throw new UsageError(values.message);
  return values;
}

/** Passes the lines on, and at their end tells of the rows whose names are errors. */
function watchingErrors(eachLine: ListSheet["eachLine"], sheet: string, tell: ListJob["tell"]): ListSheet["eachLine"] {
  return (take) => {
    const broken: { row: number }[] = [];
    eachLine((line) => {
      if (line.kind === "bushing" && line.subject.isBroken) broken.push({ row: line.row });
      take(line);
    });
    if (broken.length === 0) return;
    const where = `${rowList(broken)}${sheet && ` of sheet ${sheet}`}`;
    tell(`An error stands in place of the part in ${where}. Mend it: it may hide a bushing.`);
  };
}

async function run(args: string[], work: (job: ListJob) => Promise<Tally>): Promise<number> {
  const { values: flags, positionals } = readArgs(args, OPTIONS);
  const [file] = positionals;
  if (file === undefined || positionals.length > 1) throw new UsageError("Name one file to check.");
  const format = FORMATS.find((each) => each === flags.format.toLowerCase());
  if (!format) throw new UsageError(`--format is '${flags.format}', but must be table, csv or json.`);
  const settings = readSettings(flags.set ?? []);
  const given = await catalogIn(flags.parts);

  const bytes = readInput(file);
  const show = progress(bytes.length);
  function tell(sentence: string): void {
    show("");
    process.stderr.write(`${printable(sentence)}\n`);
  }
  function print(text: string): void {
    if (process.stdout.isTTY) show("");
    process.stdout.write(text);
  }
  try {
    show(`Reading ${file}`);
    const list = await openListFile(bytes, file);
    const formulasOn =
      list.format === "xlsx" ? (await import("./sheet-ranges")).formulasIn(list.workbook, tell) : undefined;
    const sheets = sheetNames(list, file, flags.sheet).map((name): ListSheet => {
      show(`Reading ${name || file}`);
      const { rows, options } = sheetOf(list, name);
      const formulas = formulasOn?.(name);
      const own = flags.parts === undefined ? formulas?.catalog() : undefined;
      const catalog = own ?? given;
      const onProgress = (done: number): void => show(`Checking ${name || file}: row ${done} of ${rows.length}`);
      const { headers, eachLine } = readList(formulas?.listIn(rows) ?? rows, {
        ...options,
        catalog,
        onProgress,
      });
      const defaults = (): RowValues => overriding(settings, formulas?.defaults() ?? {});
      return { name, rows: rows.length, headers, eachLine: watchingErrors(eachLine, name, tell), catalog, defaults };
    });

    let save: ListJob["save"];
    const { output } = flags;
    if (output !== undefined) {
      const { annotated, outputKind } = await import("./output");
      const kind = outputKind(output, file, list);
      if (sheets.reduce((sum, { rows }) => sum + rows, 0) > MAX_SAVED_ROWS) {
        throw new FileError(`${file} has over 400,000 rows, the limit for -o. Use --format csv and redirect it.`);
      }
      save = (annotations) => {
        show(`Writing ${output}`);
        writeOutput(output, annotated(list, annotations, kind));
        return afterSignals();
      };
    }
    const tally = await work({ file, sheets, format, hasSettings: flags.set !== undefined, print, tell, save });
    return tally.FAIL > 0 || (flags.strict && tally.CHECK > 0) ? 1 : 0;
  } finally {
    show("");
  }
}

export const listCommand = (help: string, work: (job: ListJob) => Promise<Tally>): Command => ({
  help,
  async run(args) {
    try {
      return await run(args, work);
    } catch (error) {
      // Such a message may quote the file's own text.
      if (error instanceof FileError || error instanceof UsageError) error.message = printable(error.message);
      throw error;
    }
  },
});
