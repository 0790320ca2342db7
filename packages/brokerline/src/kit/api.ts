import type { Operation, RateLimits, SchemaTable } from "@brokerline/runtime";
import type { CallInput } from "../http/call-types.js";
import type { Failure } from "../http/judge.js";
import type { Reply } from "../http/reply.js";

/** Reads a broker's error from a reply, one inside HTTP 200 too. `undefined` leaves the verdict to the status. */
export type ErrorReader = (reply: Reply, operation: Operation) => Failure | "ok" | undefined;

/** A broker's HTTP API: its generated tables, and what they cannot say. */
export interface Api {
  /** These two are the exports of the generated `operations` module. */
  readonly operations: Readonly<Record<string, Operation>>;
  readonly rateLimits: RateLimits;
  /** Imports the generated `schemas` module, when a reply is first checked. */
  readonly schemas: () => Promise<SchemaTable>;
  /** Picks an operation's server, as for a demo account. Default: the description's. The option `baseUrl` moves it. */
  readonly serverOf?: (operation: Operation) => string;
  readonly readError?: ErrorReader;
  /** Sent with every request. Names are in lower case. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Keep the cookies that the broker sets, and send them back. */
  readonly cookies?: boolean;
  /** Where something other than the option `environment` tells a paper account from a live one. */
  readonly isDemo?: (accountId: string) => boolean;
  /** Whose rate limits these are (an app or a user; no secret), where several processes share them. */
  readonly budgetKey?: string;
}

/** How one request departs from the client's defaults. */
export interface RequestSettings<Session> {
  readonly signal?: AbortSignal | undefined;
  /** Send no credentials, as in a log-in's own requests. */
  readonly anonymous?: boolean | undefined;
  /** Send these credentials, and do not renew them when they are refused, as in a log-out. */
  readonly session?: Session | undefined;
  /** What a successful reply may be. Default: `"json"`. */
  readonly expect?: "json" | "json-or-text" | "any" | undefined;
  /** Also for a `session` operation that is safe to repeat. A write is never retried. */
  readonly retries?: number | undefined;
  readonly timeoutMs?: number | undefined;
  readonly maxReplyBytes?: number | undefined;
}

/** An operation's `path`, `query`, `header` and `body`, and the settings of the request. */
export type RequestInput<Described, Session> = CallInput<Described> & RequestSettings<Session>;
