import { conditionSources } from "./condition-source.js";
import type { Definitions } from "./definitions.js";
import {
  type ArrayShape,
  type Direction,
  type EnumShape,
  isAnything,
  type Limits,
  type ObjectShape,
  type Shape,
} from "./shape/shape.js";
import { mayOverlap, tagsOf } from "./shape/tags.js";
import { childrenOf } from "./shape/walk.js";
import { block, key, literal, quote } from "./source.js";
import { HELPERS } from "./zod-helpers.js";

const CHECKS = { min: "min", max: "max", above: "gt", below: "lt" } as const;
const LINE_WIDTH = 100;
/** The compiler follows zod's types through a dozen levels or so. */
const INFERRED_LEVELS = 10;

function patternCheck(pattern: string): string {
  for (const flags of ["u", ""]) {
    try {
      new RegExp(pattern, flags);
      return `.regex(new RegExp(${quote(pattern)}${flags && ', "u"'}))`;
    } catch {
      // Patterns are often written for another language's engine; one that cannot run here is not checked.
    }
  }
  return "";
}

function checks({ pattern, ...bounds }: Limits = {}): string {
  const calls = Object.entries(bounds).map(([limit, value]) => `.${CHECKS[limit as keyof typeof CHECKS]}(${value})`);
  return calls.join("") + (pattern === undefined ? "" : patternCheck(pattern));
}

function list(open: string, items: string[], close: string): string {
  const line = items.join(", ");
  if (line.length > LINE_WIDTH || line.includes("\n")) return block(open, items, close);
  return open === "{" && line ? `{ ${line} }` : open + line + close;
}

function union(members: string[]): string {
  const distinct = [...new Set(members)];
  return distinct.length === 1 ? (distinct[0] as string) : `z.union(${list("[", distinct, "]")})`;
}

/** zod reads inherited keys such as `constructor`, so an object that lists one needs `$ownKeys` round it. */
export function isPlainObject(shape: Shape): shape is ObjectShape {
  return shape.kind === "object" && ![...shape.properties.keys()].some((name) => name in Object.prototype);
}

/** Prints shapes as zod expressions. */
export class ZodSource {
  readonly #definitions: Definitions;
  readonly #helpers = new Set<keyof typeof HELPERS>();
  #depth = 0;

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
  }

  /** The helpers that the expressions printed so far need. */
  helpers(): string[] {
    return [...this.#helpers].sort().map((name) => HELPERS[name]);
  }

  of(shape: Shape, direction: Direction): string {
    const isCut = ++this.#depth % INFERRED_LEVELS === 0 && childrenOf(shape).length > 0;
    const source = this.where(this.#print(shape, direction), shape);
    this.#depth--;
    return isCut ? `${this.helper("$deep")}(${source})` : source;
  }

  /** Adds a shape's conditions to the expression for it. */
  where(source: string, shape: Shape): string {
    const conditions = conditionSources(shape, this.#definitions.follow);
    return conditions.length > 0 ? `${this.helper("$where")}(${source}, ${list("[", conditions, "]")})` : source;
  }

  #print(shape: Shape, direction: Direction): string {
    switch (shape.kind) {
      case "string":
      case "number":
        return `z.${shape.kind}()${checks(shape.limits)}`;
      case "integer":
        return direction === "reply" ? this.helper("$integer") : `z.int()${checks(shape.limits)}`;
      case "int64":
        if (direction === "reply") return this.helper("$long", "$integer");
        return shape.limits ? int64Source(shape.limits) : this.helper("$int64");
      case "blob":
        return "z.instanceof(Blob)";
      case "enum":
        return this.#enum(shape);
      case "array":
        return this.#array(shape, direction);
      case "object":
        return this.#object(shape, direction);
      case "union":
        return this.#union(shape.members, direction);
      case "ref":
        return this.#definitions.of(shape).exportName;
      default:
        return `z.${shape.kind}()`;
    }
  }

  /** Names a helper, which is then printed with the others that it `needs`. */
  helper(name: keyof typeof HELPERS, ...needs: (keyof typeof HELPERS)[]): string {
    for (const one of [name, ...needs]) this.#helpers.add(one);
    return name;
  }

  /** An object as a real zod object of the type `type`, which costs little until it is used. */
  lazyObject(shape: ObjectShape, direction: Direction, type: string): string {
    const { rest } = shape;
    const catchall =
      rest && !isAnything(rest)
        ? `z.lazy((): z.ZodType => ${this.of(rest, direction)})`
        : this.helper(isStrict(shape, direction) ? "$strict" : "$loose");
    return `${this.helper("$object", "$Gives")}<${type}>(${catchall}, () => (${this.#fields(shape, direction)}))`;
  }

  #enum({ values, open, whole }: EnumShape): string {
    const others = (value: unknown): string =>
      whole && typeof value === "number" ? this.helper("$integer") : `z.${typeof value}()`;
    if (open) return union(values.map(others));
    if (values.length === 1) return `z.literal(${literal(values[0])})`;
    return `z.${values.every((value) => typeof value === "string") ? "enum" : "literal"}(${literal(values)})`;
  }

  #union(all: readonly Shape[], direction: Direction): string {
    const members = all.filter(
      (one) => one.kind !== "null" || conditionSources(one, this.#definitions.follow).length > 0,
    );
    return this.#choice(members, direction) + (members.length < all.length ? ".nullable()" : "");
  }

  #choice(members: readonly Shape[], direction: Direction): string {
    const sources = members.map((member) => this.of(member, direction));
    const { resolve } = this.#definitions;
    const tags = tagsOf(members, resolve);
    const listed = list("[", sources, "]");
    if (tags) return `${this.helper("$tagged")}(${quote(tags.key)}, ${literal(tags.values)}, ${listed})`;
    // A request's members refuse the keys that they do not know.
    if (direction === "reply" && mayOverlap(members, resolve)) return `${this.helper("$informed")}(${listed})`;
    return union(sources);
  }

  #array({ prefix, required, items, limits }: ArrayShape, direction: Direction): string {
    if (prefix.length === 0) return `z.array(${this.of(items, direction)})${checks(limits)}`;
    const elements = prefix.map((item, index) => this.of(item, direction) + (index < required ? "" : ".optional()"));
    return `z.tuple(${list("[", elements, "]")}${items.kind === "never" ? "" : `, ${this.of(items, direction)}`})`;
  }

  #fields({ properties }: ObjectShape, direction: Direction): string {
    const fields = Array.from(
      properties,
      ([name, { shape, required }]) => `${key(name)}: ${this.of(shape, direction)}${required ? "" : ".optional()"}`,
    );
    return list("{", fields, "}");
  }

  #object(shape: ObjectShape, direction: Direction): string {
    const { rest } = shape;
    const fields = this.#fields(shape, direction);
    const source =
      rest === undefined || isAnything(rest)
        ? `z.${isStrict(shape, direction) ? "strictObject" : "looseObject"}(${fields})`
        : `z.object(${fields}).catchall(${this.of(rest, direction)})`;
    return isPlainObject(shape) ? source : `${this.helper("$ownKeys")}(${source})`;
  }
}

function isStrict({ properties, rest }: ObjectShape, direction: Direction): boolean {
  return direction === "request" && rest === undefined && properties.size > 0;
}

function int64Source(limits: Limits): string {
  const whole = Object.entries(limits).filter(([, value]) => Number.isInteger(value));
  const big = whole.map(([limit, value]) => `.${CHECKS[limit as keyof typeof CHECKS]}(${BigInt(value)}n)`).join("");
  return union([`z.int()${checks(limits)}`, `z.bigint()${big}`]);
}
