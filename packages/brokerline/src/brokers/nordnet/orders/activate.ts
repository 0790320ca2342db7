import { BrokerError } from "../../../core/errors.js";
import { asBeforeWrite } from "../../../http/write-call.js";
import type { Order } from "../../../model/order.js";
import { applyChanges } from "../../../orders/changes.js";
import { checkOrderId, invalidOrder } from "../../../orders/check.js";
import type { OrderDesk } from "../../../orders/desk.js";
import { rejection, writeOnce } from "../../../orders/reconcile.js";
import type { VenueCall } from "../../../orders/venue.js";
import type { Parts } from "../parts.js";
import { readOrders } from "./book.js";
import type { OrderRow } from "./mapping.js";
import { type NordnetOrderExtra, RULES, type Ticket } from "./ticket.js";

export async function activateOrder(
  parts: Parts,
  desk: OrderDesk<NordnetOrderExtra, Ticket, OrderRow>,
  orderId: string,
  call: VenueCall,
): Promise<Order> {
  const { context, gate, transport } = parts;
  const { accountId, signal } = call;
  gate.assertOpen("activateOrder");
  checkOrderId(orderId, RULES);
  const [parked] = await asBeforeWrite(call, "order", () => readOrders(parts, call, orderId));
  if (!parked) throw new BrokerError("not_found", `Account ${accountId} has no order ${orderId} to activate`);
  // A stop order that awaits its trigger has the same action state, but is open.
  if (parked.raw.action_state !== "INS_STOP" || parked.status !== "pending")
    throw invalidOrder(`order ${orderId} is not parked`);
  // It may have been entered elsewhere, so the guards see it before the market does.
  await desk.draft(applyChanges(parked, { quantity: parked.quantity }, RULES), call, parked);

  const look = async (): Promise<Order | undefined> =>
    (await readOrders(parts, call, orderId)).find(({ raw }) => raw.action_state !== "INS_STOP");
  const write = async (): Promise<Order> => {
    const path = { accid: BigInt(accountId), order_id: [BigInt(orderId)] };
    const raw = await transport.call("activateOrders", { path, signal });
    return (await look().catch(() => undefined)) ?? { ...parked, status: "pending", raw };
  };
  const doubt = { action: "modify", accountId, orderId, sentAt: new Date(context.clock.now()) } as const;
  const order = await writeOnce(context, doubt, { write, look }, signal);
  if (order.status !== "rejected") return order;
  throw rejection(context, order.statusMessage, { orderId, accountId });
}
