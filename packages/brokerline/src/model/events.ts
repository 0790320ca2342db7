import type { Decimal } from "./decimal.js";
import type { Quote } from "./market.js";
import type { Order } from "./order.js";

/** Events may have been missed between `since` and now. Read again whatever you need to be complete. */
export interface GapEvent {
  type: "gap";
  reason: "disconnected" | "stalled" | "session_expired" | "evicted" | "overflow" | "unreadable";
  since: Date;
  /** For `overflow`: how many events a slow reader lost. */
  dropped?: number | undefined;
}

/** `quote` is whole: every field seen so far. `frame` is the broker's message that changed it. */
export interface QuoteEvent<Raw = unknown> {
  type: "quote";
  quote: Quote<Raw>;
  frame: unknown;
}

export interface OrderEvent<Raw = unknown> {
  type: "order";
  order: Order<Raw>;
  frame: unknown;
}

export interface PnlEvent<Raw = unknown> {
  type: "pnl";
  accountId: string;
  dayPnl?: Decimal | undefined;
  unrealizedPnl?: Decimal | undefined;
  equity?: Decimal | undefined;
  raw: Raw;
  frame: unknown;
}

/** An event of a topic that only one broker has. `data` is the record so far; `frame` is the message that changed it. */
export interface RecordEvent<Type extends string, Data> {
  type: Type;
  data: Data;
  frame: unknown;
}
