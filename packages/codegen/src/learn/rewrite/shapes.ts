import {
  childPointer,
  type Document,
  foldName,
  isObject,
  type JsonObject,
  refPointer,
  replaceContents,
  type Schema,
  setOwn,
  typeOfValue,
  typesOf,
} from "../../document/index.js";
import { partsOf, referredSchema } from "../../normalize/named-schemas.js";
import type { PointerTest } from "../../normalize/requests.js";
import { inferSchema } from "../../normalize/widen/index.js";
import { membersOf } from "../../normalize/widen/members.js";
import type { Lesson } from "../actions.js";
import { isHabit, type Sample } from "./sample.js";

const words = (name: string): string[] => name.split(/[-_]|(?<=[a-z\d])(?=[A-Z])/).map((word) => word.toLowerCase());
const SPELLINGS: readonly ((name: string) => string)[] = [
  (name) => words(name).join("-"),
  (name) => words(name).join("_"),
  (name) =>
    words(name)
      .join(" ")
      .replace(/ (.)/g, (_, letter: string) => letter.toUpperCase()),
];

const kindOf = (type: string): string => (type === "object" || type === "array" ? type : "scalar");

/** Restates what a description has wrong, where widening would only add the truth beside it. */
export class Reshaper {
  readonly lessons: Lesson[] = [];
  /** The types that the captures have at each place which they reach. */
  readonly seen = new Map<Schema, Set<string>>();
  /** The places that were stated as one value, and hold a list of such. */
  readonly lists = new Set<Schema>();
  readonly #document: Document;
  readonly #isRequest: PointerTest;

  constructor(document: Document, isRequest: PointerTest) {
    this.#document = document;
    this.#isRequest = isRequest;
  }

  reshape(sample: Sample, whole = sample.schema): void {
    const { schema, pointer, value } = sample;
    if (value === null || this.#isRequest(pointer)) return;
    // Once a capture has borne a place out, another shape there is a second one, and is left to widening.
    if (!this.seen.has(schema)) this.#restate(sample);
    this.seen.set(schema, (this.seen.get(schema) ?? new Set<string>()).add(typeOfValue(value)));
    if (isObject(value) && schema.properties) {
      this.#respell(sample, value);
      this.#declare(sample, value, whole);
    }
    for (const member of membersOf(schema, value)) {
      const place = childPointer(pointer, ...member.keys);
      this.reshape({ ...sample, schema: member.schema, pointer: place, value: member.value });
    }
    const target = referredSchema(this.#document, schema);
    if (target)
      this.reshape({ ...sample, schema: target, pointer: refPointer(schema.$ref as string) as string }, whole);
    for (const [index, part] of schema.allOf?.entries() ?? [])
      this.reshape({ ...sample, schema: part, pointer: `${pointer}/allOf/${index}` }, whole);
  }

  #note({ pointer, label }: Sample, message: string): void {
    this.lessons.push({ pointer, label, message });
  }

  #restate(sample: Sample): void {
    const { schema, value } = sample;
    const stated = referredSchema(this.#document, schema) ?? schema;
    const kinds = typesOf(stated).map(kindOf);
    if (kinds.length === 0 || kinds.includes(kindOf(typeOfValue(value)))) return;
    // An empty list is how some servers write an empty object.
    if (Array.isArray(value) && value.length === 0) return;
    const isListOfIt = Array.isArray(value) && kinds.includes(kindOf(typeOfValue(value[0])));
    if (isListOfIt) this.lists.add(schema);
    const one = (isObject(value) && stated.items) || inferSchema([value]);
    replaceContents(schema, isListOfIt ? { type: "array", items: { ...schema } } : { ...one });
    this.#note(sample, isListOfIt ? "Made it a list" : `Made it of the type ${typeOfValue(value)}`);
  }

  #respell(sample: Sample, value: JsonObject): void {
    const { schema } = sample;
    const entries = Object.entries(schema.properties ?? {});
    const folded = new Set(Object.keys(value).map(foldName));
    const misspelt = entries.filter(([name]) => !Object.hasOwn(value, name) && folded.has(foldName(name)));
    const spell = SPELLINGS.find((each) =>
      isHabit(misspelt.filter(([name]) => Object.hasOwn(value, each(name))).length, misspelt.length),
    );
    if (!spell) return;
    const nameOf = (name: string): string => (Object.hasOwn(value, name) ? name : spell(name));
    schema.properties = Object.fromEntries(entries.map(([name, property]) => [nameOf(name), property]));
    if (schema.required) schema.required = schema.required.map(nameOf);
    this.#note(sample, "Spelt the keys as they are sent");
  }

  #declare(sample: Sample, value: JsonObject, whole: Schema): void {
    const { properties = {}, additionalProperties } = sample.schema;
    if (isObject(additionalProperties)) return;
    const parts = partsOf(this.#document, whole, { unions: true });
    for (const key of Object.keys(value)) {
      // A key with a run of digits is an id or a date, and no field.
      if (/\d{3}/.test(key) || parts.some((part) => Object.hasOwn(part.properties ?? {}, key))) continue;
      setOwn(properties, key, inferSchema([value[key]]));
      this.#note({ ...sample, pointer: childPointer(sample.pointer, "properties", key) }, "Declared it");
    }
  }
}
