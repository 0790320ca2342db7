import {
  childPointer,
  type Document,
  isObject,
  type JsonObject,
  METHODS,
  type SchemaType,
  walkObjects,
} from "../document/index.js";
import { isReference } from "../document/inline.js";

export type ObjectKind = keyof typeof OBJECTS;

/** A field's type; or the kind of object that it holds: one, a list of them (`[]`) or a map of them (`{}`). */
type Field = string;

const described = { description: "string" };
const exemplified = { schema: "any", examples: "example{}" };
const header = {
  ...described,
  ...exemplified,
  required: "boolean",
  deprecated: "boolean",
  style: "string",
  explode: "boolean",
  content: "media{}",
};

/** The objects of a normalized document, other than schemas. */
const OBJECTS = {
  root: {
    openapi: "string",
    info: "info",
    servers: "server[]",
    paths: "path{}",
    components: "components",
    security: "array",
    tags: "tag[]",
    externalDocs: "link",
    "x-messages": "object",
  },
  info: {
    ...described,
    title: "string",
    summary: "string",
    version: "string",
    termsOfService: "string",
    contact: "contact",
    license: "license",
  },
  contact: { name: "string", url: "string", email: "string" },
  license: { name: "string", url: "string", identifier: "string" },
  link: { ...described, url: "string" },
  tag: { ...described, name: "string", externalDocs: "link" },
  server: { ...described, url: "string", variables: "variable{}" },
  variable: { ...described, default: "string", enum: "array" },
  components: { schemas: "object", securitySchemes: "scheme{}" },
  scheme: {
    ...described,
    type: "string",
    name: "string",
    in: "string",
    scheme: "string",
    bearerFormat: "string",
    flows: "object",
    openIdConnectUrl: "string",
  },
  path: {
    ...described,
    summary: "string",
    servers: "server[]",
    ...Object.fromEntries(METHODS.map((method) => [method, "operation"])),
  },
  operation: {
    ...described,
    operationId: "string",
    summary: "string",
    tags: "array",
    externalDocs: "link",
    deprecated: "boolean",
    security: "array",
    servers: "server[]",
    parameters: "parameter[]",
    requestBody: "body",
    responses: "response{}",
  },
  parameter: { ...header, name: "string", in: "string", allowEmptyValue: "boolean", allowReserved: "boolean" },
  header,
  body: { ...described, required: "boolean", content: "media{}" },
  response: { ...described, headers: "header{}", content: "media{}" },
  media: { ...exemplified, encoding: "encoding{}" },
  encoding: { contentType: "string", style: "string", explode: "boolean", allowReserved: "boolean" },
  example: { ...described, summary: "string", value: "any", externalValue: "string" },
} satisfies Record<string, Record<string, Field>>;

interface FieldShape {
  type: SchemaType | "any";
  holds?: ObjectKind;
  isMany: boolean;
}

function shapeOf(field: Field): FieldShape {
  const name = field.replace(/\W+$/, "");
  if (!(name in OBJECTS)) return { type: name as FieldShape["type"], isMany: false };
  return { type: field.endsWith("[]") ? "array" : "object", holds: name as ObjectKind, isMany: name !== field };
}

const SHAPES = new Map(
  Object.entries(OBJECTS).map(([kind, fields]) => [
    kind,
    new Map(Object.entries(fields).map(([key, field]) => [key, shapeOf(field)])),
  ]),
);

/** Whether a field is known to OpenAPI, but not allowed beside this object's other fields, or lacks what it needs. */
function isMisplaced(kind: ObjectKind, object: JsonObject, key: string): boolean {
  const value = object[key];
  if (key === "externalDocs") return !isObject(value) || typeof value.url !== "string";
  if (key === "license") return !isObject(value) || typeof value.name !== "string";
  if (key === "identifier") return object.url !== undefined;
  if (kind !== "parameter" && kind !== "header") return false;
  if (key === "allowEmptyValue" || key === "allowReserved") return object.in !== "query" || isObject(object.content);
  if (key === "style" && kind === "header" && object.style !== "simple") return true;
  return isObject(object.content) && ["schema", "style", "explode", "examples"].includes(key);
}

/** The type of a field that an object may have; `undefined` for any other. */
export function fieldType(kind: ObjectKind, object: JsonObject, key: string): SchemaType | "any" | undefined {
  return isMisplaced(kind, object, key) ? undefined : SHAPES.get(kind)?.get(key)?.type;
}

/** Visits each object that is not a schema, outermost first. The visitor may remove its fields. */
export function forEachObject(
  document: Document,
  visit: (object: JsonObject, kind: ObjectKind, pointer: string) => void,
): void {
  function descend(object: JsonObject, kind: ObjectKind, pointer: string): void {
    visit(object, kind, pointer);
    for (const key in object) {
      const { holds, isMany } = SHAPES.get(kind)?.get(key) ?? {};
      const value = object[key];
      if (holds === undefined || typeof value !== "object" || value === null) continue;
      if (!isMany) descend(value as JsonObject, holds, `${pointer}/${key}`);
      for (const [name, member] of isMany ? Object.entries(value) : []) {
        if (isObject(member)) descend(member, holds, childPointer(pointer, key, name));
        else delete (value as JsonObject)[name];
      }
    }
  }
  descend(document, "root", "");
}

/** An extension without a `$ref`: generators follow those, even to the network, and no rule keeps them in step. */
export function isPlainExtension(key: string, value: unknown): boolean {
  let isPlain = key.startsWith("x-");
  if (!isPlain || key === "x-corrupt-examples") return isPlain;
  walkObjects(value, (object) => {
    isPlain &&= !isReference(object);
  });
  return isPlain;
}
