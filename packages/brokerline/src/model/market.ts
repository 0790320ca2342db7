import type { Decimal } from "./decimal.js";

export type AssetClass =
  "stock" | "option" | "future" | "forex" | "bond" | "fund" | "index" | "cfd" | "crypto" | "other";

export type OptionRight = "call" | "put";

/** What a row says of its instrument besides the symbol. A field is absent where the broker does not tell it. */
export interface InstrumentTerms {
  /** For a derivative: the symbol of what it is on, or a future's root, such as `"ES"`. */
  underlying?: string | undefined;
  /** A derivative's last day at the exchange, `YYYY-MM-DD`. */
  expiry?: string | undefined;
  strike?: Decimal | undefined;
  right?: OptionRight | undefined;
  /** What one unit of quantity is worth at a price of 1: `"100"` for most options, and `"1"` for shares. */
  multiplier?: Decimal | undefined;
  currency?: string | undefined;
  isin?: string | undefined;
}

/** A listing at a broker. `id` is the broker's own identifier for it. */
export interface Instrument<Raw = unknown> extends InstrumentTerms {
  id: string;
  symbol: string;
  name?: string | undefined;
  assetClass: AssetClass;
  exchange?: string | undefined;
  /** The step between prices. Where that depends on the price, the step at the current one. */
  tickSize?: Decimal | undefined;
  /** The step between quantities. */
  lotSize?: Decimal | undefined;
  raw: Raw;
}

/**
 * Beside the symbol of an underlying, these name a contract on it: all three an option, and `expiry` alone a future.
 * Where only text can be given, write `"AAPL 2030-01-18 190 call"` or `"ES 2030-03"`.
 */
export interface ContractTerms {
  /** `YYYY-MM-DD`, or `YYYY-MM` where that month has only one. */
  readonly expiry?: string | undefined;
  readonly strike?: Decimal | undefined;
  readonly right?: OptionRight | undefined;
}

/** A symbol as the broker spells it, or one narrowed to a listing or a contract, or the broker's own id. An `Instrument` fits. */
export type InstrumentRef =
  | string
  | ({
      readonly symbol: string;
      readonly exchange?: string | undefined;
      readonly currency?: string | undefined;
    } & ContractTerms)
  | { readonly id: string; readonly symbol?: string | undefined };

/** A field is absent where the broker has no value for it. */
export interface Quote<Raw = unknown> {
  symbol: string;
  instrumentId?: string | undefined;
  bid?: Decimal | undefined;
  ask?: Decimal | undefined;
  last?: Decimal | undefined;
  bidSize?: Decimal | undefined;
  askSize?: Decimal | undefined;
  lastSize?: Decimal | undefined;
  open?: Decimal | undefined;
  high?: Decimal | undefined;
  low?: Decimal | undefined;
  previousClose?: Decimal | undefined;
  volume?: Decimal | undefined;
  currency?: string | undefined;
  delayed?: boolean | undefined;
  /** The broker's name for the source, where it has several. One may cover only a part of the market. */
  feed?: string | undefined;
  halted?: boolean | undefined;
  time?: Date | undefined;
  raw: Raw;
}

export interface DepthLevel {
  price: Decimal;
  quantity: Decimal;
  /** How many orders make up the quantity. */
  orders?: number | undefined;
}

/** The book, best levels first. Empty levels are left out. */
export interface Depth<Raw = unknown> {
  symbol: string;
  bids: DepthLevel[];
  asks: DepthLevel[];
  raw: Raw;
}

export type CandleInterval = "1m" | "5m" | "15m" | "30m" | "1h" | "4h" | "1d" | "1w" | "1mo";

export interface Candle<Raw = unknown> {
  /** When the candle starts. */
  time: Date;
  open: Decimal;
  high: Decimal;
  low: Decimal;
  close: Decimal;
  volume?: Decimal | undefined;
  /** As on a quote. */
  feed?: string | undefined;
  raw: Raw;
}

/** For one unit of the underlying. Theta is for a day, and vega and rho are for one percentage point. */
export interface Greeks {
  delta?: Decimal | undefined;
  gamma?: Decimal | undefined;
  theta?: Decimal | undefined;
  vega?: Decimal | undefined;
  rho?: Decimal | undefined;
  /** As a fraction: `"0.25"` is 25%. */
  impliedVolatility?: Decimal | undefined;
}

export interface OptionContract<Raw = unknown> {
  /** The broker's id, usable as `{ id }` in quotes and orders. */
  id: string;
  symbol?: string | undefined;
  right: OptionRight;
  strike: Decimal;
  /** A calendar day at the exchange, `YYYY-MM-DD`, since an expiry has no one instant. */
  expiry: string;
  bid?: Decimal | undefined;
  ask?: Decimal | undefined;
  last?: Decimal | undefined;
  openInterest?: Decimal | undefined;
  multiplier?: Decimal | undefined;
  greeks?: Greeks | undefined;
  raw: Raw;
}

export interface OptionChain<Raw = unknown> {
  underlying: string;
  /** The contracts of one expiry, by strike, calls first. */
  contracts: OptionContract<Raw>[];
  /** The expiries that the broker told of, earliest first, as `YYYY-MM-DD`. */
  expiries: string[];
  /** As on a quote. */
  feed?: string | undefined;
}

/** Whether a market is in its regular hours, by the broker's word. */
export interface MarketClock<Raw = unknown> {
  /** The broker's name for the market or exchange that this is about. */
  exchange: string;
  isOpen: boolean;
  /** The moment that `isOpen` holds for. */
  time: Date;
  /** Absent where the broker does not tell that far ahead. */
  nextOpen?: Date | undefined;
  nextClose?: Date | undefined;
  raw: Raw;
}
