import type { Operation } from "@brokerline/runtime";
import { InstrumentLists } from "../cache/instrument-lists.js";
import type { BrokerDefinition } from "../client/definition.js";
import type { Environment } from "../client/environment.js";
import { createFoundation } from "../client/foundation.js";
import { InstrumentCache } from "../client/instruments.js";
import { type BrokerOptions, invalidOption } from "../client/options.js";
import { rebase } from "../http/base-url.js";
import { proxyPage } from "../http/judge.js";
import { withOtp } from "../otp/with-otp.js";
import { authorizationFlow } from "../session/authorization/index.js";
import { SessionManager } from "../session/manager.js";
import { StreamHub } from "../stream/hub.js";
import { mergedSubscription } from "../stream/merge.js";
import type { Api } from "./api.js";
import { otherBookOf } from "./books.js";
import { allMembers } from "./members.js";
import { checkPlain, checkSettings } from "./options.js";
import { ordersOf } from "./orders.js";
import { readUntil } from "./read-until.js";
import type { Kit } from "./types.js";

/** The options that the kit itself reads. A broker's own extend them. */
export interface KitOptions extends BrokerOptions {
  /** Replaces the origin of the broker's servers, as for a proxy or a simulator. */
  readonly baseUrl?: string | undefined;
  /** `"demo"` is refused unless the capabilities have `demo`. Default: `"live"`. */
  readonly environment?: Environment | undefined;
}

/** Checks the options against the definition's settings, and sets up what one client needs. It does no I/O. */
export function createKit<Definition extends BrokerDefinition, Paths extends object, Operations, Session>(
  definition: Definition,
  options: KitOptions,
  api: Api,
): Kit<Definition, Paths, Operations, Session> {
  const credentials = checkSettings(definition, options);
  const { baseUrl, environment = "live", sessionName } = options;
  const { serverOf = ({ server }) => server, readError, ...tables } = api;
  const baseUrlOf = (operation: Operation): string => rebase(serverOf(operation), baseUrl);
  const foundation = createFoundation<string, Paths, Operations, Session>(
    {
      ...tables,
      definition,
      baseUrl: baseUrlOf,
      urls: [baseUrl],
      // A proxy's 401 must not be taken for the broker's word that a token or a password is bad.
      judge: (reply, operation) =>
        (operation.effect === "session" && !reply.ok ? proxyPage(reply) : undefined) ?? readError?.(reply, operation),
    },
    options,
  );
  const { context, transport, gate } = foundation;
  context.secrets.keep(...credentials);
  let manager: SessionManager<Session> | undefined;

  return {
    clock: context.clock,
    logger: context.logger,
    call: (id, input) => transport.call(id, input),
    request: (id, input) => transport.exchange(id, input),
    urlOf(id) {
      const operation = api.operations[id] as Operation;
      return baseUrlOf(operation) + operation.path;
    },
    holdBack: (operation, ms) => transport.holdBack(operation, ms),
    redact: (...secrets) => context.secrets.add(...secrets),

    auth(given) {
      checkPlain(definition.name, "auth", given);
      if (!("user" in given)) throw invalidOption(definition.name, "auth's user", "given, to tell log-ins apart");
      const { configured, ...auth } = given;
      const strategy = { ...auth, environment, sessionName, credentials, seed: configured };
      const session = new SessionManager(context, strategy, options.store);
      transport.authenticateWith(session);
      manager = session;
      return {
        current: async (signal) => session.current(signal),
        invalidate: (refused) => session.invalidate(refused),
        browserLogin: (login) =>
          authorizationFlow(context, {
            ...login,
            exchange: async (grant) => session.adopt(await login.exchange(grant)),
          }),
      };
    },
    withOtp: (expected, work, signal) => withOtp(context, options.otp, expected, work, signal),
    instruments: (source) => new InstrumentCache(context, source),
    findContractsWith: (finder) => foundation.contracts.findWith(finder),
    downloads: (source) => new InstrumentLists(context, options, source),
    socket: (protocol) => new StreamHub(foundation, protocol),
    readUntil: (subscription, take, limits) => readUntil(context, subscription, take, limits),
    merged: (sources) => mergedSubscription(context, sources),
    orders: (adapter) => ordersOf(foundation, definition.capabilities, adapter),
    otherBook: (adapter) => otherBookOf(foundation, adapter),
    withDeadline: (call, work) => gate.onTime(call, work),

    // The interface's types follow from the members and the capabilities, which `allMembers` compares as values.
    client: (members, ...ownWrites) =>
      foundation.client(allMembers(definition, context, manager, members), ...(ownWrites as [])) as never,
  };
}
