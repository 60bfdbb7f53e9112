import {
  AUDIT_COLUMNS,
  auditLines,
  auditRows,
  bushingChecker,
  COLUMNS,
  readDefaults,
  readList,
  type RowValues,
} from "../bom";
import type { Catalog } from "../catalog";
import { type Grid, MAX_CELLS } from "../core/cell";
import { CellError, invalid, passOn } from "../core/errors";
import { uncheckedOf } from "../sizing/checks";
import { type Declaration, define } from "./define";
import { keyword, optional, range } from "./params";
import { parts } from "./shared-params";

/** Unchecked is no column of the spill, which would then run into the cells beside it. */
const FIELDS = [...COLUMNS, "Unchecked"] as const;

/** An error that stands for a whole range, as a broken reference does, is passed on. One in a list spoils its row. */
function refuseLoneError(grid: Grid | undefined, name: string): void {
  const cell = grid?.length === 1 && grid[0]!.length === 1 ? grid[0]![0] : undefined;
  if (cell instanceof CellError) throw passOn(cell, name);
}

function bom(
  table: Grid,
  defaults: RowValues | undefined,
  field: (typeof FIELDS)[number] | undefined,
  header: Grid | undefined,
  catalog: Catalog,
): Grid {
  refuseLoneError(table, "table");
  refuseLoneError(header, "headers");
  if (header && (header.length > 2 || header[0]!.length !== table[0]!.length)) {
    throw invalid(
      `headers is ${header.length}×${header[0]!.length} cells, but must be one row as wide as table: 1×${table[0]!.length}.`,
    );
  }
  if (!field && table.length * COLUMNS.length > MAX_CELLS) {
    throw invalid(
      `The result has ${table.length}×${COLUMNS.length} cells, over the limit of 2,000,000. Use a smaller range, or a field.`,
    );
  }
  const { headers, eachLine } = readList(table, { catalog, header, bushingsOnly: true });
  const titles = field ? [field] : [...COLUMNS];
  const blank = titles.map(() => "");
  const result: Grid = table.map(() => blank);
  for (const row of headers) result[row] = titles;
  const checkBushing = bushingChecker(defaults ?? {}, catalog);
  eachLine((line) => {
    if (line.kind !== "bushing") return;
    const { results, verdict } = checkBushing(line);
    result[line.row] = field ? [results[FIELDS.indexOf(field)] ?? uncheckedOf(verdict).join(", ")] : results;
  });
  return result;
}

function audit(table: Grid, catalog: Catalog): Grid {
  refuseLoneError(table, "table");
  const rows = auditRows(auditLines(readList(table, { catalog }).eachLine, catalog));
  if (rows.length * AUDIT_COLUMNS.length > MAX_CELLS) {
    throw invalid(`The result has ${rows.length} findings, over the limit of 2,000,000 cells. Use a smaller range.`);
  }
  return [[...AUDIT_COLUMNS], ...rows];
}

const defaultsRange = range(
  "defaults",
  "Two columns of input names and values, such as Cycles and 60, for what a row does not give",
);

export const bomFunctions: Declaration[] = [
  define({
    name: "BOM",
    group: "BOM and axis",
    help: "Checks every linear bushing in a parts list: life, static safety, a status, the reasons, and what to fit instead. It gives one row for each row of the list, to stand beside it.",
    details:
      "The part may stand in any column. The others are known by their header, in English, German, French or Spanish, with a unit in brackets: " +
      "Qty, Load (on one bushing), Peak load, Stroke, Cycles, Target hours, Target km, Speed, Impact, Temperature, Machine, Min safety, Reliability, Per shaft, Shaft diameter, Shaft fit, Shaft material, Hardness, fH, fT, fC, fW, fB, k, " +
      "and your own C, C100, C0, Basis and Length. Status is FAIL, CHECK, NO LOAD or OK. A figure that cannot be calculated is empty text, so test ISNUMBER before you compare one. " +
      'The field "Unchecked" lists what was not judged for want of an input.',
    params: [
      range("table", "The parts list, with its header row. Titles, gaps and other parts may stay in"),
      optional({
        ...defaultsRange,
        readRange(grid: Grid) {
          refuseLoneError(grid, "defaults");
          return readDefaults(grid);
        },
      }),
      optional(keyword("field", "One column only", FIELDS)),
      optional(range("headers", "The header row, where it stands apart from table, as in an Excel Table's column")),
      parts,
    ],
    spill: { size: "table" },
    examples: [
      {
        args: [
          [
            ["Part", "Load", "Stroke"],
            ["LMES20UU", 250, 250],
            ["LMES25UU", 250, 250],
          ],
          [
            ["Cycles", 60],
            ["fW", 1.6],
            ["Target hours", 15000],
          ],
          "Status",
        ],
        result: [["Status"], ["FAIL"], ["OK"]],
        note: "LMES20UU reaches 7,454 of the 15,000 hours, and the next size passes.",
      },
    ],
    compute: bom,
  }),
  define({
    name: "AUDIT",
    group: "BOM and axis",
    help: "Holds the bushings, shafts, rails and supports of a parts list against each other, and lists what does not go together. It needs no loads.",
    details:
      'It knows shafts and supports by their numbers (SK12, PSFJ8-320) or their descriptions ("8 mm smooth rod, 350 mm"). ' +
      "With a column such as Assembly or Axis, rows are compared within each assembly, and a finding is a FAIL. Without one it is a CHECK. " +
      "The codes are shaft-size, rail, part-size, shaft-soft, shaft-fit and support-size. With no finding there is one row, " +
      "which is OK only if every bushing met a shaft of its bore.",
    params: [range("table", "The parts list, with its header row. Row counts from its first row"), parts],
    spill: { size: "table" },
    examples: [
      {
        args: [[["Part"], ["LM8UU"], ["Smooth rod 10 x 400 mm"]]],
        result: [
          ["Row", "Part", "Status", "Code"],
          [2, "LM8UU", "CHECK", "shaft-size"],
        ],
        note: "An 8 mm bushing does not go on a 10 mm rod.",
      },
    ],
    compute: audit,
  }),
];
