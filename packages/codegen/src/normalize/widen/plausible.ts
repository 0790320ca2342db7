import { decodeJson } from "../../document/coerce.js";
import { type Document, isObject, type Schema } from "../../document/index.js";
import { undeclaredKeys } from "./members.js";

const PLACEHOLDERS = [
  /^(string|str|integer|int(32|64)?|long|number|float|double|decimal|bool(ean)?|object|array|enum|uuid|date(-?time)?)$/i,
  /^(example|sample|placeholder|value|todo|tbd|foo|bar|baz|x{3,}|\?{2,}|lorem ipsum\b.*|your[-_ ].*)$/i,
  /^(<[^<>]*>|\$?\{\{?\s*[\w .$-]+\}\}?|\[\w[\w ]*\]|[[{]?\s*(\.{3}|…)\s*[\]}]?)$/,
  /^y{4}-?m{2}-?d{2}/i,
];

/** What editors write for the entries of a map, and people for the keys that they leave out. */
const PLACEHOLDER_KEY = /^((additionalProp|property)\d|\.{3}|…)$/;

function isPlaceholder(text: string): boolean {
  return PLACEHOLDERS.some((pattern) => pattern.test(text));
}

function leavesOf(value: unknown): unknown[] {
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(leavesOf) : [value];
}

/** Why a value, which is an example or a part of one, cannot be what a server sent; undefined where it can. */
export function doubtAbout(value: unknown): string | undefined {
  const leaves = leavesOf(value);
  if (leaves.length === 0) return "is empty";
  const texts = leaves.filter((leaf) => typeof leaf === "string");
  const hasFillerKey = isObject(value) && Object.keys(value).some((key) => PLACEHOLDER_KEY.test(key));
  if (hasFillerKey || (texts.length > 0 && texts.filter(isPlaceholder).length * 2 >= texts.length)) {
    return "is a placeholder";
  }
  const isBrokenJson = typeof value === "string" && /^\s*[[{]/.test(value) && decodeJson(value) === undefined;
  return isBrokenJson ? "is a string of JSON that does not parse" : undefined;
}

/** Whether an object has none of the keys that a schema describes, and so is an example of something else. */
export function isUnrelated(document: Document, schema: Schema, value: unknown): boolean {
  return isObject(value) && undeclaredKeys(document, schema, value).length === Object.keys(value).length;
}
