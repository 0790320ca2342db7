import { isTrue } from "../document/coerce.js";
import { extract, type JsonObject, type RequestBody, type Schema, setOwn } from "../document/index.js";

const SCHEMA_KEYWORDS = new Set([
  ...["type", "format", "items", "default", "enum", "pattern", "multipleOf", "uniqueItems", "x-nullable"],
  ...["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "minLength", "maxLength", "minItems", "maxItems"],
]);

const STYLES: Record<string, string> = { ssv: "spaceDelimited", pipes: "pipeDelimited" };
const URL_ENCODED = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data";

/** Swagger joins a list with commas unless told otherwise, whereas OpenAPI 3 repeats the parameter. */
function listStyle(collectionFormat: unknown): JsonObject {
  return { style: STYLES[String(collectionFormat)] ?? "form", explode: collectionFormat === "multi" };
}

/** Moves the type of a Swagger parameter or header into `schema`. */
export function convertField(field: JsonObject): void {
  const schema = extract(field, (key) => SCHEMA_KEYWORDS.has(key));
  const { collectionFormat } = extract(field, (key) => key === "collectionFormat");
  if (field["x-example"] !== undefined) field.example ??= extract(field, (key) => key === "x-example")["x-example"];
  if (field.content !== undefined) return;
  field.schema ??= Object.keys(schema).length > 0 ? schema : { type: "string" };
  if (schema.type !== "array") return;
  const hasStyles = field.in === "query" || field.in === "formData";
  // OpenAPI 3 has no style for the rest, so the caller joins the items.
  if (collectionFormat === "tsv" || (!hasStyles && String(collectionFormat) in STYLES))
    field.schema = { type: "string" };
  else if (hasStyles) Object.assign(field, listStyle(collectionFormat));
}

function formBody(fields: JsonObject[], consumes: string[]): RequestBody {
  const properties: Record<string, Schema> = {};
  const encoding: JsonObject = {};
  for (const field of fields) {
    convertField(field);
    const { name, description, example, style, explode } = field;
    setOwn(properties, String(name), { ...(field.schema as Schema), description, example } as Schema);
    if (style !== undefined) setOwn(encoding, String(name), { style, explode });
  }
  const required = fields.filter((field) => isTrue(field.required)).map((field) => String(field.name));
  const hasFile = Object.values(properties).some((property) => String(property.type) === "file");
  const declared = consumes.filter((type) => type.startsWith(MULTIPART) || (!hasFile && type.startsWith(URL_ENCODED)));
  const types = declared.length > 0 ? declared : [hasFile ? MULTIPART : URL_ENCODED];
  const media = {
    schema: { type: "object", properties, required },
    ...(Object.keys(encoding).length > 0 && { encoding }),
  };
  return {
    required: required.length > 0,
    content: Object.fromEntries(types.map((type) => [type, media])),
  } as RequestBody;
}

/** The request body that `body` or `formData` parameters describe. Its parts are shared, so the caller copies it. */
export function bodyOf(parameters: JsonObject[], consumes: string[]): RequestBody | undefined {
  const body = parameters.findLast((parameter) => parameter.in === "body");
  if (body === undefined) {
    const fields = parameters.filter((parameter) => parameter.in === "formData");
    return fields.length > 0 ? formBody(fields, consumes) : undefined;
  }
  const schema = body.schema ?? extract(body, (key) => SCHEMA_KEYWORDS.has(key));
  const media = { schema, example: body.example ?? body["x-example"] };
  const types = consumes.length > 0 ? consumes : ["application/json"];
  const content = Object.fromEntries(types.map((type) => [type, media]));
  return { description: body.description, required: isTrue(body.required), content } as RequestBody;
}

export function isBodyParameter(parameter: JsonObject): boolean {
  return parameter.in === "body" || parameter.in === "formData";
}
