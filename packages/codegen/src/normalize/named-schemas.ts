import {
  type Document,
  getOwn,
  isObject,
  NameSet,
  pascalCase,
  type Schema,
  schemaName,
  schemaRef,
} from "../document/index.js";

export function namedSchemas(document: Document): Record<string, Schema> {
  if (!isObject(document.components)) document.components = {};
  if (!isObject(document.components.schemas)) document.components.schemas = {};
  return document.components.schemas;
}

export function schemaIdentifier(name: string): string {
  const identifier = pascalCase(name);
  return /^\p{ID_Start}/u.test(identifier) ? identifier : `Schema${identifier}`;
}

/** A function that adds a schema under a free name like the one given, and returns the reference to it. */
export function schemaAdder(document: Document): (name: string, schema: Schema) => string {
  let names: NameSet | undefined;
  return (name, schema) => {
    const schemas = namedSchemas(document);
    names ??= new NameSet(Object.keys(schemas));
    const freeName = names.takeLike(schemaIdentifier(name));
    schemas[freeName] = schema;
    return schemaRef(freeName);
  };
}

const PREFIX = schemaRef("");

/** The name of the schema that a schema refers to. */
export function referredName({ $ref }: Schema): string | undefined {
  if (typeof $ref !== "string") return undefined;
  const name = $ref.slice(PREFIX.length);
  return $ref.startsWith(PREFIX) && /^\w+$/.test(name) ? name : schemaName($ref);
}

export function referredSchema(document: Document, schema: Schema): Schema | undefined {
  const name = referredName(schema);
  return name === undefined ? undefined : getOwn(document.components?.schemas, name);
}

/** A schema and all that describe the same value: through `$ref` and `allOf`, and the unions too if asked. */
export function partsOf(document: Document, schema: Schema, { unions = false } = {}): Schema[] {
  const parts = new Set([schema]);
  for (const part of parts) {
    const target = referredSchema(document, part);
    if (target) parts.add(target);
    for (const member of part.allOf ?? []) parts.add(member);
    if (unions) for (const branch of [...(part.oneOf ?? []), ...(part.anyOf ?? [])]) parts.add(branch);
  }
  return [...parts];
}
