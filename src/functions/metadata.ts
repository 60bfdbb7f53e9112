import { declarations } from ".";

/**
 * The text of functions.json, from which Excel learns the functions. Every parameter is a matrix of any type, so that a
 * range is one call and an error cell reaches our code.
 */
export function metadataJson(): string {
  const functions = declarations.map(({ name, help, params }) => ({
    id: name,
    name,
    description: help,
    parameters: params.map((param) => ({
      name: param.name,
      description: param.help,
      type: "any",
      dimensionality: "matrix",
      ...(param.omitted && { optional: true }),
    })),
    result: { type: "any", dimensionality: "matrix" },
  }));
  return `${JSON.stringify({ allowErrorForDataTypeAny: true, functions }, null, 2)}\n`;
}
