import { decodeJson, respell } from "../../document/coerce.js";
import {
  asList,
  type Document,
  isEqual,
  isObject,
  type Schema,
  type SchemaType,
  typesOf,
} from "../../document/index.js";
import { type ExampleSite, examplesOf } from "../examples.js";
import { partsOf } from "../named-schemas.js";
import type { DocumentRule } from "../rule.js";
import { declarationsOf } from "../tags.js";

function typesIn(document: Document, schema: Schema): SchemaType[] {
  return partsOf(document, schema, { unions: true }).flatMap(typesOf);
}

function decoded(value: unknown, types: SchemaType[]): unknown {
  if (typeof value !== "string" || types.includes("string") || !/^\s*[[{]/.test(value)) return value;
  return decodeJson(value) ?? value;
}

/** On the wire a parameter is text, so its example's JSON type says nothing. */
function retyped(document: Document, schema: Schema, given: unknown): unknown {
  const parts = partsOf(document, schema, { unions: true });
  const types = parts.flatMap(typesOf);
  const value = types.length > 0 ? decoded(given, types) : given;
  const items = parts.find((part) => part.items)?.items;
  if (items && value !== null && (Array.isArray(value) || respell(value, types) === undefined)) {
    const list = typeof value === "string" ? value.split(",") : asList(value);
    return list.map((item) => (isObject(item) ? item : retyped(document, items, item)));
  }
  if (Array.isArray(value) && types.includes("string") && !value.some(isObject)) return value.join(",");
  return respell(value, types) ?? value;
}

function respelled(document: Document, { kind, schema, value }: ExampleSite): unknown {
  if (kind === "json") return typeof value === "string" ? decoded(value, typesIn(document, schema)) : value;
  if (kind === "schema" || !isObject(value)) return retyped(document, schema, value);
  const fields = Object.entries(value).map(([name, field]) => {
    const [declaration] = declarationsOf(document, schema, name);
    return [name, declaration ? retyped(document, declaration, field) : field];
  });
  return Object.fromEntries(fields);
}

export const exampleSpelling: DocumentRule = {
  name: "example-spelling",
  description:
    'Decodes JSON examples that were given as strings, and retypes examples of text, such as `"5"` for an integer parameter.',
  apply({ document, report }): void {
    for (const site of examplesOf(document)) {
      const value = respelled(document, site);
      if (isEqual(value, site.value)) continue;
      site.set(value);
      report(site.pointer, "Rewrote the example with its schema's type");
    }
  },
};
