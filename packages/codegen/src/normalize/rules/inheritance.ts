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
import { constraintsOf, isAnnotation } from "../annotations.js";
import { namedSchemas, referredName, schemaAdder } from "../named-schemas.js";
import type { DocumentRule } from "../rule.js";
import { tagsByName } from "../tags.js";

/** The `allOf` members by which named schemas extend others, by the name of the parent. */
function extensionsOf(schemas: Record<string, Schema>): Map<string, { child: string; link: Schema }[]> {
  const extensions = new Map<string, { child: string; link: Schema }[]>();
  for (const [child, schema] of Object.entries(schemas)) {
    for (const link of schema.allOf ?? []) {
      const parent = referredName(link);
      if (parent !== undefined && !extensions.get(parent)?.push({ child, link }))
        extensions.set(parent, [{ child, link }]);
    }
  }
  return extensions;
}

function countUses(document: Document): Map<string | undefined, number> {
  const uses = new Map<string | undefined, number>();
  walkSchemas(document, (schema) => {
    if (schema.$ref !== undefined) uses.set(referredName(schema), (uses.get(referredName(schema)) ?? 0) + 1);
  });
  return uses;
}

const UNION_KEYWORDS = new Set(["oneOf", "anyOf", "discriminator"]);

export const inheritance: DocumentRule = {
  name: "inheritance",
  description: "Splits a parent that stands for its children into a base, which they extend, and a union of them.",
  apply({ document, report }): void {
    const schemas = namedSchemas(document);
    const add = schemaAdder(document);
    let uses: ReturnType<typeof countUses> | undefined;
    for (const [name, extensions] of extensionsOf(schemas)) {
      const parent = schemas[name] as Schema;
      const branches = branchesOf(parent).map(referredName);
      const isCycle = extensions.some(({ child }) => branches.includes(child));
      if (!isCycle) {
        if (branches.length > 0 || parent.discriminator === undefined) continue;
        uses ??= countUses(document);
        // A parent that is only ever extended stands for nothing else.
        if (uses.get(name) === extensions.length) continue;
      }
      const base = extract(parent, (keyword) => !UNION_KEYWORDS.has(keyword) && !isAnnotation(keyword));
      const baseRef = add(`${name}Base`, constraintsOf(base).length > 0 ? base : { type: "object" });
      for (const { link } of extensions) link.$ref = baseRef;
      const children = extensions.map(({ child }) => child);
      if (isCycle) {
        // A branch that did not extend the parent was still bound by its fields.
        for (const branch of base.properties ? branchesOf(parent) : []) {
          if (!children.includes(referredName(branch) ?? ""))
            replaceContents(branch, { allOf: [{ $ref: baseRef }, { ...branch }] });
        }
      } else {
        const mapped = [...tagsByName(parent).keys()].filter((other) => Object.hasOwn(schemas, other));
        const members = new Set([...children, ...mapped].filter((member) => member !== name));
        parent.oneOf = Array.from(members, (member) => ({ $ref: schemaRef(member) }));
        if (mapped.length === 0 || mapped.includes(name)) parent.oneOf.push({ $ref: baseRef });
      }
      report(childPointer("/components/schemas", name), `Moved what its children extend to ${baseRef}`);
    }
  },
};
