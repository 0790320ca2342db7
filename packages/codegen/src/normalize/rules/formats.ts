import { type SchemaType, typesOf } from "../../document/index.js";
import type { SchemaRule } from "../rule.js";

const ALIASES: [RegExp, string][] = [
  [/^(long|int-64|i64)$/, "int64"],
  [/^(ulong|u64)$/, "uint64"],
  [/^(yyyy-mm-dd|full-date)$/, "date"],
  [/^(date[_ ]?time|rfc-?3339)$/, "date-time"],
  [/^url$/, "uri"],
  [/^guid$/, "uuid"],
];

const FOR_STRINGS =
  /^(date|date-time|time|duration|uuid|uri|uri-reference|email|hostname|ipv4|ipv6|byte|binary|password|decimal)$/;

function suits(format: string, types: SchemaType[]): boolean {
  if (/^u?int(32|64)$/.test(format))
    return types.includes("integer") || (format.endsWith("64") && types.includes("number"));
  if (/^(float|double)$/.test(format)) return types.includes("number");
  return FOR_STRINGS.test(format) && (types.length === 0 || types.includes("string"));
}

export const formats: SchemaRule = {
  name: "formats",
  description:
    "Reads aliases (`long`, `yyyy-MM-dd`) as standard formats, and removes prose and formats unknown for the type.",
  visit(schema, pointer, { report }): void {
    if (schema.format === undefined) return;
    const lower = schema.format.trim().toLowerCase();
    const format = ALIASES.find(([pattern]) => pattern.test(lower))?.[1] ?? lower;
    if (schema.type === undefined && /^u?int(32|64)$/.test(format)) {
      schema.type = "integer";
      report(pointer, "Set the type to integer");
    }
    if (!suits(format, typesOf(schema))) {
      delete schema.format;
      report(`${pointer}/format`, "Removed a format that is unknown for this type");
    } else if (format !== schema.format) {
      schema.format = format;
      report(`${pointer}/format`, `Read as ${format}`);
    }
  },
};
