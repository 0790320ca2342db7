import {
  BrokerError,
  type Candle,
  type InstrumentRef,
  type OrderEvent,
  type QuoteEvent,
  type RecordEvent,
  refList,
  type Socket,
  type Subscription,
} from "../../../kit/index.js";
import type { Accounts } from "../account.js";
import type { Login } from "../auth.js";
import { toCandle } from "../market/candles.js";
import { type Market, snapshots, toQuote } from "../market/quotes.js";
import { toOrder } from "../orders/mapping.js";
import { kindOf, type SymbolKind, toSymbol } from "../symbols.js";
import type { OrderRow, Schemas, Snapshot } from "../types.js";
import { dataProtocol, type TopicName, topicOf } from "./data.js";
import { orderProtocol, TRADE_UPDATES } from "./orders.js";

export interface AlpacaTopics {
  /** Shares, options and crypto pairs can be mixed. */
  quotes(symbols: readonly InstrumentRef[]): Subscription<QuoteEvent<Snapshot>>;
  /** Each trade on the feed. */
  trades(symbols: readonly InstrumentRef[]): Subscription<RecordEvent<"trade", Schemas["StreamTrade"]>>;
  /** A candle after each minute, and again if a late trade corrects it. Options have none. */
  candles(
    symbols: readonly InstrumentRef[],
  ): Subscription<RecordEvent<"candle", Candle<Schemas["StreamBar"]> & { symbol: string }>>;
  /** The event's `frame` also has the price and the quantity of a fill. */
  orders(accountId: string): Subscription<OrderEvent<OrderRow>>;
}

export function topicsOf(market: Market, login: Login, accounts: Accounts, isPacked: boolean): AlpacaTopics {
  const { kit, feeds } = market;
  const orderSocket = kit.socket(orderProtocol(kit, login));
  const socketOf = (kind: SymbolKind): Socket<string> =>
    kit.socket(dataProtocol(market, login, kind, isPacked || kind === "option"));
  const sockets = { stock: socketOf("stock"), option: socketOf("option"), crypto: socketOf("crypto") };

  /** Each kind of instrument has a socket of its own. */
  function prices<Data, Event>(
    name: TopicName,
    refs: readonly InstrumentRef[],
    toEvent: (data: Data, frame: unknown, symbol: string) => Event,
  ): Subscription<Event> {
    return kit.merged(() => {
      const all = refList(refs).map(toSymbol);
      const kinds = new Set(all.map(kindOf));
      if (name === "bars" && kinds.has("option"))
        throw new BrokerError("invalid_argument", "Alpaca streams no candles of options");
      return [...kinds].map((kind) =>
        sockets[kind].subscription<Data, Event>({
          async topics(signal) {
            const symbols = all.filter((symbol) => kindOf(symbol) === kind);
            // The socket takes an unknown symbol without a word.
            await snapshots(market, symbols, signal);
            return symbols.map((symbol) => topicOf(name, symbol));
          },
          delivery: name === "quotes" ? "latest" : "every",
          toEvent: (data, frame, { params }) => toEvent(data, frame, params),
        }),
      );
    });
  }

  return {
    quotes: (symbols) =>
      prices("quotes", symbols, (data: Snapshot, frame, symbol) => ({
        type: "quote",
        quote: toQuote(symbol, data, feeds),
        frame,
      })),
    trades: (symbols) =>
      prices("trades", symbols, (data: Schemas["StreamTrade"], frame) => ({ type: "trade", data, frame })),
    candles: (symbols) =>
      prices("bars", symbols, (raw: Schemas["StreamBar"], frame, symbol) => ({
        type: "candle",
        data: { symbol, ...toCandle(raw, feeds[kindOf(symbol)]), raw },
        frame,
      })),
    orders: (accountId) =>
      orderSocket.subscription<Schemas["TradeUpdate"], OrderEvent<OrderRow>>({
        async topics(signal) {
          await accounts.check(accountId, signal);
          return [{ key: TRADE_UPDATES, params: undefined }];
        },
        delivery: "every",
        toEvent: ({ order }, frame) => ({ type: "order", order: toOrder(accountId, order), frame }),
      }),
  };
}
