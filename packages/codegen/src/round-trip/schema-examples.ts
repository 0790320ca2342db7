import { childPointer, type Document, getOwn, isObject, objectEntries, type Schema } from "../document/index.js";
import type { Outcome } from "./outcome.js";
import type { RoundTrip } from "./round-trip.js";

/** An example inside a schema, wrapped in as much of that schema's value as leads to it. */
interface Part {
  where: string;
  path: (string | number)[];
  value: unknown;
}

function partsOf(schema: Schema, pointer: string): Part[] {
  const own = (schema.examples ?? []).map((value, index) => ({
    where: `${pointer}/examples/${index}`,
    path: [],
    value,
  }));
  // A union judges a value as a whole, so a lone field says nothing there.
  if (schema.anyOf ?? schema.oneOf) return own;
  const fields = objectEntries(schema.properties).flatMap(([name, property]) =>
    partsOf(property, childPointer(pointer, "properties", name)).map(({ where, path, value }) => {
      return { where, path: [name, ...path], value: { [name]: value } };
    }),
  );
  const items = isObject(schema.items) && !schema.prefixItems ? partsOf(schema.items, `${pointer}/items`) : [];
  return [...own, ...fields, ...items.map(({ where, path, value }) => ({ where, path: [0, ...path], value: [value] }))];
}

/** Checks the examples of named schemas and of their fields. No operation carries them, so they meet only zod. */
export async function checkSchemaExamples(document: Document, trip: RoundTrip): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const [name, schema] of objectEntries(document.components?.schemas)) {
    // An overlay may have removed the schema.
    if (getOwn(trip.document.components?.schemas, name) === undefined) continue;
    for (const { where, path, value } of partsOf(schema, childPointer("/components/schemas", name))) {
      outcomes.push({ where, problem: await trip.schema(name, value, path) });
    }
  }
  return outcomes;
}
