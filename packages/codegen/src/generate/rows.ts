import type { Operation as Row } from "@brokerline/runtime";
import { type Document, getOwn, type OperationEntry } from "../document/index.js";
import { formFields, parameterRow } from "./field-rules.js";
import type { Model, OperationModel } from "./model.js";
import { securityOf } from "./security.js";

/** The base URL that the description gives for an operation, with its variables at their defaults. */
export function serverOf(document: Document, { operation, pathItem }: OperationEntry): string {
  const server = operation.servers?.[0] ?? pathItem.servers?.[0] ?? document.servers?.[0];
  if (server === undefined) return "";
  return server.url
    .replace(/\{([^{}]+)\}/g, (placeholder, name: string) => getOwn(server.variables, name)?.default ?? placeholder)
    .replace(/\/$/, "");
}

function replyAs({ replies }: OperationModel): Row["replyAs"] {
  const successes = replies.filter(({ isSuccess }) => isSuccess);
  const [form, ...others] = new Set(successes.flatMap(({ usual }) => usual.map((body) => body.form)));
  if (form === undefined || others.length > 0) return "auto";
  return form === "data" ? undefined : form;
}

/** Only where a server could choose, or streams only for those who ask. */
function accept({ operation, replies }: OperationModel): Row["accept"] {
  const reply = replies.find(
    ({ isSuccess, status, usual: [first] }) =>
      isSuccess &&
      (first?.events ||
        (first?.form === "data" && Object.keys(operation.responses?.[status]?.content ?? {}).length > 1)),
  );
  const json = reply?.usual[0]?.mediaType;
  if (!reply || json === undefined) return undefined;
  const first = (...forms: string[]): string =>
    forms.flatMap((form) => reply.bodies.filter((body) => body.form === form))[0]?.mediaType ?? json;
  const [bytes, stream] = [first("blob", "text"), first("events", "blob", "text")];
  return { json, text: first("text"), blob: bytes, arrayBuffer: bytes, stream, events: stream };
}

/** What the runtime needs to know of an operation. */
export function rowOf({ document, definitions }: Model, model: OperationModel): Row {
  const { id, method, path, operation, replies } = model;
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
    formFields: formFields(definitions, model),
    replyAs: replyAs(model),
    accept: accept(model),
    events: replies.flatMap(({ bodies }) => bodies).find((body) => body.events)?.events,
    security: securityOf(document, operation),
    websocket: operation["x-websocket"] || undefined,
  };
}
