import { lazy } from "../core/lazy";
import { readTable } from "../core/table";
import familyList from "./data/families.csv";
import { type Grammar, GRAMMARS } from "./grammar";
import type { Part, PartKind } from "./part";
import { sizesIn } from "./tables";

/** A row of data/families.csv: a series in one form. Its own figures are in the table of its name. */
export interface Family {
  readonly name: string;
  readonly series: string;
  readonly grammar: Grammar;
  readonly kind: PartKind;
  /** What the series' letters say of the part. */
  readonly form: Pick<Part, "flange" | "flangePosition" | "long" | "open" | "adjustable">;
  /** Its sizes count sixteenths of an inch. */
  readonly inch: boolean;
  readonly sizes: readonly string[];
  /** The tables that lend it its outer diameter and length, and its rating. */
  readonly body?: string;
  readonly rating?: string;
  /** Further tables that hold for it. */
  readonly tables: readonly string[];
  readonly maker?: string;
  /** False where it is read, but never offered to the user. */
  readonly listed: boolean;
  readonly note?: string;
}

/** "LM 8 50" is the plain sizes of the table LM from 8 to 50. */
function readSizes(text: string): string[] {
  const [table = "", least, most] = text.split(" ");
  return sizesIn(table).filter((size) => !least || (Number(size) >= Number(least) && Number(size) <= Number(most)));
}

export const allFamilies = lazy(() => {
  const families = readTable(familyList).map((row): Family => {
    const name = row.family!;
    const words = row.form?.split(" ") ?? [];
    const oneOf = <W extends string>(...choices: W[]): W | undefined => choices.find((word) => words.includes(word));
    return {
      name,
      series: name.split("-")[0]!,
      grammar: GRAMMARS[row.grammar!]!,
      kind: row.kind as PartKind,
      form: {
        flange: oneOf("round", "square", "oval"),
        flangePosition: oneOf("end", "pilot", "middle"),
        long: words.includes("long"),
        open: words.includes("open"),
        adjustable: words.includes("adjustable"),
      },
      inch: words.includes("inch"),
      sizes: readSizes(row.sizes ?? name),
      body: row.body,
      rating: row.rating,
      tables: row.tables?.split(" ") ?? [],
      maker: row.maker,
      listed: row.listed !== "no",
      note: row.note,
    };
  });
  return new Map(families.map((family) => [family.name, family]));
});

/** The family of each series' plain form. Its sizes are all that the series has. */
export const allSeries = lazy(() => [...allFamilies().values()].filter(({ name, series }) => name === series));
