import type { Document, Schema } from "../../document/index.js";
import type { Direction, Finding } from "../change.js";
import { compareLevel, type Level } from "./level.js";
import { Resolver } from "./resolver.js";
import { type Conjunction, kindOf } from "./variant.js";

/** Compares schemas of an old document with schemas of a new one. */
export class SchemaComparer {
  readonly #old: Resolver;
  readonly #now: Resolver;
  readonly #levels = new Map<string, Level>();

  constructor(before: Document, after: Document) {
    this.#old = new Resolver(before);
    this.#now = new Resolver(after);
  }

  /**
   * Goes breadth first and meets each pair of schemas once, which ends cycles and reports a change to a shared schema
   * at its nearest use.
   */
  compare(before: Schema | undefined, after: Schema | undefined, direction: Direction, place: string): Finding[] {
    const findings = new Map<string, Finding>();
    const seen = new Set<string>();
    const queue = [{ path: "", before: conjunctionOf(before), after: conjunctionOf(after) }];
    for (const pair of queue) {
      const key = `${direction} ${this.#old.keyOf(pair.before)} ${this.#now.keyOf(pair.after)}`;
      if (seen.has(key)) continue;
      seen.add(key);
      const level =
        this.#levels.get(key) ?? compareLevel(pair.before, pair.after, { old: this.#old, now: this.#now, direction });
      this.#levels.set(key, level);
      for (const { step, breaking, message } of level.notes) {
        const path = (pair.path + step).replace(/^\./, "");
        const location = [place, path].filter(Boolean).join(": ");
        findings.set(`${location} ${message}`, { kind: "schema", breaking, ...(location && { location }), message });
      }
      for (const { step, ...child } of level.children) queue.push({ ...child, path: pair.path + step });
    }
    return [...findings.values()];
  }

  /** Whether a schema of the old document allows a list or an object, whose encoding in a URL is a matter of style. */
  wasStructured(schema: Schema | undefined): boolean {
    return this.#old.variantsOf(conjunctionOf(schema)).some((variant) => ["array", "object"].includes(kindOf(variant)));
  }

  /** The properties of an old schema. */
  propertiesOf(schema: Schema | undefined): string[] {
    return [
      ...new Set(this.#old.variantsOf(conjunctionOf(schema)).flatMap(({ properties }) => [...properties.keys()])),
    ];
  }

  /** The properties of an old schema that may hold a list or an object. */
  structuredProperties(schema: Schema | undefined): string[] {
    const properties = this.#old.variantsOf(conjunctionOf(schema)).flatMap((variant) => [...variant.properties]);
    const structured = properties.filter(([, parts]) => parts.some((part) => this.wasStructured(part)));
    return [...new Set(structured.map(([name]) => name))];
  }
}

function conjunctionOf(schema: Schema | undefined): Conjunction {
  return schema ? [schema] : [];
}
