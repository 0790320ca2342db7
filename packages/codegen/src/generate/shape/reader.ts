import {
  type Document,
  getOwn,
  isObject,
  type Schema,
  type SchemaType,
  SpecError,
  schemaName,
} from "../../document/index.js";
import { conditionsOf, withConditionalKeys, withConditions } from "./conditions.js";
import { type BranchTags, branchTagsOf, withClosedTags } from "./discriminators.js";
import { Intersector } from "./intersect.js";
import { docsOf, hasAccess, impliedTypes, isInt64, limitsOf, literalsOf } from "./keywords.js";
import {
  BLOB,
  type Direction,
  membersOf,
  NEVER,
  type Property,
  type Purpose,
  type Shape,
  STRING,
  UNKNOWN,
  unionOf,
} from "./shape.js";

/** Reads the schemas of a normalized document as shapes, for one purpose. */
export class ShapeReader {
  readonly #schemas: Record<string, Schema>;
  readonly #purpose: Purpose;
  readonly #direction: Direction;
  readonly #branchTags: Map<string | undefined, BranchTags> | undefined;
  readonly #named = new Map<string, Shape>();
  readonly #reading = new Set<string>();
  readonly #intersector = new Intersector((ref) => this.named(ref.name));

  constructor(document: Document, purpose: Purpose) {
    this.#schemas = document.components?.schemas ?? {};
    this.#branchTags = purpose === "reply" ? branchTagsOf(document) : undefined;
    this.#purpose = purpose;
    this.#direction = purpose === "request" ? purpose : "reply";
  }

