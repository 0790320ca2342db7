import {
  childPointer,
  type Document,
  foldName,
  isObject,
  type JsonObject,
  NameSet,
  type OperationEntry,
  operationsOf,
  replaceContents,
  type Schema,
} from "../../document/index.js";
import { partsOf } from "../../normalize/named-schemas.js";
import { inferSchema } from "../../normalize/widen/index.js";
import type { Lesson } from "../actions.js";
import { isHabit, type Sample } from "./sample.js";

/** The key of a reply that holds what is described and, for a list, the key within that which holds the rows. */
interface Wrapping {
  readonly key: string;
  readonly listKey?: string | undefined;
}

function isDescribed(document: Document, schema: Schema, value: unknown): boolean {
  const row = Array.isArray(value) ? value[0] : value;
  if (!isObject(row)) return false;
  const parts = partsOf(document, schema.items ?? schema, { unions: true });
  const names = new Set(parts.flatMap(({ properties = {} }) => Object.keys(properties).map(foldName)));
  const keys = Object.keys(row);
  return keys.filter((key) => names.has(foldName(key))).length * 2 > keys.length;
}

function wrappingOf(document: Document, { schema, value }: Sample): Wrapping | undefined {
  if (!isObject(value) || isDescribed(document, schema, value)) return undefined;
  for (const [key, inner] of Object.entries(value)) {
    if (isDescribed(document, schema, inner)) return { key };
    const members = isObject(inner) ? Object.entries(inner) : [];
    const [listKey] = members.find(([, rows]) => Array.isArray(rows) && isDescribed(document, schema, rows)) ?? [];
    if (listKey !== undefined) return { key, listKey };
  }
  return undefined;
}

/** An empty list has no row to be known by, so it goes by where other replies have their rows. */
function emptyWrappingOf({ value }: Sample, known: readonly Wrapping[]): Wrapping | undefined {
  return known.find(({ key, listKey }) => {
    const inner = isObject(value) ? value[key] : undefined;
    const rows = listKey === undefined ? inner : isObject(inner) && inner[listKey];
    return Array.isArray(rows) && rows.length === 0;
  });
}

const holder = (key: string, schema: Schema): Schema => ({
  type: "object",
  required: [key],
  properties: { [key]: schema },
});

function successesOf({ operation, pointer }: OperationEntry): Pick<Sample, "schema" | "pointer">[] {
  return Object.entries(operation.responses ?? {}).flatMap(([status, { content }]) => {
    const schema = status.startsWith("2") && content?.["application/json"]?.schema;
    const keys = ["responses", status, "content", "application/json", "schema"];
    return schema ? [{ schema, pointer: childPointer(pointer, ...keys) }] : [];
  });
}

/** The successful replies of every operation that is on the same server as one of these samples. */
function neighboursOf(document: Document, samples: readonly Sample[]): Pick<Sample, "schema" | "pointer">[] {
  const serverOf = ({ operation, pathItem }: OperationEntry): string | undefined =>
    (operation.servers ?? pathItem.servers ?? document.servers)?.[0]?.url;
  const entries = operationsOf(document);
  const sampled = entries.filter((entry) => samples.some(({ pointer }) => pointer.startsWith(`${entry.pointer}/`)));
  const servers = new Set(sampled.map(serverOf));
  return entries.filter((entry) => servers.has(serverOf(entry))).flatMap(successesOf);
}

/** Declares what stands beside the wrapped value, such as paging, once for all replies. */
function declareEnvelope(document: Document, key: string, samples: readonly Sample[]): Lesson & { schema: Schema } {
  document.components ??= {};
  document.components.schemas ??= {};
  const { schemas } = document.components;
  const name = new NameSet(Object.keys(schemas)).takeLike("Envelope");
  const others = samples.map(({ value }) => Object.entries(value as JsonObject).filter(([each]) => each !== key));
  schemas[name] = inferSchema(others.map((entries) => Object.fromEntries(entries)));
  const pointer = childPointer("/components/schemas", name);
  const label = `${samples.length} replies`;
  return { pointer, message: `Declared what stands beside ${key}`, label, schema: { $ref: `#${pointer}` } };
}

/** Puts each described reply inside the envelope that its captures have, and the others too where nearly all have one. */
export function wrapReplies(document: Document, samples: readonly Sample[]): Lesson[] {
  const successes = samples.filter(({ pointer }) => /\/responses\/2..\/content\//.test(pointer));
  const wrappings = successes.map((sample) => wrappingOf(document, sample));
  const known = wrappings.filter((wrapping) => wrapping !== undefined);
  const found = successes.flatMap((sample, index) => {
    const isAsDescribed = isDescribed(document, sample.schema, sample.value);
    const wrapping = wrappings[index] ?? (isAsDescribed ? undefined : emptyWrappingOf(sample, known));
    return wrapping ? [{ ...sample, ...wrapping }] : [];
  });
  const done = new Set<Schema>();
  const lessons: Lesson[] = [];
  for (const key of new Set(found.map((sample) => sample.key))) {
    const alike = found.filter((sample) => sample.key === key);
    const { schema: envelope, ...declared } = declareEnvelope(document, key, alike);
    lessons.push(declared);
    const wrap = ({ schema, pointer, label }: Omit<Sample, "value">, listKey: string | undefined): void => {
      if (done.has(schema)) return;
      done.add(schema);
      const rows: Schema = schema.items ? { ...schema } : { type: "array", items: { ...schema } };
      const inner = listKey === undefined ? { ...schema } : holder(listKey, rows);
      replaceContents(schema, { allOf: [{ ...envelope }, holder(key, inner)] });
      lessons.push({ pointer, label, message: `Put it inside ${listKey === undefined ? key : `${key}.${listKey}`}` });
    };
    for (const sample of alike) wrap(sample, sample.listKey);
    if (!isHabit(new Set(alike.map(({ schema }) => schema)).size, new Set(successes.map(({ schema }) => schema)).size))
      continue;
    const listKey = alike.find((sample) => sample.listKey)?.listKey;
    for (const place of neighboursOf(document, alike)) {
      if (successes.some(({ schema }) => schema === place.schema)) continue;
      wrap({ ...place, label: "other operations" }, place.schema.items ? listKey : undefined);
    }
  }
  return lessons;
}
