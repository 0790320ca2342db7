import { isBrokerError } from "../../../core/errors.js";
import { type Decimal, toDecimal } from "../../../model/decimal.js";
import type { Instrument, InstrumentRef } from "../../../model/market.js";
import type { Instruments, Listing } from "./instruments.js";
import type { Snapshots } from "./snapshots.js";
import type { DefinitionRow } from "./terms.js";

/** The step between prices can grow with the price, and only then is a quote needed. */
async function tickSizeOf(listing: Listing, snapshots: Snapshots, signal?: AbortSignal): Promise<Decimal | undefined> {
  const steps = (listing.raw as DefinitionRow).incrementRules ?? [];
  if (steps.length < 2) return toDecimal(steps[0]?.increment);
  const [quote] = await snapshots.quotes([listing], signal).catch((error: unknown) => {
    if (isBrokerError(error, "aborted", "closed")) throw error;
    return [];
  });
  const price = Number(quote?.last ?? quote?.bid);
  return toDecimal(steps.findLast(({ lowerEdge }) => Number(lowerEdge) <= price)?.increment);
}

export async function instrument(
  { instruments, snapshots }: { readonly instruments: Instruments; readonly snapshots: Snapshots },
  ref: InstrumentRef,
  signal?: AbortSignal,
): Promise<Instrument> {
  // A search's row has none of the terms.
  const listing = await instruments.resolve({ id: (await instruments.resolve(ref, signal)).id }, signal);
  const { isOnFuturesExchange: _forOrders, ...shown } = listing;
  return { ...shown, tickSize: await tickSizeOf(listing, snapshots, signal) };
}
