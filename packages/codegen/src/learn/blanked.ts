import {
  childPointer,
  type Document,
  refPointer,
  replaceContents,
  type Schema,
  typeOfValue,
} from "../document/index.js";
import { referredSchema } from "../normalize/named-schemas.js";
import type { PointerTest } from "../normalize/requests.js";
import { copyShared, openConstant, type Widening } from "../normalize/widen/index.js";
import { membersOf } from "../normalize/widen/members.js";

/**
 * A blanked value cannot show that it differed from a `const`, but the report's path to it does. A fault within a
 * union is reported at the union, so there is nothing to follow into its branches.
 */
export function relaxConstantAt(
  document: Document,
  schema: Schema,
  pointer: string,
  shape: unknown,
  path: readonly (string | number)[],
  copies?: PointerTest,
): Widening[] {
  const copy = { ...schema };
  const copied = copyShared(document, copy, pointer, copies);
  if (copied.length > 0) {
    const edits = relaxConstantAt(document, copy, pointer, shape, path, copies);
    if (edits.length === 0) return [];
    replaceContents(schema, copy);
    return [...copied, ...edits];
  }
  const again = (inner: Schema, at: string): Widening[] => relaxConstantAt(document, inner, at, shape, path, copies);
  const target = referredSchema(document, schema);
  const edits = [
    ...(target ? again(target, refPointer(schema.$ref as string) as string) : []),
    ...(schema.allOf ?? []).flatMap((part, index) => again(part, `${pointer}/allOf/${index}`)),
  ];
  const [key, ...rest] = path;
  if (key === undefined) {
    if (schema.const === undefined || typeOfValue(schema.const) !== typeOfValue(shape)) return edits;
    return [...edits, openConstant(schema, pointer)];
  }
  if (typeof shape !== "object" || shape === null || !Object.hasOwn(shape, key)) return edits;
  const value = (shape as Record<string, unknown>)[key];
  const member = Array.isArray(shape)
    ? membersOf(schema, shape.slice(0, Number(key) + 1))[Number(key)]
    : membersOf(schema, { [key]: value })[0];
  if (!member) return edits;
  return [
    ...edits,
    ...relaxConstantAt(document, member.schema, childPointer(pointer, ...member.keys), value, rest, copies),
  ];
}
