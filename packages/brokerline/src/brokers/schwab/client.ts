import type { operations as Operations, paths } from "@brokerline/schwab-api";
import { operations, rateLimits } from "@brokerline/schwab-api/operations";
import type { ClientBase, Streaming } from "../../client/broker.js";
import type { VerbsOf } from "../../client/definition.js";
import { createFoundation, type ShellMember } from "../../client/foundation.js";
import { anyAnswer, diagnose } from "../../client/health.js";
import { orderVerbs } from "../../client/order-verbs.js";
import { streamVerbs } from "../../client/stream-verbs.js";
import { digest } from "../../core/digest.js";
import { rebase } from "../../http/base-url.js";
import type { Candle, InstrumentRef } from "../../model/market.js";
import type { CallOptions } from "../../model/options.js";
import type { Order, OrderPreview } from "../../model/order.js";
import type { Describing } from "../../orders/description.js";
import { OrderDesk } from "../../orders/desk.js";
import { brackets } from "../../orders/groups/bracket.js";
import { ocoPairs } from "../../orders/groups/oco.js";
import { spreads } from "../../orders/groups/spread.js";
import type { WriteOptions } from "../../orders/keys/types.js";
import type { List } from "../../paging/list.js";
import { type Authorizing, authorizationFlow } from "../../session/authorization/index.js";
import { SessionManager } from "../../session/manager.js";
import { StreamHub } from "../../stream/index.js";
import { Access } from "./access.js";
import type { Tokens } from "./api.js";
import { definition } from "./definition.js";
import { judge } from "./judge.js";
import { type CandleRow, candles, type SchwabCandleOptions } from "./market/candles.js";
import { type ClockRow, marketClock } from "./market/clock.js";
import { futureFinder, instrument } from "./market/details.js";
import { type FundamentalsRow, fundamentals, type InstrumentRow, search } from "./market/instruments.js";
import { type OptionRow, optionChain } from "./market/option-chain.js";
import {
  type Market,
  type MarketHours,
  type MarketHoursOptions,
  type Mover,
  type MoverIndex,
  type MoverQuery,
  marketHours,
  movers,
} from "./market/overview.js";
import { type QuoteRow, quotes } from "./market/quotes.js";
import { checkSchwabOptions, type SchwabOptions } from "./options.js";
import { orders } from "./orders/book.js";
import { bracketVenue, ocoVenue, spreadVenue } from "./orders/groups.js";
import type { OrderRow } from "./orders/mapping.js";
import { type PreviewRow, preview } from "./orders/preview.js";
import { draftStrategy, placeStrategy } from "./orders/strategy.js";
import type { SchwabStrategy } from "./orders/strategy-types.js";
import type { SchwabOrderExtra, Ticket } from "./orders/ticket.js";
import { OrderTrees } from "./orders/trees.js";
import { type OrderParts, schwabVenue } from "./orders/venue.js";
import type { Parts } from "./parts.js";
import { type AccountRow, accounts, type BalanceRow, balances, type PositionRow, positions } from "./portfolio.js";
import { schwabProtocol } from "./stream/protocol.js";
import type { SchwabTopics } from "./stream/topic-types.js";
import { schwabTopics } from "./stream/topics.js";
import { tokenService } from "./tokens.js";
import type { TransactionRow } from "./transaction-rows.js";
import { fills, transactions } from "./transactions.js";

const LOGIN_PAGE = "https://api.schwabapi.com/v1/oauth/authorize";

interface Records {
  account: AccountRow;
  balance: BalanceRow;
  position: PositionRow;
  order: OrderRow;
  fill: TransactionRow;
  transaction: TransactionRow;
  instrument: InstrumentRow;
  quote: QuoteRow;
  option: OptionRow;
  clock: ClockRow;
  preview: PreviewRow;
  orderExtra: SchwabOrderExtra;
}

export interface Schwab
  extends ClientBase<"schwab", paths>,
    Describing<SchwabOrderExtra>,
    VerbsOf<typeof definition, Records, "candles">,
    Streaming<SchwabTopics>,
    Authorizing {
  /** Oldest first. */
  candles(symbol: InstrumentRef, options?: SchwabCandleOptions): List<Candle<CandleRow>>;
  fundamentals(symbol: InstrumentRef, options?: CallOptions): Promise<FundamentalsRow>;
  /** The ten that lead an index or a market. */
  movers(index: MoverIndex, options?: MoverQuery & CallOptions): Promise<Mover[]>;
  marketHours(markets: readonly Market[], options?: MarketHoursOptions): Promise<MarketHours[]>;
  previewStrategy(
    accountId: string,
    strategy: SchwabStrategy,
    options?: CallOptions,
  ): Promise<OrderPreview<PreviewRow>>;
  /** For what `placeBracket`, `placeOco` and `placeSpread` cannot say: any nesting of spreads, pairs and triggers. */
  placeStrategy(accountId: string, strategy: SchwabStrategy, options?: WriteOptions): Promise<Order>;
}

