import { AMERICAN_LISTINGS, type Instrument, type MarketProfile } from "../../kit/index.js";

const CONIDS: Record<string, number> = { AAPL: 265598, MSFT: 272093, AMZN: 3691937, TSLA: 76792991, SPY: 756733 };

export const MARKET: MarketProfile = {
  listings: [
    ...AMERICAN_LISTINGS.map((listing) => ({ ...listing, id: CONIDS[listing.symbol] as number })),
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

export function securityType(instrument: Instrument): string {
  return SECURITY_TYPES[instrument.kind];
}

/** An option goes by its underlying's ticker. */
export function tickerOf(instrument: Instrument): string {
  return (instrument.option?.underlying ?? instrument).symbol;
}

/** `YYYYMMDDHHMMSS` in UTC, from which IBKR's several formats are cut. */
export function timeDigits(time: number): string {
  return new Date(time).toISOString().replace(/\D/g, "").slice(0, 14);
}

/** `YYYYMMDD-HH:mm:ss` in UTC. */
export function stamp(time: number): string {
  return `${timeDigits(time).slice(0, 8)}-${new Date(time).toISOString().slice(11, 19)}`;
}
