import type { Kit, Order, Ticket } from "../../../kit/index.js";
import { round } from "../../../kit/internal.js";
import { queueId } from "./ticket.js";

/** A good-till-triggered leg joins the book at its trigger, and an exit once its entry has filled. */
export function isListed({ orders }: Kit, { parked, parentId }: Order): boolean {
  return !parked && (parentId === undefined || orders.get(parentId)?.status === "filled");
}

/** The take-profit and the stop-loss, which are given as distances from the entry's limit, or else from the market. */
export function exitsOf({ market }: Kit, entry: Ticket): Ticket[] {
  const { instrument, side, quantity, limitPrice = market.quote(instrument).last, details = {} } = entry;
  const away = (distance: unknown, sign: number): number =>
    round(limitPrice + sign * (side === "buy" ? 1 : -1) * Number(distance));
  const exit = (pricing: Pick<Ticket, "type" | "limitPrice" | "stopPrice">): Ticket => ({
    ...{ instrument, quantity, side: side === "buy" ? "sell" : "buy", ...pricing },
    details: { productType: details.productType, id_fyers: queueId() },
  });
  return [
    ...(details.takeProfit ? [exit({ type: "limit", limitPrice: away(details.takeProfit, 1) })] : []),
    ...(details.stopLoss ? [exit({ type: "stop", stopPrice: away(details.stopLoss, -1) })] : []),
  ];
}

export function attachExits(kit: Kit, entry: Order): void {
  if (entry.status === "cancelled") return;
  for (const exit of exitsOf(kit, entry))
    if (kit.orders.accept({ ...exit, parentId: entry.id, group: entry.id }).status === "filled") return;
}

/** The exits keep their distances, so they move with a changed entry. */
export function moveExits(kit: Kit, entry: Order): void {
  for (const { details: _details, ...terms } of exitsOf(kit, entry)) {
    const held = kit.orders.working.find(({ parentId, type }) => parentId === entry.id && type === terms.type);
    if (held) kit.orders.modify(held.id, terms);
  }
}
