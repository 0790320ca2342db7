import { addJSDocComment, tsPropertyIndex } from "openapi-typescript";
import ts from "typescript";
import type { Definition, Definitions } from "./definitions.js";
import {
  type ArrayShape,
  type Docs,
  type EnumShape,
  type Literal,
  membersOf,
  type ObjectShape,
  type Shape,
  unionOf,
} from "./shape/shape.js";
import { childrenOf, refsIn } from "./shape/walk.js";
import { commentText } from "./source.js";

const { factory } = ts;
const OPTIONAL = factory.createToken(ts.SyntaxKind.QuestionToken);

function named(name: string): ts.TypeNode {
  return factory.createTypeReferenceNode(name);
}

function union(members: ts.TypeNode[]): ts.TypeNode {
  const flat = members.flatMap((member) => (ts.isUnionTypeNode(member) ? [...member.types] : member));
  return flat.length === 1 ? (flat[0] as ts.TypeNode) : factory.createUnionTypeNode(flat);
}

function literalType(value: Literal): ts.TypeNode {
  if (typeof value === "string") return factory.createLiteralTypeNode(factory.createStringLiteral(value));
  return named(typeof value === "bigint" ? `${value}n` : String(value));
}

/** `string & {}` admits any string, while editors still offer the listed ones. */
function enumType({ values, open }: EnumShape): ts.TypeNode {
  const others = open ? [...new Set(values.map((value) => typeof value))] : [];
  return union([
    ...values.map(literalType),
    ...others.map((type) => named(type === "boolean" ? type : `(${type} & {})`)),
  ]);
}

function hasInlineObject(shape: Shape): boolean {
  return shape.kind === "object" || childrenOf(shape).some(hasInlineObject);
}

/** Docs in the form that openapi-typescript turns into a comment. */
export function annotations(docs: Docs | undefined): { summary?: string; deprecated?: boolean } {
  return { summary: docs?.text ? commentText(docs.text) : undefined, deprecated: docs?.deprecated };
}

export function propertyNode(name: string, type: ts.TypeNode, required: boolean, docs?: Docs): ts.PropertySignature {
  const node = factory.createPropertySignature(undefined, tsPropertyIndex(name), required ? undefined : OPTIONAL, type);
  if (docs) addJSDocComment(annotations(docs), node);
  return node;
}

/** Turns shapes into TypeScript types. */
export class TypeNodes {
  /** An interface member cannot hold an array of itself, so such a schema gets a type alias. */
  readonly aliases = new Map<Definition, string>();
  readonly #definitions: Definitions;

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
    for (const definition of definitions.all) {
      if (this.#reachesItself(definition)) this.aliases.set(definition, `$${definition.exportName}`);
    }
  }

  of(shape: Shape): ts.TypeNode {
    switch (shape.kind) {
      case "integer":
        return named("number");
      case "int64":
        return union([named("number"), named("bigint")]);
      case "blob":
        return named("Blob");
      case "enum":
        return enumType(shape);
      case "array":
        return this.#array(shape);
      case "object":
        return this.#object(shape);
      case "union":
        return union(shape.members.map((member) => this.of(member)));
      case "ref":
        return this.reference(this.#definitions.of(shape));
      default:
        return named(shape.kind);
    }
  }

  reference(definition: Definition): ts.TypeNode {
    const alias = this.aliases.get(definition);
    if (alias !== undefined) return named(alias);
    return factory.createIndexedAccessTypeNode(named('components["schemas"]'), literalType(definition.typeKey));
  }

  #reachesItself(definition: Definition): boolean {
    const next = ({ shape }: Definition): Definition[] =>
      refsIn(shape, (inner) => inner.kind !== "object").map((ref) => this.#definitions.of(ref));
    const reached = new Set(next(definition));
    for (const other of reached) for (const further of next(other)) reached.add(further);
    return reached.has(definition);
  }

  /** zod's optional admits `undefined`, which a type must spell out under `exactOptionalPropertyTypes`. */
  #member(shape: Shape, required: boolean): ts.TypeNode {
    return required || shape.kind === "unknown" ? this.of(shape) : union([this.of(shape), named("undefined")]);
  }

  #array({ prefix, required, items }: ArrayShape): ts.TypeNode {
    const list = factory.createArrayTypeNode(this.of(items));
    if (prefix.length === 0) return list;
    const elements = prefix.map((item, index) =>
      index < required ? this.of(item) : factory.createOptionalTypeNode(this.#member(item, false)),
    );
    if (items.kind !== "never") elements.push(factory.createRestTypeNode(list));
    return ts.setEmitFlags(factory.createTupleTypeNode(elements), ts.EmitFlags.SingleLine);
  }

  #object(shape: ObjectShape): ts.TypeNode {
    const members: ts.TypeElement[] = Array.from(shape.properties, ([name, property]) =>
      propertyNode(name, this.#member(property.shape, property.required), property.required, property.docs),
    );
    if (shape.rest || members.length === 0) {
      const name = factory.createParameterDeclaration(undefined, undefined, "key", undefined, named("string"));
      members.push(factory.createIndexSignature(undefined, [name], this.#indexType(shape)));
    }
    return factory.createTypeLiteralNode(members);
  }

  /** An index signature has to cover the named properties too. */
  #indexType({ properties, rest }: ObjectShape): ts.TypeNode {
    const listed = [...properties.values()];
    if (!rest || rest.kind === "unknown" || listed.some(({ shape }) => hasInlineObject(shape))) return named("unknown");
    const optional = listed.some(({ required }) => !required) ? [named("undefined")] : [];
    const shapes = membersOf(unionOf([rest, ...listed.map(({ shape }) => shape)]));
    return union([...shapes.map((shape) => this.of(shape)), ...optional]);
  }
}
