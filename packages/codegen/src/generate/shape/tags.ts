import type { Resolve } from "./intersect.js";
import type { Literal, Shape } from "./shape.js";
import { alternativesOf } from "./walk.js";

export interface Tags {
  key: string;
  /** For each member of the union, the values that name it. */
  values: Literal[][];
}

function resolved(shape: Shape, resolve: Resolve): Shape {
  return shape.kind === "ref" ? resolved(resolve(shape), resolve) : shape;
}

/** The key that each of these objects requires to hold a constant of its own, where there is one. */
export function constantTagsOf(members: readonly Shape[], resolve: Resolve): Tags | undefined {
  const shapes = members.map((member) => resolved(member, resolve));
  if (!shapes.every((shape) => shape.kind === "object")) return undefined;
  for (const key of shapes[0]?.properties.keys() ?? []) {
    const values = shapes.map(({ properties }) => {
      const property = properties.get(key);
      const options = property?.required ? alternativesOf(property.shape, resolve) : [];
      const isClosed = options.every((shape) => shape.kind === "enum" && !shape.open);
      return options.flatMap((shape) => (isClosed && shape.kind === "enum" ? shape.values : []));
    });
    if (values.every(({ length }) => length > 0) && new Set(values.flat()).size === values.flat().length)
      return { key, values };
  }
  return undefined;
}

/** Whether one object, or one list, could be offered to several members of a union. */
export function mayOverlap(members: readonly Shape[], resolve: Resolve): boolean {
  const shapes = members.map((member) => resolved(member, resolve));
  if (constantTagsOf(members, resolve)) return false;
  return ["object", "array"].some((kind) => shapes.filter((shape) => shape.kind === kind).length > 1);
}

/** The property whose open enums tell a union's objects apart, where there is one. */
export function tagsOf(members: readonly Shape[], resolve: Resolve): Tags | undefined {
  const target = (shape: Shape): Shape => resolved(shape, resolve);
  const objects = members.map(target);
  if (objects.length < 2 || !objects.every((shape) => shape.kind === "object")) return undefined;
  for (const key of objects[0]?.properties.keys() ?? []) {
    const enums = objects.flatMap(({ properties }) => properties.get(key)?.shape ?? []).map(target);
    if (enums.length < objects.length || !enums.every((shape) => shape.kind === "enum")) continue;
    const values = enums.map((shape) => shape.values);
    if (enums.some((shape) => shape.open) && new Set(values.flat()).size === values.flat().length)
      return { key, values };
  }
  return undefined;
}
