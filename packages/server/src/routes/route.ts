import type { IncomingMessage, ServerResponse } from "node:http";
import type { Verbs } from "brokerline";
import { z } from "zod";
import type { Feeds } from "../events/feeds.js";
import type { Reply } from "../http/reply.js";
import type { Traffic } from "../http/traffic.js";
import type { Ledger } from "../idempotency/ledger.js";
import type { Settings } from "../options.js";

export interface Services {
  readonly settings: Settings;
  readonly feeds: Feeds;
  readonly ledger: Ledger;
  readonly traffic: Traffic;
  readonly document: () => object;
}

export interface Call {
  readonly services: Services;
  readonly params: Readonly<Record<string, string>>;
  readonly query: Readonly<Record<string, unknown>>;
  readonly body: unknown;
  readonly bytes: Buffer;
  readonly incoming: IncomingMessage;
  readonly outgoing: ServerResponse;
  readonly signal: AbortSignal;
  readonly idempotencyKey?: string | undefined;
}

/** One route of the sidecar. */
export interface RouteInfo {
  /** Its `operationId` in the OpenAPI document. */
  readonly id: string;
  readonly method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** An OpenAPI path template. */
  readonly path: string;
  readonly summary: string;
  /** A `write` takes an `Idempotency-Key`, and runs to its end when the caller hangs up. `listen` is for events. */
  readonly kind: "read" | "write" | "listen";
  /** Whether it answers without the token. */
  readonly isPublic?: boolean | undefined;
  /** The facade's verb behind it. At a broker without that verb, the route answers 501. */
  readonly verb?: keyof Verbs | undefined;
}

export interface Outcome {
  readonly description: string;
  readonly schema?: z.ZodType;
  /** Default: JSON, where there is a schema. */
  readonly mediaType?: string;
}

export interface Route extends RouteInfo {
  /** Without one, the query and the body are bytes for the broker, and are not read. */
  readonly query?: z.ZodObject | undefined;
  readonly body?: z.ZodType | undefined;
  /** Optional request headers, with their descriptions. */
  readonly headers?: Readonly<Record<string, string>>;
  /** By status. Errors are left out, unless a caller has to tell them apart. */
  readonly outcomes: Readonly<Record<string, Outcome>>;
  /** Whether a write only takes orders back. No trouble with the history or the session store holds it up. */
  cancels?(request: Pick<Call, "services" | "incoming">): boolean;
  /** For a `read` route, whether this call is a write all the same. */
  writes?(call: Call): boolean;
  /** Only a `listen` route returns nothing, when it has written its reply itself. */
  handle(call: Call): Promise<Reply | undefined>;
}

export const rawParameter = z.boolean().default(false).describe("Adds the broker's own records, as `raw`.");
