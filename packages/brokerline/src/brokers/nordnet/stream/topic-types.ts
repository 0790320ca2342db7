import type { Transaction } from "../../../model/account.js";
import type { OrderEvent, QuoteEvent, RecordEvent } from "../../../model/events.js";
import type { Depth, InstrumentRef } from "../../../model/market.js";
import type { Subscription } from "../../../stream/index.js";
import type { Schemas } from "../api.js";

/** In `data`, a field that Nordnet has cleared is `null`. */
export type TickEvent<Type extends string, Data> = RecordEvent<Type, Data> & { symbol: string };

export interface NordnetTopics {
  quotes(symbols: readonly InstrumentRef[]): Subscription<QuoteEvent<Schemas["PriceTick"]>>;
  /** Five levels on each side. */
  depth(symbols: readonly InstrumentRef[]): Subscription<RecordEvent<"depth", Depth<Schemas["DepthTick"]>>>;
  /** Each trade in the market, starting with the latest. */
  trades(symbols: readonly InstrumentRef[]): Subscription<TickEvent<"trade", Schemas["TradeTick"]>>;
  tradingStatus(
    symbols: readonly InstrumentRef[],
  ): Subscription<TickEvent<"tradingStatus", Schemas["TradingStatusTick"]>>;
  /** An index or a rate, such as `("SSE", "OMXS30")`. */
  indicator(source: string, identifier: string): Subscription<RecordEvent<"indicator", Schemas["IndicatorTick"]>>;
  /** Headlines from one of the sources that `GET /news_sources` lists. */
  news(sourceId: number): Subscription<RecordEvent<"news", Schemas["NewsTick"]>>;
  orders(accountId: string): Subscription<OrderEvent<Schemas["Order"]>>;
  /** The account's own trades. */
  executions(accountId: string): Subscription<RecordEvent<"execution", Transaction<Schemas["Trade"]>>>;
}
