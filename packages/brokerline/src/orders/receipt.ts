import type { Order } from "../model/order.js";
import { termsIn } from "./terms.js";
import type { Draft, OrderVenue, Receipt, VenueCall } from "./venue.js";

/** The broker has the order, so nothing here may fail: a failed read leaves the acknowledgement to go by. */
export async function readBack<Raw>(
  venue: Pick<OrderVenue<never, never, Raw>, "readsBack" | "find">,
  receipt: Receipt,
  call: VenueCall,
): Promise<Order<Raw> | undefined> {
  const wantsRead = venue.readsBack && receipt.status !== "rejected";
  return wantsRead ? venue.find(receipt.id, call).catch(() => undefined) : undefined;
}

export async function orderOf<Extra, Ticket, Raw>(
  venue: Pick<OrderVenue<Extra, Ticket, Raw>, "readsBack" | "find">,
  receipt: Receipt,
  draft: Draft<Extra, Ticket>,
  call: VenueCall,
): Promise<Order> {
  return (await readBack(venue, receipt, call)) ?? acknowledged(receipt, draft, call);
}

/** The order as it was sent, with what the acknowledgement adds. */
export function acknowledged(receipt: Receipt, { order, instrument }: Draft<unknown, unknown>, call: VenueCall): Order {
  const { id, status = "pending", statusMessage, raw } = receipt;
  const terms = { clientOrderId: receipt.clientOrderId ?? order.clientOrderId, ...termsIn(order) };
  const identity = { id, accountId: call.accountId, symbol: instrument.symbol, instrumentId: instrument.id };
  return { ...identity, ...terms, status, statusMessage, raw };
}
