import type { Agenda } from "../time/agenda.js";
import type { Schedule } from "../time/schedule.js";
import { SECOND } from "../time/units.js";
import type { Market } from "./market.js";
import { isWorking, type Order, type OrderEvent } from "./order.js";

interface TimedOrders {
  runAuction(id: string): void;
  expire(id: string): boolean;
  rejectLate(id: string, reason: string): boolean;
}

/** Returns a listener that does to each order what falls due with time: its auction, its expiry, a late rejection. */
export function orderTimers(
  orders: TimedOrders,
  market: Market,
  { agenda, schedule }: { agenda: Agenda; schedule: Schedule },
): (event: OrderEvent) => void {
  const running = new Map<string, () => void>();

  function start({ id, instrument, auction, goodTill, timeInForce = "" }: Order): (() => void) | undefined {
    if (auction === "open") return agenda.at(market.nextOpen(instrument), "opening bell", () => orders.runAuction(id));
    if (auction) return agenda.at(market.nextClose(instrument), "closing bell", () => orders.runAuction(id));
    // Outside a replay an order for the day never lapses, so that a test can run at any hour.
    const dayEnd = /^day$/i.test(timeInForce) ? market.tapeOf(instrument)?.nextClose : undefined;
    const end = goodTill ? market.closeOn(instrument, goodTill) : dayEnd;
    return end === undefined ? undefined : agenda.at(end, "closing bell", () => orders.expire(id));
  }

  return ({ type, order }) => {
    const reason = order.instrument.lateRejection;
    if (type === "accepted" && reason) schedule.after(SECOND, () => orders.rejectLate(order.id, reason));
    if (type === "execution" && isWorking(order)) return;
    running.get(order.id)?.();
    const cancel = isWorking(order) ? start(order) : undefined;
    if (cancel) running.set(order.id, cancel);
    else running.delete(order.id);
  };
}
