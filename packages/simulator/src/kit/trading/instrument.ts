import type { TradingHours } from "./hours.js";

export interface Instrument {
  /** Unique within a simulation. */
  readonly id: number;
  readonly symbol: string;
  readonly name: string;
  readonly exchange: string;
  readonly currency: string;
  readonly kind: "stock" | "index" | "future" | "option" | "fund" | "bond" | "forex" | "cfd" | "crypto";
  /** The price at the start, which later prices stay near. */
  readonly price: number;
  readonly option?: OptionTerms | undefined;
  /** Stocks, funds and bonds get one where the listing gives none. */
  readonly isin?: string | undefined;
  /** The step between prices, where it differs from the market's. */
  readonly tickSize?: number | undefined;
  /** The value of one unit at a price of 1: 50 for an index future, 0.01 for a price in pence or percent. */
  readonly multiplier?: number | undefined;
  /** A trade moves no cash but the profit that it realizes, as with futures and CFDs. */
  readonly isMargined?: boolean | undefined;
  /** A future's root or underlying symbol, and its last day as `YYYY-MM-DD`. */
  readonly future?: { readonly root: string; readonly expiry: string } | undefined;
  /** The step in which the market fills it. Default: 1. */
  readonly lotSize?: number | undefined;
  /** It has no candle before this time. */
  readonly listedAt?: number | undefined;
  /** An order in it is acknowledged, never fills, and is rejected a second later for this reason. */
  readonly lateRejection?: string | undefined;
  /** Where they differ from the market's. */
  readonly hours?: TradingHours | "always" | undefined;
}

export interface OptionTerms {
  readonly underlying: Instrument;
  readonly right: "call" | "put";
  readonly strike: number;
  /** `YYYY-MM-DD`. */
  readonly expiry: string;
}

export type OptionInstrument = Instrument & { readonly option: OptionTerms };

/** An instrument as a broker's profile lists it. The market fills in the rest. */
export type Listing = Pick<Instrument, "symbol"> & Partial<Instrument>;

/** How one broker's market differs from the default, which is American. */
export interface MarketProfile {
  /** Of the listings that name none. Default: `"stock"`. */
  readonly kind?: Instrument["kind"];
  /** The well-known instruments. Keep prices above 150, so that the buy limits of examples do not fill. */
  readonly listings?: readonly Listing[];
  readonly exchange?: string;
  readonly currency?: string;
  /** Default: 0.01. */
  readonly tickSize?: number;
  /** The broker's symbol for a made-up ticker such as `SIM0042`, of which a large account holds many. */
  readonly symbolOf?: (ticker: string) => string;
  /** Amends those made-up stocks. */
  readonly invented?: Partial<Listing>;
  /** Amends an instrument that a user lists for paper trading. */
  readonly termsOfOwn?: (symbol: string) => Partial<Listing>;
  /** Default: the OCC form, `AAPL  270115C00190000`. */
  readonly optionSymbol?: (terms: OptionTerms) => string;
  /** Where options are not traded as single contracts of 100 units. */
  readonly optionSize?: (underlying: Instrument) => Pick<Instrument, "multiplier" | "lotSize">;
}

export const AMERICAN_LISTINGS: readonly Listing[] = [
  { symbol: "AAPL", name: "Apple Inc", price: 190 },
  { symbol: "MSFT", name: "Microsoft Corp", price: 420 },
  { symbol: "AMZN", name: "Amazon.com Inc", price: 180 },
  { symbol: "TSLA", name: "Tesla Inc", price: 250 },
  { symbol: "SPY", name: "S&P 500 ETF", exchange: "ARCA", price: 540 },
];

export function occSymbol({ underlying, expiry, right, strike }: OptionTerms): string {
  const thousandths = String(Math.round(strike * 1000)).padStart(8, "0");
  const date = expiry.replaceAll("-", "").slice(2);
  return `${underlying.symbol.padEnd(6)}${date}${right === "call" ? "C" : "P"}${thousandths}`;
}

/** Rounds away the noise of binary fractions, to whole cents by default. */
export function round(amount: number, decimals = 2): number {
  return Math.round(amount * 10 ** decimals) / 10 ** decimals + 0;
}

/** Some coins cost a few millionths. */
export const roundPrice = (price: number): number => round(price, Math.abs(price) < 1 ? 10 : 6);
export const roundQuantity = (quantity: number): number => Number(quantity.toFixed(9)) + 0;

export function multiplierOf(instrument: Instrument): number {
  return instrument.multiplier ?? (instrument.option ? 100 : 1);
}
