import type { Shape } from "./shape.js";

export type Ref = Extract<Shape, { kind: "ref" }>;

export function childrenOf(shape: Shape): Shape[] {
  if (shape.kind === "union") return shape.members;
  if (shape.kind === "array") return [...shape.prefix, shape.items];
  if (shape.kind !== "object") return [];
  return [...Array.from(shape.properties.values(), (property) => property.shape), ...(shape.rest ? [shape.rest] : [])];
}

/** The references in a shape, looking only inside the shapes that `enter` accepts. */
export function refsIn(shape: Shape, enter: (shape: Shape) => boolean = () => true): Ref[] {
  if (shape.kind === "ref") return [shape];
  return enter(shape) ? childrenOf(shape).flatMap((child) => refsIn(child, enter)) : [];
}

/** What a value of this shape can be, through any references and unions. */
export function alternativesOf(shape: Shape, resolve: (ref: Ref) => Shape): Shape[] {
  const reached = new Set([shape]);
  for (const one of reached) {
    if (one.kind === "ref") reached.add(resolve(one));
    else if (one.kind === "union") for (const member of one.members) reached.add(member);
  }
  return [...reached].filter(({ kind }) => kind !== "ref" && kind !== "union");
}
