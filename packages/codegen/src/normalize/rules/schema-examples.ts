import { asList, isObject, type JsonObject } from "../../document/index.js";
import { isReference } from "../../document/inline.js";
import type { SchemaRule } from "../rule.js";

export const schemaExamples: SchemaRule = {
  name: "schema-examples",
  description: "Moves a schema's `example` into its list of `examples`.",
  visit(schema, pointer, { report }): void {
    const { example, examples } = schema as JsonObject;
    if (example === undefined && (examples === undefined || Array.isArray(examples))) return;
    const isWrapped = (item: unknown): item is JsonObject => isObject(item) && "value" in item;
    const named = isObject(examples) ? Object.values(examples) : [];
    const listed = named.length > 0 && named.every(isWrapped) ? named.map(({ value }) => value) : asList(examples);
    // A reference to an example is no instance of the schema.
    schema.examples = [...(example === undefined ? [] : [example]), ...listed].filter((item) => !isReference(item));
    delete schema.example;
    if (schema.examples.length === 0) delete schema.examples;
    report(pointer, "Listed the examples");
  },
};
