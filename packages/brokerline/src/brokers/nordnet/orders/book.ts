import type { Order } from "../../../model/order.js";
import type { VenueCall } from "../../../orders/venue.js";
import { ownRows } from "../judge.js";
import type { Parts } from "../parts.js";
import { type OrderRow, toOrder } from "./mapping.js";

/** The working orders and those that ended today; with `orderId`, only that one. */
export async function readRows(
  { transport, access }: Parts,
  { accountId, signal }: VenueCall,
  orderId?: string,
): Promise<OrderRow[]> {
  const path = { accid: [await access.account(accountId, signal)] };
  const reply = await transport.exchange("listOrders", { path, query: { deleted: true }, signal });
  return ownRows(reply, accountId, "orders").filter((row) => orderId === undefined || String(row.order_id) === orderId);
}

export async function readOrders(parts: Parts, call: VenueCall, orderId?: string): Promise<Order<OrderRow>[]> {
  const rows = await parts.listings.join(await readRows(parts, call, orderId), call.signal);
  return rows.map(([row, listing]) => toOrder(row, listing));
}
