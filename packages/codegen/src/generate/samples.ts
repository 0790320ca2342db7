import { stringifyJson } from "@brokerline/runtime";
import type { Sample } from "@brokerline/runtime/msw";
import type { Document } from "../document/index.js";
import { type Body, dataSchemaOf, isOpaque } from "./bodies.js";
import { textsMatching } from "./pattern-texts.js";
import { fits } from "./shape/fits.js";
import type { Resolve } from "./shape/intersect.js";
import { ShapeReader } from "./shape/reader.js";
import type { ArrayShape, ObjectShape, ScalarShape, Shape } from "./shape/shape.js";

const TEXT: Sample = { type: "string" };

/** An example that shows nothing, such as `{}`, is no better than a value built from the schema. */
function isEmpty(value: unknown): boolean {
  return value === null || (typeof value === "object" && Object.keys(value).length === 0);
}

/** Reduces the schemas of replies to what the runtime builds mocks from. */
export class SampleSource {
  readonly #document: Document;
  readonly #reader: ShapeReader;
  readonly #used = new Set<string>();
  readonly #resolve: Resolve = (ref) => this.#reader.named(ref.name);

  constructor(document: Document) {
    this.#document = document;
    this.#reader = new ShapeReader(document, "mock");
  }

  ofBody(body: Body): string {
    const data = isOpaque(body) ? TEXT : this.#of(this.#reader.read(dataSchemaOf(this.#document, body)));
    return stringifyJson(body.events ? { items: data, min: 1 } : data);
  }

  /** The named schemas that the bodies so far refer to. */
  named(): [name: string, sample: string][] {
    const entries: [string, string][] = [];
    for (const name of this.#used) entries.push([name, stringifyJson(this.#of(this.#reader.named(name)))]);
    return entries;
  }

  #of(shape: Shape): Sample {
    const values = shape.examples?.filter((value) => !isEmpty(value) && fits(value, shape, this.#resolve));
    if (values?.length) return { values };
    switch (shape.kind) {
      case "ref":
        this.#used.add(shape.name);
        return { ref: shape.name };
      case "union":
        return { anyOf: shape.members.map((member) => this.#of(member)) };
      case "object":
        return this.#object(shape);
      case "array":
        return this.#array(shape);
      case "enum":
        return { values: shape.values };
      case "boolean":
        return { type: "boolean" };
      case "null":
        return { values: [null] };
      case "never":
        return { values: [] };
      case "unknown":
      case "blob":
        return { fields: {} };
      default:
        return this.#scalar(shape);
    }
  }

  #object({ properties, rest }: ObjectShape): Sample {
    const sent = [...properties].filter(([, { waived }]) => !waived);
    const optional = sent.filter(([, { required }]) => !required).map(([name]) => name);
    return {
      fields: Object.fromEntries(sent.map(([name, { shape }]) => [name, this.#of(shape)])),
      optional: optional.length > 0 ? optional : undefined,
      others: rest && rest.kind !== "unknown" && sent.length === 0 ? this.#of(rest) : undefined,
    };
  }

  #array({ prefix, items, limits: { min = 0, max } = {} }: ArrayShape): Sample {
    const leading = prefix.slice(0, max).map((item) => this.#of(item));
    return { prefix: leading.length > 0 ? leading : undefined, items: this.#of(items), min, max };
  }

  #scalar(shape: ScalarShape): Sample {
    const { pattern, ...limits } = shape.limits ?? {};
    const values = pattern === undefined ? [] : textsMatching(pattern, limits);
    return values.length > 0 ? { values } : { type: shape.kind === "int64" ? "integer" : shape.kind, ...limits };
  }
}
