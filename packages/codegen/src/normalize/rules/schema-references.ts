import {
  clone,
  foldName,
  forEachRootSchema,
  isObject,
  objectEntries,
  pointerKeys,
  type Response,
  refPointer,
  resolveRef,
  type Schema,
  schemaRef,
  walkSchema,
} from "../../document/index.js";
import { referredSchema, schemaAdder } from "../named-schemas.js";
import type { DocumentRule } from "../rule.js";
import { reportUnresolved } from "../unresolved.js";

const STRUCTURAL_KEYS =
  /^(components|schemas|definitions|\$defs|properties|paths|content|schema|allOf|oneOf|anyOf|.*\/json)$/;

function nameFor(ref: string): string {
  return pointerKeys(refPointer(ref) ?? "")
    .filter((key) => !STRUCTURAL_KEYS.test(key))
    .join(" ");
}

/** The one named schema that a mistyped reference can mean: `#/definitions/order`, or just `Order`. */
function guessName(ref: string, names: string[]): string | undefined {
  if (/^https?:/i.test(ref)) return undefined;
  const last = (refPointer(ref) ?? ref).split("/").at(-1) ?? "";
  const alike = names.includes(last) ? [last] : names.filter((name) => foldName(name) === foldName(last));
  return alike.length === 1 && !/\/properties\//.test(ref) ? alike[0] : undefined;
}

export const schemaReferences: DocumentRule = {
  name: "schema-references",
  description:
    "Points every schema `$ref` at a named schema; one that leads nowhere is reported and accepts any value.",
  apply(context): void {
    const { document, source, report } = context;
    const add = schemaAdder(document);
    const mended = new Map<string, string | undefined>();
    const roots: [Schema, string][] = [];
    forEachRootSchema(document, (schema, pointer) => roots.push([schema, pointer]));

    function relocate(ref: string): string | undefined {
      const swaggerRef = ref.replace(schemaRef(""), "#/definitions/");
      const found = [resolveRef(source, ref), resolveRef(source, swaggerRef), resolveRef(document, ref)].find(isObject);
      if (found === undefined || ref === "#") {
        const name = guessName(ref, Object.keys(document.components?.schemas ?? {}));
        return name === undefined ? undefined : schemaRef(name);
      }
      // A reference to a whole parameter or response means its schema.
      const holder = objectEntries((found as Response).content)[0]?.[1] ?? found;
      const schema = clone(isObject(holder.schema) ? holder.schema : found);
      const newRef = add(nameFor(ref), schema);
      roots.push([schema, newRef.slice(1)]);
      return newRef;
    }

    for (const [root, rootPointer] of roots) {
      walkSchema(root, rootPointer, (schema, pointer) => {
        const { $ref } = schema;
        if ($ref === undefined || referredSchema(document, schema) !== undefined) return;
        if (!mended.has($ref)) mended.set($ref, typeof $ref === "string" ? relocate($ref) : undefined);
        schema.$ref = mended.get($ref);
        if (schema.$ref !== undefined) return report(pointer, `Read ${$ref} as ${schema.$ref}`);
        delete schema.$ref;
        reportUnresolved($ref, pointer, context);
      });
    }
  },
};
