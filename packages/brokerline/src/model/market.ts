import type { Decimal } from "./decimal.js";

export type AssetClass =
  "stock" | "option" | "future" | "forex" | "bond" | "fund" | "index" | "cfd" | "crypto" | "other";

/** A listing at a broker. `id` is the broker's own identifier for it. */
export interface Instrument<Raw = unknown> {
  id: string;
  symbol: string;
  name?: string | undefined;
  assetClass: AssetClass;
  exchange?: string | undefined;
  currency?: string | undefined;
  raw: Raw;
}

/** A symbol as the broker spells it, or one narrowed to a listing, or the broker's own id. An `Instrument` fits. */
export type InstrumentRef =
  | string
  | { readonly symbol: string; readonly exchange?: string | undefined; readonly currency?: string | undefined }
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
  raw: Raw;
}

export interface OptionContract<Raw = unknown> {
  /** The broker's id, usable as `{ id }` in quotes and orders. */
  id: string;
  symbol?: string | undefined;
  right: "call" | "put";
  strike: Decimal;
  /** A calendar day at the exchange, `YYYY-MM-DD`, since an expiry has no one instant. */
  expiry: string;
  bid?: Decimal | undefined;
  ask?: Decimal | undefined;
  last?: Decimal | undefined;
  openInterest?: Decimal | undefined;
  raw: Raw;
}

export interface OptionChain<Raw = unknown> {
  underlying: string;
  /** The contracts of one expiry, by strike, calls first. */
  contracts: OptionContract<Raw>[];
  /** The expiries that the broker told of, earliest first, as `YYYY-MM-DD`. */
  expiries: string[];
}
