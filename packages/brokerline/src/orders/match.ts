import { compare, type Decimal } from "../model/decimal.js";
import type { Order } from "../model/order.js";
import type { CheckedOrder } from "./check.js";
import type { ResolvedInstrument } from "./venue.js";

const WITH_LIMIT: Partial<Record<Order["type"], Order["type"]>> = { market: "limit", stop: "stop_limit" };

function sameAmount(sent: Decimal | undefined, found: Decimal | undefined): boolean {
  return sent === undefined || (found !== undefined && compare(sent, found) === 0);
}

export function sameInstrument(
  instrument: Pick<ResolvedInstrument, "id" | "symbol">,
  found: Pick<Order, "instrumentId" | "symbol">,
): boolean {
  if (instrument.id !== undefined && found.instrumentId !== undefined) return instrument.id === found.instrumentId;
  return instrument.symbol.toUpperCase() === found.symbol.toUpperCase();
}

/** Whether an order at the broker has the terms that were sent. */
export function hasTerms(sent: CheckedOrder<unknown>, instrument: ResolvedInstrument, found: Order): boolean {
  if (!sameInstrument(instrument, found) || found.side !== sent.side) return false;
  if (found.legs && !instrument.isCombination) return false;
  // Not every broker shows the amount that it turned into a quantity.
  const hasSize = sent.amount ? sameAmount(found.amount, sent.amount) : sameAmount(sent.quantity, found.quantity);
  if (!hasSize) return false;
  if (instrument.dropsPricesOnFill && found.status === "filled") return true;
  return (
    (found.type === sent.type || (instrument.addsLimit === true && found.type === WITH_LIMIT[sent.type])) &&
    (found.timeInForce ?? sent.timeInForce) === sent.timeInForce &&
    sameAmount(sent.limitPrice, found.limitPrice) &&
    sameAmount(sent.stopPrice, found.stopPrice) &&
    (found.trail === undefined ||
      (sameAmount(sent.trail?.amount, found.trail.amount) && sameAmount(sent.trail?.percent, found.trail.percent))) &&
    (sent.goodTill === undefined || (found.goodTill ?? sent.goodTill) === sent.goodTill) &&
    (found.auction ?? sent.auction) === sent.auction
  );
}

/** Equal for orders that `hasTerms` cannot tell apart. */
export function fingerprint(accountId: string, order: CheckedOrder<unknown>, instrument: ResolvedInstrument): string {
  const { side, type, quantity, limitPrice, stopPrice } = order;
  return JSON.stringify([accountId, instrument.symbol.toUpperCase(), side, type, quantity, limitPrice, stopPrice]);
}
