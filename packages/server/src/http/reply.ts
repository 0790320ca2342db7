import { toJson } from "brokerline/model";
import { failureOf } from "../errors.js";

/** A reply as plain data, which can be sent more than once, and stored. */
export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body?: Buffer | undefined;
}

export function jsonReply(status: number, value: unknown, raw = false): Reply {
  return {
    status,
    headers: { "content-type": "application/json" },
    body: Buffer.from(JSON.stringify(toJson(value, { raw }))),
  };
}

export function errorReply(thrown: unknown): Reply {
  const { status, headers, error } = failureOf(thrown);
  return withHeaders(jsonReply(status, { error }), headers);
}

export function withHeaders(reply: Reply, headers: Reply["headers"]): Reply {
  return { ...reply, headers: { ...reply.headers, ...headers } };
}

export function toResponse({ status, headers, body }: Reply): Response {
  return new Response(body?.length ? body : null, { status, headers });
}
