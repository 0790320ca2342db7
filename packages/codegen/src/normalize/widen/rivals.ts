import { type Document, isObject, type JsonObject, type Schema } from "../../document/index.js";
import { partsOf } from "../named-schemas.js";
import { membersOf, undeclaredKeys } from "./members.js";

/** What the comparison of branches asks of the `Judge` that calls it. */
interface Verdicts {
  readonly document: Document;
  readonly lenient: Verdicts;
  partFaults(schema: Schema, value: unknown): number;
  admitsType(schema: Schema, value: unknown): boolean;
  missingKeys(schema: Schema, value: JsonObject): string[];
}

/** The schemas that these have for one key or index of a value; none where they say nothing of it. */
function schemasAt(judge: Verdicts, schemas: Schema[], key: string | number, item: unknown): Schema[] {
  const parts = schemas.flatMap((schema) => partsOf(judge.document, schema, { unions: true }));
  const alone = typeof key === "number" ? [item] : { [key]: item };
  const found = parts.flatMap((part) => membersOf(part, alone).map((member) => member.schema));
  const listsKeys = parts.some(({ properties = {} }) => Object.keys(properties).length > 0);
  return found.length > 0 || listsKeys ? [...new Set(found)] : [{}];
}

/** Whether all of a value's faults under `schema` lie at keys of which the `known` schemas say nothing. */
function fitsWhereKnown(judge: Verdicts, schema: Schema, known: Schema[], value: unknown): boolean {
  if (judge.partFaults(schema, value) === 0) return true;
  // Another constant marks another kind of object, not a wrong field.
  if (known.length === 0) return partsOf(judge.document, schema).every((part) => part.const === undefined);
  if (typeof value !== "object" || value === null || !judge.admitsType(schema, value)) return false;
  return partsOf(judge.document, schema).every(
    (part) =>
      !(isObject(value) && judge.missingKeys(part, value).length > 0) &&
      membersOf(part, value).every(({ schema: inner, key, value: item }) =>
        fitsWhereKnown(judge, inner, schemasAt(judge, known, key, item), item),
      ) &&
      [part.oneOf, part.anyOf].every((list) => list?.some((one) => fitsWhereKnown(judge, one, known, value)) ?? true),
  );
}

/**
 * Whether `rival` knows every key of a value that `branch` knows, and refuses it only for what `branch` does not
 * read. Generated reply schemas then refuse the value, although `branch` admits it.
 */
export function overrules(judge: Verdicts, rival: Schema, branch: Schema, value: unknown): boolean {
  if (typeof value !== "object" || judge.lenient.partFaults(rival, value) === 0) return false;
  if (isObject(value)) {
    const unread = undeclaredKeys(judge.document, branch, value);
    if (undeclaredKeys(judge.document, rival, value).some((key) => !unread.includes(key))) return false;
  }
  return fitsWhereKnown(judge, rival, [branch], value);
}
