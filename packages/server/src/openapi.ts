import * as model from "brokerline/model";
import { z } from "zod";
import { MAX_KEY_LENGTH } from "./idempotency/key.js";
import type { Outcome, Route } from "./routes/route.js";
import * as own from "./routes/schemas.js";
import { allRoutes } from "./routes/table.js";

type Names = z.core.$ZodRegistry<{ id: string }>;

const FAILED: Outcome = { description: "A failure.", schema: own.failureSchema };
const KEY_HELP = `Up to ${MAX_KEY_LENGTH} visible ASCII characters. A repeat gets the first outcome, and makes no second order.`;
const TEXT = { type: "string" };

const pointerTo = (id: string): string => `#/components/schemas/${id}`;

const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** `orderRequestSchema` becomes the component `OrderRequest`. A schema with no name of its own takes its route's. */
function nameSchemas(routes: readonly Route[]): Names {
  const names = z.registry<{ id: string }>();
  const add = (schema: unknown, name: string): void => {
    if (schema instanceof z.ZodArray) add(schema.element, name);
    else if (schema instanceof z.ZodType && !names.has(schema)) names.add(schema, { id: capitalized(name) });
  };
  for (const [name, schema] of Object.entries({ ...model, ...own })) {
    if (name.endsWith("Schema")) add(schema, name.slice(0, -"Schema".length));
  }
  for (const { id, body, outcomes } of routes) {
    add(body, `${id}Body`);
    for (const { schema } of Object.values(outcomes)) add(schema, `${id}Result`);
  }
  return names;
}

/** As input, since that leaves replies open to new fields and requests strict. */
function componentsOf(names: Names): Record<string, object> {
  const { schemas } = z.toJSONSchema(names, { io: "input", uri: pointerTo });
  return Object.fromEntries(Object.entries(schemas).map(([name, { $schema, $id, id, ...schema }]) => [name, schema]));
}

function referenceTo(schema: z.core.$ZodType, names: Names): object {
  if (schema instanceof z.ZodArray) return { type: "array", items: referenceTo(schema.element, names) };
  return { $ref: pointerTo(String(names.get(schema)?.id)) };
}

function parametersOf({ path, query = z.object({}), headers, kind }: Route): object[] {
  const { properties = {}, required = [] } = z.toJSONSchema(query, { io: "input" });
  const optionalHeaders = { ...headers, ...(kind === "write" && { "Idempotency-Key": KEY_HELP }) };
  return [
    ...[...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
      name,
      in: "path",
      required: true,
      schema: TEXT,
      ...(name === "path" && { description: "The path in the broker's description. Its slashes are not encoded." }),
    })),
    ...Object.entries(properties).map(([name, property]) => {
      const { description, ...schema } = property as z.core.JSONSchema.BaseSchema;
      return { name, in: "query", required: required.includes(name), description, schema };
    }),
    ...Object.entries(optionalHeaders).map(([name, description]) => ({
      name,
      in: "header",
      description,
      schema: TEXT,
    })),
  ];
}

function contentOf({ schema, mediaType }: Omit<Outcome, "description">, names: Names): object | undefined {
  if (schema) return { "application/json": { schema: referenceTo(schema, names) } };
  return mediaType === undefined ? undefined : { [mediaType]: {} };
}

function requestBodyOf({ body, query, kind }: Route, names: Names): object | undefined {
  if (body) return { required: true, content: contentOf({ schema: body }, names) };
  return !query && kind === "write" ? { content: contentOf({ mediaType: "*/*" }, names) } : undefined;
}

function operationOf(route: Route, names: Names): object {
  const outcomes = Object.entries({ default: FAILED, ...route.outcomes });
  return {
    operationId: route.id,
    summary: route.summary,
    security: route.isPublic ? [] : undefined,
    parameters: parametersOf(route),
    requestBody: requestBodyOf(route, names),
    responses: Object.fromEntries(
      outcomes.map(([status, outcome]) => [
        status,
        { description: outcome.description, content: contentOf(outcome, names) },
      ]),
    ),
  };
}

/** The sidecar's OpenAPI 3.1 document. It is the same for every broker. */
export function openApiDocument(): Record<string, model.Json> {
  const routes = allRoutes();
  const names = nameSchemas(routes);
  const paths: Record<string, object> = {};
  for (const route of routes)
    paths[route.path] = { ...paths[route.path], [route.method.toLowerCase()]: operationOf(route, names) };
  const document = {
    openapi: "3.1.0",
    info: { title: "Brokerline sidecar", version: "1" },
    servers: [{ url: "/" }],
    security: [{ token: [] }],
    paths,
    components: { schemas: componentsOf(names), securitySchemes: { token: { type: "http", scheme: "bearer" } } },
  };
  return model.toJson(document, { raw: true }) as Record<string, model.Json>;
}
