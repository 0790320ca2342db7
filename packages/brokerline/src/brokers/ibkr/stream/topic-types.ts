import type { messages } from "@brokerline/ibkr-api";
import type { Transaction } from "../../../model/account.js";
import type { OrderEvent, PnlEvent, QuoteEvent, RecordEvent } from "../../../model/events.js";
import type { Candle, InstrumentRef } from "../../../model/market.js";
import type { Subscription } from "../../../stream/index.js";
import type { Schemas } from "../api.js";
import type { BarRow } from "../market/candles.js";
import type { QuoteRow } from "../market/quote-fields.js";
import type { OrderRow } from "../orders/mapping.js";

export interface HistoryRequest {
  /** Such as `"1d"`. */
  readonly period: string;
  /** Such as `"5min"`. */
  readonly bar: string;
  readonly exchange?: string | undefined;
  readonly outsideRth?: boolean | undefined;
  readonly source?: "trades" | "midpoint" | "bid_ask" | "bid" | "ask" | undefined;
}

export interface IbkrTopics {
  /** `quote.raw` is the latest frame over the subscribed fields so far. `fields` adds codes, such as `"7308"` for delta. */
  quotes(symbols: readonly InstrumentRef[], fields?: readonly string[]): Subscription<QuoteEvent<QuoteRow>>;
  /** Yields once, and again after each reconnect. */
  history(symbol: InstrumentRef, request: HistoryRequest): Subscription<RecordEvent<"history", Candle<BarRow>[]>>;
  depth(
    accountId: string,
    symbol: InstrumentRef,
    exchange?: string,
  ): Subscription<RecordEvent<"depth", messages["sbd"]["data"]>>;
  summary(accountId: string): Subscription<RecordEvent<"summary", messages["ssd"]["result"][number]>>;
  ledger(accountId: string): Subscription<RecordEvent<"ledger", messages["sld"]["result"][number]>>;
  orders(accountId: string): Subscription<OrderEvent<OrderRow>>;
  /** Starts with today's executions. One can come again with its commission, under the same `id`. */
  executions(accountId: string): Subscription<RecordEvent<"execution", Transaction<Schemas["Execution"]>>>;
  pnl(accountId: string): Subscription<PnlEvent<Schemas["ProfitAndLoss"]>>;
  notifications(): Subscription<RecordEvent<"notification", messages["ntf"]["args"][number]>>;
  bulletins(): Subscription<RecordEvent<"bulletin", messages["blt"]["args"][number]>>;
}
