import type { Instrument, Kit, MarketProfile } from "../../kit/index.js";
import { AMERICAN_LISTINGS } from "../../kit/internal.js";

export const CONIDS: Record<string, number> = {
  AAPL: 265598,
  MSFT: 272093,
  AMZN: 3691937,
  TSLA: 76792991,
  SPY: 756733,
};

export const MARKET: MarketProfile = {
  listings: [
    // An amount of cash buys whole shares.
    ...AMERICAN_LISTINGS.map((listing) => ({ ...listing, lotSize: 1, id: CONIDS[listing.symbol] as number })),
    { symbol: "SHOP", name: "Shopify Inc", price: 160 },
    { symbol: "SHOP", name: "Shopify Inc", price: 220, exchange: "TSE", currency: "CAD" },
    { symbol: "ES", name: "E-mini S&P 500", price: 5400, exchange: "CME", kind: "future" },
  ],
};

const SECURITY_TYPES = {
  stock: "STK",
  option: "OPT",
  future: "FUT",
  index: "IND",
  fund: "FUND",
  bond: "BOND",
  forex: "CASH",
  cfd: "CFD",
  crypto: "CRYPTO",
} as const;

export function securityType({ kind, option }: Instrument): string {
  return option?.underlying.kind === "future" ? "FOP" : SECURITY_TYPES[kind];
}

/** A derivative goes by its underlying's ticker, and a currency pair by its first currency. */
export function tickerOf({ symbol, kind, option, future }: Instrument): string {
  if (option) return tickerOf(option.underlying);
  return future?.root ?? (kind === "forex" ? symbol.slice(0, 3) : symbol);
}

/** `2027-01-15` is in `JAN27`. */
export function monthOf(day: string): string {
  const [, , month = "", year = ""] = new Date(day).toUTCString().split(" ");
  return month.toUpperCase() + year.slice(2);
}

/** A contract's name in orders and executions. The first of an option's two lines is only its underlying. */
export function descriptionOf({ isRealistic }: Kit, instrument: Instrument): [string, string?] {
  const { option, symbol } = instrument;
  if (!option || !isRealistic) return [symbol];
  return [
    tickerOf(instrument),
    `${monthOf(option.expiry)} ${option.strike} ${option.right === "put" ? "Put" : "Call"}`,
  ];
}

/** The realistic account has no subscription to markets outside the United States. */
export function isDelayed({ isRealistic }: Kit, { currency }: Instrument): boolean {
  return isRealistic && currency !== "USD";
}

/** `YYYYMMDDHHMMSS` in UTC, from which IBKR's several formats are cut. */
export function timeDigits(time: number): string {
  return new Date(time).toISOString().replace(/\D/g, "").slice(0, 14);
}

/** `YYYYMMDD-HH:mm:ss` in UTC. */
export function stamp(time: number): string {
  return `${timeDigits(time).slice(0, 8)}-${new Date(time).toISOString().slice(11, 19)}`;
}
