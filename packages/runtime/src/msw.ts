import { type HttpHandler, HttpResponse, http } from "msw";
import type { BaseUrl } from "./client-types.js";
import type { HttpMethod, Operation } from "./operation.js";
import { baseUrlOf } from "./request.js";

/** One reply that a handler can give. */
export interface ExampleReply {
  readonly status: number;
  /** The example's name in the description. */
  readonly name?: string;
  /** The media type, where it is not `application/json`. */
  readonly type?: string;
  /** The body as it goes over the wire; absent where the reply has none. */
  readonly body?: string;
}

/** By operation id. */
export type ExampleReplies = Readonly<Record<string, readonly ExampleReply[]>>;

export interface HandlerOptions {
  /** Replaces the description's server, as the client's option does. */
  baseUrl?: BaseUrl;
}

const PLACEHOLDER = /\{[^{}]+\}/;
const NULL_BODY_STATUSES = [204, 205, 304];

function literal(text: string): string {
  return text.replace(/[^!-~]|["<>`]/gu, encodeURIComponent).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** A pattern, since msw's path syntax gives a meaning to `:`, `*` and brackets, which real paths hold. */
function urlPattern(operation: Operation, options: HandlerOptions): RegExp {
  const base = baseUrlOf(operation, options.baseUrl);
  const prefix = URL.canParse(base) ? literal(new URL(base).href.replace(/\/$/, "")) : `[^/]+//[^/]+${literal(base)}`;
  const path = operation.path.replace(/[?#].*/s, "").split(PLACEHOLDER);
  return new RegExp(`^${prefix}${path.map(literal).join("[^/]+")}$`);
}

/** Some descriptions tell operations at one path apart by a query, as in `/orders?action=cancel`. */
function hasFixedQuery(operation: Operation, request: Request): boolean {
  const { searchParams } = new URL(request.url);
  let matches = true;
  new URLSearchParams(/\?([^#]*)/.exec(operation.path)?.[1]).forEach((value, name) => {
    matches &&= PLACEHOLDER.test(value) || searchParams.get(name) === value;
  });
  return matches;
}

/** Sorts `/orders/open` before `/orders/{id}`, and `/files/{id}.csv` before `/files/{id}`. */
function vagueness(operation: Operation): string {
  const rank = (segment: string): number => (/^\{[^{}]+\}$/.test(segment) ? 2 : Number(PLACEHOLDER.test(segment)));
  const [path = "", query] = operation.path.split("?");
  return path.split("/").map(rank).join("") + Number(query === undefined);
}

/** The first success, unless the request asks for another with `Prefer: code=404, example=name`. */
function choose(replies: readonly ExampleReply[], request: Request): ExampleReply | undefined {
  const prefer = request.headers.get("prefer") ?? "";
  const code = /\bcode=(\d+)/.exec(prefer)?.[1];
  const name = /\bexample=([^,;\s]+)/.exec(prefer)?.[1];
  if (code === undefined && name === undefined) return replies.find((reply) => reply.status < 400);
  return replies.find(
    (reply) =>
      (code === undefined || reply.status === Number(code)) &&
      (name === undefined || encodeURIComponent(reply.name ?? "") === name),
  );
}

function respond(operation: Operation, reply: ExampleReply | undefined): Response {
  if (reply === undefined) {
    return HttpResponse.json({ message: `The description has no such example for ${operation.id}` }, { status: 501 });
  }
  const { status, body, type = "application/json" } = reply;
  if (body === undefined || NULL_BODY_STATUSES.includes(status)) return new HttpResponse(null, { status });
  return new HttpResponse(body, { status, headers: { "content-type": type } });
}

/** A handler for each REST operation, which answers with an example, or with 501 where there is none. */
export function createExampleHandlers(
  operations: Readonly<Record<string, Operation>>,
  examples: ExampleReplies,
  options: HandlerOptions = {},
): HttpHandler[] {
  return Object.values(operations)
    .filter((operation) => !operation.websocket)
    .map((operation) => ({ operation, rank: vagueness(operation) }))
    .sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank))
    .flatMap(({ operation }) => {
      const method = operation.method.toLowerCase() as Lowercase<HttpMethod>;
      // `fetch` refuses to send TRACE.
      if (method === "trace") return [];
      const replies = (Object.hasOwn(examples, operation.id) && examples[operation.id]) || [];
      return http[method](urlPattern(operation, options), ({ request }) =>
        hasFixedQuery(operation, request) ? respond(operation, choose(replies, request)) : undefined,
      );
    });
}
