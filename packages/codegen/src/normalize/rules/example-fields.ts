import {
  type Document,
  dereference,
  type Example,
  extract,
  isEqual,
  isObject,
  type MediaType,
  NameSet,
  payloadsOf,
} from "../../document/index.js";
import type { DocumentRule } from "../rule.js";

const EXAMPLE_FIELDS = /^(value|externalValue|summary|description|x-.*)$/;

/** People often put the payload where the object that holds it belongs. */
function asExample(given: unknown): Example {
  const isWrapped =
    isObject(given) && ("value" in given || Object.keys(given).every((key) => EXAMPLE_FIELDS.test(key)));
  if (!isWrapped) return { value: given };
  if ("value" in given) delete given.externalValue;
  return given;
}

/** `example: { ok: { value } }` is a slip for `examples`, unless the schema has such keys. */
function isMapOfExamples(document: Document, { example, schema }: MediaType): boolean {
  const entries = isObject(example) ? Object.entries(example) : [];
  const isWrapped = (item: unknown): boolean =>
    isObject(item) && isObject(item.value) && Object.keys(item).every((key) => EXAMPLE_FIELDS.test(key));
  if (entries.length === 0 || !entries.every(([, item]) => isWrapped(item))) return false;
  const target = isObject(schema) ? dereference(document, schema) : undefined;
  return !target?.additionalProperties && !entries.some(([name]) => isObject(target?.properties?.[name]));
}

export const exampleFields: DocumentRule = {
  name: "example-fields",
  description: "Writes every example in the 3.1 form: `examples` with a `value`, or a list inside a schema.",
  apply({ document, report }): void {
    for (const { holder, pointer } of payloadsOf(document)) {
      if (holder.example === undefined && holder.examples === undefined) continue;
      if (holder.examples === undefined && isMapOfExamples(document, holder)) {
        holder.examples = extract(holder, (key) => key === "example").example as MediaType["examples"];
        report(pointer, "Read example as a map of examples");
      }
      const given =
        typeof holder.examples === "object"
          ? Object.entries(holder.examples ?? {})
          : [["example", holder.examples] as const];
      const examples = given
        .filter(([, example]) => example !== undefined)
        .map(([name, example]) => [name, asExample(example)] as const);
      if (holder.example !== undefined) {
        examples.push([new NameSet(examples.map(([name]) => name)).takeLike("default"), { value: holder.example }]);
      }
      const mended = examples.length > 0 ? Object.fromEntries(examples) : undefined;
      if (holder.example === undefined && isEqual(mended, holder.examples)) continue;
      delete holder.example;
      if (mended) holder.examples = mended;
      else delete holder.examples;
      report(pointer, "Rewrote the examples as a map of values");
    }
  },
};
