import type { Order } from "../model/order.js";
import type { Draft, OrderVenue, Receipt, VenueCall } from "./venue.js";

/** The broker has the order, so nothing here may fail: a failed read leaves the acknowledgement to go by. */
export async function orderOf<Extra, Ticket, Raw>(
  venue: Pick<OrderVenue<Extra, Ticket, Raw>, "readsBack" | "find">,
  receipt: Receipt,
  draft: Draft<Extra, Ticket>,
  call: VenueCall,
): Promise<Order> {
  const wantsRead = venue.readsBack && receipt.status !== "rejected";
  const read = wantsRead ? await venue.find(receipt.id, call).catch(() => undefined) : undefined;
  return read ?? acknowledged(receipt, draft, call);
}

/** The order as it was sent, with what the acknowledgement adds. */
export function acknowledged(receipt: Receipt, { order, instrument }: Draft<unknown, unknown>, call: VenueCall): Order {
  const { id, status = "pending", statusMessage, raw } = receipt;
  const { clientOrderId, side, type, quantity, limitPrice, stopPrice, timeInForce } = order;
  const terms = { clientOrderId, side, type, quantity, limitPrice, stopPrice, timeInForce };
  const identity = { id, accountId: call.accountId, symbol: instrument.symbol, instrumentId: instrument.id };
  return { ...identity, ...terms, status, statusMessage, raw };
}
