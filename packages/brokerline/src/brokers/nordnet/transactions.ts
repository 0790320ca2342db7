import { BrokerError } from "../../core/errors.js";
import type { Transaction } from "../../model/account.js";
import { negate, toDecimal } from "../../model/decimal.js";
import type { RangeOptions } from "../../model/options.js";
import { addDays, dayIn, startOfDay } from "../../model/time.js";
import { isWithin, resolveRange } from "../../paging/windows.js";
import type { Schemas } from "./api.js";
import { ownRows } from "./judge.js";
import { type Listing, listingId } from "./market/listing.js";
import { priceCurrencyOf } from "./market/price-unit.js";
import type { Parts } from "./parts.js";
import { quantityOf } from "./portfolio.js";

const DAYS_KEPT = 7;
const TIME_ZONE = "Europe/Stockholm";

export type Fill = Transaction<Schemas["Trade"]>;

/** It has no `amount`, since Nordnet does not tell the commission. */
export function toFill(raw: Schemas["Trade"], listing: Listing | undefined): Fill {
  const volume = quantityOf(raw.volume);
  const isInListingUnit = listing !== undefined && listing.currency === raw.price?.currency;
  return {
    id: raw.trade_id,
    accountId: String(raw.accno),
    type: "trade",
    time: new Date(Number(raw.tradetime)),
    symbol: listing?.symbol ?? listingId(raw.tradable),
    quantity: raw.side === "SELL" ? negate(volume) : volume,
    price: toDecimal(raw.price?.value),
    currency: isInListingUnit ? priceCurrencyOf(listing) : raw.price?.currency,
    orderId: String(raw.order_id),
    raw,
  };
}

export async function transactions(
  { context, transport, access, listings }: Parts,
  accountId: string,
  options: RangeOptions = {},
): Promise<Fill[]> {
  const { signal } = options;
  const now = context.clock.now();
  const earliest = startOfDay(addDays(dayIn(now, TIME_ZONE), -DAYS_KEPT), TIME_ZONE);
  const { from = earliest, to } = options;
  const range = resolveRange({ from, to }, now, 0);
  if (range.from < earliest) {
    throw new BrokerError("invalid_argument", `Nordnet serves no trades from before ${earliest.toISOString()}`, {
      nextStep: `Ask for the last ${DAYS_KEPT} days at most.`,
    });
  }
  const path = { accid: [await access.account(accountId, signal)] };
  const reply = await transport.exchange("listTrades", { path, query: { days: DAYS_KEPT }, signal });
  const rows = await listings.join(ownRows(reply, accountId, "trades"), signal);
  const fills = rows.map(([row, listing]) => toFill(row, listing));
  if (fills.some(({ time }) => Number.isNaN(time.getTime())))
    throw new BrokerError("invalid_reply", "A trade has no time");
  return fills.filter(({ time }) => isWithin(time, range)).sort((a, b) => a.time.getTime() - b.time.getTime());
}
