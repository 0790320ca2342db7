import { operations } from "@brokerline/axiom-api/operations";
import { prepare } from "../../../http/request.js";
import type { AxiomOptions } from "../options.js";
import { type Parts, unreadable } from "../parts.js";

/** Shorter parts of a URL are words such as `v2`, and no key. */
const SHORTEST_KEY = 8;

type Method = "getBalance" | "getTokenAccountsByOwner" | "getSignatureStatuses" | "sendTransaction";

/** Gives the reply's `result`. */
export type Rpc = (method: Method, params: unknown[], signal: AbortSignal | undefined) => Promise<unknown>;

/** Providers put their key in the URL's path or query, so both are sent as given and kept out of errors and logs. */
export function solanaRpc({ context, transport }: Parts, { rpcUrl }: AxiomOptions): Rpc {
  const url = rpcUrl === undefined ? undefined : new URL(rpcUrl);
  const query = url?.search.slice(1) ?? "";
  const pieces = url ? [...url.pathname.split("/"), query, ...url.searchParams.values()] : [];
  context.secrets.keep(...pieces.filter((piece) => piece.length >= SHORTEST_KEY));

  return async (method, params, signal) => {
    const operation = { ...operations.solanaRpc, effect: method === "sendTransaction" ? "write" : "read" } as const;
    const request = prepare(operation, { body: { jsonrpc: "2.0", id: 1, method, params } });
    const { reply, error } = await transport.perform(url ? { ...request, path: url.pathname, query } : request, {
      anonymous: true,
      baseUrl: url?.origin,
      signal,
    });
    if (error) throw error;
    return reply.field("result");
  };
}

/** The `value` of a result that is a list. */
export function listIn<Row>(method: Method, result: unknown): Row[] {
  const { value } = Object(result) as { value?: unknown };
  if (Array.isArray(value)) return value;
  throw unreadable(method, "a list");
}
