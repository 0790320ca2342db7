import type { Instrument, Kit, MarketProfile } from "../../../kit/index.js";
import { AMERICAN_LISTINGS } from "../../../kit/internal.js";

export const MARKET: MarketProfile = {
  listings: [
    ...AMERICAN_LISTINGS,
    { symbol: "BRK/B", name: "Berkshire Hathaway Class B", exchange: "NYSE", price: 460 },
    { symbol: "$SPX", name: "S&P 500 Index", exchange: "Index", kind: "index", price: 5400 },
    {
      symbol: "/ESZ27",
      name: "E-mini S&P 500 future",
      exchange: "XCME",
      kind: "future",
      price: 5450,
      multiplier: 50,
      tickSize: 0.25,
      future: { root: "ES", expiry: "2027-12-17" },
    },
    { symbol: "./ESZ27C5500", name: "E-mini S&P 500 call", exchange: "XCME", kind: "future", price: 310 },
    { symbol: "USD/JPY", name: "US dollar in yen", exchange: "GFT", kind: "index", price: 155 },
  ],
};

export type AssetType = "EQUITY" | "OPTION" | "INDEX" | "FUTURE" | "FUTURE_OPTION" | "FOREX" | "MUTUAL_FUND" | "BOND";

export function assetTypeOf({ symbol, kind }: Instrument): AssetType {
  if (kind === "future") return symbol.startsWith("./") ? "FUTURE_OPTION" : "FUTURE";
  if (kind === "index") return symbol.startsWith("$") ? "INDEX" : "FOREX";
  if (kind === "fund") return "MUTUAL_FUND";
  if (kind === "bond") return "BOND";
  return kind === "option" ? "OPTION" : "EQUITY";
}

/** Also finds an option whose chain nobody has asked for yet. */
export function findInstrument({ market }: Kit, symbol: unknown): Instrument | undefined {
  if (typeof symbol !== "string") return undefined;
  const underlying = symbol.length === 21 && market.bySymbol(symbol.slice(0, 6).trimEnd());
  if (underlying) market.options(underlying);
  return market.bySymbol(symbol.toUpperCase());
}
