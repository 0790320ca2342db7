import {
  branchesOf,
  childPointer,
  type Document,
  extract,
  replaceContents,
  type Schema,
  schemaRef,
  walkSchemas,
} from "../../document/index.js";
import { isAnnotation } from "../annotations.js";
import { namedSchemas, referredName, schemaAdder } from "../named-schemas.js";
import type { DocumentRule } from "../rule.js";
import { tagsByName } from "../tags.js";

interface Extension {
  child: string;
  link: Schema;
}

/** The `allOf` members by which named schemas extend others, by the name of the parent. */
function extensionsOf(schemas: Record<string, Schema>): Map<string, Extension[]> {
  const extensions = new Map<string, Extension[]>();
  for (const [child, schema] of Object.entries(schemas)) {
    for (const link of schema.allOf ?? []) {
      const parent = referredName(link);
      if (parent === undefined) continue;
      if (!extensions.has(parent)) extensions.set(parent, []);
      extensions.get(parent)?.push({ child, link });
    }
  }
  return extensions;
}

function descendantsOf(children: string[], byParent: Map<string, Extension[]>): string[] {
  const found = new Set(children);
  for (const name of found) for (const { child } of byParent.get(name) ?? []) found.add(child);
  return [...found];
}

function countUses(document: Document): Map<string | undefined, number> {
  const uses = new Map<string | undefined, number>();
  walkSchemas(document, (schema) => {
    if (schema.$ref !== undefined) uses.set(referredName(schema), (uses.get(referredName(schema)) ?? 0) + 1);
  });
  return uses;
}

const UNION_KEYWORDS = new Set(["oneOf", "anyOf", "discriminator"]);

/** A parent without fields has nothing to hand down. */
function unlink(schemas: Record<string, Schema>, { child, link }: Extension): void {
  const schema = schemas[child] as Schema;
  schema.allOf = schema.allOf?.filter((member) => member !== link);
  if (!schema.allOf?.length) delete schema.allOf;
}

/** A branch that did not extend the parent was still bound by the parent's fields. */
function bindOtherBranches(parent: Schema, children: string[], baseRef: string): void {
  for (const branch of branchesOf(parent)) {
    if (children.includes(referredName(branch) ?? "")) continue;
    replaceContents(branch, { allOf: [{ $ref: baseRef }, { ...branch }] });
  }
}

/** The base is a branch too, unless the mapping says that the parent never stands for itself. */
function unionOf(schemas: Record<string, Schema>, name: string, children: string[], baseRef: string): Schema[] {
  const mapped = [...tagsByName(schemas[name] as Schema).keys()].filter((other) => Object.hasOwn(schemas, other));
  const refs = [...new Set([...children, ...mapped])].filter((member) => member !== name).map(schemaRef);
  if (mapped.length === 0 || mapped.includes(name)) refs.push(baseRef);
  return refs.map(($ref) => ({ $ref }));
}

export const inheritance: DocumentRule = {
  name: "inheritance",
  description: "Splits a parent that stands for its children into a base, which they extend, and a union of them.",
  apply({ document, report }): void {
    const schemas = namedSchemas(document);
    const add = schemaAdder(document);
    let uses: ReturnType<typeof countUses> | undefined;
    const byParent = extensionsOf(schemas);
    for (const [name, extensions] of byParent) {
      const parent = schemas[name] as Schema;
      const pointer = childPointer("/components/schemas", name);
      const children = extensions.map(({ child }) => child);
      const isUnion = branchesOf(parent).length > 0;
      if (isUnion && !branchesOf(parent).some((branch) => children.includes(referredName(branch) ?? ""))) continue;
      if (!isUnion) {
        if (parent.discriminator === undefined) continue;
        uses ??= countUses(document);
        // A parent that is only ever extended stands for nothing else.
        if (uses.get(name) === extensions.length) continue;
      }
      const base: Schema = extract(parent, (keyword) => !UNION_KEYWORDS.has(keyword) && !isAnnotation(keyword));
      if (isUnion && Object.keys(base).every((keyword) => keyword === "type")) {
        Object.assign(parent, base);
        for (const extension of extensions) unlink(schemas, extension);
        report(pointer, "Its branches no longer extend it");
        continue;
      }
      const baseRef = add(`${name}Base`, base);
      for (const { link } of extensions) link.$ref = baseRef;
      if (isUnion) bindOtherBranches(parent, children, baseRef);
      else parent.oneOf = unionOf(schemas, name, descendantsOf(children, byParent), baseRef);
      report(pointer, `Moved what its children extend to ${baseRef}`);
    }
  },
};
