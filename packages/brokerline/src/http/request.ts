import type { Operation } from "@brokerline/runtime";
import { BrokerError } from "../core/errors.js";
import { addHeaders, encodeBody, encodePath, encodeQuery, type Values } from "./encode.js";
import type { Judge } from "./judge.js";
import type { Reply } from "./reply.js";

/** How one call departs from the transport's defaults. */
export interface CallSettings<Session> {
  readonly signal?: AbortSignal | undefined;
  /** Send no credentials, as in a log-in's own calls. */
  readonly anonymous?: boolean | undefined;
  /** Send these credentials, and do not renew them when they are refused: for a log-in that is still under way. */
  readonly session?: Session | undefined;
  /** Headers beyond those that the description names. */
  readonly headers?: Values | undefined;
  readonly baseUrl?: string | undefined;
  readonly contentType?: string | undefined;
  /** What a successful reply may be. Default `"json"`; `"json-or-text"` adds no body, or text that is declared as such. */
  readonly expect?: "json" | "json-or-text" | "any" | undefined;
  /** Asked before the broker's own judge. */
  readonly judge?: Judge | undefined;
  /** Also for a `session` operation that is safe to repeat. A write is never retried. */
  readonly retries?: number | undefined;
  /** The rate limits to keep in place of the operation's own, for a call that the broker does not count in all of them. */
  readonly buckets?: readonly string[] | undefined;
  readonly timeoutMs?: number | undefined;
  readonly maxReplyBytes?: number | undefined;
}

export interface CallValues {
  readonly path?: Values | undefined;
  readonly query?: Values | undefined;
  readonly header?: Values | undefined;
  readonly body?: unknown;
}

/** A request that is encoded once, so that a second attempt sends exactly the same. */
export interface PreparedRequest {
  readonly operation: Operation;
  readonly path: string;
  readonly query: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string | Uint8Array | undefined;
  /** The body before it was encoded. */
  readonly bodyValue?: unknown;
}

/** The end of a call: a good reply, a failed one with its error, or an error alone. */
export type Outcome = { reply: Reply; error?: undefined } | { reply?: Reply | undefined; error: BrokerError };

export function prepare(operation: Operation, input: CallValues & CallSettings<unknown>): PreparedRequest {
  try {
    return encode(operation, input);
  } catch (error) {
    if (!(error instanceof URIError || error instanceof TypeError)) throw error;
    throw new BrokerError("invalid_argument", `${operation.id}: a value cannot be encoded: ${error.message}`);
  }
}

function encode(operation: Operation, input: CallValues & CallSettings<unknown>): PreparedRequest {
  const headers: Record<string, string> = {};
  addHeaders(operation, headers, input.header);
  addHeaders(operation, headers, input.headers);
  let body: PreparedRequest["body"];
  if (input.body !== undefined) {
    headers["content-type"] ??= input.contentType ?? operation.requestType ?? "application/json";
    body = encodeBody(operation, input.body, headers["content-type"]);
  }
  const [path, query] = [encodePath(operation, input.path), encodeQuery(operation, input.query)];
  return { operation, path, query, headers, body, bodyValue: input.body };
}
