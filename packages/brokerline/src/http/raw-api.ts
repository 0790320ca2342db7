import type { Operation, SchemaTable } from "@brokerline/runtime";
import type { ApiClient } from "@brokerline/runtime/client";
import { BrokerError } from "../core/errors.js";
import type { Secrets } from "../core/secrets.js";
import { sessionRefusal, withoutSecrets } from "./delegation.js";
import { addHeaders, type Values } from "./encode.js";
import type { Reply } from "./reply.js";
import { type CallSettings, type CallValues, type Outcome, type PreparedRequest, prepare } from "./request.js";
import { Routes } from "./routes.js";

const VERBS = ["GET", "PUT", "POST", "DELETE", "PATCH"] as const;
/** Settings of a bare client that would take a call round the session, the pacing or the guard. */
const NOT_HERE = [
  "baseUrl",
  "fetch",
  "middleware",
  "pathSerializer",
  "querySerializer",
  "bodySerializer",
  "auth",
  "validate",
];

export interface RawRequest {
  /** Default: GET. */
  readonly method?: string | undefined;
  readonly headers?: Readonly<Record<string, string>> | undefined;
  readonly body?: string | Uint8Array | undefined;
  readonly signal?: AbortSignal | undefined;
  /**
   * For a request made on behalf of someone who must not hold the session: `session` operations are refused, and the
   * reply comes without cookies and with the client's tokens blanked out.
   */
  readonly delegated?: boolean | undefined;
  /** For a write, as in the order verbs. A repeat gets the same reply; a lost reply cannot be looked up. */
  readonly idempotencyKey?: string | undefined;
}

/**
 * Every operation of the broker's description, under the facade's session, pacing and trading guard. As in
 * openapi-fetch, the broker's refusal is returned as `error`. No reply, or a write of unknown outcome, throws.
 */
export interface RawApi<Paths extends object = object> extends Pick<ApiClient<Paths>, (typeof VERBS)[number]> {
  /** The description's operations, by id. */
  readonly operations: Readonly<Record<string, Operation>>;
  /** Sends the bytes given to an encoded path with its query, and returns the broker's bytes. */
  fetch(path: string, request?: RawRequest): Promise<Response>;
}

interface VerbInit {
  readonly params?: CallValues;
  readonly body?: unknown;
  readonly headers?: Values | Headers;
  readonly signal?: AbortSignal | null;
  readonly idempotencyKey?: string;
  readonly parseAs?: "json" | "text" | "blob" | "arrayBuffer" | "stream";
}

type RawCall = CallSettings<never> & Pick<RawRequest, "idempotencyKey">;

export interface RawApiParts {
  readonly operations: Readonly<Record<string, Operation>>;
  perform(request: PreparedRequest, call: RawCall): Promise<Outcome>;
  /** Throws where raw writes are not allowed. */
  beforeWrite(operation: Operation): void;
  readonly secrets: Secrets;
  schemas(): Promise<SchemaTable>;
}

/** The `Response` is built on demand: it costs more than the rest of a call, and few callers read it. */
class Result {
  declare data?: unknown;
  declare error?: unknown;
  readonly #reply: Reply;
  #response: Response | undefined;

  constructor(reply: Reply) {
    this.#reply = reply;
  }

  get response(): Response {
    this.#response ??= this.#reply.toResponse();
    return this.#response;
  }
}

export function rawApi<Paths extends object>(parts: RawApiParts): RawApi<Paths> {
  let lazyRoutes: Routes | undefined;
  const routes = (): Routes => {
    lazyRoutes ??= new Routes(parts.operations);
    return lazyRoutes;
  };

  async function send(request: PreparedRequest, call: RawCall): Promise<Outcome & { reply: Reply }> {
    const { operation } = request;
    if (operation.websocket)
      throw new BrokerError("invalid_argument", `${operation.id} is a WebSocket, not a REST call`);
    if (operation.effect === "write") parts.beforeWrite(operation);
    const { reply, error } = await parts.perform(request, call);
    if (!reply || error?.code === "order_outcome_unknown") throw error;
    return { reply, error };
  }

  async function verb(method: string, template: string, init: VerbInit = {}): Promise<Result> {
    const { params, body, parseAs = "json" } = init;
    const refused = NOT_HERE.find((name) => name in init);
    if (refused) throw new BrokerError("invalid_argument", `A call through the facade cannot set ${refused}`);
    const headers = init.headers instanceof Headers ? Object.fromEntries(init.headers) : init.headers;
    const named = routes().byTemplate(method, template) ?? routes().byPath(method, template.replace(/\{[^}]+\}/g, "0"));
    let request = prepare(named.path === template ? named : { ...named, path: template }, { ...params, body, headers });
    if (request.path !== template) {
      // A parameter can spell the path of another operation, which may be a write.
      const reached = routes().writeAt(method, request.path);
      if (reached) request = { ...request, operation: reached };
    }
    const { reply, error } = await send(request, {
      signal: init.signal ?? undefined,
      idempotencyKey: init.idempotencyKey,
      expect: parseAs === "json" ? "json-or-text" : "any",
    });
    const result = new Result(reply);
    const numbers = reply.mayHoldBigInteger && (await parts.schemas()).replyNumbers?.[request.operation.id];
    const data = numbers ? numbers(reply.data, reply.status) : reply.data;
    if (error) result.error = reply.kind === "json" && data ? data : error;
    else if (parseAs === "json") result.data = request.operation.replyAs === "blob" ? new Blob([reply.bytes]) : data;
    else result.data = parseAs === "stream" ? reply.toResponse().body : await reply.toResponse()[parseAs]();
    return result;
  }

  async function fetch(
    target: string,
    { method = "GET", headers: given, body, signal, delegated, idempotencyKey }: RawRequest = {},
  ): Promise<Response> {
    const [, path = "", query = ""] = /^([^?]*)\??(.*)$/s.exec(target) ?? [];
    const operation = routes().byPath(method.toUpperCase(), path);
    if (delegated && routes().mayReachSession(operation.method, path)) throw sessionRefusal();
    if (/[^\x21-\x7e]|#/.test(query) || new URLSearchParams(query).has("_method")) {
      throw new BrokerError(
        "invalid_argument",
        "The request was not sent: its query is not encoded, or overrides the method",
      );
    }
    const headers: Record<string, string> = {};
    addHeaders(operation, headers, given);
    if (body?.length) headers["content-type"] ??= operation.requestType ?? "application/json";
    const request = { operation, path, query, headers, body: body?.length ? body : undefined };
    const { reply } = await send(request, { signal, idempotencyKey, expect: "any" });
    return (delegated ? withoutSecrets(reply, parts.secrets) : reply).toResponse();
  }

  const verbs = VERBS.map((method) => [method, (template: string, init?: VerbInit) => verb(method, template, init)]);
  return { ...Object.fromEntries(verbs), operations: parts.operations, fetch };
}
