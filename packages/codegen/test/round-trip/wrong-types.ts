import { responseSchema } from "@brokerline/runtime";
import { dereference, typeOfValue, typesOf, valueAt } from "../../src/document/index.js";
import { listExamples } from "../../src/round-trip/index.js";

const CANDIDATES = ["wrong", 1.5, true, [], {}];

/** A schema and all that it combines, read from the description and not from the generator's view of it. */
function expand(document, schema, seen = new Set()) {
  const target = schema && typeof schema === "object" && dereference(document, schema);
  if (!target || seen.has(target)) return [];
  seen.add(target);
  const parts = [...(target.allOf ?? []), ...(target.anyOf ?? []), ...(target.oneOf ?? [])];
  return [target, ...parts.flatMap((part) => expand(document, part, seen))];
}

function child(schema, key, isItem) {
  if (isItem) return schema.prefixItems?.[key] ?? schema.items;
  return Object.hasOwn(schema.properties ?? {}, key) ? schema.properties[key] : schema.additionalProperties;
}

/** Copies of a value, each with one typed field given a type that the description admits nowhere at that place. */
function* corruptions(document, schemas, value, path = "") {
  if (typeof value !== "object" || value === null) return;
  const isList = Array.isArray(value);
  for (const [key, item] of Object.entries(value)) {
    const inner = schemas.flatMap((schema) => expand(document, child(schema, key, isList)));
    const types = inner.flatMap((schema) => [
      ...typesOf(schema),
      ...(schema.const === undefined ? [] : [typeOfValue(schema.const)]),
    ]);
    const put = (other) => (isList ? value.with(Number(key), other) : { ...value, [key]: other });
    const wrong = CANDIDATES.find((one) => ![...types, typeOfValue(item)].includes(typeOfValue(one)));
    if (types.length > 0 && wrong !== undefined) yield { path: `${path}/${key}`, value: put(wrong) };
    for (const deeper of corruptions(document, inner, item, `${path}/${key}`))
      yield { ...deeper, value: put(deeper.value) };
  }
}

function validatorOf(client, example) {
  if (example.kind === "message") return client.messageSchemas[example.message];
  const schemas = client.operationSchemas[example.operation];
  if (example.kind === "reply") return responseSchema(schemas, example.status);
  return example.kind === "request" ? schemas.request : undefined;
}

/** Puts a wrong type into each typed field of a document's examples, and lists those that the schemas let through. */
export function tryWrongTypes(document, client) {
  const missed = [];
  let tried = 0;
  for (const example of listExamples(document)) {
    const validator = validatorOf(client, example);
    if (!validator?.safeParse(example.value).success) continue;
    const schema = valueAt(document, example.where.replace(/\/examples\/[^/]*$/, "/schema"));
    for (const { path, value } of corruptions(document, expand(document, schema), example.value)) {
      tried++;
      if (validator.safeParse(value).success) missed.push(`${example.where} ${path}`);
    }
  }
  return { tried, missed, rejected: 1 - missed.length / tried };
}
