import { HttpResponse } from "msw";
import { parseJson, stringifyJson } from "./json.js";
import { buildSample, type Samples } from "./mock-sample.js";
import type { Operation } from "./operation.js";

/** One reply that a handler can give. */
export interface ExampleReply {
  readonly status: number;
  /** The example's name in the description. */
  readonly name?: string;
  /** The media type, where it is not `application/json`. */
  readonly type?: string;
  /** The body as it goes over the wire; absent where the reply has none, or has a `sample`. */
  readonly body?: string;
  /** The JSON of what the body is built from, where the description has no example. */
  readonly sample?: string;
  /** What the body is, where it is not JSON. The `body` of events is the JSON of a list of their data. */
  readonly form?: "text" | "blob" | "events";
}

const NULL_BODY_STATUSES = [204, 205, 304];

/** The value of a preference in a request's `Prefer` header. */
export function preference(request: Request, name: "code" | "example" | "operation"): string | undefined {
  return new RegExp(`\\b${name}=([^,;\\s]+)`).exec(request.headers.get("prefer") ?? "")?.[1];
}

/** The first success of the media type asked for, unless the request says `Prefer: code=404, example=name`. */
export function choose(replies: readonly ExampleReply[], request?: Request): ExampleReply | undefined {
  const [code, name] = request ? [preference(request, "code"), preference(request, "example")] : [];
  const fitting = replies.filter(
    (reply) =>
      (code === undefined ? name !== undefined || reply.status < 400 : reply.status === Number(code)) &&
      (name === undefined || encodeURIComponent(reply.name ?? "") === name),
  );
  const accept = request?.headers.get("accept") ?? "";
  return fitting.find(({ type = "application/json" }) => accept.includes(type)) ?? fitting[0];
}

/** A reply's body as a value: parsed JSON, a text, a `Blob` or a list of events' data. */
export function dataOf({ body, sample, form, type = "" }: ExampleReply, samples: Samples, seed: string): unknown {
  const isJson = form === undefined || form === "events";
  const value = sample ? buildSample(sample, samples, seed) : isJson && body !== undefined ? parseJson(body) : body;
  return form === "blob" ? new Blob([String(value)], { type }) : value;
}

function eventsText({ events }: Operation, list: readonly unknown[]): string {
  const texts = list.map((data) => (events?.data === "text" ? String(data) : stringifyJson(data)));
  const frame = (text: string): string =>
    events?.framing === "lines" ? `${text}\n` : `${text.replace(/^/gm, "data: ")}\n\n`;
  return texts.map(frame).join("");
}

/** The inverse of `dataOf`. */
export function bodyOf(operation: Operation, { form }: ExampleReply, data: unknown): string | Blob | undefined {
  if (data === undefined || data instanceof Blob) return data;
  if (form === "events") return eventsText(operation, data as unknown[]);
  return form ? String(data) : stringifyJson(data);
}

export function respond(
  { status, type = "application/json" }: ExampleReply,
  body: string | Blob | undefined,
): Response {
  if (body === undefined || NULL_BODY_STATUSES.includes(status)) return new HttpResponse(null, { status });
  return new HttpResponse(body, { status, headers: { "content-type": type } });
}
