import type { Definitions } from "./definitions.js";
import { LOCATIONS, type Model, type OperationModel } from "./model.js";
import type { RuntimeModule } from "./runtime-files.js";
import { type Direction, type Shape, unionOf } from "./shape/shape.js";
import { block, key, members, quote, typeKey } from "./source.js";
import { HELPERS } from "./zod-helpers.js";
import { isPlainObject, ZodSource } from "./zod-source.js";

/** A schema and its declared type. That is spelled out, since a declaration file would otherwise repeat it in full. */
interface Typed {
  type: string;
  source: string;
}

/** The parts of an operation's type, each printed only where it is used. */
const PART_TYPES = {
  $Parameters: `type $Parameters<Id extends keyof $Operations, In extends keyof $Operations[Id]["parameters"]> = NonNullable<$Operations[Id]["parameters"][In]>;`,
  $Request: `type $Request<Id extends keyof $Operations> = NonNullable<$Operations[Id]["requestBody"]> extends { content: infer Content } ? Content[keyof Content] : never;`,
  $Reply: `type $Reply<Id extends keyof $Operations, Status extends keyof $Operations[Id]["responses"], Type> = $Operations[Id]["responses"][Status] extends { content: infer Content } ? Content[Type & keyof Content] : never;`,
  $Event: "type $Event<Stream> = Stream extends AsyncIterable<{ data: infer Data }> ? Data : never;",
};

function table(entries: readonly [name: string, Typed][], wrap = (source: string): string => source): Typed {
  return {
    type: members(entries.map(([name, { type }]) => `${typeKey(name)}: ${type}`)),
    source: block(
      "{",
      entries.map(([name, { source }]) => `${key(name)}: ${wrap(source)}`),
      "}",
    ),
  };
}

/** Prints the outermost schemas, as zod's own classes where users expect their methods. */
class OuterSchemas {
  readonly zod: ZodSource;
  readonly #definitions: Definitions;

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
    this.zod = new ZodSource(definitions);
  }

  /** Whether the schema is built from a named one at once, and so has to come after it. */
  needsNamed(shape: Shape): boolean {
    return shape.kind === "ref" || (this.#isObjectList(shape) && shape.items.kind === "ref");
  }

  of(shape: Shape, direction: Direction, type: string): Typed {
    const plain = this.#plain({ ...shape, conditions: undefined }, direction, type);
    // The names that a reference skips may have conditions of their own.
    const skipped = shape.kind === "ref" ? this.#definitions.chain(shape).slice(0, -1) : [];
    const shapes = [shape, ...skipped.map((definition) => definition.shape)];
    return { ...plain, source: shapes.reduce((source, one) => this.zod.where(source, one), plain.source) };
  }

  #plain(shape: Shape, direction: Direction, type: string): Typed {
    if (shape.kind === "ref") {
      const { exportName } = this.#definitions.target(shape);
      return { type: `typeof ${exportName}`, source: exportName };
    }
    if (isPlainObject(shape)) return { type: `$Object<${type}>`, source: this.zod.lazyObject(shape, direction, type) };
    if (this.#isObjectList(shape)) {
      const item = this.of(shape.items, direction, `${type}[number]`);
      return { type: `z.ZodArray<${item.type}>`, source: `z.array(${item.source})` };
    }
    const source = this.zod.of(shape, direction);
    if (source.startsWith("z.enum(") && shape.kind === "enum")
      return { type: `z.ZodEnum<{ [Value in ${type}]: Value }>`, source };
    return { type: `z.ZodType<${type}>`, source: `${this.zod.helper("$lazy", "$Gives")}(() => ${source})` };
  }

  operation({ id, parameters, request, replies }: OperationModel): Typed {
    const located = LOCATIONS.flatMap((location): [string, Typed][] => {
      const shape = parameters[location];
      return shape ? [[location, this.of(shape, "request", `$Parameters<${quote(id)}, "${location}">`)]] : [];
    });
    const responses = replies
      .filter(({ usual }) => usual.length > 0)
      .map(({ status, usual }): [string, Typed] => {
        const mediaTypes = usual.map(({ mediaType }) => quote(mediaType)).join(" | ");
        const reply = `$Reply<${quote(id)}, ${/^\d+$/.test(status) ? status : quote(status)}, ${mediaTypes}>`;
        const type = usual[0]?.events ? `$Event<${reply}>` : reply;
        return [status, this.of(unionOf(usual.map(({ shape }) => shape)), "reply", type)];
      });
    const parts: [string, Typed][] = [["responses", table(responses)]];
    if (request) parts.unshift(["request", this.of(request.shape, "request", `$Request<${quote(id)}>`)]);
    if (located.length > 0) parts.unshift(["parameters", table(located)]);
    return table(parts);
  }

  #isObjectList(shape: Shape): shape is Extract<Shape, { kind: "array" }> {
    if (shape.kind !== "array" || shape.prefix.length > 0 || shape.limits) return false;
    return isPlainObject(shape.items.kind === "ref" ? this.#definitions.target(shape.items).shape : shape.items);
  }
}

export function schemasFile({ definitions, operations, messages }: Model, runtimeModule: RuntimeModule): string {
  const schemas = new OuterSchemas(definitions);
  const { zod } = schemas;
  // Lists of named objects follow the objects, and other names for a schema follow both.
  const rank = (shape: Shape): number => Number(schemas.needsNamed(shape)) + Number(shape.kind === "ref");
  const named = definitions.all
    .toSorted((a, b) => rank(a.shape) - rank(b.shape))
    .map(({ exportName, typeKey, shape, direction }) => {
      const { type, source } = schemas.of(shape, direction, `$Components["schemas"][${quote(typeKey)}]`);
      return `export const ${exportName}: ${type} = ${source};`;
    });
  const lazyTable = (name: string, entries: [string, Typed][]): string => {
    const { type, source } = table(entries, (entry) => `() => (${entry})`);
    if (entries.length === 0) return `export const ${name}: Record<never, z.ZodType> = {};`;
    return `export const ${name}: ${type} = ${zod.helper("$table")}<typeof ${name}>(${source});`;
  };
  const byOperation = operations.map((model): [string, Typed] => [model.id, schemas.operation(model)]);
  const byMessage = messages.map(({ name, shape, direction }): [string, Typed] => [
    name,
    schemas.of(shape, direction, `$Messages[${quote(name)}]`),
  ]);
  const tables = [
    `/** Parameters, request bodies and reply bodies, by operation id. */\n${lazyTable("operationSchemas", byOperation)}`,
    `/** Socket frames, by name. */\n${lazyTable("messageSchemas", byMessage)}`,
  ].join("\n\n");
  const parts = Object.entries(PART_TYPES).flatMap(([name, source]) => (tables.includes(`${name}<`) ? source : []));
  const body = [...named, ...parts, tables].join("\n\n");
  const types = ["Components", "Messages", "Operations"]
    .filter((name) => body.includes(`$${name}[`))
    .map((name) => `${name.toLowerCase()} as $${name}`);
  const imports = [
    'import { z } from "zod";',
    ...(zod.helpers().includes(HELPERS.$where) ? [`import * as $$ from "${runtimeModule("conditions")}";`] : []),
    ...(types.length > 0 ? [`import type { ${types.join(", ")} } from "./types.js";`] : []),
    '\nexport { replyNumbers } from "./numbers.js";',
  ];
  return `${[imports.join("\n"), ...zod.helpers(), body].join("\n\n")}\n`;
}
