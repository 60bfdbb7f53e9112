import { CONVENTIONS } from "../src/functions/conventions";
import type { Declaration, Example } from "../src/functions/define";
import { constantOf, formulaOf, groupsOfFunctions, signatureOf } from "../src/functions/help";

const INTRODUCTION = `# Functions

<!-- Written by \`npm run generate\` from the declarations in src/functions. Edit those, or scripts/reference.ts. -->

[method.md](method.md) has the formulas and their sources, and [catalog.md](catalog.md) the parts.

## Rules for every function

${CONVENTIONS.map(({ lead, text }) => `**${lead}** ${text}`).join("\n\n")}
`;

/** An argument's help that is shorter than this is quicker to read again than to look up. */
const WORTH_A_LINK = 45;

const linkTo = ({ name }: Declaration): string => `[${name}](#${name.toLowerCase()})`;

/** The function that explains an argument: the first with one of the same name and help. */
function homeOf(fn: Declaration, { name, help }: Declaration["params"][number]): Declaration {
  if (help.length < WORTH_A_LINK) return fn;
  const inOrder = groupsOfFunctions().flatMap(({ members }) => members);
  return inOrder.find(({ params }) => params.some((other) => other.name === name && other.help === help)) ?? fn;
}

/** A line for each argument. Neighbours that an earlier function explains share one line, which links to it. */
function argumentList(fn: Declaration): string {
  const lines: { names: string[]; meaning: string }[] = [];
  for (const param of fn.params) {
    const home = homeOf(fn, param);
    const meaning = home === fn ? param.help : `As in ${linkTo(home)}.`;
    const last = lines.at(-1);
    if (last?.meaning === meaning) last.names.push(`\`${param.name}\``);
    else lines.push({ names: [`\`${param.name}\``], meaning });
  }
  return lines.map(({ names, meaning }) => `- ${names.join(", ")}: ${meaning}`).join("\n");
}

const exampleLine = (fn: Declaration, example: Example): string =>
  `\`${formulaOf(fn, example)}\` gives \`${constantOf(example.result)}\`. ${example.note ?? ""}`.trim();

const section = (fn: Declaration): string[] => [
  `### ${fn.name}`,
  `\`${signatureOf(fn)}\``,
  [fn.help, fn.details].filter(Boolean).join(" "),
  argumentList(fn),
  ...fn.examples.map((example) => exampleLine(fn, example)),
];

/** The text of docs/functions.md. */
export function reference(): string {
  const groups = groupsOfFunctions();
  const blocks = [
    INTRODUCTION.trim(),
    "## Index",
    [
      "| group | functions |",
      "|---|---|",
      ...groups.map(({ title, members }) => `| ${title} | ${members.map(linkTo).join(", ")} |`),
    ].join("\n"),
    "The examples' results are rounded. Braces hold a spill, with `;` between its rows; of a table, only the top left is shown.",
    ...groups.flatMap(({ title, members }) => [`## ${title}`, ...members.flatMap(section)]),
  ];
  return `${blocks.join("\n\n")}\n`;
}
