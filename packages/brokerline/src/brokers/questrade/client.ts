import { operations, rateLimits } from "@brokerline/questrade-api/operations";
import { createFoundation, type ShellMember } from "../../client/foundation.js";
import { diagnose, type Health } from "../../client/health.js";
import { orderVerbs } from "../../client/order-verbs.js";
import { streamVerbs } from "../../client/stream-verbs.js";
import type { CallOptions } from "../../model/options.js";
import { OrderDesk } from "../../orders/desk.js";
import { brackets } from "../../orders/groups/bracket.js";
import { spreads } from "../../orders/groups/spread.js";
import type { VenueCall } from "../../orders/venue.js";
import { listOf } from "../../paging/list.js";
import { type Authorizing, authorizationFlow } from "../../session/authorization/index.js";
import { SessionManager } from "../../session/manager.js";
import type { QuestradeFoundation, Schemas } from "./api.js";
import { apiOrigins } from "./api-host.js";
import { definition } from "./definition.js";
import { executions, fills } from "./executions.js";
import { activities } from "./history.js";
import { questradeJudge } from "./judge.js";
import { candles } from "./market/candles.js";
import { marketClock } from "./market/clock.js";
import { instrumentCache, search } from "./market/instruments.js";
import { optionChain } from "./market/option-chain.js";
import { optionQuotes, quotes } from "./market/quotes.js";
import { strategyQuotes } from "./market/strategy-quotes.js";
import { checkQuestradeOptions, loginOrigin, type QuestradeOptions } from "./options.js";
import { orders } from "./orders/book.js";
import { bracketVenue } from "./orders/bracket.js";
import type { OrderRow } from "./orders/mapping.js";
import { previewOrder } from "./orders/preview.js";
import { OrderReader } from "./orders/reader.js";
import { spreadVenue } from "./orders/spread.js";
import { placeStrategy, previewStrategy } from "./orders/strategy.js";
import type { QuestradeOrderExtra, Ticket } from "./orders/ticket.js";
import { type OrderParts, questradeVenue } from "./orders/venue.js";
import type { Parts } from "./parts.js";
import { accounts, balances, positions } from "./portfolio.js";
import { requestTokens, sessionStrategy } from "./session.js";
import { questradeTopics } from "./stream/topics.js";
import type { Questrade, Records } from "./types.js";

function connectParts(options: QuestradeOptions): Parts {
  checkQuestradeOptions(options);
  const login = loginOrigin(options);
  const foundation: QuestradeFoundation = createFoundation(
    {
      definition,
      operations,
      rateLimits,
      schemas: () => import("@brokerline/questrade-api/schemas"),
      // The session names the host of every other call.
      baseUrl: () => login,
      urls: [login, options.apiUrl],
      budgetKey: `${options.environment ?? "live"}:${options.sessionName ?? "default"}`,
      judge: questradeJudge({
        now: () => foundation.context.clock.now(),
        holdBack: (operation, ms) => foundation.transport.holdBack(operation, ms),
      }),
    },
    options,
  );
  foundation.context.secrets.keep(options.clientSecret);
  const apiOrigin = apiOrigins(options);
  const session = new SessionManager(
    foundation.context,
    sessionStrategy(foundation, options, apiOrigin),
    options.store,
  );
  foundation.transport.authenticateWith(session);
  return { ...foundation, session, apiOrigin, orderReader: new OrderReader() };
}

function partnerLogin(parts: Parts, options: QuestradeOptions): Authorizing {
  const { clientId, clientSecret, redirectUri, scopes } = options;
  return authorizationFlow(parts.context, {
    endpoint: `${loginOrigin(options)}/oauth2/authorize`,
    clientId,
    redirectUri,
    parameters: { scope: scopes?.join(",") },
    async exchange({ code }) {
      const app = { client_id: clientId, client_secret: clientSecret, redirect_uri: redirectUri };
      await parts.session.adopt(await requestTokens(parts, { grant_type: "authorization_code", code, ...app }));
    },
  });
}

function health(parts: Parts, call: CallOptions | undefined): Promise<Health> {
  return diagnose({
    login: () => parts.session.current(call?.signal),
    "API server": () => parts.transport.call("getTime", { signal: call?.signal }),
    accounts: () => accounts(parts, call),
  });
}

/** A client for Questrade's API. */
export function questrade(options: QuestradeOptions = {}): Questrade {
  const base = connectParts(options);
  const { context, session } = base;
  const instruments = instrumentCache(base);
  const venue = questradeVenue(base, instruments);
  const desk = new OrderDesk(base, venue);
  const parts: OrderParts = { ...base, instruments, desk };
  const topics = questradeTopics(parts, instruments);
  const at = (accountId: string, call: CallOptions | undefined): VenueCall => ({ accountId, signal: call?.signal });
  const held: Questrade["positions"] = (accountId, call) =>
    listOf(() => positions(parts, instruments, accountId, call));

  const verbs: Omit<Questrade, ShellMember> = {
    ...partnerLogin(parts, options),
    session: session.control,
    connect: async (call) => void (await session.current(call?.signal)),
    health: (call) => health(parts, call),
    logout: (call) => session.logout(call?.signal),

    accounts: (call) => accounts(parts, call),
    balances: (accountId, call) => balances(parts, accountId, call),
    positions: held,
    transactions: (accountId, call) => activities(parts, instruments, accountId, call),
    fills: (accountId, call) => fills(parts, instruments, accountId, call),
    executions: (accountId, call) => executions(parts, instruments, accountId, call),

    search: (query, call) => search(parts, query, call),
    instrument: (symbol, call) => instruments.resolve(symbol, call?.signal),
    quotes: async (symbols, call) => quotes(parts, await instruments.resolveAll(symbols, call?.signal), call?.signal),
    optionQuotes: async (symbols, call) =>
      optionQuotes(parts, await instruments.resolveAll(symbols, call?.signal), call?.signal),
    strategyQuotes: (strategies, call) => strategyQuotes(parts, instruments, strategies, call?.signal),
    marketClock: (call) => marketClock(parts, call),
    candles: (symbol, call) => candles(parts, instruments, symbol, call),
    optionChain: async (symbol, call) => optionChain(parts, await instruments.resolve(symbol, call?.signal), call),

    // No `streamOrders`: a second connection to the port pushes out the first, which may be another program's.
    ...orderVerbs<QuestradeOrderExtra, Ticket, OrderRow, Schemas["Position"], Records>(desk, {
      capabilities: definition.capabilities,
      orders: (accountId, call) => listOf(() => orders(parts, instruments, accountId, call)),
      positions: held,
      brackets: brackets(desk, bracketVenue(parts)),
      spreads: spreads(desk, spreadVenue(parts)),
    }),
    previewOrder: (accountId, order, call) => previewOrder(parts, order, at(accountId, call)),
    previewStrategy: (accountId, order, call) => previewStrategy(parts, order, at(accountId, call)),
    placeStrategy: (accountId, order, call) =>
      parts.gate.onTime(at(accountId, call), (timed) => placeStrategy(parts, order, timed)),

    ...streamVerbs(context, topics),
  };
  return base.client(verbs, { placeStrategy: 2 });
}
