// The layout is that of openapi-typescript, which openapi-fetch and the tools round it read.
import { METHODS } from "../document/index.js";
import { LOCATIONS, type Model, type OperationModel, type ReplyModel, type ShapedBody } from "./model.js";
import type { RuntimeModule } from "./runtime-files.js";
import { docsOf } from "./shape/keywords.js";
import { members, quote } from "./source.js";
import { member, TypeSource } from "./type-source.js";

const UNUSED_COMPONENTS = ["responses", "parameters", "requestBodies", "headers", "pathItems"];

function absent(name: string): string {
  return `${name}?: never`;
}

function pathsType(operations: readonly OperationModel[]): string {
  const byPath = new Map<string, OperationModel[]>();
  for (const model of operations) byPath.set(model.path, [...(byPath.get(model.path) ?? []), model]);
  const items = Array.from(byPath, ([path, models]) => {
    const methods = METHODS.map((method) => {
      const model = models.find((one) => one.method === method);
      return model ? member(method, `operations[${quote(model.id)}]`, true, docsOf(model.operation)) : absent(method);
    });
    return member(path, members([member("parameters", members(LOCATIONS.map(absent))), ...methods]));
  });
  return members(items);
}

function bodyType(types: TypeSource, { shape, events }: ShapedBody): string {
  return events ? `AsyncIterable<$$ServerEvent<${types.of(shape)}>>` : types.of(shape);
}

function content(types: TypeSource, bodies: readonly ShapedBody[]): string {
  if (bodies.length === 0) return absent("content");
  return member("content", members(bodies.map((body) => member(body.mediaType, bodyType(types, body)))));
}

function parametersType(types: TypeSource, { parameters }: OperationModel): string {
  const locations = LOCATIONS.map((location) => {
    const shape = parameters[location];
    if (!shape) return absent(location);
    const isRequired = Array.from(shape.properties.values()).some(({ required }) => required);
    return member(location, types.of(shape), isRequired);
  });
  return members(locations);
}

function replyType(types: TypeSource, { bodies, headers }: ReplyModel): string {
  const fields = headers.map(({ name, header, shape }) => member(name, types.of(shape), header.required === true));
  return members([member("headers", members([...fields, "[name: string]: unknown"])), content(types, bodies)]);
}

function operationType(types: TypeSource, model: OperationModel): string {
  const { operation, request, replies } = model;
  const responses = replies.map((reply) => member(reply.status, replyType(types, reply)));
  return members([
    member("parameters", parametersType(types, model)),
    request
      ? member("requestBody", members([content(types, [request])]), operation.requestBody?.required === true)
      : absent("requestBody"),
    member("responses", responses.length > 0 ? members(responses) : "never"),
  ]);
}

export function typesFile({ definitions, operations, messages }: Model, runtime: RuntimeModule): string {
  const types = new TypeSource(definitions);
  const schemas = definitions.all.map((definition) =>
    member(definition.typeKey, types.aliases.get(definition) ?? types.of(definition.shape), true, definition.docs),
  );
  const components = [
    member("schemas", schemas.length > 0 ? members(schemas) : "never"),
    ...UNUSED_COMPONENTS.map((name) => member(name, "never")),
  ];
  const frames = messages.map(({ name, message, shape }) => member(name, types.of(shape), true, docsOf(message)));
  const hasEvents = operations.some(({ replies }) => replies.some(({ bodies }) => bodies.some((body) => body.events)));
  return `${[
    ...(hasEvents ? [`import type { ServerEvent as $$ServerEvent } from "${runtime("client")}";\n`] : []),
    `export interface paths ${pathsType(operations)}`,
    "export type webhooks = Record<string, never>;",
    `export interface components ${members(components)}`,
    "export type $defs = Record<string, never>;",
    `export interface operations ${members(operations.map((model) => member(model.id, operationType(types, model))))}`,
    `export interface messages ${members(frames)}`,
    ...Array.from(types.aliases, ([{ shape }, name]) => `export type ${name} = ${types.of(shape)};`),
  ].join("\n")}\n`;
}
