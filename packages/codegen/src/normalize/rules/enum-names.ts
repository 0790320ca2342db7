import { NameSet } from "../../document/index.js";
import type { SchemaRule } from "../rule.js";

const KEY = "x-enum-varnames";

const SYMBOLS = new Map(
  Object.entries({
    "<": "LT",
    ">": "GT",
    "=": "EQ",
    "!": "NOT",
    "+": "PLUS",
    "*": "STAR",
    "%": "PERCENT",
    "&": "AND",
    "|": "OR",
  }),
);

function constantName(value: unknown): string {
  const name = String(value)
    .replace(/^-/, "MINUS_")
    .replace(/([a-z])([A-Z])/g, "$1_$2")
    .replace(/[^A-Za-z0-9]/g, (symbol) => `_${SYMBOLS.get(symbol) ?? ""}_`)
    .replace(/_+/g, "_")
    .replace(/^_|_$/g, "")
    .toUpperCase();
  return /^[A-Z]/.test(name) ? name : `VALUE_${name || (value === "" ? "EMPTY" : "OTHER")}`;
}

function areIdentifiers(names: unknown[]): boolean {
  const taken = new NameSet();
  return names.every((name) => typeof name === "string" && /^[A-Za-z][\w -]*$/.test(name) && taken.take(name));
}

export const enumNames: SchemaRule = {
  name: "enum-names",
  description: "Adds `x-enum-varnames` where enum values make no distinct identifiers, such as `1m` and `1M`, or `>=`.",
  visit(schema, pointer, { report }): void {
    const given = schema[KEY];
    if (schema.enum === undefined && given === undefined) return;
    const values = schema.enum?.filter((value) => value !== null) ?? [];
    if (Array.isArray(given) && given.length === values.length && areIdentifiers(given)) return;
    // openapi-generator misspells the default of an enum with names, and can prefix a leading digit by itself.
    const canDoWithout = schema.default !== undefined && areIdentifiers(values.map((value) => `v${value}`));
    if (areIdentifiers(values) || canDoWithout || !values.some((value) => typeof value === "string")) {
      if (given !== undefined) report(`${pointer}/${KEY}`, "Removed names that do not match the values");
      delete schema[KEY];
      return;
    }
    const taken = new NameSet();
    schema[KEY] = values.map((value) => taken.takeLike(constantName(value), "_"));
    report(pointer, "Named the enum's values");
  },
};
