import {
  type Balance,
  type CandleInterval,
  checkAccountId,
  type InstrumentRef,
  type OrderEvent,
  type Position,
  type QuoteEvent,
  type RecordEvent,
  type Socket,
  type Subscription,
  unknownAccount,
} from "../../../kit/index.js";
import type { OrderBook } from "../orders/book.js";
import type { OrderRow } from "../orders/mapping.js";
import { accounts, type BalanceRow, type PositionRow, toBalance, toPosition } from "../portfolio.js";
import type { TastytradeKit } from "../types.js";
import type { AccountEvent } from "./account.js";
import type { FeedQuote } from "./events.js";
import type { CandleEvent, Feed, GreeksEvent } from "./feed.js";

export interface TastytradeTopics {
  quotes(symbols: readonly InstrumentRef[]): Subscription<QuoteEvent<FeedQuote>>;
  greeks(options: readonly InstrumentRef[]): Subscription<GreeksEvent>;
  /** The candle that is forming, each time that it changes. Default interval: `"1m"`. */
  candles(symbol: InstrumentRef, interval?: CandleInterval): Subscription<CandleEvent>;
  /** These three send changes only, and nothing at the start. */
  orders(accountId: string): Subscription<OrderEvent<OrderRow>>;
  balances(accountId: string): Subscription<RecordEvent<"balance", Balance<BalanceRow>>>;
  /** One that has closed comes with the quantity `"0"`. */
  positions(accountId: string): Subscription<RecordEvent<"position", Position<PositionRow>>>;
}

export function topicsOf(kit: TastytradeKit, feed: Feed, socket: Socket<undefined>, book: OrderBook): TastytradeTopics {
  let known = new Set<string>();
  const follow = <Event>(
    accountId: string,
    toEvent: (event: AccountEvent, frame: unknown) => Event | undefined,
  ): Subscription<Event> =>
    socket.subscription<AccountEvent, Event>({
      async topics(signal) {
        if (!known.has(checkAccountId(accountId))) known = new Set((await accounts(kit, signal)).map(({ id }) => id));
        if (!known.has(accountId)) throw unknownAccount(accountId);
        return [{ key: accountId, params: undefined }];
      },
      delivery: "every",
      toEvent,
    });

  return {
    quotes: (symbols) => feed.quotes(symbols),
    greeks: (options) => feed.greeks(options),
    candles: (symbol, interval = "1m") => feed.candles(symbol, interval),
    orders: (id) =>
      follow(id, ({ type, data }, frame) =>
        type === "Order" ? { type: "order", order: book.toOrder(id, data), frame } : undefined,
      ),
    balances: (id) =>
      follow(id, ({ type, data }, frame) =>
        type === "AccountBalance" ? { type: "balance", data: toBalance(id, data), frame } : undefined,
      ),
    positions: (id) =>
      follow(id, ({ type, data }, frame) =>
        type === "CurrentPosition" ? { type: "position", data: toPosition(id, data), frame } : undefined,
      ),
  };
}
