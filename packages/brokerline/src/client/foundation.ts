import type { Operation } from "@brokerline/runtime";
import { held } from "../core/clock.js";
import type { Context } from "../core/context.js";
import { BrokerError } from "../core/errors.js";
import { withTypedErrors } from "../core/typed-errors.js";
import { parseBaseUrl } from "../http/base-url.js";
import { Cookies } from "../http/cookies.js";
import { fetchWire } from "../http/fetch-wire.js";
import { nodeWire } from "../http/node-wire.js";
import { Pacer } from "../http/pacer.js";
import { rawApi } from "../http/raw-api.js";
import type { Outcome } from "../http/request.js";
import { Sender } from "../http/sender.js";
import type { TlsPolicy } from "../http/tls.js";
import { Transport } from "../http/transport.js";
import { Validation } from "../http/validation.js";
import { WriteGate } from "../http/write-gate.js";
import { checkGuards, type OrderGuards } from "../orders/guards.js";
import { Idempotency } from "../orders/keys/idempotency.js";
import { rawWrite } from "../orders/keys/raw.js";
import { keyedWrites } from "../orders/keys/settle.js";
import { type OwnWriteVerbs, WriteVerbs } from "../orders/keys/verbs.js";
import { LookAlikes } from "../orders/look-alikes.js";
import { WriteStore } from "../orders/write-store.js";
import type { Capabilities, ClientBase } from "./broker.js";
import { withContractTerms } from "./by-terms.js";
import type { Connection } from "./connection.js";
import { createContext } from "./context.js";
import { Contracts } from "./contracts.js";
import { driftReporter } from "./drift.js";
import { checkEnvironment, type Environment, withEnvironment } from "./environment.js";
import { type BrokerOptions, checkOptions } from "./options.js";

const DEFAULTS = { timeoutMs: 30_000, retries: 3, maxReplyBytes: 64 * 2 ** 20, maxWaitMs: 90_000 };
const HEADERS = { accept: "application/json", "user-agent": "brokerline" };

/** The members that `Foundation.client` adds to a broker's verbs. */
export type ShellMember = "name" | "capabilities" | "api" | "writes" | "close" | typeof Symbol.asyncDispose;

/** The shared mechanisms, set up for one client. */
export interface Foundation<Name extends string, Paths extends object, Operations, Session> {
  readonly context: Context;
  readonly capabilities: Capabilities;
  readonly contracts: Contracts;
  readonly transport: Transport<Operations, Session>;
  readonly validation: Validation;
  readonly gate: WriteGate;
  readonly guards: OrderGuards | undefined;
  readonly environmentOf: (accountId: string) => Environment;
  readonly lookAlikes: LookAlikes;
  readonly cookies: Cookies | undefined;
  /** For the broker's sockets. */
  readonly tls: TlsPolicy;
  readonly allowInsecure: boolean;
  /** Makes the public client from the broker's verbs. Those that write get idempotency keys. */
  client<Verbs extends object>(
    verbs: Verbs,
    ...ownWrites: keyof OwnWriteVerbs<Verbs> extends never ? [] : [OwnWriteVerbs<Verbs>]
  ): Verbs & Pick<ClientBase<Name, Paths>, ShellMember>;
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
  connection: Connection<Name>,
  options: BrokerOptions & { readonly environment?: Environment | undefined },
): Foundation<Name, Paths, Operations, Session> {
  const { definition, operations, baseUrl, judge } = connection;
  const { name, capabilities } = definition;
  const { guards, environment = "live", allowInsecure = false, maxWaitMs = DEFAULTS.maxWaitMs } = options;
  checkOptions(name, options, connection.rateLimits);
  checkEnvironment(name, options, capabilities.demo);
  checkGuards(name, guards);
  for (const url of connection.urls ?? []) if (url !== undefined) parseBaseUrl(url, allowInsecure);

  const context = createContext(name, options);
  const tls = { ...options.tls, trustLoopback: connection.trustLoopback };
  const cookies = connection.cookies ? new Cookies(context) : undefined;
  const gate = new WriteGate(context, options.trading === true, options.onWrite, maxWaitMs);
  const writeStore = WriteStore.of(context, options.store);
  const lookAlikes = new LookAlikes(context, writeStore);
  const logIn = `${environment}#${encodeURIComponent(options.sessionName ?? "")}`;
  const idempotency = new Idempotency(context, writeStore, logIn, maxWaitMs);
  const validation = new Validation(context, {
    mode: options.validate ?? "warn",
    load: connection.schemas,
    onDrift: driftReporter(context, options),
  });
  const budget = options.store?.rateBudget;
  const transport = new Transport<Operations, Session>({
    context,
    operations,
    baseUrl,
    onFailure: connection.onFailure,
    gate,
    validation,
    maxWaitMs,
    headers: { ...HEADERS, ...connection.headers },
    retries: options.retries ?? DEFAULTS.retries,
    pacer: new Pacer(context, {
      limits: { ...connection.rateLimits, ...options.rateLimits },
      maxWaitMs,
      shared: budget && { budget, key: `${name}:${connection.budgetKey ?? options.sessionName ?? "default"}` },
    }),
    sender: new Sender(context, {
      wire:
        connection.wire?.(context, tls) ?? (options.fetch ? fetchWire(options.fetch) : nodeWire(context.network, tls)),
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
    schemas: () => held(context.clock, connection.schemas()),
    perform(request, call) {
      connection.checkRaw?.(request);
      const perform = (settings: typeof call): Promise<Outcome> => {
        const send = (): Promise<Outcome> =>
          transport.perform(
            request,
            connection.isAnonymous?.(request.operation) ? { ...settings, anonymous: true } : settings,
          );
        return connection.aroundRaw?.(request, send, settings.signal) ?? send();
      };
      if (request.operation.effect !== "write") return perform(call);
      return rawWrite(idempotency, request, call, (signal) => gate.onTime({ ...call, signal }, perform));
    },
    beforeWrite(operation) {
      gate.assertOpen(operation.id);
      if (guards && !guards.allowRawWrites) refuseUnguarded(name, operation);
    },
  });

  const environmentOf = (accountId: string): Environment => (connection.isDemo?.(accountId) ? "demo" : environment);
  const { close } = context;
  const contracts = new Contracts(context);
  const client: Foundation<Name, Paths, Operations, Session>["client"] = (verbs, ...[ownWrites]) => {
    const writeVerbs = new WriteVerbs(idempotency, gate, verbs, ownWrites);
    return {
      name,
      capabilities,
      ...withTypedErrors(name, {
        ...withContractTerms(withEnvironment(verbs, environmentOf), contracts),
        ...writeVerbs.keyed,
      }),
      api,
      writes: keyedWrites(idempotency, writeVerbs, gate),
      close,
      [Symbol.asyncDispose]: close,
    };
  };
  return {
    context,
    capabilities,
    contracts,
    transport,
    validation,
    gate,
    guards,
    environmentOf,
    lookAlikes,
    cookies,
    tls,
    allowInsecure,
    client,
  };
}
