import { isObject } from "../../document/index.js";
import type { Resolve } from "./intersect.js";
import type { Limits, Shape } from "./shape.js";
import { alternativesOf } from "./walk.js";

function within(
  size: number,
  { min = -Infinity, max = Infinity, above = -Infinity, below = Infinity }: Limits = {},
): boolean {
  return size >= min && size <= max && size > above && size < below;
}

/** Whether an example can stand in a mock for a value of this shape. Patterns and formats are taken on trust. */
export function fits(value: unknown, stated: Shape, resolve: Resolve): boolean {
  const test = (shape: Shape): boolean => {
    switch (shape.kind) {
      case "string":
        return typeof value === "string" && within([...value].length, shape.limits);
      case "number":
        return typeof value === "number" && within(value, shape.limits);
      case "integer":
      case "int64":
        return (
          (Number.isSafeInteger(value) || (shape.kind === "int64" && typeof value === "bigint")) &&
          within(Number(value), shape.limits)
        );
      case "enum":
        return shape.values.some((known) => known === value);
      case "array":
        return (
          Array.isArray(value) &&
          value.length >= shape.required &&
          within(value.length, shape.limits) &&
          value.every((item, index) => fits(item, shape.prefix[index] ?? shape.items, resolve))
        );
      case "object":
        return (
          isObject(value) &&
          [...shape.properties].every(([name, { required }]) => !required || Object.hasOwn(value, name)) &&
          Object.entries(value).every(([name, item]) => {
            const { shape: field = shape.rest, waived = false } = shape.properties.get(name) ?? {};
            return !waived && (field ? fits(item, field, resolve) : shape.properties.size === 0);
          })
        );
      default:
        return shape.kind === "unknown" || (value === null ? "null" : typeof value) === shape.kind;
    }
  };
  return alternativesOf(stated, resolve).some(test);
}
