import type { Schema } from "../../document/index.js";

/** Requests are strict and replies are open, so one schema has a shape for each way it travels. */
export type Direction = "request" | "reply";

/** A mock is a reply that keeps to every bound and enum, as a request does. */
export type Purpose = Direction | "mock";

export type Literal = string | number | bigint | boolean;

/** Bounds on a number, a string's length or an array's length. Only requests and mocks have them. */
export interface Limits {
  min?: number;
  max?: number;
  above?: number;
  below?: number;
  pattern?: string;
  /** These two are only for building mocks. */
  format?: string;
  multipleOf?: number;
}

export interface Docs {
  text?: string;
  deprecated?: boolean;
}

export interface Property {
  shape: Shape;
  required: boolean;
  /** Read-only in a request or write-only in a reply: never required there, whatever an `allOf` adds. */
  waived?: boolean;
  docs?: Docs;
}

export interface ObjectShape {
  kind: "object";
  properties: Map<string, Property>;
  /** The shape of all other keys. Without it, requests refuse them and replies let them pass. */
  rest?: Shape;
}

export interface ArrayShape {
  kind: "array";
  /** The leading items of a tuple, of which `required` must be present. */
  prefix: Shape[];
  required: number;
  items: Shape;
  limits?: Limits;
}

export interface EnumShape {
  kind: "enum";
  values: Literal[];
  /** Other values of the same types pass too. */
  open: boolean;
  /** Those other numbers must be integers. */
  whole: boolean;
}

export interface ScalarShape {
  kind: "string" | "number" | "integer" | "int64";
  limits?: Limits;
}

/** What a schema means, with `allOf` and type lists worked out. Types and zod schemas are both printed from it. */
export type Shape = (
  | { kind: "unknown" | "never" | "null" | "boolean" | "blob" }
  | ScalarShape
  | EnumShape
  | ArrayShape
  | ObjectShape
  | { kind: "union"; members: Shape[] }
  | { kind: "ref"; name: string; direction: Direction }
) & {
  /** Only for mocks. */
  examples?: unknown[];
  /** Only for requests: the keywords that a value must keep to and that no type can express. */
  conditions?: Schema[];
};

export const UNKNOWN: Shape = { kind: "unknown" };
export const NEVER: Shape = { kind: "never" };
export const NULL: Shape = { kind: "null" };
export const STRING: Shape = { kind: "string" };
export const BLOB: Shape = { kind: "blob" };

/** Whether any value at all has this shape. */
export function isAnything(shape: Shape): boolean {
  return shape.kind === "unknown" && !shape.conditions;
}

export function membersOf(shape: Shape): Shape[] {
  return shape.kind === "union" ? shape.members : [shape];
}

/** What tells two simple shapes apart; a structured one is only ever the same as itself. */
function identity(shape: Shape): unknown {
  if (shape.kind === "ref" && !shape.conditions) return `ref ${shape.name}`;
  return Object.values(shape).some((value) => typeof value === "object") ? shape : shape.kind;
}

export function unionOf(shapes: readonly Shape[]): Shape {
  const possible = shapes.flatMap(membersOf).filter((shape) => shape.kind !== "never");
  if (possible.some(isAnything)) return UNKNOWN;
  const members = [...new Map(possible.map((shape) => [identity(shape), shape])).values()];
  return members.length > 1 ? { kind: "union", members } : (members[0] ?? NEVER);
}
