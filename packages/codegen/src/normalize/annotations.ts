import { extract, type Schema } from "../document/index.js";

/** Marks an `anyOf` that was published as a `oneOf`. */
export const WAS_ONE_OF = "x-one-of";

/** Holds the keywords that limit a value in a way that nothing here can check, so that a diff still sees them. */
export const UNCHECKED = "x-unchecked";

const ANNOTATIONS = new Set([
  ...["title", "description", "default", "example", "examples", "deprecated", "readOnly", "writeOnly"],
  ...["externalDocs", "xml", "$comment"],
]);

/** Whether a keyword only says something about a value, without limiting it. */
export function isAnnotation(keyword: string): boolean {
  return (
    ANNOTATIONS.has(keyword) || (keyword.startsWith("x-") && !keyword.startsWith("x-enum") && keyword !== WAS_ONE_OF)
  );
}

export function constraintsOf(schema: Schema): string[] {
  return Object.keys(schema).filter((keyword) => !isAnnotation(keyword));
}

export function moveToUnchecked(schema: Schema, keyword: string): void {
  schema[UNCHECKED] = { ...Object(schema[UNCHECKED]), [keyword]: schema[keyword] };
  delete schema[keyword];
}

/** A choice among keys, such as a quantity or an amount, in which sending both is surely a mistake. */
export function isChoiceOfKeys(branches: Schema[] | undefined): branches is Schema[] {
  const onlyRequires = (branch: Schema): boolean =>
    branch.required !== undefined && constraintsOf(branch).every((one) => one === "required" || one === "type");
  return branches?.every(onlyRequires) ?? false;
}

/** Makes a schema a union of what it was and one more branch. Its annotations stay where they are. */
export function addBranch(schema: Schema, branch: Schema): void {
  const [only, ...others] = constraintsOf(schema).filter((keyword) => keyword !== WAS_ONE_OF);
  const union = others.length === 0 && (only === "anyOf" || only === "oneOf") ? schema[only] : undefined;
  if (union) union.push(branch);
  else schema.anyOf = [extract(schema, (keyword) => !isAnnotation(keyword)), branch];
}
