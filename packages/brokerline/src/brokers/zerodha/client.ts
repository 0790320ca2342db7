import type { paths } from "@brokerline/zerodha-api";
import { operations, rateLimits } from "@brokerline/zerodha-api/operations";
import {
  type Authorizing,
  type BrokerClient,
  type CallOptions,
  createKit,
  digest,
  type List,
  listOf,
  type Order,
  type OrderCall,
  type OrdersOptions,
  type Position,
  type Streaming,
  type WriteOptions,
} from "../../kit/index.js";
import { authorizeHoldings } from "./account/consent.js";
import { convertPosition, type ZerodhaConversion } from "./account/conversion.js";
import { fills } from "./account/fills.js";
import { identityOf } from "./account/identity.js";
import {
  balances,
  isHolding,
  type PositionRow,
  positions,
  type Segments,
  tradingPositions,
} from "./account/portfolio.js";
import { auth, browserLogin } from "./auth.js";
import { definition } from "./definition.js";
import { readError } from "./errors.js";
import { sandboxServerOf } from "./hosts.js";
import { candles } from "./market/candles.js";
import type { Listing, ListRow } from "./market/list.js";
import { Listings, type ZerodhaSearchOptions } from "./market/listings.js";
import { optionChain } from "./market/option-chain.js";
import { depth, quotes } from "./market/quotes.js";
import type { Exchange } from "./market/symbols.js";
import { orderAdapter } from "./orders/adapter.js";
import { gttAdapter, type ZerodhaGtt } from "./orders/gtt.js";
import type { ZerodhaOrderExtra } from "./orders/ticket.js";
import type { Parts } from "./parts.js";
import { topicsOf, type ZerodhaTopics } from "./stream/topics.js";
import type { Schemas, ZerodhaKit, ZerodhaOptions } from "./types.js";

interface Records {
  account: Schemas["Profile"];
  balance: Segments;
  position: PositionRow;
  instrument: ListRow;
  quote: Schemas["Quote"];
  orderExtra: ZerodhaOrderExtra;
}

interface OwnVerbs {
  search(query: string, options?: ZerodhaSearchOptions): Promise<Listing[]>;
  /** Everything that an exchange lists. */
  instruments(exchange: Exchange, options?: CallOptions): List<Listing>;
  /** Shares that were bought before today, less today's sales. */
  holdings(accountId: string, options?: CallOptions): List<Position<Schemas["Holding"]>>;
  /** Today's trades and open derivatives, by product. A sale from a holding is a negative row. */
  tradingPositions(accountId: string, options?: CallOptions): List<Position<Schemas["Position"]>>;
  convertPosition(
    accountId: string,
    positionId: string,
    conversion: ZerodhaConversion,
    options?: WriteOptions,
  ): Promise<void>;
  /** Returns the page on which the user lets the depository release shares for today's sales. */
  authorizeHoldings(accountId: string, options?: CallOptions): Promise<string>;
  /** A pair is one order, with the terms of its stop. `order`, `waitForOrder` and `cancelOrder` take these ids too. */
  gttOrders(accountId: string, options?: Omit<OrdersOptions, "from" | "to">): List<Order<Schemas["Gtt"]>>;
  placeGtt(accountId: string, order: ZerodhaGtt, options?: WriteOptions): Promise<Order>;
  modifyGtt(accountId: string, orderId: string, changes: Partial<ZerodhaGtt>, options?: WriteOptions): Promise<Order>;
}

export type Zerodha = OwnVerbs &
  BrokerClient<typeof definition, paths, Records> &
  Authorizing &
  Streaming<ZerodhaTopics>;

const on = (accountId: string, options?: CallOptions): OrderCall => ({ accountId, signal: options?.signal });

function assemble(options: ZerodhaOptions): Parts {
  const kit: ZerodhaKit = createKit(definition, options, {
    operations,
    rateLimits,
    schemas: () => import("@brokerline/zerodha-api/schemas"),
    readError,
    headers: { "x-kite-version": "3" },
    budgetKey: digest(String(options?.apiKey), 12),
    ...(options?.environment === "demo" && { serverOf: sandboxServerOf }),
  });
  const sessions = kit.auth(auth(kit, options));
  return { kit, options, sessions, identity: identityOf(kit, sessions), listings: new Listings(kit, options) };
}

/** A client for Zerodha's Kite Connect, version 3. */
export function zerodha(options: ZerodhaOptions): Zerodha {
  const parts = assemble(options);
  const { kit, sessions, identity, listings } = parts;
  const [topics, gtts] = [topicsOf(parts), kit.otherBook(gttAdapter(parts))];
  kit.findContractsWith(({ symbol, exchange }) => listings.contracts({ symbol, exchange }));

  const own: OwnVerbs = {
    search: (query, call) => listings.search(query, call),
    instruments: (exchange, call) => listOf(() => listings.all(exchange, call?.signal)),
    holdings: (account, call) => listOf(async () => (await positions(parts, on(account, call))).filter(isHolding)),
    tradingPositions: (account, call) => listOf(() => tradingPositions(parts, on(account, call))),
    convertPosition: (account, id, conversion, call) =>
      kit.withDeadline(on(account, call), (timed) => convertPosition(parts, timed, id, conversion)),
    authorizeHoldings: (account, call) => authorizeHoldings(parts, on(account, call)),
    gttOrders: gtts.orders,
    placeGtt: (account, order, call) =>
      gtts.placeOrder(account, { type: "stop_limit", timeInForce: "gtc", ...order }, call),
    modifyGtt: gtts.modifyOrder,
  };
  const members = {
    ...browserLogin(kit, sessions, options),
    // A token can be dead before its time, which only a call shows.
    connect: async (call?: CallOptions) => void (await identity.account(call?.signal)),
    accounts: async (call) => [await identity.account(call?.signal)],
    balances: (account, call) => balances(parts, on(account, call)),
    positions: (account, call) => listOf(() => positions(parts, on(account, call))),
    fills: (account, call) => fills(parts, account, call),
    instrument: (symbol, call) => listings.find(symbol, call?.signal),
    quotes: (symbols, call) => quotes(kit, symbols, call?.signal),
    depth: (symbol, call) => depth(kit, symbol, call?.signal),
    candles: (symbol, call) => candles(parts, symbol, call),
    optionChain: (symbol, call) => optionChain(parts, symbol, call),
    ...kit.orders({ ...orderAdapter(parts), events: topics.orders, otherBooks: [gtts] }).verbs,
    ...own,
    topics,
  } satisfies Partial<Zerodha>;
  return kit.client(members, { convertPosition: 3, placeGtt: 2, modifyGtt: 3 });
}
