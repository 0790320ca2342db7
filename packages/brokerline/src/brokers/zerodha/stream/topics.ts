import {
  type Depth,
  type InstrumentRef,
  type OrderEvent,
  type QuoteEvent,
  type RecordEvent,
  refList,
  type Subscription,
} from "../../../kit/index.js";
import { toDepth, toQuote } from "../market/quotes.js";
import { toOrder } from "../orders/mapping.js";
import type { Parts } from "../parts.js";
import type { Schemas } from "../types.js";
import type { Tick } from "./packets.js";
import { ORDERS, ticker } from "./ticker.js";

export interface ZerodhaTopics {
  /** Each quote's `raw` has the open interest. */
  quotes(symbols: readonly InstrumentRef[]): Subscription<QuoteEvent<Tick>>;
  /** Five levels a side. */
  depth(symbols: readonly InstrumentRef[]): Subscription<RecordEvent<"depth", Depth<Tick>>>;
  /** Every order of the account, whoever entered it. */
  orders(accountId: string): Subscription<OrderEvent<Schemas["Order"]>>;
}

export function topicsOf(parts: Parts): ZerodhaTopics {
  const { kit, identity, listings } = parts;
  const socket = kit.socket(ticker(parts));

  function ofTicks<Event>(
    symbols: readonly InstrumentRef[],
    toEvent: (symbol: string, tick: Tick, frame: unknown) => Event,
  ): Subscription<Event> {
    return socket.subscription<Tick, Event>({
      async topics(signal) {
        const topics = [];
        for (const ref of refList(symbols)) {
          const { symbol, raw } = await listings.find(ref, signal);
          topics.push({ key: raw.instrument_token, params: { token: Number(raw.instrument_token), symbol } });
        }
        return topics;
      },
      delivery: "latest",
      // The first packet comes before the mode is set, and has no bid, ask or time.
      toEvent: (tick, frame, { params }) =>
        params && "timestamp" in tick ? toEvent(params.symbol, tick, frame) : undefined,
    });
  }

  return {
    quotes: (symbols) =>
      ofTicks(symbols, (symbol, tick, frame) => ({ type: "quote", quote: toQuote(symbol, tick), frame })),
    depth: (symbols) =>
      ofTicks(symbols, (symbol, tick, frame) => ({ type: "depth", data: toDepth(symbol, tick), frame })),
    orders: (accountId) =>
      socket.subscription<Schemas["Order"], OrderEvent<Schemas["Order"]>>({
        topics: (signal) => identity.check({ accountId, signal }).then(() => [{ key: ORDERS, params: undefined }]),
        delivery: "every",
        // The next day's log-in may be another user's.
        toEvent: (raw, frame) =>
          (raw.user_id ?? accountId) === accountId
            ? { type: "order", order: listings.withKnownTerms(toOrder(accountId, raw)), frame }
            : undefined,
      }),
  };
}
