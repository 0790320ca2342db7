import type { operations as Operations, paths } from "@brokerline/fyers-api";
import { operations, rateLimits } from "@brokerline/fyers-api/operations";
import { createFoundation, type ShellMember } from "../../client/foundation.js";
import { diagnose } from "../../client/health.js";
import { streamVerbs } from "../../client/stream-verbs.js";
import { systemClock } from "../../core/clock.js";
import { rebase } from "../../http/base-url.js";
import { listOf } from "../../paging/list.js";
import { authorizationFlow } from "../../session/authorization/index.js";
import { SessionManager } from "../../session/manager.js";
import { alertVerbs } from "./account/alerts.js";
import { convertPosition, exitAllPositions, exitPositions, refuseBlankExit } from "./account/exits.js";
import { transactions } from "./account/ledger.js";
import { balances, holdings, positions, tradingPositions } from "./account/portfolio.js";
import { report, taxReport } from "./account/reports.js";
import { fills } from "./account/trades.js";
import type { Session } from "./api.js";
import { accountCheck, profile } from "./auth/identity.js";
import { exchangeCode } from "./auth/login.js";
import { fyersStrategy } from "./auth/strategy.js";
import { definition } from "./definition.js";
import { fyersJudge } from "./judge.js";
import { candles } from "./market/candles.js";
import { marketClock } from "./market/clock.js";
import { Masters } from "./market/master.js";
import { optionChain } from "./market/option-chain.js";
import { depth, quotes } from "./market/quotes.js";
import { checkFyersOptions, type FyersOptions } from "./options.js";
import { fyersOrders, on } from "./orders/verbs.js";
import type { Parts } from "./parts.js";
import { PLANS } from "./plans.js";
import { fyersTopics } from "./stream/topics.js";
import type { Fyers } from "./types.js";

const OWN_WRITES = {
  placeOrders: 2,
  modifyOrders: 2,
  cancelOrders: 2,
  placeSlicedOrder: 2,
  placeMultiLeg: 2,
  placeGtt: 2,
  modifyGtt: 3,
  cancelGtt: 2,
  placeSmartOrder: 2,
  pauseSmartOrder: 2,
  resumeSmartOrder: 2,
  cancelSmartOrder: 2,
  exitPositions: 2,
  exitAllPositions: 1,
  convertPosition: 3,
  createAlert: 1,
  modifyAlert: 2,
  toggleAlert: 1,
  deleteAlert: 1,
} as const;

function assemble(options: FyersOptions): Parts {
  const { clientId, baseUrl } = options;
  const plan = PLANS[options.plan ?? "standard"];
  const foundation = createFoundation<"fyers", paths, Operations, Session>(
    {
      definition,
      operations,
      rateLimits: { ...rateLimits, ...plan.limits },
      schemas: () => import("@brokerline/fyers-api/schemas"),
      baseUrl: ({ server }) => rebase(server, baseUrl),
      urls: [baseUrl],
      judge: fyersJudge(options.clock ?? systemClock),
      checkRaw: refuseBlankExit,
      budgetKey: options.userId ?? clientId,
    },
    options,
  );
  const session = new SessionManager(foundation.context, fyersStrategy(foundation, options), options.store);
  foundation.transport.authenticateWith(session);
  return { ...foundation, session, plan, clientId, baseUrl, checkAccount: accountCheck(foundation, session) };
}

/** A client for Fyers' API v3. */
export function fyers(options: FyersOptions): Fyers {
  checkFyersOptions(options);
  const parts = assemble(options);
  const { context, session } = parts;
  const [masters, topics] = [new Masters(parts, options), fyersTopics(parts)];
  parts.contracts.findWith((asked) => masters.contracts(asked));
  const streams = streamVerbs(context, topics);

  const verbs: Omit<Fyers, ShellMember> = {
    session: session.control,
    // A token can be dead before its time, which only a call shows.
    connect: async (call) => void (await profile(parts, call?.signal)),
    health: (call) =>
      diagnose({ login: () => session.current(call?.signal), account: () => profile(parts, call?.signal) }),
    logout: (call) => session.logout(call?.signal),
    ...authorizationFlow(context, {
      endpoint: rebase(operations.authorize.server, options.baseUrl) + operations.authorize.path,
      clientId: options.clientId,
      redirectUri: options.redirectUri,
      codeParameter: "auth_code",
      exchange: async ({ code }) => session.adopt(await exchangeCode(parts, options, code)),
    }),

    accounts: async (call) => [await profile(parts, call?.signal)],
    balances: (account, call) => balances(parts, on(account, call)),
    positions: (account, call) =>
      listOf(async () => masters.withIsins(await positions(parts, on(account, call)), call?.signal)),
    tradingPositions: (account, call) => listOf(() => tradingPositions(parts, on(account, call))),
    holdings: (account, call) => listOf(() => holdings(parts, on(account, call))),
    fills: (account, call) => fills(parts, masters, account, call),
    transactions: (account, call) => transactions(parts, masters, account, call),
    report: (account, name, call) => report(parts, account, name, call),
    taxReport: (account, year, call) => taxReport(parts, account, year, call?.signal),

    search: (query, call) => masters.search(query, call),
    instrument: (symbol, call) => masters.find(symbol, call?.signal),
    instruments: (master, call) => listOf(() => masters.list(master, call?.signal)),
    quotes: (symbols, call) => quotes(parts, symbols, call?.signal),
    depth: (symbol, call) => depth(parts, symbol, call?.signal),
    marketClock: (call) => marketClock(parts, call),
    candles: (symbol, call) => candles(parts, symbol, call),
    optionChain: (symbol, call) => optionChain(parts, symbol, call),

    ...fyersOrders(parts, streams.streamOrders),
    ...alertVerbs(parts),
    exitPositions: (account, ids, call) =>
      parts.gate.onTime(on(account, call), (timed) => exitPositions(parts, timed, ids, call)),
    exitAllPositions: (account, call) =>
      parts.gate.onTime(on(account, call), (timed) => exitAllPositions(parts, timed, call)),
    convertPosition: (account, id, conversion, call) => convertPosition(parts, on(account, call), id, conversion),

    ...streams,
  };
  return parts.client(verbs, OWN_WRITES);
}
