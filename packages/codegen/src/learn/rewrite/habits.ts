import { type Document, replaceContents, type Schema, type SchemaType, walkSchemas } from "../../document/index.js";
import type { PointerTest } from "../../normalize/requests.js";
import type { Lesson } from "../actions.js";
import { isHabit } from "./sample.js";

interface Field {
  readonly schema: Schema;
  readonly pointer: string;
  readonly name: string;
}

const SCALARS: readonly SchemaType[] = ["string", "number", "integer", "boolean"];
const LABEL = "fields like it";

/** The fields of the named schemas that only replies use. */
export function replyFields(document: Document, isRequest: PointerTest): Field[] {
  const fields: Field[] = [];
  walkSchemas(document, (schema, pointer) => {
    const name = /^\/components\/.*\/properties\/([^/]+)$/.exec(pointer)?.[1];
    if (name !== undefined && !isRequest(pointer)) fields.push({ schema, pointer, name });
  });
  return fields;
}

/**
 * Gives a field that no capture reaches the type that its like were sent as: those of its name, where they all agree, or
 * else nearly all of its stated type, as where every amount comes as text.
 */
export function spreadTypes(fields: readonly Field[], seen: ReadonlyMap<Schema, ReadonlySet<string>>): Lesson[] {
  const sentAs = (alike: readonly Field[], isEnough: (count: number) => boolean): SchemaType | undefined =>
    SCALARS.find((type) => isEnough(alike.filter(({ schema }) => seen.get(schema)?.has(type)).length));
  return fields.flatMap(({ schema, pointer, name }) => {
    const type = SCALARS.find((each) => each === schema.type);
    if (type === undefined || schema.enum || seen.has(schema)) return [];
    const ofType = fields.filter((field) => field.schema.type === type && seen.has(field.schema));
    const ofName = ofType.filter((field) => field.name === name);
    const sent =
      sentAs(ofName, (count) => count > 0 && count === ofName.length) ??
      sentAs(ofType, (count) => isHabit(count, ofType.length));
    if (sent === undefined || sent === type || (sent === "integer" && type === "number")) return [];
    schema.type = [type, sent];
    return [{ pointer, message: `Added the type ${sent}`, label: LABEL }];
  });
}

/** Makes a list of a field that no capture reaches, where every captured one of its name turned out to be one. */
export function spreadLists(
  fields: readonly Field[],
  seen: ReadonlyMap<Schema, unknown>,
  lists: ReadonlySet<Schema>,
): Lesson[] {
  return fields.flatMap(({ schema, pointer, name }) => {
    const alike = fields.filter((field) => field.name === name && seen.has(field.schema));
    if (seen.has(schema) || schema.type === "array") return [];
    if (alike.length === 0 || !alike.every((field) => lists.has(field.schema))) return [];
    replaceContents(schema, { type: "array", items: { ...schema } });
    return [{ pointer, message: "Made it a list", label: LABEL }];
  });
}
