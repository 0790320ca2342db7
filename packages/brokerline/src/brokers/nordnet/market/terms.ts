import type { Fill } from "../../../model/account.js";
import { unlessZero } from "../../../model/decimal.js";
import type { InstrumentTerms } from "../../../model/market.js";
import { isDay } from "../../../model/time.js";
import type { Schemas } from "../api.js";
import { type Listing, listingId } from "./listing.js";
import { quotedUnits } from "./price-unit.js";
import { rightOf } from "./series.js";

export function termsOf(listing: Listing): InstrumentTerms {
  const { underlyings = [], expiration_date: expiry, strike_price: strike } = listing.raw;
  return {
    underlying: underlyings.length === 1 ? underlyings[0]?.symbol : undefined,
    expiry: isDay(expiry) ? expiry : undefined,
    strike: unlessZero(strike),
    right: listing.assetClass !== "future" && strike && isDay(expiry) ? rightOf(listing.symbol, expiry) : undefined,
    ...quotedUnits(listing),
    isin: listing.isin,
  };
}

/** What an order or a trade is in. Its price says which currency that is, unless it calls pence pounds. */
export function contractOf(
  { tradable, price }: Pick<Schemas["Trade"], "tradable" | "price">,
  listing: Listing | undefined,
): InstrumentTerms & Pick<Fill, "symbol" | "instrumentId" | "assetClass"> {
  const [instrumentId, terms] = [listingId(tradable), listing && termsOf(listing)];
  const currency = listing?.currency === price?.currency ? terms?.currency : (price?.currency ?? terms?.currency);
  return { symbol: listing?.symbol ?? instrumentId, instrumentId, assetClass: listing?.assetClass, ...terms, currency };
}
