import type { CandleInterval } from "./market.js";

export interface CallOptions {
  readonly signal?: AbortSignal | undefined;
}

/** From `from` up to, and not including, `to`. A range that the broker cannot serve in full is an error. */
export interface RangeOptions extends CallOptions {
  readonly from?: Date | undefined;
  /** Default: now. */
  readonly to?: Date | undefined;
}

/**
 * Without a range: the broker's current book, which is every working order and today's finished ones. With one: the
 * orders entered in it, and `from` defaults to 30 days before `to`.
 */
export interface OrdersOptions extends RangeOptions {
  /** `"open"` keeps the orders that can still fill. Default: `"all"`. */
  readonly status?: "open" | "all" | undefined;
}

export interface FillsOptions extends RangeOptions {
  /** Keeps the fills of this order. */
  readonly orderId?: string | undefined;
}

export interface WaitOptions extends CallOptions {
  /** Gives up with `timeout` after this long, and leaves the order working. Default: no limit. */
  readonly timeoutMs?: number | undefined;
}

export interface MarketClockOptions extends CallOptions {
  /** As the broker names it. Default: its main market for shares. */
  readonly exchange?: string | undefined;
}

/** Without `from`: the span of the last 200 intervals. */
export interface CandleOptions extends RangeOptions {
  /** Default: `"1d"`. */
  readonly interval?: CandleInterval | undefined;
}

export interface OptionChainOptions extends CallOptions {
  /** `YYYY-MM-DD`. Default: the earliest. */
  readonly expiry?: string | undefined;
  /** Keeps this many strikes, those nearest the underlying's price. */
  readonly strikes?: number | undefined;
}