  /** The shape of a schema under `components`. */
  named(name: string): Shape {
    const known = this.#named.get(name);
    if (known) return known;
    // A schema that extends itself adds nothing by doing so.
    if (this.#reading.has(name)) return UNKNOWN;
    this.#reading.add(name);
    const stated = this.#tagged(this.read(getOwn(this.#schemas, name)), this.#branchTags?.get(name));
    this.#reading.delete(name);
    const members = membersOf(stated).filter((member) => member.kind !== "ref" || member.name !== name);
    const shape = members.length < membersOf(stated).length ? unionOf(members) : stated;
    this.#named.set(name, shape);
    return shape;
  }

  read(schema: Schema | boolean | undefined): Shape {
    if (!isObject(schema)) return schema === false ? NEVER : UNKNOWN;
    const shape = this.#combined(schema);
    return this.#purpose === "mock" && schema.examples?.length ? { ...shape, examples: schema.examples } : shape;
  }

  #combined(schema: Schema): Shape {
    if (schema.$ref !== undefined) return this.#ref(schema.$ref);
    if (isObject(schema.not) && Object.keys(schema.not).length === 0) return NEVER;
    const parts = [
      ...(schema.allOf ?? []).map((part) => this.read(part)),
      this.#own(schema),
      ...[schema.anyOf, schema.oneOf].flatMap((list) =>
        list?.length ? unionOf(list.map((one) => this.read(one))) : [],
      ),
    ];
    const shape = parts.reduce((merged, part) => this.#intersector.both(merged, part));
    if (this.#purpose !== "request") return shape;
    const conditional = withConditions(shape, conditionsOf(schema));
    const members = membersOf(conditional);
    if (schema.additionalProperties === false || !members.some(({ conditions }) => conditions)) return conditional;
    return unionOf(members.map((member) => this.#withConditionalKeys(member)));
  }

  #withConditionalKeys(shape: Shape): Shape {
    if (!shape.conditions) return shape;
    const target = shape.kind === "ref" ? this.named(shape.name) : shape;
    return (target.kind === "object" && withConditionalKeys(target, shape.conditions)) || shape;
  }

  #tagged(shape: Shape, tags: BranchTags | undefined): Shape {
    if (tags && shape.kind === "ref") return this.#tagged(this.named(shape.name), tags);
    return tags && shape.kind === "object" ? withClosedTags(shape, tags) : shape;
  }

  #ref(ref: string): Shape {
    const name = schemaName(ref);
    if (name === undefined || getOwn(this.#schemas, name) === undefined) {
      throw new SpecError(`The reference ${JSON.stringify(ref)} names no schema: normalize the document first`);
    }
    return { kind: "ref", name, direction: this.#direction };
  }

  /** What a schema says by itself, apart from `allOf`, `anyOf` and `oneOf`. */
  #own(schema: Schema): Shape {
    const types = impliedTypes(schema);
    const literals = literalsOf(schema, this.#purpose);
    if (literals === undefined)
      return types.length > 0 ? unionOf(types.map((type) => this.#ofType(type, schema))) : UNKNOWN;
    if (this.#purpose !== "reply" || schema.const !== undefined) return literals;
    // An open enum also admits the stated types of which it lists no value.
    const listed = new Set<string>(schema.enum?.map((value) => typeof value));
    const others = types.filter((type) => !listed.has(type === "integer" ? "number" : type) || isInt64(schema));
    return unionOf([literals, ...others.map((type) => this.#ofType(type, schema))]);
  }

  #ofType(type: SchemaType, schema: Schema): Shape {
    const purpose = this.#purpose;
    switch (type) {
      case "string":
        if (purpose === "request" && isBinary(schema)) return unionOf([BLOB, STRING]);
        return { kind: "string", ...limitsOf(schema, "string", purpose) };
      case "integer":
        return { kind: isInt64(schema) ? "int64" : "integer", ...limitsOf(schema, "number", purpose) };
      case "number": {
        const number: Shape = { kind: "number", ...limitsOf(schema, "number", purpose) };
        return isInt64(schema) ? unionOf([number, { ...number, kind: "int64" }]) : number;
      }
      case "array":
        return this.#array(schema);
      case "object":
        return this.#object(schema);
      default:
        return { kind: type };
    }
  }

  #array(schema: Schema): Shape {
    const prefix = (schema.prefixItems ?? []).map((item) => this.read(item));
    const required = Math.min(prefix.length, typeof schema.minItems === "number" ? schema.minItems : prefix.length);
    // A reply's tuple may grow, as its objects may.
    const isOpenTuple = prefix.length > 0 && this.#purpose === "reply";
    const isFull = prefix.length > 0 && typeof schema.maxItems === "number" && schema.maxItems <= prefix.length;
    const stated = isFull ? NEVER : this.read(schema.items);
    const items = isOpenTuple && stated.kind === "never" ? UNKNOWN : stated;
    return { kind: "array", prefix, required, items, ...limitsOf(schema, "array", this.#purpose) };
  }

  #object(schema: Schema): Shape {
    const required = new Set(schema.required);
    const properties = new Map<string, Property>();
    const access = this.#direction === "request" ? "readOnly" : "writeOnly";
    for (const [name, property] of Object.entries(schema.properties ?? {})) {
      const waived = hasAccess(property, access, (ref) => getOwn(this.#schemas, schemaName(ref) ?? ""));
      const docs = docsOf(property);
      properties.set(name, { shape: this.read(property), required: required.has(name) && !waived, waived, docs });
    }
    const rest = this.#rest(schema);
    for (const name of required)
      if (!properties.has(name)) properties.set(name, { shape: rest ?? UNKNOWN, required: true });
    const isEmpty = this.#direction === "request" && schema.additionalProperties === false && properties.size === 0;
    return { kind: "object", properties, rest: rest ?? (isEmpty ? NEVER : undefined) };
  }

  #rest(schema: Schema): Shape | undefined {
    const others = Object.values(schema.patternProperties ?? {}).map((value) => this.read(value));
    if (schema.additionalProperties) others.push(this.read(schema.additionalProperties));
    return others.length > 0 ? unionOf(others) : undefined;
  }
}

function isBinary(schema: Schema): boolean {
  return schema.format === "binary" || (schema.contentMediaType !== undefined && schema.contentEncoding === undefined);
}
