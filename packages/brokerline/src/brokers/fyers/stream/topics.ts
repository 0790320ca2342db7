import { FIVE_LEVELS, toLevel } from "../../../client/depth.js";
import { BrokerError } from "../../../core/errors.js";
import type { Transaction } from "../../../model/account.js";
import { toDecimal, unlessZero } from "../../../model/decimal.js";
import type { OrderEvent, QuoteEvent, RecordEvent } from "../../../model/events.js";
import type { Depth, DepthLevel, InstrumentRef, Quote } from "../../../model/market.js";
import { StreamHub, type Subscription } from "../../../stream/index.js";
import { fromTradeUpdate } from "../account/trades.js";
import type { Schemas } from "../api.js";
import { fromUpdate } from "../orders/mapping.js";
import type { Parts } from "../parts.js";
import { CURRENCY, fromEpoch } from "../values.js";
import { dataProtocol, type Mode } from "./data/protocol.js";
import { TopicNames } from "./data/topic-names.js";
import { DepthPool, type FullDepthEvent } from "./depth/pool.js";
import { type Channel, NOTICES, orderProtocol } from "./order-socket.js";

type Tick = Schemas["Tick"];
type DepthTick = Schemas["DepthTick"];

export interface FyersTopics {
  /** Shares, derivatives and indices. */
  quotes(symbols: readonly InstrumentRef[]): Subscription<QuoteEvent<Tick>>;
  /** Only the last price and the previous close, in the data socket's lite mode, which sends far less. */
  prices(symbols: readonly InstrumentRef[]): Subscription<QuoteEvent<Pick<Tick, "ltp" | "prev_close_price">>>;
  /** Five levels. */
  depth(symbols: readonly InstrumentRef[]): Subscription<RecordEvent<"depth", Depth<DepthTick>>>;
  /** Fifty levels, for NSE shares and derivatives. */
  fullDepth(symbol: InstrumentRef): Subscription<FullDepthEvent>;
  orders(accountId: string): Subscription<OrderEvent<Schemas["OrderUpdate"]>>;
  executions(accountId: string): Subscription<RecordEvent<"execution", Transaction<Schemas["TradeUpdate"]>>>;
  positions(accountId: string): Subscription<RecordEvent<"position", Schemas["PositionUpdate"]>>;
  /** What these channels carry is undocumented, so it is passed on as it comes. */
  notices(accountId: string, channel: (typeof NOTICES)[number]): Subscription<RecordEvent<"notice", unknown>>;
}

function toQuote(symbol: string, raw: Tick): Quote<Tick> {
  return {
    symbol,
    instrumentId: symbol,
    last: unlessZero(raw.ltp),
    lastSize: toDecimal(raw.last_traded_qty),
    bid: unlessZero(raw.bid_price),
    bidSize: toDecimal(raw.bid_size),
    ask: unlessZero(raw.ask_price),
    askSize: toDecimal(raw.ask_size),
    volume: toDecimal(raw.vol_traded_today),
    previousClose: unlessZero(raw.prev_close_price),
    open: unlessZero(raw.open_price),
    low: unlessZero(raw.low_price),
    high: unlessZero(raw.high_price),
    time: fromEpoch(raw.exch_feed_time),
    currency: CURRENCY,
    raw,
  };
}

function toSide(raw: DepthTick, side: "bid" | "ask"): DepthLevel[] {
  return FIVE_LEVELS.flatMap((n) =>
    toLevel(raw[`${side}_price${n}`], raw[`${side}_size${n}`], raw[`${side}_order${n}`]),
  );
}

export function fyersTopics(parts: Parts): FyersTopics {
  const live = { full: new Set<string>(), lite: new Set<string>() };
  // Fyers' own clients keep one mode for a whole connection, so each mode has its own.
  const market = {
    full: new StreamHub(parts, dataProtocol(parts, "full", live)),
    lite: new StreamHub(parts, dataProtocol(parts, "lite", live)),
  };
  const account = new StreamHub(parts, orderProtocol(parts));
  const [names, pool] = [new TopicNames(parts), new DepthPool(parts)];

  function ticks<Data, Event>(
    mode: Mode,
    kind: "sf" | "dp",
    refs: readonly InstrumentRef[],
    toEvent: (symbol: string, data: Data, frame: unknown) => Event,
  ): Subscription<Event> {
    return market[mode].subscription<Data, Event>({
      topics: (signal) => names.resolve(kind, refs, signal),
      delivery: "latest",
      toEvent: (data, frame, topic) => toEvent(topic.params, data, frame),
    });
  }

  function events<Data, Event>(
    accountId: string,
    key: Channel,
    toEvent: (data: Data, frame: unknown) => Event,
  ): Subscription<Event> {
    return account.subscription<Data, Event>({
      topics: (signal) => parts.checkAccount({ accountId, signal }).then(() => [{ key, params: undefined }]),
      delivery: "every",
      toEvent,
    });
  }

  return {
    quotes: (refs) =>
      ticks("full", "sf", refs, (symbol, raw: Tick, frame) => ({ type: "quote", quote: toQuote(symbol, raw), frame })),
    prices: (refs) =>
      // The other fields of the first snapshot are never updated, so they are left out.
      ticks("lite", "sf", refs, (symbol, { ltp, prev_close_price }: Tick, frame) => {
        return { type: "quote", quote: toQuote(symbol, { ltp, prev_close_price }), frame };
      }),
    depth: (refs) =>
      ticks("full", "dp", refs, (symbol, raw: DepthTick, frame) => {
        return { type: "depth", data: { symbol, bids: toSide(raw, "bid"), asks: toSide(raw, "ask"), raw }, frame };
      }),
    fullDepth: (ref) => pool.subscription(ref),
    orders: (id) =>
      events(id, "orders", (raw: Schemas["OrderUpdate"], frame) => ({
        type: "order",
        order: fromUpdate(id, raw),
        frame,
      })),
    executions: (id) =>
      events(id, "trades", (raw: Schemas["TradeUpdate"], frame) => ({
        type: "execution",
        data: fromTradeUpdate(id, raw, parts.context.clock.now()),
        frame,
      })),
    positions: (id) =>
      events(id, "positions", (data: Schemas["PositionUpdate"], frame) => ({ type: "position", data, frame })),
    notices(id, channel) {
      if (!NOTICES.includes(channel))
        throw new BrokerError("invalid_argument", `A channel is one of ${NOTICES.join(", ")}`);
      return events(id, channel, (data, frame) => ({ type: "notice", data, frame }));
    },
  };
}
