import { respell } from "../../document/coerce.js";
import { childPointer, type SchemaType, SUBSCHEMA_KEYWORDS } from "../../document/index.js";
import { moveToUnchecked } from "../annotations.js";
import { isPlainExtension } from "../objects.js";
import type { SchemaRule } from "../rule.js";

type Kind = SchemaType | "count" | "any";

const kinds = (kind: Kind, keywords: string): [string, Kind][] => keywords.split(" ").map((keyword) => [keyword, kind]);

const KEYWORDS = new Map([
  ...kinds("any", "type enum const default examples required nullable discriminator"),
  ...kinds("string", "$ref $comment title description format pattern contentMediaType contentEncoding"),
  ...kinds("number", "minimum maximum exclusiveMinimum exclusiveMaximum multipleOf"),
  ...kinds("count", "minLength maxLength minItems maxItems minProperties maxProperties minContains maxContains"),
  ...kinds("boolean", "uniqueItems deprecated readOnly writeOnly"),
  ...kinds("object", "xml externalDocs dependentRequired"),
  // What `$defs` held has been given a name of its own.
  ...[...SUBSCHEMA_KEYWORDS.keys()]
    .filter((keyword) => keyword !== "$defs")
    .flatMap((keyword) => kinds("any", keyword)),
]);

function mendedValue(keyword: string, value: unknown): unknown {
  const kind = KEYWORDS.get(keyword);
  if (kind === undefined) return isPlainExtension(keyword, value) ? value : undefined;
  if (kind === "any") return value;
  const mended = respell(value, [kind === "count" ? "integer" : kind]);
  const isOutOfRange = (kind === "count" && Number(mended) < 0) || (keyword === "multipleOf" && Number(mended) <= 0);
  return isOutOfRange ? undefined : mended;
}

export const schemaKeywords: SchemaRule = {
  name: "schema-keywords",
  description:
    "Removes keywords that JSON Schema does not have, and mends or removes those with a value of the wrong kind.",
  visit(schema, pointer, { report }): void {
    for (const keyword of ["$dynamicRef", "$recursiveRef"]) {
      if (schema[keyword] === undefined) continue;
      moveToUnchecked(schema, keyword);
      report(childPointer(pointer, keyword), "Not followed, so it accepts any value", { warning: true });
    }
    for (const keyword in schema) {
      const mended = mendedValue(keyword, schema[keyword]);
      if (mended === schema[keyword]) continue;
      if (mended === undefined) delete schema[keyword];
      else schema[keyword] = mended;
      report(childPointer(pointer, keyword), mended === undefined ? "Removed" : "Rewrote with the right type");
    }
  },
};
