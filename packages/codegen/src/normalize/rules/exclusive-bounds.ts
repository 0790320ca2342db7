import type { SchemaRule } from "../rule.js";

const BOUNDS = [
  ["exclusiveMinimum", "minimum"],
  ["exclusiveMaximum", "maximum"],
] as const;

export const exclusiveBounds: SchemaRule = {
  name: "exclusive-bounds",
  description: "Turns the 3.0 flags `exclusiveMinimum` and `exclusiveMaximum` into 3.1 bounds.",
  visit(schema, pointer, { report }): void {
    for (const [exclusive, inclusive] of BOUNDS) {
      if (typeof schema[exclusive] !== "boolean") continue;
      if (schema[exclusive] && schema[inclusive] !== undefined) {
        schema[exclusive] = schema[inclusive];
        delete schema[inclusive];
      } else delete schema[exclusive];
      report(pointer, `Rewrote the flag ${exclusive}`);
    }
  },
};
