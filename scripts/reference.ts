import { declarations } from "../src/functions";
import type { Declaration, Example } from "../src/functions/define";
import { constantOf, formulaOf, signatureOf } from "../src/functions/help";

const INTRODUCTION = `# Functions

<!-- Written by \`npm run generate\` from the declarations in src/functions. Edit those, or scripts/reference.ts. -->

[method.md](method.md) has the formulas and their sources, and [catalog.md](catalog.md) the parts.

## Rules for every function

**Units** are N, mm, N·mm, km, h, kg, °C, cycles/min and m/min. A cycle is out and back. Loads count by magnitude. Results are not rounded.

**Numbers may be text with a unit:** \`"25 kgf"\`, \`"1,5 kN"\`, \`"57 lbf"\`, \`"0.25 m"\`, \`"1 1/4 in"\`, \`"500 mm/s"\`, \`"176 °F"\`, \`"Ø20"\`. For a force, \`kg\` and \`lb\` mean their weight. A lone point is always decimal. \`"1,250"\` could be 1250 or 1.25, and is refused. Keywords and part numbers ignore case and spaces; tolerance classes keep their case.

**Ranges spill.** One call on a column of 100,000 rows is far quicker than 100,000 calls. A single cell goes with every cell of a range, and a column with a row gives a grid. A function with several results lays them across, or down if its inputs lie in a row. A grid of inputs needs a \`field\`, and so does a call inside an Excel Table, which cannot hold a spill.

**An omitted argument takes its default; an empty cell does not.** Empty, 0 and "" mean the same, and are refused unless 0 makes sense there, as for an offset or a temperature. Where every required argument is empty, the result is "" rather than an error, so unused rows stay quiet. Excel ranks "" above every number: test \`ISNUMBER\` before you compare a result.

**Errors.** Bad input gives #VALUE!, and a part or figure that the catalog lacks gives #N/A, each with a message that names the cause. In a spill, an error fills only its own input's cells. An error in an input passes through, except those that a custom function cannot return, such as #REF!, which become #VALUE!.

**Limits.** An argument or result may have 2,000,000 cells. Text over 2,000 characters is not read.
`;

const cell = (text: string): string => text.replace(/\|/g, "\\|");

function exampleRow(fn: Declaration, example: Example): string {
  return `| \`${cell(formulaOf(fn, example))}\` | \`${cell(constantOf(example.result))}\` | ${cell(example.note ?? "")} |`;
}

const section = (fn: Declaration): string[] => [
  `### ${fn.name}`,
  `\`${signatureOf(fn)}\``,
  [fn.help, fn.details].filter(Boolean).join(" "),
  ["| argument | meaning |", "|---|---|", ...fn.params.map(({ name, help }) => `| \`${name}\` | ${cell(help)} |`)].join(
    "\n",
  ),
  ["| example | result | |", "|---|---|---|", ...fn.examples.map((example) => exampleRow(fn, example))].join("\n"),
];

/** The text of docs/functions.md. */
export function reference(): string {
  const groups = [...new Set(declarations.map(({ group }) => group))].map((title) => ({
    title,
    members: declarations.filter(({ group }) => group === title),
  }));
  const links = (members: Declaration[]): string =>
    members.map(({ name }) => `[${name}](#${name.toLowerCase()})`).join(", ");
  const blocks = [
    INTRODUCTION.trim(),
    "## Index",
    [
      "| group | functions |",
      "|---|---|",
      ...groups.map(({ title, members }) => `| ${title} | ${links(members)} |`),
    ].join("\n"),
    "Results are shown rounded. Braces hold a spill, with `;` between its rows; of a table, only the top left is shown.",
    ...groups.flatMap(({ title, members }) => [`## ${title}`, ...members.flatMap(section)]),
  ];
  return `${blocks.join("\n\n")}\n`;
}
