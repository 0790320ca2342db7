import { createHash } from "node:crypto";
import { type Instrument, type Kit, type Listing, type MarketProfile, Reply, type Request } from "../../kit/index.js";

export const BASE58 = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";

export const SOL_PRICE_USD = 150;
export const SUPPLY = 1_000_000;
export const PROTOCOL = "Simulated AMM";

/** A made-up address, or with length 64 a signature, that depends only on `seed`. */
export function addressOf(seed: string, length = 44): string {
  const bytes = createHash("sha512").update(seed).digest().subarray(0, length);
  return Array.from(bytes, (byte) => BASE58[byte % BASE58.length]).join("");
}

export const WALLET = addressOf("wallet");
export const EVM_WALLET = `0x${"5a".repeat(20)}`;
/** Every token has as many decimal places. */
export const DECIMALS = 6;
export const CREATOR = addressOf("creator");

/** The market knows a token by its pair's address, since tickers are not unique. */
export function pairListing(ticker: string, price = 1): Listing {
  return { symbol: addressOf(`pair ${ticker}`), name: ticker, price };
}

export const MARKET: MarketProfile = {
  listings: [pairListing("OTTER", 2.5), pairListing("HERON", 1.2), pairListing("NEWT", 0.8), pairListing("VOLE", 4)],
  kind: "crypto",
  exchange: PROTOCOL,
  currency: "SOL",
  tickSize: 0.0001,
  symbolOf: (ticker) => pairListing(ticker).symbol,
};

export function identityOf({
  symbol,
  name,
}: Instrument): Record<"pairAddress" | "tokenAddress" | "tokenName" | "tokenTicker", string> {
  const tokenTicker = name.replace("Simulated Company ", "SIM");
  return { pairAddress: symbol, tokenAddress: addressOf(symbol), tokenName: `${tokenTicker} Coin`, tokenTicker };
}

export function failure(status: number, error: string): Reply {
  return new Reply(status, { error });
}

export function requirePair({ market }: Kit, { query }: Request): Instrument {
  const pair = market.bySymbol(query.get("pairAddress"));
  if (!pair) throw failure(404, "No such pair");
  return pair;
}
