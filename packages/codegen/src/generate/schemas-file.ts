import type { Model, OperationModel } from "./model.js";
import { type Direction, type Shape, unionOf } from "./shape/shape.js";
import { block, key, quote } from "./source.js";
import { ZodSource } from "./zod-source.js";

const LAZY = `/** Builds a schema on first use. The compiler checks that what it lets through is a \`T\`. */
function $lazy<T>(build: () => z.core.$ZodType<T>): z.ZodType<T> {
  return z.lazy(build);
}`;

/** Spelled out, since a declaration file would otherwise repeat every body's type in full. */
const TABLE_TYPES = `type $Body<Holder> = Holder extends { content: infer Content } ? z.ZodType<Content[keyof Content]> : never;
type $Replies<All> = { [Status in keyof All as All[Status] extends { content: object } ? Status : never]: $Body<All[Status]> };
type $Request<Body> = [Body] extends [never] ? unknown : { request: $Body<Body> };
type $OperationSchemas = {
  [Id in keyof $Operations]: $Request<NonNullable<$Operations[Id]["requestBody"]>> & {
    responses: $Replies<$Operations[Id]["responses"]>;
  };
};
type $MessageSchemas = { [Name in keyof $Messages]: z.ZodType<$Messages[Name]> };`;

function entry(zod: ZodSource, name: string, shape: Shape, direction: Direction): string {
  const source = zod.of(shape, direction);
  return `${key(name)}: ${shape.kind === "ref" ? source : `$lazy(() => ${source})`}`;
}

function operationSource(zod: ZodSource, { id, request, replies }: OperationModel): string {
  const responses = replies
    .filter(({ bodies }) => bodies.length > 0)
    .map(({ status, bodies }) => entry(zod, status, unionOf(bodies.map((body) => body.shape)), "reply"));
  const parts = [`responses: ${block("{", responses, "}")}`];
  if (request) parts.unshift(entry(zod, "request", request.shape, "request"));
  return `${key(id)}: ${block("{", parts, "}")}`;
}

export function schemasFile({ definitions, operations, messages }: Model): string {
  const zod = new ZodSource(definitions);
  const named = definitions.all.map(({ exportName, typeKey, shape, direction }) => {
    const type = `$Components["schemas"][${quote(typeKey)}]`;
    return `export const ${exportName}: z.ZodType<${type}> = $lazy(() => ${zod.of(shape, direction)});`;
  });
  const byOperation = operations.map((operation) => operationSource(zod, operation));
  const byMessage = messages.map(({ name, shape, direction }) => entry(zod, name, shape, direction));
  const body = [
    ...named,
    TABLE_TYPES,
    `/** Request and reply bodies, by operation id and status. */\nexport const operationSchemas: $OperationSchemas = ${block("{", byOperation, "}")};`,
    `/** Socket frames, by name. */\nexport const messageSchemas: $MessageSchemas = ${block("{", byMessage, "}")};`,
  ].join("\n\n");
  const types = ["Components", "Messages", "Operations"]
    .filter((name) => body.includes(`$${name}[`))
    .map((name) => `${name.toLowerCase()} as $${name}`);
  const imports = `import { z } from "zod";\nimport type { ${types.join(", ")} } from "./types.js";`;
  return `${[imports, LAZY, ...zod.helpers(), body].join("\n\n")}\n`;
}
