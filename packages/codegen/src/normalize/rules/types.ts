import { asList, isEqual, isObject, type SchemaType } from "../../document/index.js";
import type { SchemaRule } from "../rule.js";

const MEANINGS: [RegExp, SchemaType, string?][] = [
  [/^(string|str|text|char|enum)$/, "string"],
  [/^(integer|int|int16|int32|short|uint|uint32)$/, "integer"],
  [/^(long|int64|bigint|biginteger)$/, "integer", "int64"],
  [/^(ulong|uint64)$/, "integer", "uint64"],
  [/^(number|numeric|float|float32|float64|double|decimal|bigdecimal)$/, "number"],
  [/^(boolean|bool)$/, "boolean"],
  [/^(object|map|dict|dictionary|hash)$/, "object"],
  [/^(array|list|set)$|\[\]$/, "array"],
  [/^(null|nil|none)$/, "null"],
  [/^date$/, "string", "date"],
  [/^date-?time$/, "string", "date-time"],
  [/^(uuid|guid)$/, "string", "uuid"],
  [/^(file|binary)$/, "string", "binary"],
];

const VALID = new Set<unknown>(["string", "integer", "number", "boolean", "object", "array", "null"]);

export const types: SchemaRule = {
  name: "types",
  description:
    "Reads invalid types (`int`, `long`, `Date`, `file`) as the type and format that they mean, and removes the rest.",
  visit(schema, pointer, { report }): void {
    if (schema.type === undefined || VALID.has(schema.type)) return;
    const given = schema.type;
    const names = asList(given).flatMap((name) =>
      isObject(name)
        ? []
        : String(name)
            .toLowerCase()
            .split(/[|,]| or /),
    );
    const meanings = names.map((name) =>
      MEANINGS.find(([pattern]) => pattern.test(name.normalize("NFKC").replace(/^\s+|[\s.]+$/g, ""))),
    );
    // A list with one unknown member could be anything.
    const types = meanings.includes(undefined)
      ? []
      : [...new Set(meanings.map((meaning) => meaning?.[1] as SchemaType))];
    const type = types.length > 1 ? types : types[0];
    if (isEqual(type, given)) return;
    const format = meanings.find((meaning) => meaning?.[2])?.[2];
    if (type === undefined) delete schema.type;
    else schema.type = type;
    if (type !== undefined && format !== undefined) schema.format ??= format;
    report(`${pointer}/type`, type === undefined ? "Removed an unknown type" : `Read as ${types.join(" or ")}`);
  },
};
