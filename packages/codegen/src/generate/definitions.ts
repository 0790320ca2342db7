import { type Document, getOwn, type Schema, schemaName } from "../document/index.js";
import { Names } from "./names.js";
import type { Resolve } from "./shape/intersect.js";
import { docsOf } from "./shape/keywords.js";
import { ShapeReader } from "./shape/reader.js";
import type { Direction, Docs, Shape } from "./shape/shape.js";
import { alternativesOf, type Ref, refsIn } from "./shape/walk.js";

/** A named schema in one direction. */
export interface Definition {
  /** Its name in the description. */
  source: string;
  direction: Direction;
  shape: Shape;
  docs: Docs | undefined;
  /** Its key in `components["schemas"]`. */
  typeKey: string;
  /** The name of its zod schema. */
  exportName: string;
}

/** Finds the directions in which each named schema travels. One that goes both ways is `X` and `XInput`. */
export class Definitions {
  readonly all: Definition[] = [];
  readonly resolve: Resolve = (ref) => this.of(ref).shape;
  readonly follow = (ref: string): Schema | undefined => getOwn(this.#schemas, schemaName(ref) ?? "");
  readonly #schemas: Record<string, Schema>;
  readonly #readers: Record<Direction, ShapeReader>;
  readonly #found = { request: new Map<string, Definition>(), reply: new Map<string, Definition>() };

  constructor(document: Document) {
    this.#schemas = document.components?.schemas ?? {};
    this.#readers = { request: new ShapeReader(document, "request"), reply: new ShapeReader(document, "reply") };
  }

  /** Reads a schema, and notes the named ones that it reaches. */
  use(schema: Schema | undefined, direction: Direction): Shape {
    const shape = this.#readers[direction].read(schema);
    this.#reach(shape);
    return shape;
  }

  /** Adds the schemas that nothing uses, as replies, and names them all in the description's order. */
  finish(): void {
    const { request, reply } = this.#found;
    const sources = Object.keys(this.#schemas);
    for (const name of sources) if (!request.has(name)) this.#reach({ kind: "ref", name, direction: "reply" });
    const names = new Names("Schema", ["z", "operationSchemas", "messageSchemas", "replyNumbers"]);
    const exportNames = sources.map((source) => names.claim(source));
    for (const [index, source] of sources.entries()) {
      const [first, second] = [reply.get(source), request.get(source)].filter((found) => found !== undefined);
      if (first) this.all.push(Object.assign(first, { exportName: exportNames[index] }));
      if (!second) continue;
      const name = names.claim(`${source}Input`);
      this.all.push(Object.assign(second, { exportName: name, typeKey: name }));
    }
  }

  of(ref: Ref): Definition {
    return this.#found[ref.direction].get(ref.name) as Definition;
  }

  /** What a value of this shape can be, through any references and unions. */
  alternatives(shape: Shape): Shape[] {
    return alternativesOf(shape, this.resolve);
  }

  /** The definition behind a reference, through any that are only other names for it. */
  target(ref: Ref): Definition {
    return this.chain(ref).at(-1) as Definition;
  }

  /** The definitions on the way to that one. */
  chain(ref: Ref): Definition[] {
    const chain = new Set([this.of(ref)]);
    for (const { shape } of chain) if (shape.kind === "ref") chain.add(this.of(shape));
    return [...chain];
  }

  #reach(shape: Shape): void {
    const pending = refsIn(shape);
    for (const { name, direction } of pending) {
      if (this.#found[direction].has(name)) continue;
      const target = this.#readers[direction].named(name);
      const docs = docsOf(this.#schemas[name] ?? {});
      this.#found[direction].set(name, {
        source: name,
        direction,
        shape: target,
        docs,
        typeKey: name,
        exportName: name,
      });
      for (const ref of refsIn(target)) pending.push(ref);
    }
  }
}
