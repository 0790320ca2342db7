import { bodyKind, type Operation as Row } from "@brokerline/runtime";
import {
  type Document,
  dereference,
  type MediaType,
  type Operation,
  objectEntries,
  type Schema,
} from "../document/index.js";
import { impliedTypes } from "./shape/keywords.js";

export interface Body {
  mediaType: string;
  holder: MediaType;
  /** What the caller holds: data that the schema describes, a string, a `Blob`, or events as they arrive. */
  form: "data" | "text" | "blob" | "events";
  events?: Row["events"];
}

const REQUEST_PREFERENCE = ["json", "form", "multipart", "text", "binary"];
/** Types such as `application/stream+json`, which hold a JSON value on each line for as long as the server likes. */
const JSON_STREAM = /[/.-]streams?([.-]v?\d+)?\+json\b/;

function isStructured(document: Document, holder: MediaType): boolean {
  const schema = holder.schema && dereference(document, holder.schema);
  if (schema === undefined) return false;
  return (
    Boolean(schema.allOf ?? schema.anyOf ?? schema.oneOf) ||
    impliedTypes(schema).some((type) => type !== "string" && type !== "null")
  );
}

function describe(document: Document, [stated, holder]: [string, MediaType]): Body {
  const kind = bodyKind(stated);
  if (kind === "json") return { mediaType: stated.includes("*") ? "application/json" : stated, holder, form: "data" };
  if (kind === "form" || kind === "multipart") return { mediaType: stated, holder, form: "data" };
  // A structure under a type that says nothing can only be JSON.
  const isWildcard = stated.includes("*");
  if ((isWildcard || /^text\/plain|octet-stream/.test(stated)) && isStructured(document, holder)) {
    return { mediaType: isWildcard ? "application/json" : stated, holder, form: "data" };
  }
  const isText = kind === "text" || (stated === "*/*" && holder.schema?.format !== "binary");
  if (isText) return { mediaType: isWildcard ? "text/plain" : stated, holder, form: "text" };
  return { mediaType: isWildcard ? "application/octet-stream" : stated, holder, form: "blob" };
}

/** A stream's schema is that of one event's data, or of a list of them. */
function asEvents(document: Document, body: Body): Body | undefined {
  const isLines = JSON_STREAM.test(body.mediaType);
  if (!isLines && !body.mediaType.startsWith("text/event-stream")) return undefined;
  const schema = body.holder.schema && dereference(document, body.holder.schema);
  const isList = schema?.type === "array" && !schema.prefixItems;
  const data = isList ? "items" : isLines || isStructured(document, body.holder) ? "json" : "text";
  return { ...body, form: "events", events: { framing: isLines ? "lines" : "sse", data } };
}

/** The one way in which the client sends an operation's body. */
export function requestBodyOf(document: Document, operation: Operation): Body | undefined {
  const bodies = objectEntries(operation.requestBody?.content).map((entry) => describe(document, entry));
  const rank = (body: Body): number => REQUEST_PREFERENCE.indexOf(bodyKind(body.mediaType));
  return bodies.sort((a, b) => rank(a) - rank(b))[0];
}

/** The bodies that a reply can have. */
export function replyBodiesOf(document: Document, operation: Operation, status: string): Body[] {
  const bodies = objectEntries(operation.responses?.[status]?.content).map((entry): Body => {
    const body = describe(document, entry);
    const kind = bodyKind(body.mediaType);
    const stream = isSuccess(operation, status) && asEvents(document, body);
    if (stream) return stream;
    // The client decodes no forms, and reads every failure as JSON or text.
    if (kind === "form" || (body.form === "blob" && !isSuccess(operation, status))) return { ...body, form: "text" };
    return kind === "multipart" ? { ...body, form: "blob" } : body;
  });
  // The same structure offered again as XML or text adds nothing to its JSON form.
  const json = bodies.filter(isJson);
  if (json.length === 0) return bodies;
  return [...json, ...bodies.filter((body) => !isJson(body) && (body.events || !isStructured(document, body.holder)))];
}

function isJson({ form, mediaType }: Body): boolean {
  return form === "data" && bodyKind(mediaType) === "json";
}

/** The bodies that a call asks for unless it is told otherwise: JSON where that is on offer, and else events. */
export function preferred<T extends Body>(bodies: readonly T[]): readonly T[] {
  return [bodies.filter(isJson), bodies.filter((body) => body.events)].find((some) => some.length > 0) ?? bodies;
}

/** The schema of a body's data, or of one event's. */
export function dataSchemaOf(document: Document, { holder: { schema }, events }: Body): Schema | undefined {
  return schema && events?.data === "items" ? dereference(document, schema)?.items : schema;
}

/** Whether the caller holds text or a file, whatever the schema says. */
export function isOpaque({ form, events }: Body): boolean {
  return events ? events.data === "text" : form !== "data";
}

export function statusesOf(operation: Operation): string[] {
  return Object.keys(operation.responses ?? {}).filter((status) => !status.startsWith("x-"));
}

/** `default` stands for success only where no 2xx status is listed. */
export function isSuccess(operation: Operation, status: string): boolean {
  if (status !== "default") return status.startsWith("2");
  return !statusesOf(operation).some((other) => other.startsWith("2"));
}

/** An HTTP status that selects this entry of `responses`. */
export function concreteStatus(operation: Operation, status: string): number {
  if (/^\d+$/.test(status)) return Number(status);
  if (status === "default" && isSuccess(operation, status)) return 200;
  const listed = statusesOf(operation);
  let code = status === "default" ? (listed.includes("5XX") ? 400 : 500) : Number(status[0]) * 100;
  while (listed.includes(String(code))) code++;
  return code;
}
