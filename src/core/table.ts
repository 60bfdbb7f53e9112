/** A row of a data file, by column name. An empty cell is left out. */
export type TableRow = Readonly<Record<string, string | undefined>>;

/**
 * Reads one of our own data files: a header and rows, split at commas, with no quoting.
 * Lines that start with # are comments. Users' files are read in src/files.
 */
export function readTable(text: string): TableRow[] {
  const [header = [], ...rows] = text
    .split(/\r?\n/)
    .filter((line) => line !== "" && !line.startsWith("#"))
    .map((line) => line.split(","));
  return rows.map((cells) => {
    if (cells.length !== header.length) throw new Error(`A data row does not fit its header: ${cells.join(",")}`);
    const row: Record<string, string> = {};
    header.forEach((name, at) => {
      if (cells[at]) row[name] = cells[at];
    });
    return row;
  });
}

export type Point = readonly [x: number, y: number];

/** The straight line through `points`, which rise in x. Past their ends there is no value. */
export function interpolate(points: readonly Point[], x: number): number | undefined {
  let before: Point | undefined;
  for (const point of points) {
    if (x === point[0]) return point[1];
    if (x < point[0]) return before && before[1] + ((point[1] - before[1]) * (x - before[0])) / (point[0] - before[0]);
    before = point;
  }
  return undefined;
}
