import type { messages } from "@brokerline/xtb-api";
import { BrokerError } from "../../../core/errors.js";
import { toDecimal } from "../../../model/decimal.js";
import type { OrderEvent, QuoteEvent, RecordEvent } from "../../../model/events.js";
import type { Candle, InstrumentRef } from "../../../model/market.js";
import type { StreamHub, Subscription, Topic } from "../../../stream/index.js";
import type { Schemas, Trade } from "../api.js";
import { priceOf } from "../market/candles.js";
import { type QuoteRow, quotes, type Tick, toQuote } from "../market/quotes.js";
import { closingOrder, openingOrder } from "../orders/mapping.js";
import { checkAccount, type Parts } from "../parts.js";
import { isPendingOrder, isPosition } from "../trades.js";
import { type Feed, type Frame, type TickOptions, tickTopic, topicOf } from "./feeds.js";

type Records<Type extends Frame["command"]> = Subscription<RecordEvent<Type, messages[Type]["data"]>>;
type StreamCandle = Schemas["StreamCandle"];

export interface XtbTopics {
  /** The top of the book, as fast as it moves. */
  quotes(symbols: readonly InstrumentRef[]): Subscription<QuoteEvent<QuoteRow>>;
  /** The broker's ticks, one for each level of depth. */
  ticks(symbols: readonly InstrumentRef[], options?: TickOptions): Records<"tickPrices">;
  /** A candle a minute. */
  candles(
    symbols: readonly InstrumentRef[],
  ): Subscription<RecordEvent<"candle", Candle<StreamCandle> & { symbol: string }>>;
  /** Orders as they rest, fill and end. A rejected request makes no trade, so it shows only in `tradeStatus`. */
  orders(accountId: string): Subscription<OrderEvent<Trade>>;
  /** xAPI's records of positions and pending orders, as they change. */
  tradeRecords(): Subscription<RecordEvent<"tradeRecord", messages["trade"]["data"]>>;
  tradeStatus(): Records<"tradeStatus">;
  balance(): Records<"balance">;
  profits(): Records<"profit">;
  news(): Records<"news">;
  keepAlive(): Records<"keepAlive">;
}

const PENDING_TYPE = 1;

function toOrderEvent(parts: Parts, trade: Trade, frame: unknown): OrderEvent<Trade> | undefined {
  // A market order that is still pending is not yet a position.
  const isFill = isPosition(trade) && trade.type !== PENDING_TYPE;
  if (!isFill && !isPendingOrder(trade)) return undefined;
  return { type: "order", order: (isFill && trade.closed ? closingOrder : openingOrder)(parts, trade), frame };
}

function toCandle(raw: StreamCandle): Candle<StreamCandle> & { symbol: string } {
  const prices = { open: priceOf(raw.open), high: priceOf(raw.high), low: priceOf(raw.low), close: priceOf(raw.close) };
  return { symbol: raw.symbol, time: new Date(raw.ctm), ...prices, volume: toDecimal(raw.vol), raw };
}

function checkTickOptions({ maxLevel = 0, minArrivalTime = 0 }: TickOptions): void {
  if ([maxLevel, minArrivalTime].every((value) => Number.isSafeInteger(value) && value >= 0)) return;
  throw new BrokerError("invalid_argument", "maxLevel and minArrivalTime must be whole numbers, zero or more");
}

export function xtbTopics(parts: Parts, hub: StreamHub<Feed, Frame>): XtbTopics {
  const currencies = new Map<string, string>();
  /** The stream socket meets an unknown symbol with silence, so the main socket is asked first. */
  const forSymbols =
    (refs: readonly InstrumentRef[], topic: (symbol: string) => Topic<Feed>) =>
    async (signal: AbortSignal): Promise<Topic<Feed>[]> => {
      const found = await quotes(parts, refs, signal);
      for (const { symbol, currency } of found) if (currency) currencies.set(symbol, currency);
      return found.map(({ symbol }) => topic(symbol));
    };

  const records = <Type extends Frame["command"]>(
    type: Type,
    name: Feed["name"],
    delivery: "latest" | "every",
  ): Records<Type> =>
    hub.subscription({
      delivery,
      topics: [topicOf(name)],
      toEvent: (data: messages[Type]["data"], frame) => ({ type, data, frame }),
    });

  return {
    quotes: (symbols) =>
      hub.subscription({
        delivery: "latest",
        topics: forSymbols(symbols, (symbol) => tickTopic(symbol, { maxLevel: 0, minArrivalTime: 1 })),
        toEvent: (tick: Tick, frame) =>
          tick.level ? undefined : { type: "quote", quote: toQuote(tick, currencies.get(tick.symbol)), frame },
      }),
    ticks(symbols, options = {}) {
      checkTickOptions(options);
      const { maxLevel = Infinity } = options;
      return hub.subscription({
        delivery: "latest",
        topics: forSymbols(symbols, (symbol) => tickTopic(symbol, options)),
        toEvent: (data: Tick, frame) =>
          (data.level ?? 0) > maxLevel ? undefined : { type: "tickPrices", data, frame },
      });
    },
    candles: (symbols) =>
      hub.subscription({
        delivery: "every",
        topics: forSymbols(symbols, (symbol) => topicOf("Candles", symbol)),
        toEvent: (raw: StreamCandle, frame) => ({ type: "candle", data: toCandle(raw), frame }),
      }),
    orders: (accountId) =>
      hub.subscription({
        delivery: "every",
        async topics() {
          checkAccount(parts, accountId);
          return [topicOf("Trades")];
        },
        toEvent: (trade: Trade, frame) => toOrderEvent(parts, trade, frame),
      }),
    tradeRecords: () =>
      hub.subscription({
        delivery: "every",
        topics: [topicOf("Trades")],
        toEvent: (data: messages["trade"]["data"], frame) => ({ type: "tradeRecord", data, frame }),
      }),
    tradeStatus: () => records("tradeStatus", "TradeStatus", "every"),
    balance: () => records("balance", "Balance", "latest"),
    profits: () => records("profit", "Profits", "latest"),
    news: () => records("news", "News", "every"),
    keepAlive: () => records("keepAlive", "KeepAlive", "latest"),
  };
}
