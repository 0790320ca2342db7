import type { Definition, Definitions } from "./definitions.js";
import { type ArrayShape, type Docs, type EnumShape, type ObjectShape, type Shape, unionOf } from "./shape/shape.js";
import { childrenOf, refsIn } from "./shape/walk.js";
import { docComment, literal, members, quote, typeKey } from "./source.js";

/** `string & {}` admits any string, while editors still offer the listed ones. */
function enumTypes({ values, open }: EnumShape): string[] {
  const others = open ? [...new Set(values.map((value) => typeof value))] : [];
  return [...values.map(literal), ...others.map((type) => (type === "boolean" ? type : `(${type} & {})`))];
}

function hasInlineObject(shape: Shape): boolean {
  return shape.kind === "object" || childrenOf(shape).some(hasInlineObject);
}

/** A member of an interface, with its comment. */
export function member(name: string, type: string, required = true, docs?: Docs): string {
  return `${docComment(docs)}${typeKey(name)}${required ? "" : "?"}: ${type}`;
}

/** Prints shapes as TypeScript types. */
export class TypeSource {
  /** An interface member cannot hold an array of itself, so such a schema gets a type alias. */
  readonly aliases = new Map<Definition, string>();
  readonly #definitions: Definitions;

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
    for (const definition of definitions.all) {
      if (this.#reachesItself(definition)) this.aliases.set(definition, `$${definition.exportName}`);
    }
  }

  of(shape: Shape): string {
    return this.#alternatives(shape).join(" | ");
  }

  #alternatives(shape: Shape): string[] {
    switch (shape.kind) {
      case "integer":
        return ["number"];
      case "int64":
        return ["number", "bigint"];
      case "blob":
        return ["Blob"];
      case "enum":
        return enumTypes(shape);
      case "array":
        return [this.#array(shape)];
      case "object":
        return [this.#object(shape)];
      case "union":
        return shape.members.flatMap((one) => this.#alternatives(one));
      case "ref": {
        const definition = this.#definitions.of(shape);
        return [this.aliases.get(definition) ?? `components["schemas"][${quote(definition.typeKey)}]`];
      }
      default:
        return [shape.kind];
    }
  }

  #reachesItself(definition: Definition): boolean {
    const next = ({ shape }: Definition): Definition[] =>
      refsIn(shape, (inner) => inner.kind !== "object").map((ref) => this.#definitions.of(ref));
    const reached = new Set(next(definition));
    for (const other of reached) for (const further of next(other)) reached.add(further);
    return reached.has(definition);
  }

  /** zod's optional admits `undefined`, which a type must spell out under `exactOptionalPropertyTypes`. */
  #optional(shape: Shape): string {
    return shape.kind === "unknown" ? "unknown" : `${this.of(shape)} | undefined`;
  }

  #array({ prefix, required, items }: ArrayShape): string {
    const types = this.#alternatives(items);
    const list = types.length === 1 ? `${types[0]}[]` : `(${types.join(" | ")})[]`;
    if (prefix.length === 0) return list;
    const elements = prefix.map((item, index) => (index < required ? this.of(item) : `(${this.#optional(item)})?`));
    return `[${[...elements, ...(items.kind === "never" ? [] : [`...${list}`])].join(", ")}]`;
  }

  #object(object: ObjectShape): string {
    const lines = Array.from(object.properties, ([name, { shape, required, docs }]) =>
      member(name, required ? this.of(shape) : this.#optional(shape), required, docs),
    );
    if (object.rest || lines.length === 0) lines.push(`[key: string]: ${this.#indexType(object)}`);
    return members(lines);
  }

  /** An index signature has to cover the named properties too. */
  #indexType({ properties, rest }: ObjectShape): string {
    const listed = [...properties.values()];
    if (!rest || listed.some(({ shape }) => hasInlineObject(shape))) return "unknown";
    const all = unionOf([rest, ...listed.map(({ shape }) => shape)]);
    return listed.some(({ required }) => !required) ? this.#optional(all) : this.of(all);
  }
}
