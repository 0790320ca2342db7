import {
  branchesOf,
  childPointer,
  type Document,
  extract,
  getOwn,
  pointerKeys,
  type Schema,
  setOwn,
  typesOf,
  walkSchemas,
} from "../../document/index.js";
import { namedSchemas, partsOf, referredName } from "../named-schemas.js";
import type { DocumentRule } from "../rule.js";
import { declarationsOf, distinctTags, tagsByName, tagValues } from "../tags.js";

/** Whether a branch can have these tags: it names no other type for them, and no list that lacks one. */
function admits(document: Document, schema: Schema, property: string, tags: string[]): boolean {
  const declarations = declarationsOf(document, schema, property);
  if (declarations.some((part) => part.type !== undefined && !typesOf(part).includes("string"))) return false;
  const listed = tagValues(document, schema, property);
  return !listed || tags.every((tag) => listed.includes(tag));
}

function pin(document: Document, schema: Schema, property: string, tags: string[]): boolean {
  const isPlainObject = (part: Schema): boolean =>
    branchesOf(part).length === 0 && !part.enum && !("const" in part) && (part.type ?? "object") === "object";
  if (!partsOf(document, schema).every(isPlainObject) || !admits(document, schema, property, tags)) return false;
  // The branch knows best when it already names its tags.
  if ((tagValues(document, schema, property)?.length ?? Infinity) <= tags.length) return false;
  if (schema.$ref !== undefined) schema.allOf = [extract(schema, (keyword) => keyword === "$ref")];
  schema.type = "object";
  schema.properties ??= {};
  const annotations = extract(getOwn(schema.properties, property) ?? {}, (keyword) => keyword === "description");
  setOwn(schema.properties, property, { ...annotations, type: "string", enum: tags });
  schema.required = [...new Set([...(schema.required ?? []), property])];
  return true;
}

interface Union {
  schema: Schema;
  pointer: string;
  property: string;
  /** By the name of a branch. */
  tags: Map<string, string[]>;
}

/** A branch that the mapping leaves out has its name as its tag, unless the branches show that their tags are others. */
function tagsOfBranches(document: Document, schema: Schema, pointer: string, property: string): Union["tags"] {
  const names = branchesOf(schema).flatMap((branch) => referredName(branch) ?? []);
  const mapped = new Map([...tagsByName(schema)].filter(([name]) => names.includes(name)));
  const owner = pointerKeys(pointer).at(-1);
  const implied = new Map<string, string[]>();
  for (const name of names.filter((one) => !mapped.has(one))) {
    const branch = getOwn(namedSchemas(document), name) ?? {};
    const isUnion = partsOf(document, branch).some((part) => branchesOf(part).length > 0);
    if (isUnion || tagValues(document, branch, property)?.length === 1) continue;
    // The base that was split from a parent stands for the parent itself.
    const own = name === `${owner}Base` ? (tagsByName(schema).get(String(owner)) ?? [String(owner)]) : [name];
    const shown = [branch, schema]
      .flatMap((one) => declarationsOf(document, one, property))
      .flatMap((part) => [...(part.examples ?? []), part.default]);
    const isContradicted = shown.some((tag) => typeof tag === "string" && tag !== owner && !names.includes(tag));
    if (isContradicted || ![branch, schema].every((one) => admits(document, one, property, own))) return mapped;
    if (![...mapped.values()].flat().includes(name)) implied.set(name, own);
  }
  return new Map([...mapped, ...implied]);
}

/** Where a tag cannot be written into a branch's own schema, it is written beside the reference to it. */
function tagReferences(document: Document, { schema, property, tags }: Union): boolean {
  const taggable = branchesOf(schema).flatMap((branch) => {
    const own = tags.get(referredName(branch) ?? "");
    return own && admits(document, branch, property, own) ? [{ branch, own }] : [];
  });
  for (const { branch, own } of taggable) {
    const constants = own.map((tag): Schema => ({ type: "string", const: tag }));
    const properties = Object.fromEntries([[property, constants.length > 1 ? { anyOf: constants } : constants[0]]]);
    branch.allOf = [
      extract(branch, (keyword) => keyword === "$ref"),
      { type: "object", properties, required: [property] },
    ];
  }
  return taggable.length > 0;
}

export const discriminatorTags: DocumentRule = {
  name: "discriminator-tags",
  description: "Requires each branch of a discriminator to have its tag: the one in `mapping`, or else its own name.",
  apply({ document, report }): void {
    const extended = new Set<string | undefined>();
    const unions: Union[] = [];
    walkSchemas(document, (schema, pointer) => {
      for (const member of schema.allOf ?? []) extended.add(referredName(member));
      const property = schema.discriminator?.propertyName;
      if (typeof property === "string" && branchesOf(schema).length > 0)
        unions.push({ schema, pointer, property, tags: tagsOfBranches(document, schema, pointer, property) });
    });
    const wanted = new Map<string, Map<string, string[]>>();
    for (const { property, tags: byName } of unions) {
      for (const [name, tags] of byName) {
        const byProperty = wanted.get(name) ?? new Map<string, string[]>();
        wanted.set(name, byProperty.set(property, [...new Set([...(byProperty.get(property) ?? []), ...tags])]));
      }
    }
    for (const [name, byProperty] of wanted) {
      // Its children would inherit a tag that is not theirs.
      if (extended.has(name)) continue;
      for (const [property, tags] of byProperty) {
        if (!pin(document, namedSchemas(document)[name] as Schema, property, tags)) continue;
        report(childPointer("/components/schemas", name), `Limited ${property} to ${tags.join(", ")}`);
      }
    }
    for (const union of unions) {
      const { schema, pointer, property } = union;
      if (!distinctTags(document, branchesOf(schema), property)) {
        if (tagReferences(document, union)) report(pointer, `Required each branch's ${property}`);
      } else if (schema.anyOf && !schema.oneOf) {
        schema.oneOf = schema.anyOf;
        delete schema.anyOf;
        report(`${pointer}/anyOf`, `Rewrote as oneOf, since ${property} tells the branches apart`);
      }
    }
  },
};
