import type { operations as Operations, paths } from "@brokerline/nubra-api";
import { operations, rateLimits } from "@brokerline/nubra-api/operations";
import type { ClientBase, Streaming } from "../../client/broker.js";
import type { VerbsOf } from "../../client/definition.js";
import { createFoundation, type ShellMember } from "../../client/foundation.js";
import { streamVerbs } from "../../client/stream-verbs.js";
import { rebase } from "../../http/base-url.js";
import type { Position } from "../../model/account.js";
import type { InstrumentRef } from "../../model/market.js";
import type { CallOptions } from "../../model/options.js";
import type { WriteOptions } from "../../orders/keys/types.js";
import { type List, listOf } from "../../paging/list.js";
import { SessionManager } from "../../session/manager.js";
import { AccountCode, type FundsRow } from "./account-code.js";
import type { NubraFoundation, Session } from "./api.js";
import { sessionStrategy } from "./auth/session.js";
import { enrolTotp, type NubraTotpEnrolment, removeTotp } from "./auth/totp.js";
import { definition } from "./definition.js";
import { health } from "./health.js";
import { Catalog, type Quotable } from "./instruments/catalog.js";
import { contractsOn, instrumentHelpers, type NubraInstruments } from "./instruments/helpers.js";
import { instrumentLists } from "./instruments/lists.js";
import { TermsBook } from "./instruments/terms.js";
import { judge } from "./judge.js";
import { bhavcopy, type ReportKind } from "./market/bhavcopy.js";
import { candles, type SeriesOptions, type SeriesPoint, type SeriesRow, series } from "./market/history.js";
import { type OptionRow, optionChain } from "./market/option-chain.js";
import { type BookRow, type DepthOptions, depth, type QuotedDepth, type QuoteRow, quote } from "./market/quotes.js";
import { type NubraEmailOptions, type NubraOptions, type Settings, settingsOf } from "./options.js";
import { nubraOrders, type OrderVerbs } from "./orders/verbs.js";
import type { Parts } from "./parts.js";
import { accounts, balances, type HoldingRow, holdings, type PositionRow, positions, withTerms } from "./portfolio.js";
import { type NubraTopics, nubraTopics } from "./stream/topics.js";
import { fills, type TradeRow, transactions } from "./trades/verbs.js";

interface Records {
  account: FundsRow;
  balance: FundsRow;
  position: HoldingRow | PositionRow;
  instrument: Quotable["raw"];
  quote: QuoteRow;
  candle: SeriesRow;
  option: OptionRow;
  fill: TradeRow;
  transaction: TradeRow;
}

type SharedVerbs = Omit<VerbsOf<typeof definition, Records, "instrument" | "depth">, keyof OrderVerbs>;

export interface Nubra extends ClientBase<"nubra", paths>, SharedVerbs, OrderVerbs, Streaming<NubraTopics> {
  readonly instruments: NubraInstruments;
  /** The shares in the demat account. `positions` has these and the open positions. */
  holdings(accountId: string, options?: CallOptions): List<Position<HoldingRow>>;
  instrument(symbol: InstrumentRef, options?: CallOptions): Promise<Quotable>;
  depth(symbol: InstrumentRef, options?: DepthOptions): Promise<QuotedDepth<BookRow>>;
  /** Any fields of the history, such as greeks and open interest, oldest first. */
  series(symbol: InstrumentRef, options: SeriesOptions): List<SeriesPoint>;
  /** One of NSE's end-of-day reports, as CSV. `day` is `YYYY-MM-DD`. */
  bhavcopy(day: string, kind: ReportKind, options?: CallOptions): Promise<string>;
  /** Switches authenticator log-in on, with a new secret. It changes the account, so it needs `trading`. */
  enrolTotp(enrolment: NubraTotpEnrolment): Promise<void>;
  /** Switches authenticator log-in off. It needs `trading`. */
  removeTotp(options?: WriteOptions): Promise<void>;
}

const UAT = { origin: "https://uatapi.nubra.io", trading: [{ limit: 100, seconds: 1 }] };

function foundationFor(settings: Settings): NubraFoundation {
  const isUat = settings.environment === "demo";
  const origin = settings.baseUrl ?? (isUat ? UAT.origin : undefined);
  const foundation: NubraFoundation = createFoundation<"nubra", paths, Operations, Session>(
    {
      definition,
      operations,
      rateLimits: isUat ? { ...rateLimits, trading: UAT.trading } : rateLimits,
      schemas: () => import("@brokerline/nubra-api/schemas"),
      baseUrl: ({ server }) => rebase(server, origin),
      urls: [origin, settings.streamUrl, settings.orderStreamUrl],
      judge: (reply, operation) => judge(reply, operation, foundation.context.secrets),
      // Nubra counts by IP address, not by user.
      budgetKey: settings.environment,
    },
    settings,
  );
  foundation.context.secrets.keep(settings.mpin, settings.totpSecret);
  return foundation;
}

/** A client for Nubra's REST API V3 and its two sockets. */
export function nubra(options: NubraOptions | NubraEmailOptions): Nubra {
  const settings = settingsOf(options);
  const foundation = foundationFor(settings);
  const session = new SessionManager(foundation.context, sessionStrategy(foundation, settings), settings.store);
  foundation.transport.authenticateWith(session);
  const lists = instrumentLists(foundation, settings);
  const [catalog, terms] = [new Catalog(lists, settings.exchange), new TermsBook(lists, foundation.context.logger)];
  foundation.contracts.findWith((asked) => contractsOn(catalog, asked));
  const parts: Parts = { ...foundation, settings, session, catalog, terms, account: new AccountCode(foundation) };
  const streams = streamVerbs(parts.context, nubraTopics(parts));

  const verbs: Omit<Nubra, ShellMember> = {
    session: session.control,
    connect: async (call) => void (await session.current(call?.signal)),
    health: (call) => health(parts, call),
    logout: (call) => session.logout(call?.signal),
    enrolTotp: (enrolment) => enrolTotp(parts, enrolment),
    removeTotp: (call) => removeTotp(parts, call),

    accounts: (call) => accounts(parts, call),
    balances: (accountId, call) => balances(parts, accountId, call),
    positions: (accountId, call) => listOf(async () => withTerms(parts, await positions(parts, accountId, call), call)),
    holdings: (accountId, call) => listOf(async () => withTerms(parts, await holdings(parts, accountId, call), call)),
    fills: (accountId, call) => fills(parts, accountId, call),
    transactions: (accountId, call) => transactions(parts, accountId, call),
    ...nubraOrders(parts, streams.streamOrders),

    instruments: instrumentHelpers(catalog),
    search: (query, call) => catalog.search(query, call?.signal),
    instrument: (symbol, call) => catalog.resolve(symbol, call?.signal),
    async quotes(symbols, call) {
      const listings = await catalog.resolveAll(symbols, call?.signal);
      return Promise.all(listings.map((listing) => quote(parts, listing, call?.signal)));
    },
    depth: (symbol, call) => depth(parts, symbol, call),
    candles: (symbol, call) => candles(parts, symbol, call),
    series: (symbol, call) => series(parts, symbol, call),
    optionChain: (symbol, call) => optionChain(parts, symbol, call),
    bhavcopy: (day, kind, call) => bhavcopy(parts, day, kind, call),

    ...streams,
  };
  return foundation.client(verbs, { placeStrategy: 2, cancelExit: 3, enrolTotp: 0, removeTotp: 0 });
}
