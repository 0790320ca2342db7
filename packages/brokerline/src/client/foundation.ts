import type { Operation, RateLimits, SchemaTable } from "@brokerline/runtime";
import type { Context } from "../core/context.js";
import { asBrokerError, BrokerError, messageOf } from "../core/errors.js";
import { parseBaseUrl } from "../http/base-url.js";
import { Cookies } from "../http/cookies.js";
import { fetchWire } from "../http/fetch-wire.js";
import type { Judge } from "../http/judge.js";
import { nodeWire } from "../http/node-wire.js";
import { Pacer } from "../http/pacer.js";
import { rawApi } from "../http/raw-api.js";
import type { PreparedRequest } from "../http/request.js";
import { Sender } from "../http/sender.js";
import type { TlsPolicy } from "../http/tls.js";
import { Transport, type TransportParts } from "../http/transport.js";
import { type DriftReport, Validation } from "../http/validation.js";
import type { Wire } from "../http/wire.js";
import { WriteGate } from "../http/write-gate.js";
import { checkGuards, type OrderGuards } from "../orders/guards.js";
import type { BrokerBase } from "./broker.js";
import { createContext } from "./context.js";
import { type BrokerOptions, checkOptions } from "./options.js";

const DEFAULTS = { timeoutMs: 30_000, retries: 3, maxReplyBytes: 64 * 2 ** 20, maxWaitMs: 90_000 };
const HEADERS = { accept: "application/json", "user-agent": "brokerline" };

/** What a broker tells the shared mechanisms about itself. */
export interface BrokerDefinition<Name extends string> {
  readonly name: Name;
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
  readonly judge?: Judge;
  /** Throws to stop a raw request that the broker would read as more than its caller can have meant. */
  readonly checkRaw?: (request: PreparedRequest) => void;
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

/** The members that `Foundation.client` adds to a broker's verbs. */
export type ShellMember = "name" | "api" | "close" | typeof Symbol.asyncDispose;

/** The shared mechanisms, set up for one client. */
export interface Foundation<Name extends string, Paths extends object, Operations, Session> {
  readonly context: Context;
  readonly transport: Transport<Operations, Session>;
  readonly validation: Validation;
  readonly gate: WriteGate;
  readonly guards: OrderGuards | undefined;
  readonly cookies: Cookies | undefined;
  /** For the broker's sockets. */
  readonly tls: TlsPolicy;
  readonly allowInsecure: boolean;
  /** Makes the public client from the broker's verbs. */
  client<Verbs extends object>(verbs: Verbs): Verbs & Pick<BrokerBase<Name, Paths>, ShellMember>;
}

function driftReporter(context: Context, options: BrokerOptions): (report: DriftReport, summary: string) => void {
  return (report, summary) => {
    context.logger.warn(summary);
    if (!options.logger && !options.onDrift && options.validate !== "strict") {
      process.emitWarning(summary, { type: "BrokerlineDriftWarning" });
    }
    try {
      options.onDrift?.(report);
    } catch (error) {
      context.logger.error("The onDrift hook failed", { error: messageOf(error) });
    }
  };
}

/** Makes every verb that returns a promise reject with a `BrokerError`. */
function withTypedErrors<Verbs extends object>(broker: string, verbs: Verbs): Verbs {
  const rethrow = (error: unknown): never => {
    throw asBrokerError(error, broker);
  };
  const wrap = (member: unknown): unknown =>
    typeof member !== "function"
      ? member
      : (...args: unknown[]): unknown => {
          const result: unknown = member(...args);
          return result instanceof Promise ? result.catch(rethrow) : result;
        };
  return Object.fromEntries(Object.entries(verbs).map(([name, member]) => [name, wrap(member)])) as Verbs;
}

function refuseUnguarded(broker: string, operation: Operation): never {
  throw new BrokerError("order_blocked", `${broker} ${operation.id}: guards cannot check a raw write`, {
    broker,
    operation: operation.id,
    nextStep: "Use the order verbs, or set `guards.allowRawWrites`. Nothing was sent.",
  });
}

/** Does no I/O. */
export function createFoundation<Name extends string, Paths extends object, Operations, Session>(
  definition: BrokerDefinition<Name>,
  options: BrokerOptions,
): Foundation<Name, Paths, Operations, Session> {
  const { name, operations, baseUrl, judge } = definition;
  const { guards, allowInsecure = false, maxWaitMs = DEFAULTS.maxWaitMs } = options;
  checkOptions(name, options, definition.rateLimits);
  checkGuards(name, guards);
  for (const url of definition.urls ?? []) if (url !== undefined) parseBaseUrl(url, allowInsecure);

  const context = createContext(name, options);
  const tls = { ...options.tls, trustLoopback: definition.trustLoopback };
  const cookies = definition.cookies ? new Cookies(context) : undefined;
  const gate = new WriteGate(context, options.trading === true, options.onWrite);
  const validation = new Validation(context, {
    mode: options.validate ?? "warn",
    load: definition.schemas,
    onDrift: driftReporter(context, options),
  });
  const budget = options.store?.rateBudget;
  const transport = new Transport<Operations, Session>({
    context,
    operations,
    baseUrl,
    onFailure: definition.onFailure,
    gate,
    validation,
    maxWaitMs,
    headers: { ...HEADERS, ...definition.headers },
    retries: options.retries ?? DEFAULTS.retries,
    pacer: new Pacer(context, {
      limits: { ...definition.rateLimits, ...options.rateLimits },
      maxWaitMs,
      shared: budget && { budget, key: `${name}:${definition.budgetKey ?? options.sessionName ?? "default"}` },
    }),
    sender: new Sender(context, {
      wire: definition.wire?.(context, tls) ?? (options.fetch ? fetchWire(options.fetch) : nodeWire(tls)),
      judge,
      cookies,
      allowInsecure,
      timeoutMs: options.timeoutMs ?? DEFAULTS.timeoutMs,
      maxReplyBytes: options.maxReplyBytes ?? DEFAULTS.maxReplyBytes,
    }),
  });
  const api = rawApi<Paths>({
    operations,
    secrets: context.secrets,
    perform(request, call) {
      definition.checkRaw?.(request);
      return transport.perform(request, call);
    },
    beforeWrite(operation) {
      gate.assertOpen(operation.id);
      if (guards && !guards.allowRawWrites) refuseUnguarded(name, operation);
    },
  });

  const { close } = context;
  const client: Foundation<Name, Paths, Operations, Session>["client"] = (verbs) => ({
    name,
    ...withTypedErrors(name, verbs),
    api,
    close,
    [Symbol.asyncDispose]: close,
  });
  return { context, transport, validation, gate, guards, cookies, tls, allowInsecure, client };
}
