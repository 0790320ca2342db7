import type { Context } from "../core/context.js";
import type { OrderEvent, QuoteEvent } from "../model/events.js";
import type { InstrumentRef } from "../model/market.js";
import { openStream, type Subscription } from "../stream/index.js";
import type { Streaming, Verbs } from "./broker.js";

interface CommonTopics {
  quotes(symbols: readonly InstrumentRef[]): Subscription<QuoteEvent>;
  orders(accountId: string): Subscription<OrderEvent>;
}

/** The members of a client whose broker streams both quotes and orders. */
export function streamVerbs<Topics extends CommonTopics>(
  context: Context,
  topics: Topics,
): Streaming<Topics> & Pick<Verbs, "streamQuotes" | "streamOrders"> {
  return {
    topics,
    stream: (subscription, call) => openStream(context, subscription, call),
    streamQuotes: (symbols, call) => openStream(context, topics.quotes(symbols), call),
    streamOrders: (accountId, call) => openStream(context, topics.orders(accountId), call),
  };
}
