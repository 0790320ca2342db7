import { isWorking, type Kit, type Order, type Ticket } from "../../kit/index.js";

// Nordnet shows a one-cancels-other pair as one order. Here it is two, and the stop hides behind the limit order's id.

export const shownId = ({ id, details }: Order): string => String(details?.stopOf ?? id);

export function acceptPair({ orders }: Kit, ticket: Ticket): Order {
  const group = `pair ${orders.all.length}`;
  const order = orders.accept({ ...ticket, group });
  const { trigger_value: trigger, target_value: target } = ticket.details ?? {};
  const stop = { type: "stop_limit", stopPrice: Number(trigger), limitPrice: Number(target) } as const;
  const details = { ...ticket.details, stopOf: order.id };
  if (isWorking(order)) orders.accept({ ...ticket, ...stop, group, clientId: `stop of ${order.id}`, details });
  return order;
}

export function stopOf({ orders }: Kit, { id, group }: Order): Order | undefined {
  return group === undefined ? undefined : orders.all.find(({ details }) => details?.stopOf === id);
}

/** The one order that stands for both, in the state of whichever has traded. */
export function asShown(kit: Kit, either: Order): Order {
  const order = kit.orders.get(shownId(either)) ?? either;
  const stop = stopOf(kit, order);
  if (!stop?.filledQuantity) return order;
  return { ...order, status: stop.status, filledQuantity: stop.filledQuantity, updatedAt: stop.updatedAt };
}
