import type { Order } from "../model/order.js";
import type { Draft, OrderVenue, Receipt, VenueCall } from "./venue.js";

/** The broker has the order, so nothing here may fail: a failed read leaves the acknowledgement to go by. */
export async function orderOf<Extra, Ticket, Raw>(
  venue: Pick<OrderVenue<Extra, Ticket, Raw>, "readsBack" | "find">,
  receipt: Receipt,
  { order, instrument }: Draft<Extra, Ticket>,
  call: VenueCall,
): Promise<Order> {
  const { id, status = "pending", statusMessage, raw } = receipt;
  const wantsRead = venue.readsBack && status !== "rejected";
  const read = wantsRead ? await venue.find(id, call).catch(() => undefined) : undefined;
  const { clientOrderId, side, type, quantity, limitPrice, stopPrice, timeInForce } = order;
  const terms = { clientOrderId, side, type, quantity, limitPrice, stopPrice, timeInForce };
  const identity = { id, accountId: call.accountId, symbol: instrument.symbol, instrumentId: instrument.id };
  return read ?? { ...identity, ...terms, status, statusMessage, raw };
}
