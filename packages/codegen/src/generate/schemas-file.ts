import type { Model, OperationModel, ShapedBody } from "./model.js";
import { type Direction, type Shape, unionOf } from "./shape/shape.js";
import { block, key, quote } from "./source.js";
import { ZodSource } from "./zod-source.js";

const LAZY = `/** Builds a schema on first use. The compiler checks that what it lets through is a \`T\`. */
function $lazy<T>(build: () => z.core.$ZodType<T>): z.ZodType<T> {
  return z.lazy(build);
}`;

function entry(zod: ZodSource, name: string, type: string, shape: Shape, direction: Direction): string {
  const source = zod.of(shape, direction);
  return `${key(name)}: ${shape.kind === "ref" ? source : `$lazy<${type}>(() => ${source})`}`;
}

function bodyType(holder: string, bodies: readonly ShapedBody[]): string {
  return `${holder}["content"][${bodies.map((body) => quote(body.mediaType)).join(" | ")}]`;
}

function operationSource(zod: ZodSource, { id, request, replies }: OperationModel): string {
  const operation = `$Operations[${quote(id)}]`;
  const responses = replies
    .filter(({ bodies }) => bodies.length > 0)
    .map(({ status, bodies }) => {
      const type = bodyType(`${operation}["responses"][${/^\d+$/.test(status) ? status : quote(status)}]`, bodies);
      return entry(zod, status, type, unionOf(bodies.map((body) => body.shape)), "reply");
    });
  const parts = [`responses: ${block("{", responses, "}")}`];
  if (request) {
    const type = bodyType(`NonNullable<${operation}["requestBody"]>`, [request]);
    parts.unshift(entry(zod, "request", type, request.shape, "request"));
  }
  return `${key(id)}: ${block("{", parts, "}")}`;
}

export function schemasFile({ definitions, operations, messages }: Model): string {
  const zod = new ZodSource(definitions);
  const named = definitions.all.map(({ exportName, typeKey, shape, direction }) => {
    const type = `$Components["schemas"][${quote(typeKey)}]`;
    return `export const ${exportName}: z.ZodType<${type}> = $lazy(() => ${zod.of(shape, direction)});`;
  });
  const byOperation = operations.map((operation) => operationSource(zod, operation));
  const byMessage = messages.map(({ name, shape, direction }) =>
    entry(zod, name, `$Messages[${quote(name)}]`, shape, direction),
  );
  const body = [
    ...named,
    `/** Request and reply bodies, by operation id and status. */\nexport const operationSchemas = ${block("{", byOperation, "}")};`,
    `/** Socket frames, by name. */\nexport const messageSchemas = ${block("{", byMessage, "}")};`,
  ].join("\n\n");
  const types = ["Components", "Messages", "Operations"]
    .filter((name) => body.includes(`$${name}[`))
    .map((name) => `${name.toLowerCase()} as $${name}`);
  const imports = `import { z } from "zod";\nimport type { ${types.join(", ")} } from "./types.js";`;
  return `${[imports, LAZY, ...zod.helpers(), body].join("\n\n")}\n`;
}
