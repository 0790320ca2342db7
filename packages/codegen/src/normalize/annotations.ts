import { extract, type Schema } from "../document/index.js";

const ANNOTATIONS = new Set([
  ...["title", "description", "default", "example", "examples", "deprecated", "readOnly", "writeOnly"],
  ...["externalDocs", "xml", "$comment"],
]);

/** Whether a keyword only says something about a value, without limiting it. */
export function isAnnotation(keyword: string): boolean {
  return ANNOTATIONS.has(keyword) || (keyword.startsWith("x-") && !keyword.startsWith("x-enum"));
}

export function constraintsOf(schema: Schema): string[] {
  return Object.keys(schema).filter((keyword) => !isAnnotation(keyword));
}

/** Makes a schema a union of what it was and one more branch. Its annotations stay where they are. */
export function addBranch(schema: Schema, branch: Schema): void {
  const [only, ...others] = constraintsOf(schema);
  const union = others.length === 0 && (only === "anyOf" || only === "oneOf") ? schema[only] : undefined;
  if (union) union.push(branch);
  else schema.anyOf = [extract(schema, (keyword) => !isAnnotation(keyword)), branch];
}
