import { isBrokerError } from "../../../core/errors.js";
import { type Decimal, unlessZero } from "../../../model/decimal.js";
import type { InstrumentRef } from "../../../model/market.js";
import type { Parts } from "../parts.js";
import { type Listing, tradableIn } from "./listing.js";
import type { ReadQuotes } from "./quotes.js";
import { termsOf } from "./terms.js";

/** Its currency and tick size are those of its quotes and orders: pence, for a share in London. */
export async function instrument(
  { listings, tickSizes }: Parts,
  quotes: ReadQuotes,
  ref: InstrumentRef,
  signal: AbortSignal | undefined,
): Promise<Listing> {
  const listing = await listings.cache.resolve(ref, signal);
  const going = async (): Promise<Decimal | undefined> => {
    const [quote] = await quotes([listing], signal);
    return quote?.last ?? quote?.previousClose ?? quote?.bid;
  };
  // A user with no market data for it can still learn the rest.
  const tickSize = await tickSizes.of(listing, going, signal).catch((error: unknown) => {
    if (isBrokerError(error, "aborted", "closed")) throw error;
    return undefined;
  });
  return { ...listing, ...termsOf(listing), tickSize, lotSize: unlessZero(tradableIn(listing)?.lot_size) };
}
