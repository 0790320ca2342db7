import { typesOf } from "../../document/index.js";
import type { SchemaRule } from "../rule.js";

export const bigIntegers: SchemaRule = {
  name: "big-integers",
  description:
    "Gives `format: int64` to an integer whose bounds, default or enum pass 2^53, so that it is not rounded.",
  visit(schema, pointer, { report }): void {
    if (!typesOf(schema).includes("integer") || schema.format === "int64" || schema.format === "uint64") return;
    const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = schema;
    const values = [
      minimum,
      maximum,
      exclusiveMinimum,
      exclusiveMaximum,
      schema.default,
      schema.const,
      ...(schema.enum ?? []),
    ];
    const big = values.filter((value) => typeof value === "bigint");
    if (big.length === 0) return;
    schema.format = big.some((value) => value > 2n ** 63n) ? "uint64" : "int64";
    report(pointer, `Set the format to ${schema.format}`);
  },
};
