import type { Operation as Row, Parameter as RowParameter } from "@brokerline/runtime";
import { bodyKind } from "@brokerline/runtime";
import {
  type Document,
  dereference,
  getOwn,
  type Header,
  type OperationEntry,
  objectEntries,
  type Parameter,
  type Schema,
  typesOf,
} from "../document/index.js";
import { isSuccess } from "./bodies.js";
import type { Model, OperationModel } from "./model.js";
import { block, key, literal } from "./source.js";

const SEPARATORS: Record<string, string> = { form: ",", spaceDelimited: " ", pipeDelimited: "|" };

/** The base URL that the description gives for an operation, with its variables at their defaults. */
export function serverOf(document: Document, { operation, pathItem }: OperationEntry): string {
  const server = operation.servers?.[0] ?? pathItem.servers?.[0] ?? document.servers?.[0];
  if (server === undefined) return "";
  return server.url
    .replace(/\{([^{}]+)\}/g, (placeholder, name: string) => getOwn(server.variables, name)?.default ?? placeholder)
    .replace(/\/$/, "");
}

function encodingOf(field: Header): Pick<RowParameter, "separator" | "style"> {
  const mediaType = Object.keys(field.content ?? {})[0] ?? field.contentType;
  if (typeof mediaType === "string" && bodyKind(mediaType) === "json") return { style: "json" };
  const { style = "form", explode = style === "form" } = field;
  if (style === "deepObject") return { style };
  return { separator: explode ? undefined : getOwn(SEPARATORS, style) };
}

function jsonType(document: Document, stated: Schema | undefined): string | undefined {
  const schema = stated && dereference(document, stated);
  const types = schema ? typesOf(schema).filter((type) => type !== "null") : [];
  return types.length === 1 ? types[0] : undefined;
}

function parameterRow(document: Document, parameter: Parameter): RowParameter {
  const type = jsonType(document, parameter.schema);
  const isScalar = type !== undefined && type !== "array" && type !== "object";
  const encoding = parameter.in === "query" && !isScalar ? encodingOf(parameter) : {};
  return { name: parameter.name, in: parameter.in, required: parameter.required || undefined, type, ...encoding };
}

function formFields({ request }: OperationModel): Row["formFields"] {
  if (request === undefined || bodyKind(request.mediaType) !== "form") return undefined;
  const fields = objectEntries(request.holder.encoding as Record<string, Header> | undefined)
    .map(([name, field]) => ({ name, ...encodingOf(field) }))
    .filter((field) => field.separator ?? field.style);
  return fields.length > 0 ? fields : undefined;
}

function replyAs({ operation, replies }: OperationModel): Row["replyAs"] {
  const successes = replies.filter(({ status }) => isSuccess(operation, status));
  const [form, ...others] = new Set(successes.flatMap(({ bodies }) => bodies.map((body) => body.form)));
  if (form === undefined || others.length > 0) return "auto";
  return form === "data" ? undefined : form;
}

function row(document: Document, model: OperationModel): Row {
  const { id, method, path, operation } = model;
  return {
    id,
    method: method.toUpperCase() as Row["method"],
    path,
    server: serverOf(document, model),
    summary: operation.summary,
    effect: operation["x-effect"] ?? (method === "get" ? "read" : "write"),
    buckets: operation["x-rate-limit"]?.length ? operation["x-rate-limit"] : undefined,
    parameters: operation.parameters?.length
      ? operation.parameters.map((one) => parameterRow(document, one))
      : undefined,
    requestType: model.request?.mediaType,
    formFields: formFields(model),
    replyAs: replyAs(model),
    websocket: operation["x-websocket"] || undefined,
  };
}

function rowSource(fields: Row): string {
  const lines = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}: ${name === "parameters" ? block("[", value.map(literal), "]") : literal(value)}`);
  return `${key(fields.id)}: ${block("{", lines, "}")}`;
}

export function operationsFile({ document, operations }: Model, runtime: string): string {
  const rows = operations.map((model) => rowSource(row(document, model)));
  const limits = Object.entries(document["x-rate-limits"] ?? {}).map(
    ([name, list]) => `${key(name)}: ${literal(list)}`,
  );
  return `import type { Operation, RateLimits } from "${runtime}";

export type OperationId =${operations.map(({ id }) => `\n  | ${literal(id)}`).join("") || " never"};

/** Every operation, by id. */
export const operations: { readonly [Id in OperationId]: Operation } = ${block("{", rows, "}")};

/** The limits of each rate-limit bucket. */
export const rateLimits: RateLimits = ${block("{", limits, "}")};
`;
}
