import { compare, type Decimal } from "../model/decimal.js";
import type { Order } from "../model/order.js";
import type { CheckedOrder } from "./check.js";
import type { ResolvedInstrument } from "./venue.js";

const WITH_LIMIT: Partial<Record<Order["type"], Order["type"]>> = { market: "limit", stop: "stop_limit" };

function sameAmount(sent: Decimal | undefined, found: Decimal | undefined): boolean {
  return sent === undefined || (found !== undefined && compare(sent, found) === 0);
}

export function sameInstrument(instrument: ResolvedInstrument, found: Order): boolean {
  if (instrument.id !== undefined && found.instrumentId !== undefined) return instrument.id === found.instrumentId;
  return instrument.symbol.toUpperCase() === found.symbol.toUpperCase();
}

/** Whether an order at the broker has the terms that were sent. */
export function hasTerms(sent: CheckedOrder<unknown>, instrument: ResolvedInstrument, found: Order): boolean {
  if (!sameInstrument(instrument, found) || found.side !== sent.side || !sameAmount(sent.quantity, found.quantity))
    return false;
  if (instrument.dropsPricesOnFill && found.status === "filled") return true;
  return (
    (found.type === sent.type || (instrument.addsLimit === true && found.type === WITH_LIMIT[sent.type])) &&
    (found.timeInForce ?? sent.timeInForce) === sent.timeInForce &&
    sameAmount(sent.limitPrice, found.limitPrice) &&
    sameAmount(sent.stopPrice, found.stopPrice)
  );
}

/** Equal for orders that `hasTerms` cannot tell apart. */
export function fingerprint(accountId: string, order: CheckedOrder<unknown>, instrument: ResolvedInstrument): string {
  const { side, type, quantity, limitPrice, stopPrice } = order;
  return JSON.stringify([accountId, instrument.symbol.toUpperCase(), side, type, quantity, limitPrice, stopPrice]);
}
