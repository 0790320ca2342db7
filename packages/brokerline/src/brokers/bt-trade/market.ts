import { InstrumentCache } from "../../client/instruments.js";
import { checkText } from "../../core/arguments.js";
import { BrokerError } from "../../core/errors.js";
import { unlessZero } from "../../model/decimal.js";
import type { Instrument, Quote } from "../../model/market.js";
import { rowsOf } from "../../paging/pages.js";
import type { Schemas } from "./api.js";
import type { Parts } from "./parts.js";

export type Listing = Instrument<Schemas["Listing"]>;

/** BT Trade has no one id for a listing: it takes the code and the market's id together. */
export const listingId = (code: string, marketId: number): string => `${code}:${marketId}`;
export const listingKey = ({ raw: { code, marketId } }: Listing): Schemas["ListingKey"] => ({ code, marketId });

export async function search({ directory, transport }: Parts, query: string, signal?: AbortSignal): Promise<Listing[]> {
  const code = checkText("The query", query).trim().toUpperCase();
  const rows = rowsOf(await transport.call("findListings", { query: { code }, signal }), "listings");
  const exchanges = await directory.exchanges(signal);
  return rows.map((raw) => ({
    id: listingId(raw.code, raw.marketId),
    symbol: raw.code,
    name: raw.name ?? undefined,
    // A listing does not say whether it is a share, a fund or a bond.
    assetClass: "other",
    exchange: exchanges.get(raw.marketId) ?? raw.exchange ?? undefined,
    currency: raw.currency ?? undefined,
    isin: raw.isin || undefined,
    raw,
  }));
}

export function instrumentCache(parts: Parts, preferredExchanges?: readonly string[]): InstrumentCache<Listing> {
  return new InstrumentCache(parts.context, {
    preferredExchanges,
    bySymbol: (symbol) => search(parts, symbol),
    async byId(id) {
      const [, code] = /^(.+):\d+$/.exec(id) ?? [];
      return code ? (await search(parts, code)).find((listing) => listing.id === id) : undefined;
    },
  });
}

export async function quoteOf(
  { directory, transport }: Parts,
  listing: Listing,
  { accountId, signal }: { accountId?: string; signal: AbortSignal | undefined },
): Promise<Quote<Schemas["Quote"]>> {
  const portfolioKey = accountId ?? (await directory.anyPortfolioKey(signal));
  const raw = await transport.call("getQuote", { query: { portfolioKey }, body: listingKey(listing), signal });
  const { id: instrumentId, symbol, currency } = listing;
  if (typeof raw !== "object" || raw === null) {
    throw new BrokerError("invalid_reply", `The reply holds no quote for ${symbol}`, { broker: "bt-trade" });
  }
  return {
    symbol,
    instrumentId,
    bid: unlessZero(raw.bid),
    ask: unlessZero(raw.ask),
    currency: raw.currency ?? currency,
    raw,
  };
}
