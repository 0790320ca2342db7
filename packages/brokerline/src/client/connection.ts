import type { Operation, RateLimits, SchemaTable } from "@brokerline/runtime";
import type { Context } from "../core/context.js";
import type { Judge } from "../http/judge.js";
import type { Outcome, PreparedRequest } from "../http/request.js";
import type { TlsPolicy } from "../http/tls.js";
import type { TransportParts } from "../http/transport.js";
import type { Wire } from "../http/wire.js";
import type { BrokerDefinition } from "./definition.js";

/** What a client tells the shared mechanisms about the way to its broker. */
export interface Connection<Name extends string> {
  readonly definition: Pick<BrokerDefinition<Name>, "name" | "capabilities">;
  readonly operations: Readonly<Record<string, Operation>>;
  readonly rateLimits: RateLimits;
  /** Imports the client package's `schemas` entry point. */
  readonly schemas: () => Promise<SchemaTable>;
  /** Usually `rebase(operation.server, options.baseUrl)`. */
  readonly baseUrl: (operation: Operation) => string;
  /** Hears of each failed attempt, so that `baseUrl` can name another host for the next. */
  readonly onFailure?: TransportParts["onFailure"];
  /** URL options that the user gave, so that a bad one is refused when the client is made. */
  readonly urls?: readonly (string | undefined)[];
  /** Where something else tells a paper account from a live one. */
  readonly isDemo?: (accountId: string) => boolean;
  readonly judge?: Judge;
  /** An operation that goes to another service, so that a raw call of it needs no log-in and carries none. */
  readonly isAnonymous?: (operation: Operation) => boolean;
  /** Throws to stop a raw request that the broker would read as more than its caller can have meant. */
  readonly checkRaw?: (request: PreparedRequest) => void;
  /** Fits a raw request in with the facade's own work, where the two share state at the broker. */
  readonly aroundRaw?: (
    request: PreparedRequest,
    send: () => Promise<Outcome>,
    signal: AbortSignal | undefined,
  ) => Promise<Outcome>;
  /** Sent with every request. Names are in lower case. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Keep the cookies that the broker sets, and send them back. */
  readonly cookies?: boolean;
  readonly trustLoopback?: boolean;
  /** For a broker whose commands do not travel over HTTP. */
  readonly wire?: (context: Context, tls: TlsPolicy) => Wire;
  /** Whose limits these are (an app or a user; no secret), where several processes share a budget. */
  readonly budgetKey?: string;
}