/** A client for Charles Schwab's Trader and Market Data APIs. */
export function schwab(options: SchwabOptions): Schwab {
  checkSchwabOptions(options);
  const { baseUrl, streamUrl, redirectUri, pkce } = options;
  const clientId = options.clientId.trim();
  const foundation = createFoundation<"schwab", paths, Operations, Tokens>(
    {
      definition,
      operations,
      rateLimits,
      schemas: () => import("@brokerline/schwab-api/schemas"),
      baseUrl: ({ server }) => rebase(server, baseUrl),
      urls: [baseUrl, streamUrl],
      judge,
      budgetKey: digest(clientId, 12),
    },
    options,
  );
  const { context, transport } = foundation;
  const { strategy, redeem } = tokenService(foundation, options);
  const session = new SessionManager(context, strategy, options.store);
  const access = new Access(foundation, session);
  transport.authenticateWith(access);

  const base: Parts = { ...foundation, access, trees: new OrderTrees() };
  const venue = schwabVenue(base);
  const desk = new OrderDesk(base, venue);
  const parts: OrderParts = { ...base, venue, desk };
  const topics = schwabTopics(parts, new StreamHub(parts, schwabProtocol(parts, { baseUrl, streamUrl })));
  const held: Schwab["positions"] = (accountId, call) => positions(parts, accountId, call);
  const previewStrategy: Schwab["previewStrategy"] = async (accountId, given, options) => {
    const call = { accountId, signal: options?.signal };
    return preview(parts, (await draftStrategy(parts, given, call)).ticket, call);
  };
  foundation.contracts.findWith(futureFinder(parts));

  const verbs: Omit<Schwab, ShellMember> = {
    session: session.control,
    ...authorizationFlow(context, {
      ...{ endpoint: rebase(LOGIN_PAGE, baseUrl), clientId, redirectUri, pkce },
      exchange: async (grant) => session.adopt(await redeem(grant)),
    }),
    connect: (call) => access.readAccounts(call?.signal),
    health: (call) =>
      diagnose({
        network: () =>
          anyAnswer(transport.call("getAccountNumbers", { anonymous: true, retries: 0, signal: call?.signal })),
        login: () => session.current(call?.signal),
        accounts: () => access.readAccounts(call?.signal),
        "market data": () => marketHours(parts, ["equity"], call),
      }),
    logout: (call) => session.logout(call?.signal),

    accounts: (call) => accounts(parts, call),
    balances: (accountId, call) => balances(parts, accountId, call),
    positions: held,
    fills: (accountId, call) => fills(parts, accountId, call),
    transactions: (accountId, call) => transactions(parts, accountId, call),

    search: (query, call) => search(parts, query, call),
    instrument: (symbol, call) => instrument(parts, symbol, call),
    quotes: (symbols, call) => quotes(parts, symbols, call),
    candles: (symbol, call) => candles(parts, symbol, call),
    optionChain: (symbol, call) => optionChain(parts, symbol, call),
    marketClock: marketClock(parts),
    fundamentals: (symbol, call) => fundamentals(parts, symbol, call),
    movers: (index, call) => movers(parts, index, call),
    marketHours: (markets, call) => marketHours(parts, markets, call),

    // No `streamOrders`: Schwab allows one streamer for a user, and a wait must not push another program's out.
    ...orderVerbs<SchwabOrderExtra, Ticket, OrderRow, PositionRow, Records>(desk, {
      capabilities: definition.capabilities,
      orders: (accountId, call) => orders(parts, accountId, call),
      positions: held,
      brackets: brackets(desk, bracketVenue(parts)),
      ocoPairs: ocoPairs(desk, ocoVenue(parts)),
      spreads: spreads(desk, spreadVenue(parts)),
    }),
    previewOrder: previewStrategy,
    previewStrategy,
    placeStrategy: (accountId, given, call) =>
      parts.gate.onTime({ accountId, signal: call?.signal }, (timed) => placeStrategy(parts, given, timed)),

    ...streamVerbs(context, topics),
  };
  return foundation.client(verbs, { placeStrategy: 2 });
}
